// Files dropped anywhere on the page, its frames included.
import { attempt } from "./ui.js";

export const drops = { open: (_files: File[]): unknown => undefined };

export function acceptDrops(target: Window): void {
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
  target.addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
  const onDrop = (event: DragEvent): void => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    // The text editor would otherwise paste the file.
    event.stopPropagation();
    const files = [...(event.dataTransfer?.files ?? [])];
    void attempt(() => drops.open(files));
  };
  target.addEventListener("drop", onDrop, { capture: true });
}
