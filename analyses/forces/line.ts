// A line in plan, and where points lie beside it.
import { vec2 } from "gl-matrix";
import type { Outline, Pair } from "../../model/types.js";

const ARC_PIECES = 16;

/** Anticlockwise from the +x axis, with its corners rounded. */
export function perimeterOf({ shape, size }: Outline, distance: number): Pair[] {
  const isRound = shape === "circle";
  // The chords touch the arc from outside, so that a perimeter on the face holds the whole column.
  const radius = (distance + (isRound ? size[0] / 2 : 0)) / Math.cos(Math.PI / (4 * ARC_PIECES));
  const arcs = [0, 1, 2, 3].flatMap((quarter) =>
    Array.from({ length: ARC_PIECES + 1 }, (_, piece): Pair => {
      const angle = (Math.PI / 2) * (quarter + piece / ARC_PIECES);
      const [x, y] = isRound
        ? [0, 0]
        : [(quarter % 3 === 0 ? 0.5 : -0.5) * size[0], (quarter < 2 ? 0.5 : -0.5) * size[1]];
      return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    }),
  );
  return [[radius + (isRound ? 0 : size[0] / 2), 0], ...arcs];
}

interface Segment {
  from: Pair;
  tangent: Pair;
  start: number;
  length: number;
}

export interface Place {
  /** To the nearest point of the line. Beyond the ends of an open line it goes on along their tangents. */
  along: number;
  /** Positive on the right, which is outside a closed line. */
  offset: number;
}

const COINCIDENT_MM = 1e-6;

export class Line {
  readonly length: number;
  private readonly segments: Segment[] = [];

  /** A closed line is taken anticlockwise, whichever way it is given. */
  constructor(
    given: Pair[],
    readonly isClosed: boolean,
  ) {
    const ring = [...given, given[0]];
    const area = given.reduce((sum, [x, y], k) => sum + x * ring[k + 1][1] - y * ring[k + 1][0], 0);
    const points = isClosed ? (area < 0 ? ring.toReversed() : ring) : given;
    let start = 0;
    for (const [k, from] of points.slice(0, -1).entries()) {
      const length = vec2.distance(from, points[k + 1]);
      if (length < COINCIDENT_MM) continue;
      const tangent = from.map((mm, axis) => (points[k + 1][axis] - mm) / length) as Pair;
      this.segments.push({ from, tangent, start, length });
      start += length;
    }
    this.length = start;
  }

  /** A closed line goes round again. */
  at(along: number): { point: Pair; tangent: Pair } {
    const within = this.isClosed ? ((along % this.length) + this.length) % this.length : along;
    const { from, tangent, start } = this.segments.findLast((each) => each.start <= within) ?? this.segments[0];
    return { point: vec2.scaleAndAdd([0, 0], from, tangent, within - start) as Pair, tangent };
  }

  placeOf([x, y]: Pair): Place {
    const last = this.segments.length - 1;
    let nearest = { gap: Infinity, along: 0, offset: 0, across: 0 };
    for (const [k, { from, tangent, start, length }] of this.segments.entries()) {
      const along = (x - from[0]) * tangent[0] + (y - from[1]) * tangent[1];
      const across = (x - from[0]) * tangent[1] - (y - from[1]) * tangent[0];
      const within = Math.max(0, Math.min(length, along));
      const gap = Math.hypot(along - within, across);
      // Two segments are as near to a point beyond their corner. The one that it lies squarer to gives its side.
      const isTied = Math.abs(gap - nearest.gap) < COINCIDENT_MM;
      if (isTied ? Math.abs(across) <= Math.abs(nearest.across) : gap > nearest.gap) continue;
      const isBeyond = !this.isClosed && ((k === 0 && along < 0) || (k === last && along > length));
      nearest = {
        gap,
        across,
        along: start + (isBeyond ? along : within),
        offset: isBeyond ? across : Math.sign(across) * gap,
      };
    }
    return nearest;
  }
}
