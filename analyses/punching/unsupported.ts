// Connections that the checks accept but the analysis cannot stand for.
import { balancingForces } from "../../mesh/loads.js";
import { refuseSteelwork } from "../../mesh/shearhead/steelwork.js";
import { supportPatches } from "../../mesh/support-patches.js";
import { InputError, type InputProblem } from "../../model/errors.js";
import { designEccentricity } from "../../model/plan.js";
import { stagedFields } from "../../model/strengthening.js";
import type { Model, Pair } from "../../model/types.js";
import { isWallPosition } from "../../model/walls.js";

const WHOLE = { x: false, y: false };
/** Pieces of a support line on each side of a quarter. A mesh has fewer, and checks its own once it is built. */
const PIECES: Pair = [16, 16];

export function refuseUnsupported(model: Model): void {
  const problems = [...(model.floor ? floorProblems(model) : []), ...columnProblems(model)];
  problems.push(...stagedFields(model).map((field) => ({ field, cause: "the analysis does not model it" })));
  if (model.support.soil) problems.push({ field: "support.shape", cause: "the analysis does not model soil" });
  if (isWallPosition(model.design.position)) {
    problems.push({ field: "design.position", cause: "the analysis has no wall ends or corners; use check" });
  }
  if (problems.length > 0) throw new InputError(problems);
  refuseSteelwork(model);
  if (model.floor) return;
  const patches = supportPatches(model, WHOLE, PIECES);
  const shares = patches.map(({ share }) => share);
  balancingForces(model, { points: patches.map(({ centre }) => centre), shares, symmetry: WHOLE });
}

function* floorProblems({ column, reinforcement, design }: Model): Generator<InputProblem> {
  if (column.type !== "concrete") {
    yield { field: "column.type", cause: `the analysis of a floor needs a concrete column, not ${column.type}` };
  }
  if (!reinforcement.compression) {
    yield { field: "reinforcement.compression", cause: "is missing; a floor needs its bottom bars at mid-span" };
  }
  // Along an axis with no free edge the bays balance each other.
  const hasEdge = [column.position !== "interior", column.position === "corner"];
  for (const [axis, e] of (designEccentricity(design) ?? []).entries()) {
    if (e === 0 || hasEdge[axis]) continue;
    yield {
      field: axis === 0 ? "design.MEdx" : "design.MEdy",
      cause:
        "a floor of equal bays under an even load gives no such moment, so its analysis would leave it out; " +
        "remove it, or give slab.size and support in place of floor",
    };
  }
}

/** A plate only presses on the slab, so the load must act within it. */
function* columnProblems({ column, load, floor }: Model): Generator<InputProblem> {
  if (column.type !== "plate" || floor) return;
  const remedy = "use type: concrete";
  if (column.position !== "interior" && !load.eccentricity) {
    yield { field: "column.type", cause: `a loading plate cannot take the moment at a free edge; ${remedy}` };
  } else if (load.eccentricity?.some((e, axis) => Math.abs(e) >= column.size[axis] / 2)) {
    yield { field: "column.type", cause: `a loading plate cannot take a load that acts outside it; ${remedy}` };
  }
}
