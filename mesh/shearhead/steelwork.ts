// Adds a shearhead and a hollow column to a mesh of bricks.
import type { NodeWeights } from "../../elements/group.js";
import { InputError } from "../../model/errors.js";
import { gapBetween } from "../../model/geometry-faults.js";
import { distanceFrom } from "../../model/outline.js";
import { freeEdges, holeOf, TOUCH } from "../../model/plan.js";
import type { Model, Opening } from "../../model/types.js";
import type { Triple } from "../brick-map.js";
import type { Levels } from "../layers.js";
import type { Layout } from "../layout.js";
import { createLocator, pointWeights } from "../locate.js";
import { unfoldedPlanes } from "../plan-builder.js";
import { COINCIDENT } from "../point-set.js";
import { SIDES } from "../rays.js";
import { QUARTER, type Symmetry } from "../symmetry.js";
import { type Mesh, ShellPart } from "../types.js";
import { brickGrid } from "./brick-grid.js";
import { armRoot } from "./geometry.js";
import { raisePlates } from "./plates.js";
import { planSteel } from "./steel-plan.js";
import { type Steel, unfoldSteel } from "./unfold.js";

/** The shells' own nodes, numbered on from the mesh's. */
class ExtraNodes {
  readonly coordinates: number[] = [];
  readonly fixed: number[] = [];

  constructor(private readonly first: number) {}

  add(point: Triple, held: boolean[]): number {
    this.fixed.push(...held.map(Number));
    return this.first + this.coordinates.push(...point) / 3 - 1;
  }
}

/** A point on a chord of a round column's wall lies just inside the hole, and bonds to the face beside it. */
function inConcrete({ column }: Model, [x, y, z]: Triple): Triple {
  const isRoundHole = column.type === "steel" && column.shape === "circle";
  const scale = isRoundHole ? Math.max(1, column.size[0] / 2 / Math.hypot(x, y)) : 1;
  return [scale * x, scale * y, z];
}

/** Whether a point lies in the mirror plane x = 0, and in y = 0. */
function onPlanes({ x, y }: Symmetry, point: Triple): boolean[] {
  return [x, y].map((mirrors, axis) => mirrors && Math.abs(point[axis]) < COINCIDENT);
}

/** Points in the slab move with their brick. Those in the air have nodes of their own; the column's foot is held vertically. */
function tiePoints(model: Model, mesh: Omit<Mesh, "sets">, { points, shells }: Steel, extra: ExtraNodes): NodeWeights {
  const locate = createLocator(mesh);
  const outside = new Set(shells.flatMap((shell) => (shell.part === ShellPart.diaphragm ? [] : shell.points)));
  const onColumn = new Set(shells.flatMap((shell) => (shell.part === ShellPart.column ? shell.points : [])));
  const hole = holeOf(model.column);
  const isInAir = ([x, y]: Triple, index: number): boolean =>
    model.column.type === "steel" &&
    (model.column.gap !== undefined || !outside.has(index)) &&
    distanceFrom(hole, [x, y]) < -COINCIDENT;
  const start = [0];
  const rows = points.map((point, index) => {
    const isLevel = point[2] >= 0 && point[2] <= model.slab.thickness;
    const location = isLevel && !isInAir(point, index) ? locate(inConcrete(model, point)) : null;
    if (location !== null) return pointWeights(mesh, location);
    if (onColumn.has(index) || isInAir(point, index)) {
      const held = [...onPlanes(mesh.symmetry, point), point[2] === -model.column.height];
      return { nodes: [extra.add(point, held)], weights: [1] };
    }
    const place = point.map((at) => at.toFixed(1)).join(", ");
    throw new InputError({ field: "shearhead", cause: `the steel at (${place}) mm lies outside the slab` });
  });
  for (const [row, { nodes }] of rows.entries()) start.push(start[row] + nodes.length);
  return {
    start: Int32Array.from(start),
    nodes: Int32Array.from(rows.flatMap(({ nodes }) => nodes)),
    weights: Float64Array.from(rows.flatMap(({ weights }) => weights)),
  };
}

