// The slab's rotation at each level of approximation of fib Model Code 2010, 7.3.5.4.
import type { Pair } from "../../model/types.js";
import { AXES, type Connection, equivalentRadius, extentOf, positionOf, spansOf } from "../connection.js";
import { decompression, decompressionLoad } from "../csct/decompression.js";
import { loadRatio, type Meeting, meetingOf, rotationAt, upToFlexure } from "../csct/load-rotation.js";
import { hoggingMoment } from "../flexure/ratios.js";
import { warnOfOblongBay } from "../inputs.js";
import { isStressed } from "../prestress.js";
import { findRoot } from "../roots.js";
import type { Verdict } from "../verdict.js";
import type { Worksheet } from "../worksheet.js";

export interface Level {
  meet: Meeting;
  rotationAt(load: number): number;
  /** Writes the line ψ at the failure that `meet` found, and gives the verdict or the reason why there is none. */
  conclude(verdict: Verdict): Verdict | string;
}

/** `eu` is the eccentricity along x and y from the centroid of the basic perimeter, as equations. */
export type LevelOf = (connection: Connection, sheet: Worksheet, eu: string[] | null) => Level;

/** bs, (7.3-76) */
export function stripWidth({ model }: Connection): number {
  const spans = spansOf(model);
  return spans ? Math.min(0.33 * Math.sqrt(spans[0] * spans[1]), ...spans) : 1.5 * equivalentRadius(model.support);
}

function yieldRotation(connection: Connection, sheet: Worksheet): number {
  const { model } = connection;
  warnOfOblongBay(connection, sheet);
  const spans = spansOf(model);
  if (spans) {
    for (const [axis, name] of AXES.entries()) sheet.given(`L${name}`, "mm", `the span along ${name}`, spans[axis]);
    sheet.derive("rs", "mm", "0.22 × max({Lx}, {Ly})", "7.3.5.4");
  } else sheet.given("rs", "mm", "the supports' radius, by equal area", equivalentRadius(model.support));
  return sheet.derive("ψI", "", "1.5 × {rs}/{d} × {fyd}/{Es}", "(7.3-70)");
}

export const levelOne: LevelOf = (connection, sheet) => {
  const rotation = yieldRotation(connection, sheet);
  sheet.derive("ψ", "", "{ψI}", "(7.3-70)");
  sheet.warn(isStressed(connection), "At level I the bars yield, and in-plane compression adds nothing.");
  return {
    meet: ({ at }) => ({ load: at(rotation), rotation }),
    rotationAt: () => rotation,
    conclude: (verdict) => verdict,
  };
};

/** mEd/V in the support strip of the bars along an axis. A free edge narrows the strip. */
function momentShare(connection: Connection, sheet: Worksheet, axis: number, eu: string | undefined): void {
  const { edges } = connection;
  const name = AXES[axis];
  const [own, other] = [axis, 1 - axis].map((along) =>
    extentOf(connection, along)[1] > 0 ? `({c${AXES[along]}} + {a${AXES[along]}})` : `{c${AXES[along]}}`,
  );
  const rules = {
    interior: ["{bs}", "1/8 + E/(2 × B)", "(7.3-71)"],
    edge: edges[axis]
      ? [`min(${other} + 2 × ${own}, {bs})`, "1/8 + E/B", "(7.3-73)"]
      : [`min((${other} + {bs})/2, {bs})`, "max(1/8 + E/(2 × B), 1/4)", "(7.3-72)"],
    corner: [`min(${own} + ${other}, {bs})`, "max(1/8 + E/B, 1/2)", "(7.3-74)"],
  };
  const [width, share, source] = rules[positionOf(connection)];
  if (eu && width !== "{bs}") sheet.derive(`bs,${name}`, "mm", width, "7.3.5.4");
  const strip = width === "{bs}" ? width : `{bs,${name}}`;
  const equation = eu ? share.replace("E", `|${eu}|`).replace("B", strip) : share.replace(/ \+ E\/(B|\(2 × B\))/, "");
  sheet.derive(`mEd,${name}/V`, "", equation, source);
}

/** The rotation follows the more loaded of the two support strips. */
export const levelTwo: LevelOf = (connection, sheet, eu) => {
  const spans = spansOf(connection.model);
  const largest = yieldRotation(connection, sheet);
  sheet.derive("bs", "mm", spans ? "min(1.5 × 0.22 × √({Lx} × {Ly}), {Lx}, {Ly})" : "1.5 × {rs}", "(7.3-76)");
  for (const [axis, name] of AXES.entries()) hoggingMoment(connection, sheet, `mRd,${name}`, axis);
  const stressed = decompression(connection, sheet, "mRd");
  const oblong = spans && spans[0] !== spans[1] ? spans : null;
  const strips = AXES.map((name, axis) => {
    momentShare(connection, sheet, axis, eu?.[axis]);
    const share = `{mEd,${name}/V}`;
    return {
      flexural: sheet.derive(`Vflex,${name}`, "kN", `{mRd,${name}}/${share}`),
      decompression: stressed ? decompressionLoad(sheet, `VP,${name}`, `{mP,${name}}/${share}`, `Vflex,${name}`) : 0,
      yieldRotation: largest * (oblong ? oblong[axis] / Math.max(...oblong) : 1),
    };
  });
  sheet.derive("Vflex", "kN", "min({Vflex,x}, {Vflex,y})");
  return {
    meet: meetingOf(strips),
    rotationAt: (load) => Math.max(...strips.map((strip) => rotationAt(strip, load))),
    conclude(verdict) {
      sheet.given("V", "kN", "the load that equals the resistance at its own rotation, by iteration", verdict.load);
      const ratios = AXES.map((name) => `${loadRatio(`Vflex,${name}`, stressed ? `VP,${name}` : null)}^1.5`);
      const byStrip = oblong
        ? `max({Lx} × ${ratios[0]}, {Ly} × ${ratios[1]})/max({Lx}, {Ly})`
        : `max(${ratios.join(", ")})`;
      sheet.derive(
        "ψ",
        "",
        `{ψI} × ${oblong || stressed ? byStrip : "({V}/{Vflex})^1.5"}`,
        stressed ? "(7.3-77)" : "(7.3-75)",
      );
      return upToFlexure(verdict);
    },
  };
};

/** `curve` has rotations in radians and loads in N, from a nonlinear analysis; it is straight between its points. */
export function levelFour(curve: Pair[]): LevelOf {
  const meet: Meeting = ({ at }) => {
    const next = curve.findIndex(([rotation, load]) => load >= at(Math.max(rotation, 0)));
    if (next < 0) return { load: Number.POSITIVE_INFINITY };
    const [from, to] = [curve[next - 1] ?? [0, 0], curve[next]];
    const along = (part: number, index: number): number => Math.max(from[index] + part * (to[index] - from[index]), 0);
    const part = findRoot((trial) => along(trial, 1) - at(along(trial, 0)), 0, 1);
    return { load: along(part, 1), rotation: along(part, 0) };
  };
  return (_, sheet) => ({
    meet,
    rotationAt: (load) => meet({ mode: "punching", symbol: "", at: () => load }).rotation ?? curve[curve.length - 1][0],
    conclude(verdict) {
      if (verdict.rotation === undefined) return "The analysis ends before its curve meets the failure criterion.";
      sheet.given("ψ", "", "where the analysis's curve meets the criterion", verdict.rotation, "7.3.5.4");
      return verdict;
    },
  });
}
