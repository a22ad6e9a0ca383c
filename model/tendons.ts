// Where tendons lie. It runs in a browser too.
import { freeEdges } from "./plan.js";
import type { ParsedModel } from "./schema/model.js";
import type { Model, TendonGroup } from "./types.js";

type Plan = Pick<Model, "slab" | "column">;

/** The usual place of a continuous tendon's inflection, from the column's line, over the span. */
const INFLECTION = 0.1;

export const axisOf = ({ along }: Pick<TendonGroup, "along">): 0 | 1 => (along === "x" ? 0 : 1);

/** The least and the greatest coordinate that the slab has along an axis. */
export function slabExtent({ slab, column }: Plan, axis: number): [least: number, most: number] {
  return [Math.max(-slab.size[axis] / 2, freeEdges(column)[axis]), slab.size[axis] / 2];
}

export function resolveTendons(
  groups: NonNullable<ParsedModel["tendons"]>,
  plan: Plan & Pick<Model, "floor">,
): TendonGroup[] {
  return groups.map((given) => {
    const [least, most] = slabExtent(plan, 1 - axisOf(given));
    const isSpread = given.spacing == null && given.count > 1;
    return {
      ...given,
      spacing: given.spacing ?? (most - least) / given.count,
      offset: given.offset ?? (isSpread ? (least + most) / 2 : 0),
      inflection: given.inflection ?? (plan.floor ? INFLECTION : 0.5) * plan.slab.size[axisOf(given)],
    };
  });
}

/** Each tendon's coordinate across the group, from the column's centre. */
export function tendonOffsets({ count, spacing, offset }: TendonGroup): number[] {
  return Array.from({ length: count }, (_, k) => offset + (k - (count - 1) / 2) * spacing);
}

/**
 * The height of the tendons at a coordinate along them, and its slope. One parabola falls from the column's line to the
 * inflection; a second, tangent to it, levels out at mid-span.
 */
export function tendonProfile(
  { slab }: Pick<Model, "slab">,
  group: TendonGroup,
  at: number,
): { height: number; slope: number } {
  const { high, low, inflection } = group;
  const half = slab.size[axisOf(group)] / 2;
  const isOverColumn = Math.abs(at) <= inflection || inflection >= half;
  const fromVertex = isOverColumn ? at : at - Math.sign(at) * half;
  const curvature = (2 * (high - low)) / half / (isOverColumn ? -inflection : half - inflection);
  return { height: (isOverColumn ? high : low) + (curvature * fromVertex ** 2) / 2, slope: curvature * fromVertex };
}

/** Where the tendon at `offset` begins and ends: on the slab's outline, or at a free edge. */
export function tendonEnds(plan: Plan, group: TendonGroup, offset: number): [from: number, to: number] {
  const [least, most] = slabExtent(plan, axisOf(group));
  const reach = plan.slab.shape === "circle" ? Math.sqrt(Math.max(0, most ** 2 - offset ** 2)) : most;
  return [Math.max(least, -reach), reach];
}
