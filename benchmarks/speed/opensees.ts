// A square slab on a square plate as an OpenSees script: a quarter of it in linear bricks, in N and mm.
import { minIndex, range } from "d3-array";
import { defaultStep } from "../../analyses/punching/stepping.js";
import { stopLimits } from "../../analyses/punching/stop.js";
import { barArea, meanDepth } from "../../model/bars.js";
import { quarterSupportPoints } from "../../model/outline.js";
import type { BarMat, Concrete, Model } from "../../model/types.js";

/** A brick's width, over the slab's thickness. */
const BRICK_WIDTH = 0.35;
/** With one layer outside each mat of bars, there are five. */
const LAYERS_BETWEEN_MATS = 3;
/** The out-of-balance force over the load: about what our energy tolerance leaves. */
const FORCE_TOLERANCE = 0.01;
/** About the quarter's load after one step, N. */
const FIRST_FORCE = 25_000;
/** Past its peak OpenSees finds no equilibrium with more, nor with shorter steps. */
const MOST_ITERATIONS = 30;
const MOST_STEPS = 100;
/** The length for which the softening curves are written, mm; the law scales them to each brick. */
const CURVE_LENGTH = 50;
const Tag = { concrete: 1, steel: 2 } as const;

const divide = (from: number, to: number, parts: number): number[] =>
  range(1, parts + 1).map((k) => from + ((to - from) * k) / parts);

/** Lines in plan, the same along x and y, and levels from the compression face up. */
class Grid {
  readonly lines: number[];
  readonly levels: number[];

  constructor({ slab, column }: Model, mats: BarMat[]) {
    const [face, edge] = [column.size[0] / 2, slab.size[0] / 2];
    const parts = (length: number): number => Math.max(1, Math.round(length / (BRICK_WIDTH * slab.thickness)));
    const [lower, upper] = mats.map(meanDepth);
    this.lines = [0, ...divide(0, face, parts(face)), ...divide(face, edge, parts(edge - face))];
    this.levels = [0, lower, ...divide(lower, upper, LAYERS_BETWEEN_MATS), slab.thickness];
  }

  node(i: number, j: number, level: number): number {
    return 1 + level + this.levels.length * (j + this.lines.length * i);
  }

  /** Every place in plan, less the last `skipped` lines each way. */
  places(skipped = 0): [i: number, j: number][] {
    const indices = range(this.lines.length - skipped);
    return indices.flatMap((i) => indices.map((j): [number, number] => [i, j]));
  }

  nearestLine(at: number): number {
    return minIndex(this.lines, (line) => Math.abs(line - at));
  }
}

/** Exponential softening by damage in tension; a parabola in compression, plastic to its peak and damaged after. */
function concreteLine({ E, nu, fc, ft, Gf, Gc }: Concrete): string {
  const peak = (5 * fc) / (3 * E);
  const tension = [0, 0.25, 0.5, 1, 1.5, 2, 3, 5].map((opening) => {
    const stress = ft * Math.exp(-opening);
    const strain = stress / E + (opening * Gf) / (ft * CURVE_LENGTH);
    return [strain, stress, 1 - stress / (E * strain)];
  });
  const rising = divide(0, 1, 4).map((part) => [
    (peak * (1 + 4 * part)) / 5,
    (fc * (1 + 4 * part - 2 * part ** 2)) / 3,
    0,
  ]);
  const falling = divide(0, 0.95, 5).map((part) => [
    peak + (1.5 * part * Gc) / (fc * CURVE_LENGTH),
    fc * (1 - part ** 2),
    part ** 2,
  ]);
  const curve = (sign: string, points: number[][]): string =>
    ["e", "s", "d"].map((key, k) => `-${sign}${key} 0 ${points.map((point) => point[k]).join(" ")}`).join(" ");
  const curves = `${curve("T", tension)} ${curve("C", [[peak / 5, fc / 3, 0], ...rising, ...falling])}`;
  return `nDMaterial ASDConcrete3D ${Tag.concrete} ${E} ${nu} ${curves} -autoRegularization ${CURVE_LENGTH}`;
}

