// The charts that only some studies have: load against the mesh, and the forces in a shearhead's arms.
import type { ArmStation } from "../../analyses/results/types.js";
import type { StudyCase, StudyResult } from "../../analyses/study/result.js";
import type { Chart, Series } from "../chart.js";

/** Meshes may differ only round the column or through the depth, so the count of nodes stands beside the size. */
export function meshCharts({ cases }: StudyResult): Chart[] {
  const variesMesh = ({ values, otherValues }: StudyCase): boolean =>
    Object.keys({ ...values, ...otherValues }).some((path) => /^mesh(\.|$)/.test(path));
  if (!cases.some(variesMesh)) return [];
  const against = (title: string, xLabel: string, xOf: (item: StudyCase) => number | null): Chart => ({
    title: `Failure load against ${title}`,
    xLabel,
    yLabel: "Failure load, kN",
    series: cases.flatMap((item, hue): Series[] =>
      item.failure
        ? [{ label: item.name, hue, style: "points", points: [[Number(xOf(item)), item.failure.loadKn]] }]
        : [],
    ),
  });
  return [
    against("mesh size", "Radial size of the bricks at the column, mm", ({ brickMm }) => brickMm),
    against("the number of nodes", "Nodes", ({ nodes }) => nodes),
  ];
}

export function armForceCharts({ cases }: StudyResult): Chart[] {
  const along = (title: string, yLabel: string, forceOf: (station: ArmStation) => number): Chart => ({
    title: `${title} at failure`,
    xLabel: "From the column's centre, mm",
    yLabel,
    series: cases.flatMap(({ name, arm }, hue): Series[] =>
      arm ? [{ label: name, hue, points: arm.map((station) => [station.distanceMm, forceOf(station)]) }] : [],
    ),
  });
  return [
    along("Arm shear", "Shear, kN", ({ shearKn }) => shearKn),
    along("Arm moment", "Moment, kNm", ({ momentFromStressKnm }) => momentFromStressKnm),
    along("Arm axial force", "Axial force, kN", ({ axialKn }) => axialKn),
  ].filter(({ series }) => series.length > 0);
}
