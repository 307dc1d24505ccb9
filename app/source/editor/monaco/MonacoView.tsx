import { useEffect, useLayoutEffect, useRef } from "react";
import type { ViewProps } from "../view.ts";
import { applyTheme } from "./appearance.ts";
import { MonacoController } from "./controller.ts";

export interface MonacoViewProps extends ViewProps {
  readonly theme: "light" | "dark";
  /** Whether to take the focus on arrival. */
  readonly autoFocus: boolean;
}

export function MonacoView({ theme, autoFocus, ...props }: MonacoViewProps) {
  const container = useRef<HTMLDivElement>(null);
  const controller = useRef<MonacoController>(undefined);

  useLayoutEffect(() => {
    if (controller.current) return controller.current.show(props);
    applyTheme(theme);
    controller.current = new MonacoController(container.current!, props);
    if (autoFocus) controller.current.focus();
  });
  useLayoutEffect(
    () => () => {
      controller.current?.dispose();
      controller.current = undefined;
    },
    [],
  );
  useEffect(() => {
    // By the next frame the page's own colours have changed.
    const frame = requestAnimationFrame(() => applyTheme(theme));
    return () => cancelAnimationFrame(frame);
  }, [theme]);

  return <div ref={container} className="monaco-view" />;
}
