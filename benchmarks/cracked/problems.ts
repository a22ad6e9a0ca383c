// The small problems that failures at openings and free edges are made of: cracks that slide, cross and twist.
import { createAxialData } from "../../elements/axial.js";
import { BRICK_NODES } from "../../elements/brick-shape.js";
import { cable } from "../../elements/cable.js";
import { GAUSS } from "../../elements/quadrature.js";
import { concreteSolid, elasticSolid } from "../../materials/catalogue.js";
import { MaterialPoint } from "../../materials/point.js";
import type { Triple } from "../../mesh/brick-map.js";
import { type Bar, embedBars } from "../../mesh/embed.js";
import { SOLVER_DEFAULTS } from "../../model/concrete-defaults.js";
import { STEEL_MODULUS } from "../../model/resolve-steel.js";
import { hasReducedIntegration } from "../../model/structure-defaults.js";
import type { Concrete, MeshSettings } from "../../model/types.js";
import { Block } from "../bricks/block.js";
import { type Curve, follow, hasFallenTo, peakOf } from "../bricks/problems.js";

/** The side of a single point's cube, mm, and the steps of each leg of its path. */
const CUBE = 50;
const STEPS = 200;

/** Moves a point along one strain, with `held` as they are and no other stress. Gives that stress at each step. */
function strainAlong(point: MaterialPoint, component: number, to: number, held: number[]): number[] {
  const from = point.strain[component];
  return Array.from({ length: STEPS }, (_, step) => {
    const target = Array.from(point.strain, (strain, i) => (held.includes(i) ? strain : null));
    target[component] = from + (to - from) * ((step + 1) / STEPS) ** 2;
    if (!point.moveTo(target)) throw new Error(`no equilibrium at a strain of ${target[component]}`);
    return point.stress[component];
  });
}

const [XX, YY, XY] = [0, 1, 3];

function crackedPoint(concrete: Concrete, width: number): MaterialPoint {
  const point = new MaterialPoint(concreteSolid(concrete, 200), CUBE);
  strainAlong(point, XX, width / CUBE, [XY]);
  return point;
}

/** The shear stress on a crack that is held at its width and its length, once it has slid as far. */
export function shearOnCrack(concrete: Concrete, width: number): number {
  return strainAlong(crackedPoint(concrete, width), XY, width / CUBE / 2, [XX, YY])[STEPS - 1];
}

/** The tensile strength along an open crack, over ft. */
export function tensionAlongCrack(concrete: Concrete, width: number): number {
  const point = crackedPoint(concrete, width);
  return Math.max(...strainAlong(point, YY, point.strain[YY] + width / CUBE, [XX, XY])) / concrete.ft;
}

/** Its yield stress is `fy[role]`. */
const bar = (start: Triple, end: Triple, area: number, role = 0): Bar => ({ start, end, area, role });

interface Specimen {
  concrete: Concrete;
  /** The effective depth, mm. */
  depth: number;
  bars: Bar[];
  fy: number[];
  /** The bricks that spread the loads. */
  isElastic?(brick: number): boolean;
  step: number;
  steps: number;
  order?: 2 | 3;
}

/** The highest load within `steps` plain steps. Bars do not harden. */
function strengthOf(block: Block, { concrete, depth, bars, fy, isElastic, step, steps, order }: Specimen): number {
  const isReduced = hasReducedIntegration({ concrete, mesh: { integration: null } as MeshSettings });
  const materials = [concreteSolid(concrete, depth), elasticSolid(concrete)];
  const bricks = block.data(order ?? (isReduced ? 2 : 3), materials, (brick) => Number(isElastic?.(brick) ?? 0));
  const nodes = Int32Array.from(block.bricks.flat());
  const { host, points, natural, area, role } = embedBars({ coordinates: block.coordinates, bricks: { nodes } }, bars);
  const cables = Array.from(host, (brick, k) =>
    cable({
      hostNodes: nodes.subarray(BRICK_NODES * brick, BRICK_NODES * (brick + 1)),
      points: points.subarray(9 * k, 9 * k + 9),
      natural: natural.subarray(9 * k, 9 * k + 9),
      area: area[k],
      steel: role[k],
    }),
  );
  const steels = fy.map((own) => ({ E: STEEL_MODULUS, fy: own, hardening: 0, tensionOnly: false }));
  // A reinforced member dips as it cracks, and may carry more later.
  const isOver = (curve: Curve): boolean =>
    curve[curve.length - 1].displacement >= step * steps || (bars.length === 0 && hasFallenTo(0.9)(curve));
  const others = bars.length > 0 ? [createAxialData(cables, steels)] : [];
  return peakOf(
    follow(block, bricks, { step: () => step, isOver, others, energyTolerance: SOLVER_DEFAULTS.energyTolerance }),
  );
}

/** Holds a block under loads that balance, and no more. */
function holdStatically(block: Block): void {
  block.hold((x, y, z) => x + y + z === 0, [0, 1, 2]);
  block.hold((x, y, z) => x === 1 && y + z === 0, [1, 2]);
  block.hold((x, y, z) => y === 1 && x + z === 0, [2]);
}

