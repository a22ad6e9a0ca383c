// The paper's procedure: fit β to one test, then predict the other slabs of its series with that value.
import { join } from "node:path";
import { runCases } from "../../analyses/study/cases.js";
import { CASES_FOLDER } from "../../analyses/study/result.js";
import { readModel } from "../../model/read.js";
import { calibrateModel } from "../../tasks/calibrate-model.js";
import { ROOT } from "../pages.js";
import type { Row } from "./tables.js";

/** Each example with the load that the paper computes for it. The first of a series is fitted. */
export const SERIES: Record<string, Record<string, number>> = {
  "fit-bn1": { bn1: 258, bh2: 312.8, bh3: 405 },
  "fit-s1": { s1: 642, "s1-shearhead": 800 },
  "fit-h1": { h1: 432 },
};

/** Where no β fits, the nearest is taken, and its row says so. */
export async function fitSeries(
  part: string,
  set: Record<string, unknown>,
  { out, threads }: { out: string; threads?: number },
): Promise<Row[]> {
  const series = Object.entries(SERIES[part]);
  const files = series.map(([example]) => join(ROOT, "examples", `${example}.yaml`));
  const folder = join(out, part);
  const onTrial = ({ values }: { values: object }): void => console.error(part, JSON.stringify(values));
  const { trials, best, status } = await calibrateModel(files[0], { set, threads, out: folder, onTrial });
  const { values } = trials[best ?? 0];
  const models = files.map((file) => readModel(file, { ...set, ...values }));
  const cases = await runCases(models, { cache: join(folder, CASES_FOLDER), threads });
  return models.map(({ name, measured, mesh }, k): Row => {
    const { failure, shearhead } = cases[k].summary ?? {};
    return {
      part,
      slab: name,
      role: k > 0 ? "predicted" : status === "fitted" ? "fitted" : "nearest",
      beta: String(values["concrete.beta"]),
      mode: failure?.mode ?? "no result",
      load_kn: failure?.loadKn.toFixed(0) ?? "",
      test_kn: measured?.loadKn?.toFixed(0) ?? "",
      off_test_pct: failure && measured?.loadKn ? (100 * (failure.loadKn / measured.loadKn - 1)).toFixed(1) : "",
      paper_kn: series[k][1].toFixed(0),
      arms_kn: (failure && shearhead?.armsShearKn.toFixed(0)) || "",
      arm_moment_knm: (failure && shearhead?.rootMomentKnm.toFixed(1)) || "",
      mesh: mesh.density,
    };
  });
}
