import { useEffect } from "react";
import { create } from "zustand";
import { fetchManifest } from "../engine/pack/manifest.ts";

type Manifest = Awaited<ReturnType<typeof fetchManifest>>;

const useLoaded = create<{ manifest?: Manifest }>(() => ({}));
let loading: Promise<Manifest | undefined> | undefined;

/** What the TeX Live pack offers; undefined if that could not be learnt, in which case the next call asks again. */
export function loadManifest(): Promise<Manifest | undefined> {
  return (loading ??= fetchManifest(document.baseURI).then(
    (manifest) => {
      useLoaded.setState({ manifest });
      return manifest;
    },
    () => (loading = undefined),
  ));
}

/** For when the server has gained files. */
export function reloadManifest(): Promise<Manifest | undefined> {
  loading = undefined;
  return loadManifest();
}

/** As far as it has come. */
export const loadedManifest = (): Manifest | undefined => useLoaded.getState().manifest;

export function useManifest(): Manifest | undefined {
  useEffect(() => void loadManifest(), []);
  return useLoaded((state) => state.manifest);
}
