// fib Model Code 2010, 7.3.5 and 7.13.5.3, in N and mm.
import type { ShearReinforcement } from "../../model/types.js";
import { AXES, actionOn, type Connection, roughness } from "../connection.js";
import { controlPerimeter, type OpeningRule } from "../control-perimeters.js";
import { describeLegStress, feltRotation, installation, withinAnchorage } from "../csct/added-legs.js";
import { type Criterion, firstFailure, type Mechanism } from "../csct/load-rotation.js";
import { describeStrengths } from "../inputs.js";
import { integrityModelCode } from "../integrity.js";
import { centroidOf } from "../line.js";
import { sidesUpTo } from "../long-sides.js";
import { IN_EVERY_CODE, type Method, NO_SHEARHEADS, ON_SOIL, PRESTRESSED } from "../method.js";
import { areaWithin, type Perimeter } from "../perimeter.js";
import { uplift } from "../prestress.js";
import { anyOf } from "../provenance.js";
import { reliefOf } from "../relief.js";
import {
  beyondLegs,
  checkAnchorage,
  checkCoverUnderLegs,
  describeLegs,
  legArea,
  type Ring,
  ringsBetween,
} from "../stud-rings.js";
import { ROUND_OFF } from "../verdict.js";
import type { Worksheet } from "../worksheet.js";
import { type Level, type LevelOf, levelOne, levelTwo, stripWidth } from "./rotation.js";

const SIMPLIFIED_KE = { interior: 0.9, edge: 0.7, corner: 0.65, "wall-end": 0.7, "wall-corner": 0.75 };
/** For deformed legs, MPa. */
const BOND = 3;
/** The largest leg for a depth up to each limit; 30 mm beyond the last. */
const LARGEST_LEGS = [
  [180, 14],
  [220, 16],
  [260, 18],
  [340, 20],
  [600, 25],
];

/** A mechanism whose load is written once the rotation at failure is known. */
interface Limit extends Mechanism {
  equation: string;
  source: string;
  /** Writes the lines that the equation needs. */
  prepare?(): void;
}

const openingRule = (d: number): OpeningRule => ({ within: 5.5 * d, words: "5d from b1", source: "7.3.5.2" });

/** Writes ke, and gives the eccentricity from the centroid of the basic perimeter as equations. */
function eccentricityOf(connection: Connection, sheet: Worksheet, { whole }: Perimeter) {
  const { model, basis, wall, eccentricity } = connection;
  const position = wall ?? model.column.position;
  if (!eccentricity) {
    const factor = SIMPLIFIED_KE[position];
    if (basis === "mean" && position === "interior") sheet.given("ke", "", "concentric load", 1);
    else {
      sheet.warnings.push(`With no moment given, the eccentricity factor ke is ${factor}, for a regular braced floor.`);
      sheet.given("ke", "", `simplified, ${wall ?? `${position} column`}`, factor, "7.3.5.2");
    }
    return null;
  }
  const centroid = centroidOf(whole);
  const eu = AXES.map((name, axis) => {
    if (centroid[axis] === 0) return `{e${name}}`;
    sheet.given(`${name}0`, "mm", "from the column's centre to the centroid of b1", centroid[axis]);
    sheet.derive(`eu,${name}`, "mm", `{e${name}} − {${name}0}`);
    return `{eu,${name}}`;
  });
  sheet.given("A1", "mm²", "the area within b1", areaWithin(connection, whole));
  sheet.derive("bu", "mm", "2 × √({A1}/π)", "7.3.5.2");
  sheet.derive("eu", "mm", `√(${eu[0]}² + ${eu[1]}²)`, "7.3.5.2");
  sheet.derive("ke", "", "1/(1 + {eu}/{bu})", "(7.3-59)");
  return eu;
}