/** The slab is held vertically where it rests on the plate. */
function nodeLines({ column }: Model, grid: Grid): string[] {
  return grid.places().flatMap(([i, j]) =>
    grid.levels.flatMap((z, level) => {
      const [node, x, y] = [grid.node(i, j, level), grid.lines[i], grid.lines[j]];
      const held = [i === 0, j === 0, level === 0 && Math.max(x, y) <= column.size[0] / 2].map(Number);
      return [`node ${node} ${x} ${y} ${z}`, ...(held.includes(1) ? [`fix ${node} ${held.join(" ")}`] : [])];
    }),
  );
}

/** Each is a type and what follows the element's number. */
function bricks(grid: Grid): [string, string][] {
  return grid.places(1).flatMap(([i, j]) =>
    range(grid.levels.length - 1).map((layer): [string, string] => {
      const corners = [layer, layer + 1].flatMap((level) =>
        [0, 1, 2, 3].map((corner) => grid.node(i + Number(corner === 1 || corner === 2), j + (corner >> 1), level)),
      );
      return ["stdBrick", `${corners.join(" ")} ${Tag.concrete}`];
    }),
  );
}

/** A mat's steel, gathered on the lines of the grid at the mat's mean depth. */
function trusses(grid: Grid, mat: BarMat, level: number): [string, string][] {
  const { lines } = grid;
  return grid.places().flatMap(([along, across]) => {
    if (along === 0) return [];
    const width = ((lines[across + 1] ?? lines[across]) - (lines[across - 1] ?? 0)) / 2;
    return [mat.x, mat.y].map(({ diameter, spacing }, axis): [string, string] => {
      const ends = [along - 1, along].map((k) => (axis ? grid.node(across, k, level) : grid.node(k, across, level)));
      return ["truss", `${ends.join(" ")} ${(barArea(diameter) * width) / spacing} ${Tag.steel}`];
    });
  });
}

/** The verticals nearest the supports. They are moved alike, since load control defeats the Krylov iteration. */
function supportNodes({ support }: Model, grid: Grid): number[] {
  return quarterSupportPoints(support).flatMap(([x, y]) =>
    grid.levels.map((_, level) => grid.node(grid.nearestLine(x), grid.nearestLine(y), level)),
  );
}

/** Our plain steps, to our loss of load. The test's flag 5 accepts a step that has run out of iterations. */
function analysis(model: Model, supports: number[]): string {
  return `set supports {${supports.join(" ")}}
pattern Plain 1 Linear { foreach node $supports { sp $node 3 -1 } }
constraints Penalty 1e12 1e12
numberer Plain
system BandGeneral
test NormUnbalance 1 1
algorithm KrylovNewton -maxDim ${MOST_ITERATIONS}
integrator LoadControl ${defaultStep(model)}
analysis Static
set peak 0
for {set step 0} {$step < ${MOST_STEPS}} {incr step} {
  test NormUnbalance [expr {${FORCE_TOLERANCE} * max($peak, ${FIRST_FORCE})}] ${MOST_ITERATIONS} 5
  if {[analyze 1] != 0} break
  reactions
  set force 0
  foreach node $supports { set force [expr {$force - [nodeReaction $node 3]}] }
  puts "$force N at [getTime] mm after [testIter] iterations"
  set peak [expr {max($peak, $force)}]
  if {$force <= ${1 - stopLimits(model).loss} * $peak} {
    puts "fell from $peak"
    break
  }
}`;
}

export function openSeesScript(model: Model): string {
  const { tension, compression, fy, Es, hardening } = model.reinforcement;
  if (!compression) throw new Error("the OpenSees model needs bars at both faces");
  const grid = new Grid(model, [compression, tension]);
  const bars = [...trusses(grid, compression, 1), ...trusses(grid, tension, 1 + LAYERS_BETWEEN_MATS)];
  return [
    "model basic -ndm 3 -ndf 3",
    concreteLine(model.concrete),
    `uniaxialMaterial Steel01 ${Tag.steel} ${fy} ${Es} ${hardening / Es}`,
    ...nodeLines(model, grid),
    ...[...bricks(grid), ...bars].map(([type, rest], index) => `element ${type} ${index + 1} ${rest}`),
    analysis(model, supportNodes(model, grid)),
    "",
  ].join("\n");
}

/** The whole slab's highest load. OpenSees exits with 0 after an error, so only this shows that it ran to its end. */
export function openSeesLoadKn(output: string): number {
  const found = /^fell from (\S+)/m.exec(output);
  if (!found) throw new Error(`OpenSees found no fall in load: ${output.trim().split("\n").at(-1)}`);
  return (4 * Number(found[1])) / 1000;
}
