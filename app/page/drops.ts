/** Listens for files that are dropped anywhere in a window. */
export function onDrop(target: Window, dropped: (files: File[]) => unknown): void {
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
  const take = (event: DragEvent): void => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    // The text editor would otherwise paste the file.
    event.stopPropagation();
    dropped([...(event.dataTransfer?.files ?? [])]);
  };
  target.addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
  target.addEventListener("drop", take, { capture: true });
}
