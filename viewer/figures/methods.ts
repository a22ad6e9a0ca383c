// A run's methods and parameters as the rows of a table for a paper.
import type { RunSummary } from "../../analyses/results/format.js";
import { statedInputs } from "../../analyses/results/used.js";
import { describeSchema, fieldAt, valueAt } from "../../model/fields.js";
import { modelSchema } from "../../model/schema/model.js";
import { describeEnergy } from "../charts/energy.js";
import { figure, headline, meshedPart } from "../data/run-text.js";
import { describeStage } from "../data/stages.js";
import { inputValues } from "../input-values.js";
import { setUpRows } from "../set-up.js";
import { geometryRows, type InputRow } from "../sheet/inputs.js";

const SCHEMA = describeSchema(modelSchema);

const STEPPING: InputRow = ["Stepping", "displacement control, with peaks followed by damped implicit dynamics"];

/** The values that get a row each, under the name of their part. */
const PARTS: [name: string, paths: RegExp][] = [
  ["Concrete", /^concrete\.(?!model$|law$|class$)/],
  ["Bars", /^reinforcement\.(fy|fu|Es|hardening)$/],
  ["Shear reinforcement", /^shearReinforcement\.(fy|prestress|head)$/],
  ["Shearhead", /^shearhead\.(fy|Es|hardening)$/],
  ["Overlay", /^slab\.overlay\.(fc|fy)$/],
  ["Mesh", /^mesh\.(size|maxSize|layers|sectors|refinedZone)$/],
  ["Solution", /^solver\.(?!linear$|selfWeight$|maxSteps$)/],
];

/** The first clause of the schema's description, and the key. */
function parameterName(path: string): string {
  const keys = path.split(".");
  const { description = "" } = fieldAt(SCHEMA, keys) ?? {};
  const [words] = description.replace(/ of `.*|`/g, "").split(/[;:,]/);
  return words ? `${words} (${keys.at(-1)})` : `${keys.at(-1)}`;
}

function elementRows({ mesh, model, used }: RunSummary): InputRow[] {
  const setting = (key: string): unknown => valueAt(used, ["mesh", key]);
  const symmetry = { quarter: { x: true, y: true }, half: { x: true, y: false } }[String(setting("symmetry"))];
  const part = used ? `; ${meshedPart(symmetry ?? { x: false, y: false }).toLowerCase()}` : "";
  const rule = {
    full: "; 3 × 3 × 3 Gauss points near the column, else 2 × 2 × 2",
    reduced: "; 2 × 2 × 2 Gauss points",
  }[String(setting("integration"))];
  const rows: (InputRow | false)[] = [
    ["Mesh", `${model.mesh.density}${part}; ${mesh.nodes} nodes, ${mesh.equations} equations`],
    ["Solid elements", `${mesh.bricks} 20-node bricks${rule ?? ""}`],
    ["Bar elements", `${mesh.cables} 3-node cables, embedded in the bricks`],
    mesh.shells > 0 && ["Plate elements", `${mesh.shells} quadratic shells`],
  ];
  return rows.filter((row) => row !== false);
}

function solutionRows(summary: RunSummary): InputRow[] {
  const { curve, solver, failure, trust } = summary;
  const energy = failure && describeEnergy(curve[failure.step]);
  const unconverged = curve.filter(({ converged }) => !converged).length;
  const steps = `${curve.length}${solver ? `, with ${solver.iterations} iterations in all` : ""}`;
  const rows: (InputRow | false | null)[] = [
    summary.stages !== undefined && ["Stages", summary.stages.map((stage) => describeStage(summary, stage)).join(". ")],
    ["Steps", `${steps}; ${unconverged > 0 ? unconverged : "none"} out of equilibrium`],
    [
      "Result",
      `${headline(summary, false).title}${failure ? `, at a deflection of ${figure(failure.deflectionMm)} mm` : ""}`,
    ],
    energy !== null && ["Energy at failure", energy],
    failure && ["Evidence of failure", failure.evidence.join(" ")],
    trust && ["Validation", trust.statement],
  ];
  return rows.filter((row): row is InputRow => Boolean(row));
}

export function methodRows(summary: RunSummary): InputRow[] {
  const { model, used = statedInputs(model), version, solverRevision, elastic } = summary;
  const values = inputValues(model, used);
  const parameters = PARTS.flatMap(([name, paths]) =>
    values
      .filter(({ path }) => paths.test(path))
      .map(({ path, text }): InputRow => [`${name}: ${parameterName(path)}`, text]),
  );
  return [
    ["Program", `punchfe ${version}${solverRevision ? `, solver revision ${solverRevision}` : ""}`],
    ["Analysis", elastic ? "linear elastic" : "materially nonlinear, with small displacements"],
    ...geometryRows(model, "si"),
    ...setUpRows(model),
    ...elementRows(summary),
    ["Concrete law", elastic ? "linear elastic" : (model.concrete.law ?? model.concrete.model)],
    ...parameters,
    ...(summary.curve.at(-1)?.energyJ && !elastic ? [STEPPING] : []),
    ...solutionRows(summary),
  ];
}

const HEADER: InputRow = ["Item", "Value"];

export function methodsMarkdown(rows: InputRow[]): string {
  const cell = (text: string): string => text.replace(/\s+/g, " ").replace(/[\\|*_`<>[\]&]/g, "\\$&");
  const [head, ...body] = [HEADER, ...rows].map((row) => `| ${row.map(cell).join(" | ")} |\n`);
  return [head, "|---|---|\n", ...body].join("");
}
