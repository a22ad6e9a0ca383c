// Cuts straight bars into cables at the faces of any mesh of 20-node bricks. Each bar is walked from one end
// to the other, so a stretch along a shared face or edge falls to one brick only.
import { vec3 } from "gl-matrix";
import { BRICK_NODES } from "../elements/brick-shape.js";
import { EDGE_ENDS, EDGE_STARTS } from "./brick-boxes.js";
import { type BrickGeometry, BrickMap, largest, type Triple } from "./brick-map.js";
import { createLocator, type Location, type Locator } from "./locate.js";
import type { Cables } from "./types.js";

export interface Bar {
  start: Triple;
  end: Triple;
  area: number;
  /** A `CableRole`. */
  role: number;
  /** Whether it is a further length of the bar before it. */
  continues?: boolean;
}

/** A stretch of bar, as distances from its start. */
interface Piece {
  host: Location;
  from: number;
  to: number;
}

interface Line {
  start: Triple;
  direction: Triple;
  length: number;
}

/** A stretch shorter than this part of the mesh's shortest edge joins the cable next to it. */
const SLIVER = 0.005;
/** The least step along a bar that runs just outside a curved outline, where no face marks its way; mm. */
const CREEP = 0.01;
/** The margin keeps a bar that runs along a face inside its brick. */
const FACE = 1 + 1e-9;
const MAX_ITERATIONS = 60;

/** The bars must lie inside the mesh. */
export function embedBars(mesh: BrickGeometry, bars: Bar[], locate: Locator = createLocator(mesh)): Cables {
  const map = new BrickMap(mesh);
  const shortest = SLIVER * shortestEdge(mesh);
  const owners: number[] = [];
  const hosts: number[] = [];
  const points: number[] = [];
  const naturals: number[] = [];
  for (const [index, bar] of bars.entries()) {
    const line = lineOf(bar);
    for (const { host, from, to } of cutLine(map, locate, line, shortest)) {
      owners.push(index);
      hosts.push(host.brick);
      for (const distance of [from, (from + to) / 2, to]) {
        const point = pointOn(line, distance);
        if (!map.invert(host.natural, host.brick, point)) throw outsideMesh(point);
        points.push(...point);
        naturals.push(...host.natural);
      }
    }
  }
  const numbers: number[] = [];
  for (const { continues } of bars) numbers.push((numbers.at(-1) ?? -1) + (continues ? 0 : 1));
  return {
    host: Int32Array.from(hosts),
    points: Float64Array.from(points),
    natural: Float64Array.from(naturals),
    area: Float64Array.from(owners, (bar) => bars[bar].area),
    role: Uint8Array.from(owners, (bar) => bars[bar].role),
    bar: Int32Array.from(owners, (bar) => numbers[bar]),
  };
}

function lineOf({ start, end }: Bar): Line {
  const direction: Triple = [0, 0, 0];
  vec3.normalize(direction, vec3.subtract(direction, end, start));
  return { start, direction, length: vec3.distance(start, end) };
}

function pointOn({ start, direction }: Line, distance: number): Triple {
  return [start[0] + distance * direction[0], start[1] + distance * direction[1], start[2] + distance * direction[2]];
}

function outsideMesh(point: Triple): Error {
  return new Error(`A bar leaves the mesh at (${point.map((value) => value.toFixed(1)).join(", ")}).`);
}

function cutLine(map: BrickMap, locate: Locator, line: Line, shortest: number): Piece[] {
  const pieces: Piece[] = [];
  for (let from = 0, step = shortest; from < line.length; ) {
    const probe = Math.min(from + step, line.length);
    const host = locate(pointOn(line, probe));
    if (host === null) throw outsideMesh(pointOn(line, probe));
    const exit = findExit(map, line, host, probe);
    const to = line.length - exit < shortest ? line.length : exit;
    const previous = pieces.at(-1);
    if (previous?.host.brick === host.brick) previous.to = to;
    else pieces.push({ host, from, to });
    from = to;
    step = exit === probe ? Math.max(shortest, CREEP) : shortest;
  }
  return pieces;
}

/** Where the line first leaves its host beyond `entry`: Newton's method, kept inside a bracket. */
function findExit(map: BrickMap, line: Line, host: Location, entry: number): number {
  const natural: Triple = [...host.natural];
  const rate: Triple = [0, 0, 0];
  let inside = entry;
  let outside = Infinity;
  let at = entry;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const isMapped = map.invert(natural, host.brick, pointOn(line, at));
    if (isMapped && largest(natural) <= FACE) inside = at;
    else outside = at;
    if (inside === line.length || outside === entry) break;
    let next = Number.NaN;
    if (isMapped) {
      map.rate(rate, line.direction);
      const step = distanceToFace(natural, rate);
      if (Math.abs(step) * largest(rate) < 1e-8 && largest(natural) < FACE + 1e-8) return at;
      next = Math.min(at + step, line.length);
      vec3.scaleAndAdd(natural, natural, rate, next - at);
    }
    at = next > inside && next < outside ? next : (inside + outside) / 2;
    if (at !== next) vec3.copy(natural, host.natural);
  }
  return inside;
}

/** Along the tangent to the nearest face ahead; negative once a face is passed. */
function distanceToFace(natural: Triple, rate: Triple): number {
  let distance = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    if (rate[axis] !== 0) distance = Math.min(distance, (Math.sign(rate[axis]) * FACE - natural[axis]) / rate[axis]);
  }
  return distance;
}

function shortestEdge({ coordinates, bricks }: BrickGeometry): number {
  let shortestSquared = Infinity;
  for (let first = 0; first < bricks.nodes.length; first += BRICK_NODES) {
    for (let edge = 0; edge < 12; edge++) {
      const start = 3 * bricks.nodes[first + EDGE_STARTS[edge]];
      const end = 3 * bricks.nodes[first + EDGE_ENDS[edge]];
      let squared = 0;
      for (let axis = 0; axis < 3; axis++) squared += (coordinates[end + axis] - coordinates[start + axis]) ** 2;
      shortestSquared = Math.min(shortestSquared, squared);
    }
  }
  return Math.sqrt(shortestSquared);
}
