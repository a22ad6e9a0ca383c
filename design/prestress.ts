// In-plane stress and tendons as the checks see them, from the `design` section or from the model's own keys.
import { freeEdges } from "../model/plan.js";
import { axisOf, slabExtent, tendonOffsets, tendonProfile } from "../model/tendons.js";
import type { Model, Pair, TendonGroup } from "../model/types.js";
import { AXES, type Connection, equivalentRadius, spansOf } from "./connection.js";
import type { Worksheet } from "./worksheet.js";

/** Where `design` states what the model has too, the lesser holds. */
const lesser = (stated: number, own: number | null): number =>
  stated === 0 ? (own ?? 0) : Math.min(stated, own ?? stated);

const groupsAlong = ({ tendons = [] }: Model, axis: number): TendonGroup[] =>
  tendons.filter((group) => axisOf(group) === axis);

/** The force in N of a group's tendons that lie within `reach` of the column's centre. */
const forceWithin = (group: TendonGroup, reach: number): number =>
  1000 * group.force * tendonOffsets(group).filter((offset) => Math.abs(offset) <= reach + 1e-6).length;

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

function widthWithin(model: Model, axis: number, reach: number): number {
  const [least, most] = slabExtent(model, 1 - axis);
  return Math.min(most, reach) - Math.max(least, -reach);
}

/** The mean over the bay along x and y in MPa, positive in compression. */
export function inPlaneStress({ model, thickening }: Connection): Pair {
  const { slab, tendons, design } = model;
  return AXES.map((_, axis) => {
    const force = sum(groupsAlong(model, axis).map((group) => forceWithin(group, Infinity)));
    const ofTendons = force / (widthWithin(model, axis, Infinity) * (slab.thickness + thickening));
    return lesser(
      design.sigmaCp,
      tendons?.length || slab.inPlane ? ofTendons + (slab.inPlane?.stress[axis] ?? 0) : null,
    );
  }) as Pair;
}

export const isStressed = (connection: Connection): boolean => inPlaneStress(connection).some((stress) => stress !== 0);

/** Writes σcx and σcy. Compression counts as far as Eurocode 2 lets it in one-way shear. */
export function describeStress(connection: Connection, sheet: Worksheet): void {
  sheet.given("γc", "", "for concrete", connection.gammaC);
  const most = sheet.derive("σc,max", "MPa", "0.2 × {fc}/{γc}", "EN 1992-1-1:2004, 6.2.2(1)");
  for (const [axis, stress] of inPlaneStress(connection).entries()) {
    const name = AXES[axis];
    sheet.given(`σ${name}`, "MPa", `the mean in-plane compression along ${name}`, stress);
    sheet.derive(`σc${name}`, "MPa", `min({σ${name}}, {σc,max})`);
    sheet.warn(stress > most, `σcp counts up to 0.2 fcd = ${Number(most.toFixed(2))} MPa.`);
  }
}

/**
 * Writes epx and epy, towards the tension face. A tendon's force spreads over the bay, but its moment stays where it
 * is: only those in the support strip count.
 */
export function describeEccentricity(connection: Connection, sheet: Worksheet): void {
  const { model } = connection;
  const spans = spansOf(model);
  const reach = 0.75 * (spans ? 0.22 * Math.min(...spans) : equivalentRadius(model.support));
  for (const [axis, stress] of inPlaneStress(connection).entries()) {
    const groups = groupsAlong(model, axis);
    const perWidth = (within: number): number =>
      sum(groups.map((group) => forceWithin(group, within) * (group.high - model.slab.thickness / 2))) /
      widthWithin(model, axis, within);
    const moment = Math.min(perWidth(reach), perWidth(Infinity));
    const own = stress > 0 ? moment / Math.max(stress * sheet.value("h"), ownForce(model, axis)) : 0;
    const ep = stress > 0 ? lesser(model.design.ep ?? 0, model.tendons?.length ? own : null) : 0;
    sheet.given(`ep${AXES[axis]}`, "mm", `the eccentricity of the force along ${AXES[axis]}`, ep);
  }
}

/** Of the tendons along an axis, for each unit of the bay's width. */
function ownForce(model: Model, axis: number): number {
  return (
    sum(groupsAlong(model, axis).map((group) => forceWithin(group, Infinity))) / widthWithin(model, axis, Infinity)
  );
}

/** The vertical component in N, at `distance` from the support, of the tendons that pass within d/2 of it. */
export function uplift({ model, support, d }: Connection, distance: number): number {
  const stated = 1000 * (model.design.Vp ?? 0);
  if (!model.tendons?.length) return stated;
  const components = model.tendons.map((group) => {
    const axis = axisOf(group);
    const at = support.size[axis] / 2 + distance;
    const sides = Number.isFinite(freeEdges(model.column)[axis]) ? 1 : 2;
    const slope = at < model.slab.size[axis] / 2 ? -tendonProfile(model, group, at).slope : 0;
    return sides * forceWithin(group, (support.size[1 - axis] + d) / 2) * Math.sin(Math.atan(slope));
  });
  return lesser(stated, sum(components));
}

export const hasUnbondedTendons = ({ design, tendons }: Model): boolean =>
  tendons?.length ? tendons.every(({ bonded }) => !bonded) : design.unbonded === true;
