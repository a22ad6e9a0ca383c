// β, by which an eccentric load raises the shear stress: EN 1992-1-1:2004, 6.4.3. Openings lessen u1 and W1 but
// do not move the centroid, so that none can add to the resistance.
import { AXES, type Connection, extentOf, positionOf } from "../connection.js";
import { centroidOf, plasticModulus } from "../line.js";
import type { Perimeter } from "../perimeter.js";
import { OWN } from "../provenance.js";
import { isOnSoil } from "../relief.js";
import type { Worksheet } from "../worksheet.js";
import { ANNEX, type Rules } from "./rules.js";

const SIMPLIFIED = { interior: 1.15, edge: 1.4, corner: 1.5, "wall-end": 1.4, "wall-corner": 1.2 };

/** Writes β under the name that it is given, from the eccentricity. */
type Refined = (symbol: string) => number;

/**
 * β from the moments, or that which the user gives, or that of a regular floor. A β that is given cannot hide a
 * moment: the larger holds.
 */
export function chosenBeta(
  { model, basis, wall, eccentricity }: Connection,
  sheet: Worksheet,
  [symbol, source]: [symbol: string, ofSimplified: string],
  refined: Refined | null,
  national: Rules["beta"] = {},
): number {
  const stated = basis === "design" ? model.design.ec2.beta : null;
  const position = wall ?? model.column.position;
  sheet.step("Eccentricity");
  if (refined && stated == null) return refined(symbol);
  if (stated == null) {
    const factor = national[position] ?? SIMPLIFIED[position];
    sheet.warnings.push(`With no moment given, the eccentricity factor β is ${factor}, for a regular braced floor.`);
    return sheet.given(
      symbol,
      "",
      `simplified, ${wall ?? `${position} column`}`,
      factor,
      national[position] ? ANNEX : source,
    );
  }
  if (!refined || !eccentricity) return sheet.given(symbol, "", "design.ec2.beta", stated);
  const ofMoments = refined(`${symbol},M`);
  sheet.given(`${symbol},min`, "", "design.ec2.beta", stated);
  sheet.warnings.push(
    ofMoments > stated
      ? "The factor that the moments give is used in place of design.ec2.beta, which is less."
      : "design.ec2.beta is used in place of the factor that the moments give.",
  );
  return sheet.derive(symbol, "", `max({${symbol},M}, {${symbol},min})`);
}

export function eccentricityFactor(connection: Connection, sheet: Worksheet, u1: Perimeter, rules: Rules): number {
  const { model, basis, wall, eccentricity } = connection;
  const ofMoments: Refined = (symbol) => {
    const isInterior = positionOf(connection) === "interior";
    if (isInterior && !eccentricity?.some((e) => e !== 0)) return sheet.given(symbol, "", "concentric load", 1);
    if (isOnSoil(model)) return footingBeta(connection, sheet, u1, symbol);
    return (isInterior ? interiorBeta : boundaryBeta)(connection, sheet, u1, symbol);
  };
  const refined: Refined = (symbol) => {
    if (!rules.betaMin || basis === "mean") return ofMoments(symbol);
    if (!(ofMoments(`${symbol},0`) > 0)) return 0;
    sheet.given("βmin", "", "national parameter", rules.betaMin, ANNEX);
    return sheet.derive(symbol, "", `max({${symbol},0}, {βmin})`);
  };
  const isKnown = eccentricity || (basis === "mean" && !wall);
  return chosenBeta(connection, sheet, ["β", "Figure 6.21N"], isKnown ? refined : null, rules.beta);
}

