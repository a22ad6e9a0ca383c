// An engineer's table of the inputs, and under it every value by its key.
import type { PageDocuments } from "../../data/served.js";
import { button, type Child, element, table } from "../dom.js";
import { download } from "../download.js";

export function inputTables({ inputs, values }: PageDocuments): HTMLElement[] {
  const sections = new Set(values.map(({ path }) => path.split(".")[0]));
  const groups = Array.from(sections, (section) => {
    const cells = values
      .filter(({ path }) => path.startsWith(`${section}.`))
      .map(({ path, text, derived }) => [
        path.slice(section.length + 1),
        derived ? element("span", { class: "derived", title: "Derived or default" }, `${text} *`) : text,
      ]);
    return cells.length > 0 && element("div", {}, element("h3", {}, section), table([], cells, [1]));
  });
  return [
    element("div", { class: "described" }, table([], inputs)),
    element("p", { class: "derived" }, "* Not given in the model: a default, or derived from other values."),
    element(
      "details",
      {},
      element("summary", {}, "Every value, by its key in the model file"),
      element("div", { class: "columns" }, ...groups),
    ),
  ];
}

/** `name` begins the name of the saved file. */
export function methodsTable({ methods }: PageDocuments, name: string): Child {
  if (!methods) return null;
  const save = () => download(`${name}-methods.md`, new Blob([methods.markdown], { type: "text/markdown" }));
  return element(
    "details",
    { id: "methods" },
    element("summary", {}, "Methods and parameters, as a table to copy into a paper"),
    button("Save as Markdown", save),
    table(["Item", "Value"], methods.rows),
  );
}
