import { InputError, type InputProblem } from "./errors.js";
import { valueAt } from "./fields.js";
import { asPair } from "./outline.js";
import { CONTRAFLEXURE, designEccentricity, freeEdges, headDepth } from "./plan.js";
import { PLAN_SIDES } from "./schema/geometry.js";
import type { ParsedModel } from "./schema/model.js";
import { snapped, snappedToEdges } from "./snap.js";
import { resolveInstallation, resolveOverlay } from "./strengthening.js";
import type { Collar, Column, ColumnHead, Floor, Model, Outline, Pair, Position, Slab, Support } from "./types.js";
import { isWallPosition } from "./walls.js";

type Geometry = Pick<Model, "slab" | "column" | "support" | "floor" | "load">;

const STEEL_COLUMN_FY = 355;

const isOnSoil = ({ support }: Pick<ParsedModel, "support">): boolean => support?.shape === "soil" || !!support?.soil;

export function geometryOmissions({ slab, support, floor }: ParsedModel): InputProblem[] {
  if (floor) return [];
  const problems: InputProblem[] = [];
  if (slab.size == null) problems.push({ field: "slab.size", cause: "is missing; give it, or a floor section" });
  if (!support)
    problems.push({ field: "support", cause: "is missing; give its size or its points, or a floor section" });
  else if (support.size == null && !support.at && !isOnSoil({ support })) {
    problems.push({ field: "support.size", cause: "is missing; give it, or every point under at" });
  }
  return problems;
}

export function resolveGeometry(given: ParsedModel, input: unknown): Geometry {
  const position = resolvePosition(given, input);
  const floor = given.floor ? { ...given.floor, span: asPair(given.floor.span) } : null;
  const drawn = resolveSlab(given, floor);
  const column = resolveColumn(given, drawn, isWallPosition(position) ? "interior" : position);
  const openings = drawn.openings.map((opening) => snapped(snappedToEdges(opening, drawn, freeEdges(column)), column));
  const slab = { ...drawn, openings };
  const geometry = {
    slab,
    column,
    support: isOnSoil(given) ? resolveSoil(given, slab, floor) : resolveSupport(given, floor),
    floor,
    load: {
      eccentricity: floor ? null : (given.load?.eccentricity ?? designEccentricity(given.design)),
      ...(given.load?.drift && { gravity: given.load.gravity ?? 0, drift: given.load.drift }),
    },
  };
  refuseReplacedKeys(given, geometry, input);
  return geometry;
}

/** A stored model states what a floor or a list of points gave it. Anyone else who does so means something by it. */
function refuseReplacedKeys({ floor, support, derived }: ParsedModel, geometry: Geometry, input: unknown): void {
  const line = ["support.shape", "support.size", "support.points"];
  const rig = ["support.at", "support.sides", "support.control", "support.lift", "support.pad", "load.eccentricity"];
  const ofFloor = ["slab.shape", "slab.size", "column.height", "column.above", ...line, ...rig];
  const problems = (floor ? ofFloor : support?.at ? line : []).flatMap((field) => {
    const [stated, resolved] = [input, geometry].map((source) => valueAt(source, field.split(".")));
    if (
      stated == null ||
      (field === "support.shape" && support?.shape === "soil") ||
      derived?.includes(field) ||
      String(stated) === String(resolved)
    )
      return [];
    const reason = floor
      ? "floor, which sets the bay, its supports and its moment"
      : "support.at, which has every point";
    return { field, cause: `cannot be given with ${reason}; remove one of them` };
  });
  if (problems.length > 0) throw new InputError(problems);
}

/** The two keys mean the same. A stored model has both, and one of them may have been changed since. */
export function resolvePosition({ column, design, derived }: ParsedModel, input: unknown): Model["design"]["position"] {
  const positions = Object.entries({ column: column.position, design: design.position }).flatMap(([section, value]) =>
    value && valueAt(input, [section, "position"]) != null
      ? { value, isCopy: derived?.includes(`${section}.position`) }
      : [],
  );
  // A resolved model has a wall in `design` alone, and its column is then interior.
  const isWall = isWallPosition(design.position);
  const stated = positions.filter(({ value, isCopy }) => !isCopy && !(isWall && value === "interior"));
  if (stated.length === 2 && stated[0].value !== stated[1].value) {
    throw new InputError({
      field: "column.position",
      cause: `is ${column.position}, but design.position is ${design.position}; they mean the same, so give one`,
    });
  }
  return (stated[0] ?? positions.find(({ value }) => value !== "interior"))?.value ?? "interior";
}

function resolveOutline(given: { shape?: Outline["shape"] | null; size?: number | Pair | null }): Outline {
  const size = asPair(given.size ?? 0);
  return { shape: given.shape ?? (size[0] === size[1] ? "square" : "rectangle"), size };
}