/** (6.51), with the W of the perimeter itself. Two moments are added as vectors. */
function footingBeta({ support, eccentricity }: Connection, sheet: Worksheet, u1: Perimeter, symbol: string): number {
  if (!eccentricity) return sheet.given(symbol, "", "a load at the perimeter's centroid", 1);
  const centroid = centroidOf(u1.whole);
  const terms = AXES.map((name, axis) => {
    momentShare(sheet, `k${name}`, support.shape === "circle" ? "1" : `{c${name}}/{c${AXES[1 - axis]}}`);
    sheet.given(`W${name}`, "mm²", "∫|e| dl about the centroid", plasticModulus(u1.counted, axis, centroid), "(6.40)");
    if (centroid[axis] === 0) return `({k${name}} × {e${name}}/{W${name}})²`;
    sheet.given(`${name}0`, "mm", "from the column's centre to the centroid of u1", centroid[axis]);
    return `({k${name}} × ({e${name}} − {${name}0})/{W${name}})²`;
  });
  return sheet.derive(symbol, "", `1 + {u1} × √(${terms.join(" + ")})`, "(6.51)");
}

/** k, the part of a moment that shear carries: 0.45, 0.6, 0.7 and 0.8 at c1/c2 = 0.5, 1, 2 and 3. */
function momentShare(sheet: Worksheet, symbol: string, aspect: string): void {
  sheet.derive(symbol, "", `max(0.45, min(0.3 + 0.3 × ${aspect}, 0.5 + 0.1 × ${aspect}, 0.8))`, "Table 6.1");
}

/** A closed form for W1, less what openings and long sides take. */
function modulus(
  sheet: Worksheet,
  symbol: string,
  equation: string,
  source: string,
  u1: Perimeter,
  axis: number,
): void {
  const lost = plasticModulus([...u1.shaded, ...u1.overlong], axis, [0, 0]);
  if (lost > 1) sheet.given(`Δ${symbol}`, "mm²", "∫|e| dl of the parts that do not count", lost, "(6.40)");
  sheet.derive(symbol, "mm²", lost > 1 ? `${equation} − {Δ${symbol}}` : equation, source);
}

function interiorBeta({ support, eccentricity }: Connection, sheet: Worksheet, u1: Perimeter, symbol: string): number {
  if (support.shape === "circle") {
    return sheet.derive(symbol, "", "1 + 0.6 × π × √({ex}² + {ey}²)/({D} + 4 × {d})", "(6.42)");
  }
  const loaded = [0, 1].filter((axis) => eccentricity?.[axis] !== 0);
  for (const axis of loaded) {
    const [name, c1, c2] = [AXES[axis], `{c${AXES[axis]}}`, `{c${AXES[1 - axis]}}`];
    momentShare(sheet, `k${name}`, `${c1}/${c2}`);
    const w1 = `${c1}²/2 + ${c1} × ${c2} + 4 × ${c2} × {d} + 16 × {d}² + 2 × π × {d} × ${c1}`;
    modulus(sheet, `W1${name}`, w1, "(6.41)", u1, axis);
    const equation = `1 + {k${name}} × |{e${name}}| × {u1}/{W1${name}}`;
    const beta = sheet.derive(loaded.length === 1 ? symbol : `β${name}`, "", equation, "(6.39)");
    if (loaded.length === 1) return beta;
  }
  sheet.derive("βxy", "", "1 + 1.8 × √(({ex}/({cy} + 4 × {d}))² + ({ey}/({cx} + 4 × {d}))²)", "(6.43)");
  // (6.43) does not tend to (6.39) as one moment vanishes, and can fall below it.
  sheet.derive("t", "", "min(10 × min(|{ex}|, |{ey}|)/max(|{ex}|, |{ey}|), 1)", `${OWN}'s join of (6.39) to (6.43)`);
  return sheet.derive(symbol, "", "(1 − {t}) × max({βx}, {βy}) + {t} × max({βx}, {βy}, {βxy})");
}