function checkDetailing(connection: Connection, sheet: Worksheet, rings: Ring[]): void {
  const largest = LARGEST_LEGS.find(([depth]) => connection.d <= depth * (1 + ROUND_OFF))?.[1] ?? 30;
  sheet.given("st", "mm", "the widest gap in the second ring", (rings[1] ?? rings[0]).widestGap);
  sheet.given("φw,max", "mm", "the largest leg for this depth", largest, "7.13.5.3");
  sheet.atLeast("With shear reinforcement, d", "d", "160 mm", "7.13.5.3");
  sheet.atLeast("The number of rings", "nr", "2", "7.13.5.3", "rings");
  sheet.atLeast("The distance to the first ring", "s0", "0.35 × {d}", "7.13.5.3");
  sheet.atMost("The distance to the first ring", "s0", "0.75 × {d}", "7.13.5.3");
  sheet.atMost("The spacing of the rings", "sr", "min(0.75 × {d}, 300 mm)", "7.13.5.3");
  sheet.atMost("The gap in the second ring", "st", "1.5 × {d}", "7.13.5.3", "legs");
  sheet.atMost("The legs' diameter", "φw", "{φw,max}", "7.13.5.3", "thinner");
  sheet.atLeast("The legs' angle", "α", "45°", "7.13.5.3");
  checkCoverUnderLegs(sheet, "7.13.5.3");
  checkAnchorage(connection, sheet);
  if (actionOn(connection) === null) return;
  sheet.derive("Vs,max", "kN", "{Asw} × {ke} × {fywd}", "7.3.5.3");
  sheet.atLeast(
    "Asw ke fywd in kN",
    "Vs,max",
    sheet.has("VEd,red") ? "0.5 × {VEd,red}" : "0.5 × {VEd}",
    "7.3.5.3",
    "thicker",
  );
}

function systemFactor({ d }: Connection, sheet: Worksheet, studs: ShearReinforcement): number {
  const isClose = studs.first <= 0.5 * d * (1 + ROUND_OFF) && studs.spacing <= 0.6 * d * (1 + ROUND_OFF);
  const headed = studs.type === "studs" || studs.type === "bolts";
  const words = headed ? `${studs.type}, ${isClose ? "with" : "without"} s0 ≤ 0.5d and sr ≤ 0.6d` : studs.type;
  return sheet.given("ksys", "", words, headed && isClose ? 2.8 : 2, "(7.3-69)");
}

function limitsWithLegs(
  connection: Connection,
  sheet: Worksheet,
  studs: ShearReinforcement,
  basic: Perimeter,
  kPsi: Criterion,
  level: Level,
): Limit[] {
  const { d } = connection;
  const rings = describeLegs(connection, sheet, studs);
  const crossed = ringsBetween(rings, 0.35 * d, d);
  const anchored = withinAnchorage(connection, studs, crossed);
  const [unit, b0] = [sheet.value("τ0"), sheet.value("b0")];
  const concrete: Criterion = (rotation) => kPsi(rotation) * unit * b0 * d;
  const { installed, prestress } = installation(sheet, studs, level.rotationAt, concrete);
  if (prestress > 0) sheet.given("σp", "MPa", "the legs' prestress", prestress);
  const area = legArea(connection, sheet, "Asw", crossed, "0.35d to d", ["b1", basic]);
  const fywd = sheet.derive("fywd", "MPa", "{fyw}/{γs}");
  sheet.given("fbd", "MPa", `the bond on ${studs.surface} legs`, studs.surface === "deformed" ? BOND : 0);
  const growth = "{Es}/6 × (sin({α}) + sin(90° − {α})) × (sin({α}) + {fbd} × {d}/({fywd} × {φw}))";
  const slope = sheet.derive("σswd/ψ", "MPa", growth, "(7.3-65)");
  const kSys = systemFactor(connection, sheet, studs);
  checkDetailing(connection, sheet, rings);
  const depth = sheet.derive("dv,out", "mm", "max({d} − {zb}, 0 mm)", "7.3.5.5");
  const [, remedy] = beyondLegs(connection, sheet, "b1,out", rings, {
    ...{ distance: "{dv,out}/2", source: "7.3.5.5" },
    ...{ gap: [3 * d, "3d"], openings: openingRule(d) },
  });
  const outer = sheet.derive("b0,out", "mm", "{ke} × {b1,out}", "(7.3-58)");
  const steel = area * sheet.value("ke") * Math.sin(sheet.value("α"));
  return [
    {
      ...{ mode: "inside", symbol: "VRd,cs", remedy: "thicker", source: "(7.3-60), (7.3-64)" },
      prepare() {
        const stress = `min({σswd/ψ} × ${feltRotation(sheet)}${prestress > 0 ? " + {σp}" : ""}, {fywd})`;
        describeLegStress(sheet, studs, anchored, stress, "(7.3-65)");
      },
      equation: "{VRd,c} + {Asw} × {ke} × {σsw} × sin({α})",
      at: (rotation) =>
        concrete(rotation) + steel * anchored(Math.min(slope * Math.max(rotation - installed, 0) + prestress, fywd)),
    },
    {
      ...{ mode: "outside", symbol: "VRd,out", remedy, source: "(7.3-61)" },
      equation: "{kψ} × {τ0} × {b0,out} × {dv,out}",
      at: (rotation) => kPsi(rotation) * unit * outer * depth,
    },
    {
      ...{ mode: "crushing", symbol: "VRd,max", source: "(7.3-69)" },
      equation: "min({ksys} × {kψ}, 1) × {τ0} × {b0} × {d}",
      at: (rotation) => Math.min(kSys * kPsi(rotation), 1) * unit * b0 * d,
    },
  ];
}

