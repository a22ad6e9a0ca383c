// The forces in a shearhead's arms, from the forces at the shells' points. These are in exact equilibrium with
// the bond forces, which stresses sampled near a cut are not.
import { type ShellResponse, shellResponses } from "../../elements/shell.js";
import { pointsOf, type ShellData } from "../../elements/shell-data.js";
import { POINT_DOFS } from "../../elements/shell-strain.js";
import { COINCIDENT } from "../../mesh/point-set.js";
import type { Side } from "../../mesh/rays.js";
import { SIDES } from "../../mesh/rays.js";
import { armRoot, flangeLevels } from "../../mesh/shearhead/geometry.js";
import { spread } from "../../mesh/spacing.js";
import { type Mesh, ShellPart, type Shells } from "../../mesh/types.js";
import type { Model, Shearhead } from "../../model/types.js";
import type { ArmStation, ShearheadResult } from "../results/types.js";
import { shellDisplacements } from "./steel.js";

/** The force of one point on one shell, in the plane of the arm. */
interface PointForce {
  along: number;
  z: number;
  axial: number;
  vertical: number;
  /** Positive as it turns the top towards the tip. */
  moment: number;
}

interface ArmShell {
  from: number;
  to: number;
  forces: PointForce[];
  plasticStrain: number;
}

/** A corner of the web on a flange's mid-plane. */
interface Gauge {
  along: number;
  z: number;
  moved: number;
}

const ARM_PARTS: number[] = [ShellPart.web, ShellPart.topFlange, ShellPart.bottomFlange];
const [KN, KNM] = [1e3, 1e6];

/** Which way an arm runs, and the whole arm over the part of it that is meshed. */
interface Arm {
  side: Side;
  sign: number;
  whole: number;
}

function sum<Item>(items: Item[], term: (item: Item) => number): number {
  return items.reduce((total, item) => total + term(item), 0);
}

/** The shells of one arm beyond its root. */
function armShells(shells: Shells, responses: ShellResponse[], { side, sign, whole }: Arm, root: number): ArmShell[] {
  return responses.flatMap(({ pointForces, plasticStrain }, shell) => {
    const forces = Array.from(pointsOf(shells, shell), (point, slot): PointForce => {
      const own = pointForces.subarray(POINT_DOFS * slot, POINT_DOFS * (slot + 1)).map((force) => whole * force);
      const [along, z] = [sign * shells.points[3 * point + side], shells.points[3 * point + 2]];
      return { along, z, axial: sign * own[side], vertical: own[2], moment: sign * (side === 0 ? own[4] : -own[3]) };
    });
    const places = forces.map(({ along }) => along);
    const [from, to] = [Math.min(...places), Math.max(...places)];
    return ARM_PARTS.includes(shells.part[shell]) && to > root + COINCIDENT
      ? [{ from, to, forces, plasticStrain }]
      : [];
  });
}

function gaugesOf(shells: Shells, moved: Float64Array, { side, sign }: Arm): Gauge[] {
  const corners = [...shells.part.keys()]
    .filter((shell) => shells.part[shell] === ShellPart.web)
    .flatMap((shell) => [...pointsOf(shells, shell).subarray(0, 4)]);
  return [...new Set(corners)]
    .filter((point) => Math.abs(shells.points[3 * point + 1 - side]) < COINCIDENT)
    .map((point) => ({
      along: sign * shells.points[3 * point + side],
      z: shells.points[3 * point + 2],
      moved: sign * moved[3 * point + side],
    }));
}

/** The mean strain between two stations. */
function flangeStrain(gauges: Gauge[], z: number, from: number, to: number): number {
  const movedAt = (at: number): number =>
    sum(gauges, (gauge) => (Math.hypot(gauge.along - at, gauge.z - z) < COINCIDENT ? gauge.moved : 0));
  return (movedAt(to) - movedAt(from)) / (to - from);
}

type SectionForces = Pick<ArmStation, "shearKn" | "axialKn" | "momentFromStressKnm" | "momentFromShearKnm">;

/**
 * The shells on the two sides of a cut differ by the bond force at the cut itself, so their mean is taken. The
 * root and the tip have shells on one side only.
 */
