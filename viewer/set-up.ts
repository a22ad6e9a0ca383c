// How a connection is held and loaded in the analysis, in words.
import { columnEnds } from "../model/plan.js";
import type { Model } from "../model/types.js";
import { figure } from "./data/run-text.js";
import type { InputRow } from "./sheet/inputs.js";

const COLUMNS = { plate: "steel loading plate", concrete: "elastic concrete stub", steel: "hollow steel section" };
const GRAVITY = 9.81;

function loadingRow({ floor, support, load }: Model): InputRow {
  if (support.soil) return ["Loading", "by the pressure of the soil"];
  if (floor)
    return ["Loading", `distributed over the bay, which is ${floor.restrained ? "restrained" : "free"} in its plane`];
  const control = support.control === "force" ? "forces" : `displacements${support.lift ? ", free to lift" : ""}`;
  const eccentricity = load.eccentricity ? `; M/V = (${load.eccentricity.map(figure).join(", ")}) mm` : "";
  return ["Loading", `by the supports' ${control}${eccentricity}`];
}

const swayRows = ({ load: { drift, gravity } }: Model): InputRow[] =>
  drift ? [["Sway", `along ${drift.replace("-", "−")}, with the column's force held at ${figure(gravity)} kN`]] : [];

export function setUpRows(model: Model): InputRow[] {
  const { concrete, column, slab, solver } = model;
  const above = columnEnds(model)[1] - slab.thickness;
  const weight = figure((concrete.density * GRAVITY * slab.thickness) / 1e6);
  return [
    [
      "Column as analysed",
      `${COLUMNS[column.type]}, ${figure(column.height)} mm below the slab${above > 0 ? ` and ${figure(above)} mm above` : ""}`,
    ],
    loadingRow(model),
    ...swayRows(model),
    ["Self-weight", solver.selfWeight ? `${weight} kN/m², applied first and counted in every load` : "left out"],
  ];
}
