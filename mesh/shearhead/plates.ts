// Raises the plan into shells. Plates that meet share their points, which welds them.
import { createSurface, pointAreas } from "../../elements/shell-surface.js";
import { columnEnds } from "../../model/plan.js";
import type { Column, Model, Shearhead } from "../../model/types.js";
import type { Triple } from "../brick-map.js";
import { COINCIDENT } from "../point-set.js";
import { distance } from "../rays.js";
import { spread } from "../spacing.js";
import { ShellPart } from "../types.js";
import type { BrickGrid } from "./brick-grid.js";
import { flangeLevels } from "./geometry.js";
import { CLEARANCE, type PlateCell, type SteelPlan, type WallEdge } from "./steel-plan.js";

export interface Plate {
  points: number[];
  thickness: number;
  part: number;
}

/** Each row of the column's shells is this much taller than the one nearer the slab. */
const TUBE_GROWTH = 1.6;

export class Plates {
  readonly points: Triple[] = [];
  readonly shells: Plate[] = [];
  private readonly known = new Map<string, number>();

  constructor(readonly plan: SteelPlan) {}

  addFlat(planPoints: number[], z: number, thickness: number, part: number): void {
    this.shells.push({ points: planPoints.map((point) => this.pointAt(point, z)), thickness, part });
  }

  addWall([from, to, middle]: WallEdge, levels: number[], thickness: number, part: number): void {
    for (const [index, high] of levels.slice(1).entries()) {
      const low = levels[index];
      const half = (low + high) / 2;
      const heights = [low, low, high, high, low, half, high, half];
      const points = [from, to, to, from, middle, to, middle, from].map((point, at) =>
        this.pointAt(point, heights[at]),
      );
      this.shells.push({ points, thickness, part });
    }
  }

  private pointAt(planPoint: number, z: number): number {
    const key = `${planPoint} ${z}`;
    const point = this.known.get(key) ?? this.points.push([...this.plan.points[planPoint], z]) - 1;
    this.known.set(key, point);
    return point;
  }
}

function cellArea({ points }: SteelPlan, cell: PlateCell): number {
  const surface = createSurface(cell.points.map((point): Triple => [...points[point], 0]));
  return pointAreas(surface).reduce((sum, area) => sum + area);
}

/** A gusset and the flange under it are one plate; `shellSections` moves it off the flange's mid-plane. */
function addFlatPlates(plates: Plates, shearhead: Shearhead, webFootprint: number): void {
  const { plan } = plates;
  const [bottom, top] = flangeLevels(shearhead);
  // The webs reach half way through the flanges. Taking that steel off the flanges keeps the section's area and,
  // very nearly, its second moment and plastic modulus.
  const flangeArea = plan.plates.reduce((sum, cell) => sum + (cell.flange ? cellArea(plan, cell) : 0), 0);
  const thinned = shearhead.flange * (1 - webFootprint / flangeArea / 2);
  const ofGusset = shearhead.gusset?.thickness ?? 0;
  for (const { points, flange, gusset, beam, diaphragm } of plan.plates) {
    const thickness = diaphragm ? shearhead.flange + ofGusset : (flange ? thinned : 0) + (gusset ? ofGusset : 0);
    const part = gusset ? ShellPart.gusset : diaphragm ? ShellPart.diaphragm : beam ? ShellPart.edgeBeam : null;
    plates.addFlat(points, bottom, thickness, part ?? ShellPart.bottomFlange);
    plates.addFlat(points, top, thickness, part ?? ShellPart.topFlange);
  }
}

/** Half of each arm's web lies in the quarter. Returns their area in plan. */
function addWebs(plates: Plates, { web, width }: Shearhead, levels: number[], cross: boolean): number {
  const { points, webs } = plates.plan;
  const lengthOf = ([from, to]: WallEdge): number => distance(points[from], points[to]);
  let footprint = 0;
  for (const edges of webs) {
    // Where the webs cross, each gives up half of the steel that they share.
    const shared = cross ? edges.filter(([from]) => Math.hypot(...points[from]) < width / 2 - COINCIDENT) : [];
    const sharedLength = shared.reduce((sum, edge) => sum + lengthOf(edge), 0);
    for (const edge of edges) {
      const thickness = (web / 2) * (shared.includes(edge) ? 1 - web / 4 / sharedLength : 1);
      plates.addWall(edge, levels, thickness, ShellPart.web);
      footprint += thickness * lengthOf(edge);
    }
  }
  for (const edge of plates.plan.beamWebs) {
    plates.addWall(edge, levels, web, ShellPart.edgeBeam);
    footprint += web * lengthOf(edge);
  }
  return footprint;
}

/** The shells lie on the column's outer face, where the slab meets it, and are thinned to the wall's true area. */
function tubeThickness({ shape, size, wall }: Column): number {
  if (wall === null) throw new Error("a steel column has no wall thickness");
  return wall * (1 - wall / (shape === "circle" ? size[0] : (size[0] + size[1]) / 2));
}

/** The rows of a column's shells, as distances from the slab's face, the nearest first. */
function tubeRows(height: number, size: number): number[] {
  const rows = Math.ceil(Math.log(1 + ((TUBE_GROWTH - 1) * height) / size) / Math.log(TUBE_GROWTH));
  return Array.from(
    { length: rows },
    (_, row) => height * ((TUBE_GROWTH ** (row + 1) - 1) / (TUBE_GROWTH ** rows - 1)),
  );
}

export function raisePlates(model: Model, plan: SteelPlan, grid: BrickGrid): Plates {
  const { shearhead, column, slab } = model;
  const plates = new Plates(plan);
  const flanges = shearhead === null ? [] : flangeLevels(shearhead);
  const thinnest = Math.min(...grid.levels.slice(1).map((z, index) => z - grid.levels[index]));
  const levels = spread([0, slab.thickness, ...flanges], grid.levels, CLEARANCE * thinnest);
  if (shearhead !== null) {
    const webLevels = levels.filter((z) => z >= flanges[0] && z <= flanges[1]);
    const webFootprint = addWebs(plates, shearhead, webLevels, column.type !== "steel");
    addFlatPlates(plates, shearhead, webFootprint);
  }
  const tubeLevels = [
    ...tubeRows(column.height, grid.size)
      .map((distance) => -distance)
      .reverse(),
    ...levels,
    ...tubeRows(columnEnds(model)[1] - slab.thickness, grid.size).map((distance) => slab.thickness + distance),
  ];
  for (const edge of plan.tube) plates.addWall(edge, tubeLevels, tubeThickness(column), ShellPart.column);
  return plates;
}
