/** Opens the browser's file dialog. Gives nothing if it is cancelled. */
export function chooseFiles(kind: "files" | "folder" = "files"): Promise<File[]> {
  const input = document.createElement("input");
  input.type = "file";
  input.multiple = true;
  input.webkitdirectory = kind === "folder";
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}