function cutArm(arm: ArmShell[], at: number, level: number, isRoot: boolean): SectionForces {
  const outer = arm.filter(({ to }) => to > at + COINCIDENT);
  const inner = isRoot ? [] : arm.filter(({ to }) => to <= at + COINCIDENT);
  const outerForces = outer.flatMap(({ forces }) => forces);
  const faces = [
    outerForces.filter(({ along }) => along > at + COINCIDENT),
    inner.flatMap(({ forces }) => forces).filter(({ along }) => along > at - COINCIDENT),
  ].filter((face) => face.length > 0);
  const mean = (term: (force: PointForce) => number): number => sum(faces.flat(), term) / Math.max(1, faces.length);
  const ofVertical = ({ vertical, along }: PointForce): number => -vertical * (along - at);
  return {
    shearKn: mean(({ vertical }) => -vertical) / KN,
    axialKn: mean(({ axial }) => axial) / KN,
    momentFromStressKnm: mean((force) => ofVertical(force) + force.axial * (force.z - level) + force.moment) / KNM,
    momentFromShearKnm: sum(outerForces, ofVertical) / KNM,
  };
}

function stationsOf(arm: ArmShell[], gauges: Gauge[], shearhead: Shearhead, root: number): ArmStation[] {
  const beyondRoot = gauges.map(({ along }) => along).filter((along) => along > root - COINCIDENT);
  const places = spread(beyondRoot, [], 0);
  const [bottom, top] = flangeLevels(shearhead);
  return places.map((at, index) => {
    const [from, to] = [places[index - 1] ?? at, places[index + 1] ?? at];
    const touching = arm.filter((shell) => shell.from < at + COINCIDENT && shell.to > at - COINCIDENT);
    return {
      distanceMm: at,
      ...cutArm(arm, at, shearhead.level, index === 0),
      topFlangeStrain: to > from ? flangeStrain(gauges, top, from, to) : 0,
      bottomFlangeStrain: to > from ? flangeStrain(gauges, bottom, from, to) : 0,
      plasticStrain: Math.max(0, ...touching.map(({ plasticStrain }) => plasticStrain)),
    };
  });
}

/** Near a concrete column an arm hands its shear back to the concrete, so that at its root may not be the largest. */
const mostSheared = (stations: ArmStation[]): ArmStation => stations.reduce((a, b) => (b.shearKn > a.shearKn ? b : a));

/**
 * Shear is positive where the arm holds the slab up, moment where the top flange is in tension, and axial force
 * in tension. Null without a shearhead.
 */
export function describeShearhead(
  model: Model,
  { shells, symmetry }: Mesh,
  data: ShellData | null,
  u: Float64Array,
  loadKn: number,
): ShearheadResult | null {
  const { shearhead } = model;
  if (shearhead === null || shells === null || data === null) return null;
  const responses = shellResponses(data, u);
  const moved = shellDisplacements(shells, u);
  const isMirrored = [symmetry.x, symmetry.y];
  const meshed = [1, -1].flatMap((sign) =>
    SIDES.filter((side) => sign > 0 || !isMirrored[side]).map(
      (side): Arm => ({ side, sign, whole: isMirrored[1 - side] ? 2 : 1 }),
    ),
  );
  const arms = meshed.map((arm): ShearheadResult["arms"][number] => {
    const root = armRoot(model, shearhead, arm.side);
    const stations = stationsOf(armShells(shells, responses, arm, root), gaugesOf(shells, moved, arm), shearhead, root);
    return { axis: arm.side === 0 ? "x" : "y", ...(arm.sign < 0 && { negative: true }), stations };
  });
  const roots = arms.map(({ stations }) => stations[0]);
  const peaks = arms.map(({ stations }) => mostSheared(stations));
  const ofAllArms = (cuts: ArmStation[]): number =>
    sum([...meshed.entries()], ([k, { side }]) => (isMirrored[side] ? 2 : 1) * cuts[k].shearKn);
  const shareOf = (cuts: ArmStation[]): number => (loadKn === 0 ? 0 : ofAllArms(cuts) / loadKn);
  return {
    arms,
    armsShearKn: ofAllArms(roots),
    loadShare: shareOf(roots),
    largest: { shearKn: ofAllArms(peaks), loadShare: shareOf(peaks), distanceMm: mostSheared(peaks).distanceMm },
    rootMomentKnm: Math.max(...roots.map(({ momentFromStressKnm }) => momentFromStressKnm)),
    yielded: roots.some(({ plasticStrain }) => plasticStrain > 0),
  };
}