export const STRIP = {
  width: 300,
  thickness: 150,
  cover: 25,
  hoopArea: 50,
  hoopSpacing: 100,
  cornerArea: 100,
  fy: 500,
};

/** The torque that a strip carries, kNm. It is 4 × 3 bricks in section and 8 long, between two elastic ones. */
export function torsionStrength(concrete: Concrete, isReinforced: boolean): number {
  const { width, thickness, cover, hoopArea, hoopSpacing, cornerArea, fy } = STRIP;
  const count = 10;
  const length = count * hoopSpacing;
  const block = new Block([count, 4, 3], (x, y, z) => [length * x, width * (y - 0.5), thickness * (z - 0.5)]);
  holdStatically(block);
  for (const end of [0, 1]) {
    const face = block
      .where((x) => x === end)
      .map((node) => [node, ...block.coordinates.subarray(3 * node + 1, 3 * node + 3)]);
    const polar = face.reduce((sum, [, y, z]) => sum + y * y + z * z, 0);
    for (const [node, y, z] of face)
      block.pattern.set(
        [-z, y].map((lever) => ((2 * end - 1) * lever) / polar),
        3 * node + 1,
      );
  }
  const [a, b] = [width / 2 - cover, thickness / 2 - cover];
  // biome-ignore format: a rectangle
  const corners = [[a, b], [-a, b], [-a, -b], [a, -b]] as const;
  const bars = corners.flatMap((corner, k) => [
    bar([0, ...corner], [length, ...corner], cornerArea),
    ...Array.from({ length: count }, (_, hoop) => {
      const x = (hoop + 0.5) * hoopSpacing;
      return bar([x, ...corner], [x, ...corners[(k + 1) % 4]], hoopArea);
    }),
  ]);
  const specimen = {
    concrete,
    depth: thickness - cover,
    fy: [fy],
    isElastic: (brick: number) => [0, count - 1].includes(brick % count),
  };
  const loading = isReinforced ? { bars, step: 2e-3, steps: 40 } : { bars: [], step: 1.5e-4, steps: 60 };
  return strengthOf(block, { ...specimen, ...loading }) / 1e6;
}

/** The shear stress that a panel carries, MPa: one brick, whose bars lie at the Gauss points so that they act evenly. */
export function panelStrength(concrete: Concrete, ratios: [number, number], fy: [number, number]): number {
  const side = 70;
  const block = new Block([1, 1, 1], (x, y, z) => [side * x, side * y, side * z]);
  holdStatically(block);
  for (const axis of [0, 1]) {
    const face = new Block([1, 1, 1], (x, y, z) => [side * x, side * y, side * z]);
    face.pull(axis, axis === 0 ? [0, 1, 0] : [1, 0, 0]);
    for (const node of face.where((...place) => place[axis] === 1)) {
      const opposite = face.places.findIndex((place) => String(place) === String(face.places[node].with(axis, 0)));
      block.pattern[3 * node + 1 - axis] += face.pattern[3 * node + 1 - axis];
      block.pattern[3 * opposite + 1 - axis] -= face.pattern[3 * node + 1 - axis];
    }
  }
  const places = GAUSS[2].map(({ at }) => (side * (1 + at)) / 2);
  const bars = places.flatMap((across) =>
    places.flatMap((z) => [
      bar([0, across, z], [side, across, z], (ratios[0] * side ** 2) / 4, 0),
      bar([across, 0, z], [across, side, z], (ratios[1] * side ** 2) / 4, 1),
    ]),
  );
  // A single brick with eight points would have hourglass modes.
  return strengthOf(block, { concrete, depth: side, bars, fy, step: 1e-4 * side ** 3, steps: 200, order: 3 });
}

export interface Beam {
  width: number;
  height: number;
  depth: number;
  span: number;
  steelArea: number;
  fy: number;
}

/** The load at mid-span, kN. Half of a slice one brick wide is analysed, with elastic bricks at the load and the support. */
export function beamStrength(concrete: Concrete, { width, height, depth, span, steelArea, fy }: Beam): number {
  const [count, layers] = [20, 6];
  const size = span / 2 / (count - 2);
  const slice = height / layers;
  const block = new Block([count, 1, layers], (x, y, z) => [count * size * x, slice * y, height * z]);
  const isAt = (x: number, station: number): boolean => Math.abs(count * x - station) < 1e-9;
  block.hold((x) => x === 0, [0]);
  block.hold((x, _, z) => isAt(x, count - 2) && z === 0, [2]);
  block.hold((_, y) => y === 0, [1]);
  const loaded = block.where((x, y, z) => z === 1 && isAt(x, 0.5) && y % 1 === 0);
  for (const node of loaded) block.pattern[3 * node + 2] = -1 / loaded.length;
  const bars = [
    bar([0, slice / 2, height - depth], [count * size, slice / 2, height - depth], (steelArea * slice) / width),
  ];
  const isElastic = (brick: number): boolean => [count - 3, count - 2, count * (layers - 1)].includes(brick);
  return (
    (2 * (width / slice) * strengthOf(block, { concrete, depth, bars, fy: [fy], isElastic, step: 0.2, steps: 80 })) /
    1e3
  );
}
