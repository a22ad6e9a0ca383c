// What a run reports for one step only: the forces in a shearhead's arms, and strains through the depth.
import type { ArmStation, ShearheadResult, StrainProfile } from "../../analyses/results/types.js";
import type { Chart, Series } from "../chart.js";

export function armCharts({ arms }: ShearheadResult): Chart[] {
  const along = (name: string, value: (station: ArmStation) => number, style: Series["style"] = "line"): Series[] =>
    arms.map(({ axis, negative, stations }, hue) => ({
      label: `Arm along ${negative ? "−" : ""}${axis}${name}`,
      points: stations.map((station) => [station.distanceMm, value(station)]),
      hue,
      style,
    }));
  const xLabel = "From the column's centre (mm)";
  const moments = [
    ...along(", from stresses", (station) => station.momentFromStressKnm),
    ...along(", from shear", (station) => station.momentFromShearKnm, "dashed"),
  ];
  const strains = [
    ...along(", top", (station) => 1000 * station.topFlangeStrain),
    ...along(", bottom", (station) => 1000 * station.bottomFlangeStrain, "dashed"),
  ];
  return [
    { title: "Arm shear", xLabel, yLabel: "Shear (kN)", series: along("", (station) => station.shearKn) },
    { title: "Arm moment", xLabel, yLabel: "Moment (kNm)", series: moments },
    { title: "Arm axial force", xLabel, yLabel: "Axial force (kN)", series: along("", (station) => station.axialKn) },
    { title: "Flange strain", xLabel, yLabel: "Flange strain (‰)", series: strains },
  ];
}

export function profileChart({ name, points }: StrainProfile): Chart {
  return {
    title: `Strain at ${name}`,
    xLabel: "Strain (‰)",
    yLabel: "Height z (mm)",
    series: (["xx", "yy", "zz"] as const).map((component, at) => ({
      label: `ε ${component}`,
      points: points.map((point) => [1000 * point[component], point.zMm]),
      style: (["line", "dashed", "dotted"] as const)[at],
    })),
  };
}
