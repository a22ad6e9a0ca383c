import { locating, readDocument } from "./document.js";
import { parseWith } from "./parse.js";
import { STUD_STOCKS, studCatalogueSchema } from "./stud-catalogue.js";

/** The overrides that give a model a built-in catalogue by its name, or the one in a YAML or JSON file. */
export function studOverrides(source: string | undefined): Record<string, unknown> {
  if (source === undefined) return {};
  const stock = STUD_STOCKS.find((stock) => stock === source.toLowerCase());
  if (stock) return { "design.studs.stock": stock };
  const document = readDocument(source);
  return { "design.studs": locating(document, () => parseWith(studCatalogueSchema, document.value)) };
}