function resolveSlab({ slab, column, reinforcement }: ParsedModel, floor: Floor | null): Slab {
  const head = (given: ParsedModel["slab"]["drop"], shape?: "circle"): ColumnHead | null =>
    given ? { ...resolveOutline({ ...given, shape: given.shape ?? shape }), depth: given.depth } : null;
  const damage = (slab.damage ?? []).map((region) => ({ ...region, ...resolveOutline(region), fc: region.fc ?? null }));
  const isCone = column.shape === "circle" && typeof slab.capital?.size === "number";
  return {
    ...resolveOutline(floor ? { size: floor.span } : slab),
    thickness: slab.thickness,
    openings: (slab.openings ?? []).map(({ trimmers, ...opening }) => ({
      ...resolveOutline(opening),
      at: opening.at,
      ...(trimmers && trimmers !== "none" && { trimmers }),
    })),
    drop: head(slab.drop),
    capital: head(slab.capital, isCone ? "circle" : undefined),
    ...(slab.inPlane && { inPlane: { ...slab.inPlane, stress: asPair(slab.inPlane.stress) } }),
    ...(slab.overlay && { overlay: resolveOverlay(slab.overlay, slab.thickness, reinforcement.fy ?? 0) }),
    ...(damage.length > 0 && { damage }),
  };
}

function resolveColumn({ column, floor, shearhead }: ParsedModel, slab: Slab, position: Position): Column {
  const outline = resolveOutline(column);
  const stub = column.height ?? (column.type === "plate" ? Math.min(...outline.size) / 5 : slab.thickness);
  const height = floor ? (floor.storey - slab.thickness) / 2 - headDepth(slab) : stub;
  return {
    ...outline,
    type: column.type,
    height,
    above: floor ? null : (column.above ?? null),
    position,
    overhang: column.overhang,
    wall: column.wall ?? null,
    fy: column.fy ?? (column.type === "steel" ? (shearhead?.fy ?? STEEL_COLUMN_FY) : null),
    ...(column.fixed && { fixed: true }),
    ...(column.diaphragm && { diaphragm: true }),
    ...(column.bars === "through" && { bars: column.bars }),
    ...(column.gap ? { gap: column.gap } : {}),
    ...(column.collar && { collar: resolveCollar(column.collar, outline, height) }),
  };
}

function resolveCollar(given: NonNullable<ParsedModel["column"]["collar"]>, column: Outline, height: number): Collar {
  const isRound = column.shape === "circle" && typeof given.size === "number";
  const outline = resolveOutline({ ...given, shape: given.shape ?? (isRound ? "circle" : null) });
  const projection = Math.max(...outline.size.map((width, axis) => (width - column.size[axis]) / 2));
  return { ...outline, depth: given.depth ?? Math.min(projection, height), ...resolveInstallation(given) };
}

/** The soil bears on the whole of a pad, or of a raft's bay. */
function resolveSoil(given: ParsedModel, slab: Slab, floor: Floor | null): Support {
  const { support, design, derived } = given;
  const hasOwnSize = !floor && support?.size != null && !derived?.includes("support.size");
  const causes = {
    "support.size":
      hasOwnSize &&
      String(asPair(support.size ?? 0)) !== String(slab.size) &&
      "the soil is under the whole slab; leave it out",
    "support.at": !!support?.at && "cannot be given with soil",
    "support.sides": !!support?.sides && "cannot be given with soil",
    "support.points": !!support?.points && "cannot be given with soil",
    "design.soilPressure":
      !!design.soilPressure &&
      !floor &&
      design.span == null &&
      "a pad's pressure follows from VEd; leave it out, or for a raft give floor or design.span",
  };
  const problems = Object.entries(causes).flatMap(([field, cause]) => (cause ? [{ field, cause }] : []));
  if (problems.length > 0) throw new InputError(problems);
  const line = resolveSupport(given, floor);
  return { ...line, ...(!floor && { shape: slab.shape, size: slab.size }), control: "force", lift: false, soil: true };
}

function resolveSupport({ support, slab, column, load }: ParsedModel, floor: Floor | null): Support {
  const circle = (radius: number): Outline => resolveOutline({ shape: "circle", size: 2 * radius });
  if (floor || !support) {
    const contraflexure = circle(CONTRAFLEXURE * Math.max(...(floor?.span ?? [])));
    return {
      ...contraflexure,
      at: null,
      points: 0,
      control: "force",
      lift: false,
      pad: slab.thickness,
      strengthened: null,
    };
  }
  const at = support.at ?? null;
  const sides = PLAN_SIDES.filter((side) => support.sides?.includes(side));
  const isLine = !at && support.points === 0;
  const control = support.control ?? (isLine || column.fixed ? "displacement" : "force");
  return {
    ...(at
      ? circle(at.reduce((sum, point) => sum + Math.hypot(...point), 0) / at.length)
      : resolveOutline({ ...support, shape: support.shape === "soil" ? null : support.shape })),
    at,
    points: at ? 0 : support.points,
    ...(sides.length > 0 && sides.length < PLAN_SIDES.length && { sides }),
    control,
    lift: support.lift ?? (isLine && control === "displacement" && !load?.drift),
    pad: support.pad ?? slab.thickness,
    strengthened: support.strengthened ?? null,
  };
}
