import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { checkOptions } from "./arguments.js";
import { InputError } from "./errors.js";

const PACKAGE = dirname(createRequire(import.meta.url).resolve("punchfe/package.json"));
export const EXAMPLES = join(PACKAGE, "examples");
const STARTER = "starter";
/** Not a model, but a table of columns for `punchfe schedule`. */
export const SCHEDULE = "schedule";

export function exampleNames(): string[] {
  return readdirSync(EXAMPLES)
    .filter((file) => extname(file) === ".yaml")
    .map((file) => file.replace(/\.yaml$/, ""))
    .sort();
}

/** Writes a commented model or a schedule to start from, and returns its path. Never overwrites a file. */
export function initModel(options: { example?: string; out?: string } = {}): string {
  checkOptions(options, { example: "text", out: "path" });
  const { example = STARTER, out } = options;
  const name = example.toLowerCase().replace(/\.(yaml|csv)$/, "");
  const names = [...exampleNames(), SCHEDULE];
  if (!names.includes(name)) {
    throw new InputError({ field: "example", cause: `there is no "${example}"; choose from ${names.join(", ")}` });
  }
  const source = `${name}.${name === SCHEDULE ? "csv" : "yaml"}`;
  const file = out ?? (name === STARTER ? "model.yaml" : source);
  const refuse = (cause: string): InputError => new InputError({ file, field: "", cause });
  if (name === SCHEDULE && /\.(xls.?|ods|ya?ml|json)$/i.test(file)) {
    throw refuse("the schedule is CSV, which a spreadsheet opens; give a name that ends in .csv");
  }
  if (extname(file).toLowerCase() === ".json") throw refuse("the examples are YAML; give a name that ends in .yaml");
  const hint = name === SCHEDULE ? "" : `# yaml-language-server: $schema=${schemaAddress(dirname(file))}\n`;
  const text = hint + readFileSync(join(EXAMPLES, source), "utf8");
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: "wx" });
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    const exists = code === "EEXIST" && syscall === "open";
    throw refuse(exists ? "already exists, and was left as it is; choose another name with --out" : message);
  }
  return file;
}

/** Relative where punchfe is installed beside the model, so that the folder can be moved. */
function schemaAddress(folder: string): string {
  const schema = join(PACKAGE, "dist", "model.schema.json");
  const parts = relative(folder, schema).split(sep);
  return parts[0] === "node_modules" ? `./${parts.join("/")}` : pathToFileURL(schema).href;
}