/** A point on a plane of symmetry turns only about that plane's normal. */
function heldRotations(symmetry: Symmetry, point: Triple): boolean[] {
  const [onX, onY] = onPlanes(symmetry, point);
  return [onY, onX, onX || onY];
}

/** The checks take an enclosed shearhead without asking where its beams lie. */
function whyNoEdgeBeams(model: Model): string | null {
  const { shearhead, slab } = model;
  if (shearhead?.layout !== "enclosed") return null;
  const { armLength: outer, width } = shearhead;
  const inner = outer - width;
  const gusset = shearhead.gusset?.outline.flat() ?? [];
  if (inner <= Math.max(...gusset, ...SIDES.map((side) => armRoot(model, shearhead, side)))) {
    return "the edge beams, as wide as the arms, meet the column or the gusset";
  }
  if (distanceFrom(slab, [outer, outer]) >= 0) return "the edge beams reach the slab's edge";
  const isClear = (opening: Opening): boolean =>
    gapBetween(opening, { shape: "square", size: [2 * outer, 2 * outer] }) > -TOUCH ||
    opening.at.every((centre, axis) => Math.abs(centre) + opening.size[axis] / 2 < inner + TOUCH);
  return slab.openings.every(isClear) ? null : "an opening cuts the edge beams";
}

/** Refuses the steelwork that the mesh cannot hold. */
export function refuseSteelwork(model: Model): void {
  const { shearhead, column, slab } = model;
  const beamFault = whyNoEdgeBeams(model);
  const faults: [isFault: unknown, field: string, cause: string][] = [
    [beamFault, "shearhead.layout", beamFault ?? ""],
    [
      shearhead && freeEdges(column).some((edge) => -edge < shearhead.armLength),
      "column.position",
      "the analysis has shearheads of four whole arms only, and one would reach past the free edge",
    ],
    ...Object.entries({ "slab.drop": slab.drop, "slab.capital": slab.capital, "column.collar": column.collar }).map(
      ([field, head]): [unknown, string, string] => [
        head && (shearhead || column.type === "steel"),
        field,
        `the analysis does not combine a ${field.split(".")[1]} with a shearhead or a hollow steel column`,
      ],
    ),
    [
      slab.overlay && column.type === "steel",
      "slab.overlay",
      "the analysis does not combine an overlay with a hollow steel column",
    ],
  ];
  const problems = faults.flatMap(([isFault, field, cause]) => (isFault ? [{ field, cause }] : []));
  if (problems.length > 0) throw new InputError(problems);
}

export function addSteelwork(
  model: Model,
  mesh: Omit<Mesh, "sets">,
  layout: Layout,
  levels: Levels,
): Omit<Mesh, "sets"> {
  if (model.shearhead === null && model.column.type !== "steel") return mesh;
  const grid = brickGrid(model, layout, levels);
  const steel = unfoldSteel(raisePlates(model, planSteel(model, grid), grid), unfoldedPlanes(QUARTER, mesh.symmetry));
  const { points, shells } = steel;
  const extra = new ExtraNodes(mesh.coordinates.length / 3);
  const translation = tiePoints(model, mesh, steel, extra);
  const rotationNode = Int32Array.from(points, (point) => extra.add(point, heldRotations(mesh.symmetry, point)));
  const start = [0];
  for (const [index, shell] of shells.entries()) start.push(start[index] + shell.points.length);
  return {
    ...mesh,
    coordinates: Float64Array.from([...mesh.coordinates, ...extra.coordinates]),
    fixed: Uint8Array.from([...mesh.fixed, ...extra.fixed]),
    shells: {
      points: Float64Array.from(points.flat()),
      translation,
      rotationNode,
      start: Int32Array.from(start),
      connectivity: Int32Array.from(shells.flatMap((shell) => shell.points)),
      thickness: Float64Array.from(shells, (shell) => shell.thickness),
      part: Uint8Array.from(shells, (shell) => shell.part),
    },
  };
}
