// What a test measured, from a model's input to its points.
import { z } from "zod";
import type { InputProblem } from "./errors.js";
import { isRecord, nearest } from "./fields.js";
import { GAUGE_TYPES } from "./gauge-types.js";
import { parseWith } from "./parse.js";
import type { ParsedGauge } from "./schema/gauges.js";
import { history, READINGS } from "./schema/measured.js";
import type { ParsedModel } from "./schema/model.js";
import type { History, Measured } from "./types.js";

export function unknownGauges(names: string[], gauges: ParsedGauge[]): InputProblem[] {
  const known = gauges.map(({ name }) => name);
  return names
    .filter((name) => !known.includes(name))
    .map((name) => ({
      field: `measured.gauges.${name}`,
      cause: `the model has no such gauge; ${known.length > 0 ? `did you mean "${nearest(name, known)}"?` : "list it under gauges"}`,
    }));
}

export function measuredProblems({ measured, gauges }: ParsedModel): InputProblem[] {
  const histories = isRecord(measured?.gauges) ? measured.gauges : {};
  const paths = [
    ...Object.entries(measured ?? {}),
    ...Object.entries(histories).map(([name, points]) => [`gauges.${name}`, points]),
  ].filter(([, value]) => typeof value === "string");
  const cause = "a path is read only from a model file; give the points here";
  return [
    ...paths.map(([key]) => ({ field: `measured.${key}`, cause })),
    ...unknownGauges(Object.keys(histories), gauges ?? []),
  ];
}

/** Those whose largest load, or the reading there, is negative: the signs of a testing machine that pushes down. */
export function negativeCurves(measured: Measured | null): InputProblem[] {
  return (["curve", "rotationCurve"] as const).flatMap((key) => {
    const peak = measured?.[key].reduce((a, b) => (Math.abs(b[1]) > Math.abs(a[1]) ? b : a), [0, 0]);
    const readings = key === "curve" ? "deflections" : "rotations";
    const cause = `the curve is negative, but loads and ${readings} are positive here; change their signs`;
    return peak?.some((value) => value < 0) ? [{ field: `measured.${key}`, cause }] : [];
  });
}

/** The input has passed `measuredProblems`. */
export function resolveMeasured({ measured, gauges }: ParsedModel): Measured | null {
  if (!measured) return null;
  const { loadKn = null, deflectionMm = null, rotationMrad = null } = measured;
  const points = (given: History | string | null | undefined): History => (Array.isArray(given) ? given : []);
  const given = isRecord(measured.gauges) ? measured.gauges : {};
  const histories = (gauges ?? [])
    .filter(({ name }) => Object.hasOwn(given, name))
    .map(({ name, type }) => [name, history(READINGS[GAUGE_TYPES[type].kind])] as const);
  const schema = z.object({ measured: z.object({ gauges: z.object(Object.fromEntries(histories)) }) });
  return {
    ...{ loadKn, deflectionMm, rotationMrad },
    curve: points(measured.curve),
    rotationCurve: points(measured.rotationCurve),
    gauges: parseWith(schema, { measured: { gauges: given } }).measured.gauges,
  };
}
