import type { FileRequest } from "../internal-api.ts";

/** The list of `-recorder`: each file that a job opens, in that order. latexmk learns a document's sources from it. */
export class Recorder {
  private readonly lines: string[] = [];

  input(path: string): void {
    this.lines.push(`INPUT ${path}`);
  }

  /** A file that is opened loses the `./` that the search has added; one that is only looked at keeps it. */
  found({ name, kind, purpose }: FileRequest, path: string): void {
    const keepsFolder = purpose === "inspect" || kind === "picture" || name.startsWith("./");
    this.input(keepsFolder ? path : path.replace(/^\.\//, ""));
  }

  output(path: string): void {
    this.lines.push(`OUTPUT ${path}`);
  }

  text(folder: string): string {
    return [`PWD ${folder}`, ...this.lines, ""].join("\n");
  }
}