/** For a load towards the interior, with the shorter perimeter u1*. */
function inwardBeta(connection: Connection, sheet: Worksheet, u1: Perimeter, symbol: string): number {
  const { support, edges, eccentricity } = connection;
  const lost = (name: string): string => {
    const kept = `min(1.5 × {d}, {c${name}}/2)`;
    return sheet.has(`l${name}`) ? `max(min({c${name}}, {l${name}}) − ${kept}, 0 mm)` : `({c${name}} − ${kept})`;
  };
  if (positionOf(connection) === "corner") {
    sheet.derive("u1*", "mm", `{u1} − ${lost("x")} − ${lost("y")}`, "Figure 6.20");
    return sheet.derive(symbol, "", "{u1}/{u1*}", "(6.46)");
  }
  const axis = edges[0] ? 0 : 1;
  const [across, along] = [AXES[axis], AXES[1 - axis]];
  sheet.derive("u1*", "mm", `{u1} − 2 × ${lost(across)}`, "Figure 6.20");
  if (!eccentricity?.[1 - axis]) return sheet.derive(symbol, "", "{u1}/{u1*}", "(6.44)");
  momentShare(sheet, "ke", `{c${across}}/(2 × {c${along}})`);
  if (support.shape === "circle") {
    sheet.given("W1", "mm²", `∫|${along}| dl`, plasticModulus(u1.counted, 1 - axis, [0, 0]), "(6.40)");
  } else {
    const c1 = extentOf(connection, axis)[1] > 0 ? `({c${across}} + {a${across}})` : `{c${across}}`;
    const c2 = `{c${along}}`;
    const w1 = `${c2}²/4 + ${c1} × ${c2} + 4 × ${c1} × {d} + 8 × {d}² + π × {d} × ${c2}`;
    modulus(sheet, "W1", w1, "(6.45)", u1, 1 - axis);
  }
  return sheet.derive(symbol, "", `{u1}/{u1*} + {ke} × |{e${along}}| × {u1}/{W1}`, "(6.44)");
}

/**
 * The code has one rule for a load towards the interior and a harsher one for a load towards a free edge, and does
 * not join them. The harsher holds in full up to the column's centre, and fades across the column's kern.
 */
function boundaryBeta(connection: Connection, sheet: Worksheet, u1: Perimeter, symbol: string): number {
  const { edges, eccentricity } = connection;
  const free = AXES.filter((_, axis) => edges[axis]);
  const isInward = !eccentricity || free.every((name) => 6 * sheet.value(`e${name}`) >= sheet.value(`c${name}`));
  const inward = inwardBeta(connection, sheet, u1, isInward ? symbol : "β,in");
  if (isInward || inward < 0) return inward;

  const centroid = centroidOf(u1.whole);
  for (const [axis, name] of AXES.entries()) {
    sheet.given(`${name}0`, "mm", "from the column's centre to the centroid of u1", centroid[axis]);
    const outward = `{${name}0} − {e${name}}`;
    sheet.derive(`e${name}′`, "mm", edges[axis] && free.length === 1 ? `max(${outward}, 0 mm)` : `|${outward}|`);
    momentShare(sheet, `k${name}`, `{c${name}}/{c${AXES[1 - axis]}}`);
    sheet.given(`W1${name}`, "mm²", "∫|e| dl about the centroid", plasticModulus(u1.counted, axis, centroid), "(6.40)");
  }
  sheet.derive("β,out", "", "max(1 + {kx} × {ex′} × {u1}/{W1x} + {ky} × {ey′} × {u1}/{W1y}, {β,in})", "(6.39)");
  const fading = free.map((name) => `1 − 6 × {e${name}}/{c${name}}`).join(", ");
  sheet.derive("t", "", `min(max(${fading}, 0), 1)`, `${OWN}'s join of inward and outward loads`);
  sheet.warn(
    free.every((name) => sheet.value(`e${name}`) >= 0),
    "The moment towards the interior is small or none, so β is partly or wholly that of a load towards the free edge.",
  );
  return sheet.derive(symbol, "", "{β,in} + {t} × ({β,out} − {β,in})");
}
