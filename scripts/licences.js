import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** A bundle is a copy of the libraries among its `inputs`, and their licences ask for the notice to go with it. */
export function licences(inputs) {
  const folderOf = (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replaceAll("\\", "/"))?.[0] ?? [];
  const texts = [".", ...new Set(inputs.flatMap(folderOf))].flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)(\.|$)/i.test(file))
      .map((file) => `${folder.replace(/^\.$/, "punchfe")}\n\n${readFileSync(join(folder, file), "utf8")}`),
  );
  return texts.join("\n\n");
}
