// Connections that the checks accept but the analysis cannot stand for.
import { balancingForces, swayForces } from "../../mesh/loads.js";
import { refuseSteelwork } from "../../mesh/shearhead/steelwork.js";
import { prescribedEccentricity } from "../../mesh/support-forces.js";
import { supportPatches } from "../../mesh/support-patches.js";
import { InputError, type InputProblem } from "../../model/errors.js";
import { designEccentricity, freeEdges, isInSlab, swayOf } from "../../model/plan.js";
import type { Model, Pair } from "../../model/types.js";
import { isWallPosition } from "../../model/walls.js";
import { isPrestressed } from "./programme.js";

const WHOLE = { x: false, y: false };
/** Pieces of a support line on each side of a quarter. A mesh has fewer, and checks its own once it is built. */
const PIECES: Pair = [16, 16];

export function refuseUnsupported(model: Model): void {
  const problems = [...(model.floor ? floorProblems(model) : []), ...columnProblems(model), ...stagingProblems(model)];
  if (model.support.soil) problems.push(...soilProblems(model));
  if (isWallPosition(model.design.position)) {
    problems.push({ field: "design.position", cause: "the analysis has no wall ends or corners; use check" });
  }
  if (problems.length > 0) throw new InputError(problems);
  refuseSteelwork(model);
  if (model.floor || model.support.soil) return;
  const patches = supportPatches(model, WHOLE, PIECES);
  const shares = patches.map(({ share }) => share);
  const bearings = { points: patches.map(({ centre }) => centre), shares, symmetry: WHOLE };
  balancingForces(model, bearings);
  if (model.load.drift) swayForces(model, bearings);
}

/** For a task that works on failure loads: under drift the load is given. */
export function refuseHeldLoad({ load }: Model, task: string): void {
  if (!load.drift) return;
  const cause = `holds the column's force, so there is no failure load ${task}; a study's vary gives the drifts`;
  throw new InputError({ field: "load.drift", cause });
}

function* soilProblems(model: Model): Generator<InputProblem> {
  const { floor, slab, load } = model;
  if (floor) {
    const cause =
      "the analysis has soil under pads only; a raft is a floor without support, with solver.selfWeight: false";
    yield { field: "support.shape", cause };
  }
  if (slab.overlay) yield { field: "slab.overlay", cause: "a footing's tension face lies on the soil" };
  if (load.drift) yield { field: "load.drift", cause: "a footing has no storey to sway; give load.eccentricity" };
  if (load.eccentricity && !isInSlab(model, load.eccentricity)) {
    yield { field: "load.eccentricity", cause: "lies outside the footing, and soil takes no tension" };
  }
}

function* stagingProblems(model: Model): Generator<InputProblem> {
  const { floor, column, support, solver } = model;
  if (floor?.restrained && isPrestressed(model)) {
    const cause = "rigid edges would take all the prestress; give slab.inPlane.stiffness, which acts after stressing";
    yield { field: "floor.restrained", cause };
  }
  const sway = swayOf(model);
  if (!sway) return;
  if (column.type === "plate" && !floor) {
    yield { field: "column.type", cause: "a loading plate cannot take the moment of load.drift; use type: concrete" };
  }
  if (floor && Number.isFinite(freeEdges(column)[sway.axis])) {
    const cause =
      "across a floor's free edge the sway would change the column's force, which is to be held; " +
      "give slab.size and support in place of floor";
    yield { field: "load.drift", cause };
  }
  if (!floor && support.control === "displacement" && !prescribedEccentricity(model)) {
    const cause = "is missing; supports that tilt under load.drift need to know where load.gravity acts";
    yield { field: "load.eccentricity", cause };
  }
  if (solver.stopAt === "residual" || solver.stopAt === "first-loss") {
    yield { field: "solver.stopAt", cause: `${solver.stopAt} is of the column's force, which load.drift holds` };
  }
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