/** At the given level, or else at that of the model. */
export const modelCodeAt = (levelOf?: LevelOf): Method => ({
  title: "fib Model Code 2010",
  counts: [
    ...IN_EVERY_CODE,
    "legs",
    "prestressed legs",
    "added legs",
    "walls",
    ...ON_SOIL,
    ...PRESTRESSED,
    "in-plane force",
    "integrity",
  ],
  integrity: integrityModelCode,
  reading: {
    secondary: anyOf("(7.3-65); (7.3-69); (7.3-75); (7.3-76); (7.3-77)"),
  },
  strip: (connection) => [stripWidth(connection), stripWidth(connection)],
  code: { capital: "cone", pitches: (d) => [[0.38 * d, Math.min(0.6 * d, 300)]] },
  run(connection, sheet) {
    const { model, basis, studs, d, fc } = connection;
    if (model.shearhead) return NO_SHEARHEADS;
    if (basis === "design" && (fc < 12 || fc > 120)) return "The Model Code covers strengths of 12 to 120 MPa.";
    describeStrengths(connection, sheet);
    const dg = sheet.given("dg", "mm", "aggregate; 0 if lightweight", roughness(connection));
    sheet.warn(
      fc > 70 && dg > 0,
      "Above 70 MPa cracks may run through the aggregate; concrete.aggregate: 0 allows for it.",
    );
    const kDg = sheet.derive("kdg", "", "max(32 mm/(16 mm + {dg}), 0.75)", "(7.3-62)");
    const unit = sheet.empirical("τ0", "MPa", "√{fc}/{γc}", "(7.3-61)");
    sheet.step("Control perimeter");
    const rule = { distance: 0.5, source: "7.3.5.2", limits: sidesUpTo(connection, 3, 3), openings: openingRule(d) };
    const basic = controlPerimeter(connection, sheet, "b1", rule);
    const eu = eccentricityOf(connection, sheet, basic);
    const b0 = sheet.derive("b0", "mm", "{ke} × {b1}", "(7.3-58)");
    const relief = reliefOf(connection, sheet, {
      ...{ factor: "1/{ke}", line: basic.whole, uplift: uplift(connection, d / 2) },
      sources: ["7.3.5.2", "7.3.5.2"],
    });
    const kPsi: Criterion = (rotation) => Math.min(1 / (1.5 + 0.9 * kDg * rotation * d), 0.6);
    const plain: Limit = {
      ...{ mode: "punching", symbol: "VRd,c", equation: "{kψ} × {τ0} × {b0} × {d}", source: "(7.3-61)" },
      at: (rotation) => kPsi(rotation) * unit * b0 * d,
    };
    sheet.step("Rotation");
    const level = (levelOf ?? (model.design.mc2010.level === 1 ? levelOne : levelTwo))(connection, sheet, eu);
    const limits = studs ? limitsWithLegs(connection, sheet, studs, basic, kPsi, level) : [];
    sheet.step("Resistance");
    const verdict = level.conclude(firstFailure(level.meet, plain, limits));
    if (typeof verdict === "string") return verdict;
    sheet.derive("kψ", "", "min(1/(1.5 + 0.9 × {kdg} × {ψ} × {d}/(1 mm)), 0.6)", "(7.3-63)");
    for (const { symbol, equation, source, prepare } of [plain, ...limits]) {
      prepare?.();
      sheet.derive(symbol, "kN", equation, source);
    }
    return relief.atColumn(verdict);
  },
});
