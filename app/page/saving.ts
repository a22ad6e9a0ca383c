// What the user takes away: files, and a link.
import { download } from "../../viewer/page/download.js";
import type { UnitSystem } from "../../viewer/sheet/figures.js";
import { linkTo } from "../editing/link.js";
import type { ModelFile } from "../editing/model-text.js";
import { backend } from "./backend.js";
import type { Run } from "./runs.js";
import { notify, tell } from "./ui.js";

const stemOf = ({ name }: ModelFile): string => name.replace(/\.yaml$/, "");

export const saveModel = ({ name, text }: ModelFile): void => download(name, new Blob([text], { type: "text/yaml" }));

export async function saveSheet(file: ModelFile, units: UnitSystem): Promise<void> {
  download(`${stemOf(file)}-sheet.html`, new Blob([await backend().sheetOf(file, units)], { type: "text/html" }));
}

export async function saveReport(shown: Run[]): Promise<void> {
  tell("Writing the report…");
  const report = await backend().reportOf(shown.map(({ id }) => id));
  download(shown.length > 1 ? "comparison.html" : `${stemOf(shown[0].file)}-report.html`, report);
  notify(null);
}

export async function copyLink(file: ModelFile): Promise<void> {
  const link = new URL(await linkTo(file), location.href).href;
  try {
    await navigator.clipboard.writeText(link);
    tell("The link is copied. It carries the whole model, as it is now.");
  } catch {
    // A page without https may not use the clipboard.
    tell(`This link carries the whole model: ${link}`);
  }
}
