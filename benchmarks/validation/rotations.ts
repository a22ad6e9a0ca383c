// Rotations at failure, and whole load-rotation curves.
import { groupBy } from "../../analyses/validation/statistics.js";
import type { Series } from "../../viewer/chart.js";
import { type BenchOptions, meanAndCov, meshNote, picture, quotient } from "./bench.js";
import { type Prediction, predict } from "./predictions.js";
import { plainTests, readRows, studTests } from "./tests.js";

/** More would hide one another. */
const CURVES_IN_A_PICTURE = 4;

function curves({ specimen, run }: Prediction, measured: Record<string, string>[], hue: number): Series[] {
  const upToPeak = run?.curve.slice(0, (run.failure?.step ?? run.curve.length) + 1) ?? [];
  return [
    { label: `${specimen}, test`, style: "points", hue, points: measured.map((row) => [+row.psi_mrad, +row.v_kn]) },
    { label: `${specimen}, FE`, hue, points: upToPeak.map(({ rotationMrad, loadKn }) => [rotationMrad, loadKn]) },
  ];
}

export async function rotationsSection(options: BenchOptions): Promise<string> {
  const all = [...plainTests(options.data), ...studTests(options.data)];
  const tests = await predict(
    options,
    "rotations",
    all.filter((test) => test.rotationMrad !== null),
  );
  const punched = tests.filter((test) => !test.isLowerBound && !test.assumed.startsWith("recalled"));
  const ratios = punched.map(({ rotationMrad, run }) => quotient(rotationMrad, run?.failure?.rotationMrad ?? null));
  const measured = groupBy(readRows(options.data, "load-rotation-curves.csv"), (row) => row.specimen);
  const drawn = measured.flatMap(([specimen, rows], k) => {
    const test = tests.find((own) => own.specimen === specimen);
    return test ? [curves(test, rows, k % CURVES_IN_A_PICTURE)] : [];
  });
  const pictures = groupBy([...drawn.keys()], (k) => Math.floor(k / CURVES_IN_A_PICTURE)).map(([number, own]) =>
    picture(options, `validation-curves-${number + 1}`, {
      title: "Load against rotation",
      xLabel: "Rotation, mrad",
      yLabel: "Load, kN",
      series: own.flatMap((k) => drawn[k]),
    }),
  );
  return [
    `On ${punched.length} slabs, all in-sample, the rotation at failure has test/predicted ${meanAndCov(ratios)}. ${meshNote(options)}`,
    pictures.join("\n"),
  ].join("\n\n");
}
