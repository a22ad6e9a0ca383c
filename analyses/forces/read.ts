// Forces and Gauss points from a run's folder.
import { join } from "node:path";
import { z } from "zod";
import { checkArgument } from "../../model/arguments.js";
import { InputError } from "../../model/errors.js";
import { parseWith } from "../../model/parse.js";
import { flag, quantity } from "../../model/quantity.js";
import { planPoint } from "../../model/schema/geometry.js";
import { fieldsFile } from "../results/format.js";
import { readFields, readMesh, readSummary } from "../results/read.js";
import type { NodalForces } from "../results/types.js";
import { type CutForces, forcesAcross } from "./cut.js";
import { type GaussPoints, gaussPointsOf } from "./gauss-points.js";
import { Line, perimeterOf } from "./line.js";
import { type Reactions, reactionsOf } from "./reactions.js";

const MOST_CORNERS = 1000;
const MOST_STATIONS = 10_000;

const cutSchema = z
  .strictObject({
    perimeter: quantity("length", [0, 25_000], "Distance from the column's face").optional(),
    points: z.array(planPoint("A corner `[x, y]`")).min(2).max(MOST_CORNERS).optional(),
    closed: flag("Whether the last corner is joined to the first").optional(),
    spacing: quantity("length", [1, 100_000], "Length of a station").optional(),
  })
  .refine(({ perimeter, points }) => (perimeter === undefined) !== (points === undefined), "give perimeter or points")
  .refine(({ closed, points }) => closed === undefined || (points?.length ?? 0) > (closed ? 2 : 0), {
    path: ["closed"],
    message: "needs three points or more",
  });

/** `perimeter` mm from the column's face, or a line through `points`. Stations are about half the depth long unless given. */
export type CutInput = z.input<typeof cutSchema>;

/** Without a step it is that of failure, or else the last. */
function readStep(folder: string, given: number | undefined) {
  const { model, failure, storedSteps } = readSummary(folder);
  if (given !== undefined) checkArgument("step", given, "number");
  if (storedSteps.length === 0)
    throw new InputError({ file: folder, field: "", cause: "is a run that stored no fields" });
  const step = given ?? failure?.step ?? storedSteps[storedSteps.length - 1];
  return { model, step, mesh: readMesh(folder), fields: readFields(folder, step) };
}

function readForces(folder: string, given: number | undefined) {
  const { fields, ...read } = readStep(folder, given);
  const forces: NodalForces | undefined = fields.forces;
  if (forces) return { ...read, forces };
  throw new InputError({
    file: join(folder, fieldsFile(read.step)),
    field: "",
    cause: "has no nodal forces, as an earlier punchfe wrote it; run the model again into a new folder",
  });
}

/** What the column and the supports exert on the whole slab, at failure unless a step is given. */
export function readReactions(folder: string, step?: number): Reactions {
  const { model, mesh, forces } = readForces(folder, step);
  return reactionsOf(model, mesh, forces);
}

/** The forces across a vertical cut through the whole slab, at failure unless a step is given. */
export function readCut(folder: string, cut: CutInput, step?: number): CutForces {
  checkArgument("cut", cut, "section");
  const { perimeter = 0, points, closed = !points, spacing } = parseWith(cutSchema, cut);
  const { model, mesh, forces } = readForces(folder, step);
  const line = new Line(points ?? perimeterOf(model.column, perimeter), closed);
  if (line.length === 0) throw new InputError({ field: "points", cause: "all lie in one place" });
  const usual = model.slab.thickness / 2;
  // A perimeter gets as many stations in each quarter, so that a symmetric slab gives symmetric figures.
  const length = spacing ?? (points ? usual : line.length / (4 * Math.ceil(line.length / (4 * usual))));
  if (line.length / length > MOST_STATIONS)
    throw new InputError({ field: "spacing", cause: `gives more than ${MOST_STATIONS} stations` });
  return forcesAcross(model, mesh, forces, line, length);
}

/** The place, volume, stress, strain and crack of the bricks' Gauss points, at failure unless a step is given. */
export function readGaussPoints(folder: string, step?: number): GaussPoints {
  const { mesh, fields } = readStep(folder, step);
  return gaussPointsOf(mesh, fields);
}
