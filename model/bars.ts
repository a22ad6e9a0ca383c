// From the ways a user may describe a mat of bars to a diameter, spacing and depth each way.
import type { InputProblem } from "./errors.js";
import type { ParsedModel } from "./schema/model.js";
import type { AddedBars, BarLayer, BarMat, Reinforcement } from "./types.js";

type GivenMat = ParsedModel["reinforcement"]["tension"];
type GivenLayer = Omit<GivenMat, "x" | "y">;

export const DIRECTIONS = ["x", "y"] as const;
/** A usual anchorage length, in diameters. */
export const ANCHORAGE = 40;
const AMOUNTS = ["diameter", "spacing", "ratio"] as const;
const SPACING_OVER_THICKNESS = 0.6;
const LARGEST_DERIVED_BAR = 40;

/** What holds for one direction: its own values, and the mat's where it has none. */
function layerOf(mat: GivenMat, direction: "x" | "y"): GivenLayer {
  const own = mat[direction] ?? {};
  const position = own.cover != null || own.depth != null ? own : mat;
  return {
    diameter: own.diameter ?? mat.diameter,
    spacing: own.spacing ?? mat.spacing,
    ratio: own.ratio ?? mat.ratio,
    cover: position.cover,
    depth: position.depth,
  };
}

/** Says where a mat is described too little or too much. One that is `placed` has a depth by default. */
export function matProblems(mat: GivenMat, path: string, directions = [...DIRECTIONS], placed = false): InputProblem[] {
  const problems = (mat.x || mat.y ? directions : (["x"] as const)).flatMap((direction) =>
    layerFaults(layerOf(mat, direction), placed).map((cause) => ({
      field: mat.x || mat.y ? `${path}.${direction}` : path,
      cause,
    })),
  );
  for (const key of [...AMOUNTS, "cover", "depth"] as const) {
    const rivals = key === "cover" || key === "depth" ? (["cover", "depth"] as const) : [key];
    if (mat[key] != null && DIRECTIONS.every((direction) => rivals.some((rival) => mat[direction]?.[rival] != null))) {
      problems.push({ field: `${path}.${key}`, cause: "has no effect, because x and y each have their own" });
    }
  }
  return problems;
}

function layerFaults(layer: GivenLayer, placed: boolean): string[] {
  const faults: string[] = [];
  const amounts = AMOUNTS.filter((key) => layer[key] != null).length;
  if (amounts === 3) faults.push("diameter, spacing and ratio are all given; remove one (or set it to null)");
  if (amounts < 2 && layer.ratio == null) faults.push("give diameter and spacing, or ratio");
  if (!placed && layer.cover == null && layer.depth == null) faults.push("give cover or depth");
  if (layer.cover != null && layer.depth != null) faults.push("cover and depth are both given; remove one");
  return faults;
}

export function barArea(diameter: number): number {
  return (Math.PI * diameter ** 2) / 4;
}

export const hasAddedBars = ({ zones, bars }: Reinforcement): boolean => zones.length > 0 || bars !== undefined;

export function meanDepth({ x, y }: BarMat): number {
  return (x.depth + y.depth) / 2;
}

/** `tension` is the resolved tension mat, whose depths a ratio of compression steel refers to. */
export function resolveMat(mat: GivenMat, thickness: number, tension?: BarMat): BarMat {
  const x = resolveLayer(layerOf(mat, "x"), thickness, 0, tension?.x);
  // The mat's cover is to the x bars, with the y bars inside them; a cover under `y` is to the y bars themselves.
  const y = resolveLayer(layerOf(mat, "y"), thickness, mat.y?.cover == null ? x.diameter : 0, tension?.y);
  return { x, y };
}

/** A zone that gives bars under `x` alone adds none along y. */
export function addedDirections(mat: GivenMat): ("x" | "y")[] {
  const isForBoth = AMOUNTS.some((key) => mat[key] != null) || !(mat.x || mat.y);
  return DIRECTIONS.filter((direction) => isForBoth || mat[direction]);
}

/** Bars with no cover or depth of their own lie among those of `main`. */
export function resolveAddedBars(mat: GivenMat, main: BarMat | null, thickness: number, tension?: BarMat): AddedBars {
  const layer = (direction: "x" | "y", outerBars: number): BarLayer | null => {
    if (!addedDirections(mat).includes(direction)) return null;
    const given = layerOf(mat, direction);
    const depth = given.depth ?? (given.cover == null ? main?.[direction].depth : null);
    return resolveLayer({ ...given, depth }, thickness, outerBars, tension?.[direction]);
  };
  const x = layer("x", 0);
  return { x, y: layer("y", mat.y?.cover == null ? (x?.diameter ?? 0) : 0) };
}

function resolveLayer(given: GivenLayer, thickness: number, outerBars: number, tension?: BarLayer): BarLayer {
  const depthFor = (diameter: number): number => {
    const fromFace = (given.cover ?? 0) + outerBars + diameter / 2;
    return given.depth ?? (tension ? fromFace : thickness - fromFace);
  };
  const areaPerWidth = (diameter: number): number =>
    (given.ratio ?? 0) * Math.max(tension?.depth ?? depthFor(diameter), 1);
  if (given.diameter != null) {
    const { diameter } = given;
    return {
      diameter,
      spacing: given.spacing ?? barArea(diameter) / areaPerWidth(diameter),
      depth: depthFor(diameter),
    };
  }
  const room = given.depth == null ? Infinity : 2 * Math.min(given.depth, thickness - given.depth);
  const widest = barArea(Math.min(LARGEST_DERIVED_BAR, Math.max(room, 1))) / areaPerWidth(0);
  const spacing = given.spacing ?? Math.max(5, Math.floor(Math.min(SPACING_OVER_THICKNESS * thickness, widest)));
  // With a cover the depth depends on the diameter, but weakly: substitution converges in a few rounds.
  let diameter = 0;
  for (let round = 0; round < 20; round++) diameter = Math.sqrt((4 * areaPerWidth(diameter) * spacing) / Math.PI);
  return { diameter, spacing, depth: depthFor(diameter) };
}

/** The lowest and highest steel of a mat, above the compression face. */
export function matExtent({ x, y }: BarMat): [bottom: number, top: number] {
  return [
    Math.min(x.depth - x.diameter / 2, y.depth - y.diameter / 2),
    Math.max(x.depth + x.diameter / 2, y.depth + y.diameter / 2),
  ];
}

/** The free heights between the two mats. */
export function spaceBetweenMats({ tension, compression }: Reinforcement): [bottom: number, top: number] {
  return [compression ? matExtent(compression)[1] : 0, matExtent(tension)[0]];
}

export function topCover({ thickness }: { thickness: number }, { tension }: Reinforcement): number {
  return Math.max(0, thickness - matExtent(tension)[1]);
}

/** The cover to the compression bars; without them, that to the tension bars. */
export function soffitCover(slab: { thickness: number }, bars: Reinforcement): number {
  return bars.compression ? Math.max(0, matExtent(bars.compression)[0]) : topCover(slab, bars);
}
