import { resolveConcrete } from "../concrete-defaults.js";
import { describeSchema, type Field, valueAt } from "../fields.js";
import { withUnit } from "../quantity.js";
import { modelSchema } from "../schema/model.js";
import { UNITS } from "../units.js";

const ROOT = describeSchema(modelSchema);
/** Sections whose keys are those of another. */
const NOT_OPENED = /\.(compression|tension\.[xy]|zones\.tension|overlay\.tension|capital|annex)$/;

function defaultOf(field: Field): string {
  if (field.required) return "**required**";
  const fixed = field.default ?? valueAt({ concrete: resolveConcrete({ fc: 30 }) }, field.path.split("."));
  return field.rule ?? (fixed === undefined || field.keys ? "" : `\`${fixed}\``);
}

/** A section has a heading of its own, and every outline has the slab's `shape`. */
function hasRow({ path, keys }: Field): boolean {
  return path.includes(".") ? !path.endsWith(".shape") || path === "slab.shape" : !keys;
}

function rows(section: Field, top: Field): string[] {
  return [...(section.keys?.values() ?? [])].filter(hasRow).flatMap((field) => {
    const { path, description = "", kind, range, choices } = field;
    const key = top === ROOT ? path : path.slice(top.path.length + 1);
    const numbers = kind && range && !field.isList ? withUnit(range.join(range[0] < 0 ? " to " : "–"), kind) : "";
    const values = field.keys ? "" : (choices?.map((word) => `\`${word}\``).join(", ") ?? numbers);
    const meaning = path !== "slab.size" && description.startsWith("Side or diameter") ? "In plan" : description;
    const row = `| \`${key}\` | ${meaning} | ${values} | ${defaultOf(field)} |`;
    return [row, ...(NOT_OPENED.test(path) ? [] : rows(field, top))];
  });
}

function table(name: string): string[] {
  if (name === "units") {
    const kinds = Object.entries(UNITS).filter(([kind]) => kind !== "number");
    const lines = kinds.map(([kind, units]) => {
      const [base, ...others] = Object.keys(units);
      return `| ${kind.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)} | ${base || "a fraction"} | ${others.join(", ")} |`;
    });
    return ["| Quantity | A plain number is | Other units |", "|---|---|---|", ...lines];
  }
  const section = name === "model" ? ROOT : ROOT.keys?.get(name);
  if (!section) throw new Error(`A model has no section "${name}"`);
  return ["| Key | Meaning | Values | Default |", "|---|---|---|---|", ...rows(section, section)];
}

/** The page with the table under each `<!-- table: NAME -->` written afresh from the schema. */
export function withFreshTables(page: string): string {
  return page.replace(
    /<!-- table: (\w+) -->\n(\|.*\n)*/g,
    (_, name) => `<!-- table: ${name} -->\n${table(name).join("\n")}\n`,
  );
}

export const SECTIONS = [...(ROOT.keys ?? [])].filter(([, field]) => field.keys).map(([name]) => name);
