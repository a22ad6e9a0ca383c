// The paper's procedure: fit β to one test, then predict the other slabs of its series with that value.
import { join } from "node:path";
import { runCases } from "../../analyses/study/cases.js";
import { CASES_FOLDER } from "../../analyses/study/result.js";
import { readModel } from "../../model/read.js";
import { calibrateModel } from "../../tasks/calibrate-model.js";
import { ROOT } from "../pages.js";
import type { Row } from "./rows.js";

/** By their examples. The first of a series is fitted. */
export const SERIES: Record<string, string[]> = {
  "fit-s1": ["s1", "s1-shearhead"],
  "fit-h1": ["h1"],
  "fit-bn1": ["bn1", "bh2", "bh3"],
};

/** Where no β fits, the nearest is taken, and its row says so. */
export async function fitSeries(
  part: string,
  set: Record<string, unknown>,
  { out, threads }: { out: string; threads?: number },
): Promise<Row[]> {
  const files = SERIES[part].map((example) => join(ROOT, "examples", `${example}.yaml`));
  const onTrial = ({ values }: { values: object }): void => console.error(part, JSON.stringify(values));
  const { trials, best, status } = await calibrateModel(files[0], { set, threads, out, force: true, onTrial });
  const { values } = trials[best ?? 0];
  const models = files.map((file) => readModel(file, { ...set, ...values }));
  const cases = await runCases(models, { cache: join(out, CASES_FOLDER), threads });
  return models.map(({ name, mesh }, k): Row => {
    const { failure, shearhead } = cases[k].summary ?? {};
    return {
      ...{ part, law: "eder2010", mesh: mesh.density, slab: name },
      role: k > 0 ? "predicted" : status === "fitted" ? "fitted" : "nearest",
      beta: String(values["concrete.beta"]),
      result: failure?.mode ?? "no result",
      load_kn: failure?.loadKn.toFixed(1) ?? "",
      arms_kn: (failure && shearhead?.armsShearKn.toFixed(0)) || "",
      arm_moment_knm: (failure && shearhead?.rootMomentKnm.toFixed(1)) || "",
    };
  });
}
