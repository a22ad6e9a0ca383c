// The critical shear crack theory: Fernández Ruiz and Muttoni (2009). The mean basis is their refined model,
// the design basis their code-like form.
import { barArea } from "../../model/bars.js";
import type { Model, ShearReinforcement } from "../../model/types.js";
import { type Connection, connectionOf, equivalentRadius, roughness, spansOf, toRadians } from "../connection.js";
import { controlPerimeter } from "../control-perimeters.js";
import { hoggingMoment } from "../flexure/ratios.js";
import { describeInputs, describeStrengths, warnOfOblongBay } from "../inputs.js";
import { borrowedLimits } from "../long-sides.js";
import { type Method, NO_SHEARHEADS, PRESTRESSED } from "../method.js";
import type { Perimeter } from "../perimeter.js";
import { uplift } from "../prestress.js";
import { PAPER } from "../provenance.js";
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
import type { LoadRotationCurves } from "../types.js";
import { Worksheet } from "../worksheet.js";
import { anchoredStress, describeLegStress, feltRotation, installation, KUNZ, withinAnchorage } from "./added-legs.js";
import { decompression, decompressionLoad } from "./decompression.js";
import { crossingOf, stressAtCrack } from "./leg-stress.js";
import {
  type Criterion,
  firstFailure,
  loadAt,
  loadRatio,
  type Mechanism,
  meetingOf,
  type Response,
  rotationAt,
  upToFlexure,
} from "./load-rotation.js";

const REFERENCE_AGGREGATE = 16;
const CRUSHING_FACTOR = { studs: 3, bolts: 3, bonded: 2.6, links: 2 };

/** `write` adds the mechanism's lines, once the line ψ is there. */
type Written = Mechanism & { write(): void };

/** Equation 9, for the axisymmetric slab of equal area or for a floor of given span. */
function responseOf(connection: Connection, sheet: Worksheet): Response {
  const { model, support } = connection;
  const spans = spansOf(model);
  warnOfOblongBay(connection, sheet);
  sheet.step("Rotation");
  describeStrengths(connection, sheet);
  hoggingMoment(connection, sheet, "mR,x", 0);
  hoggingMoment(connection, sheet, "mR,y", 1);
  const stressed = decompression(connection, sheet, "mR");
  sheet.derive("mR", "kNm/m", "({mR,x} + {mR,y})/2");
  if (spans) {
    sheet.given("L", "mm", "the longer span", Math.max(...spans));
    sheet.derive("rs", "mm", "0.22 × {L}", "eq. 9");
  } else {
    sheet.given("rs", "mm", "the slab's radius, by equal area", equivalentRadius(model.slab));
    sheet.given("rq", "mm", "the supports' radius, by equal area", equivalentRadius(model.support));
    sheet.derive("rc", "mm", support.shape === "circle" ? "{D}/2" : "({cx} + {cy})/π");
  }
  const flexural = sheet.derive("Vflex", "kN", spans ? "8 × {mR}" : "2 × π × {mR} × {rs}/({rq} − {rc})");
  return {
    flexural,
    yieldRotation: sheet.derive("ψy", "", "1.5 × {rs}/{d} × {fyd}/{Es}", "eq. 9"),
    decompression: stressed ? decompressionLoad(sheet, "VP", "{Vflex} × min({mP,x}, {mP,y})/{mR}", "Vflex") : 0,
  };
}

/** Equation 8, leg by leg. */
function meanSteel(connection: Connection, studs: ShearReinforcement, rings: Ring[]): Criterion {
  const { model, fyw } = connection;
  const decay = studs.surface === "deformed" ? (4 * model.design.csct.bond) / studs.diameter : 0;
  const area = studs.perRing * barArea(studs.diameter) * Math.sin(toRadians(studs.angle));
  const crossed = rings.flatMap((ring) => {
    const crossing = crossingOf(studs, ring.distance);
    return crossing ? { ...crossing, most: Math.min(anchoredStress(connection, studs, ring), fyw) } : [];
  });
  return (rotation) =>
    crossed.reduce((sum, crossing) => {
      const stress = stressAtCrack(crossing, crossing.opening * rotation, model.reinforcement.Es, decay);
      return sum + area * Math.min(studs.prestress + stress, crossing.most);
    }, 0);
}

/** Equations 14 and 15. */
function designSteel(
  { model, d, fyw, gammaS }: Connection,
  sheet: Worksheet,
  studs: ShearReinforcement,
  anchored: (stress: number) => number,
): Criterion {
  const bond = studs.surface === "deformed" ? model.design.csct.bond : 0;
  const fromBond = (sheet.given("τb", "MPa", `the bond on ${studs.surface} legs`, bond) * d) / studs.diameter;
  const initial = sheet.given("σp", "MPa", "the legs' prestress", studs.prestress) + fromBond;
  const vertical = sheet.value("Asw") * Math.sin(toRadians(studs.angle));
  return (rotation) => vertical * anchored(Math.min((model.reinforcement.Es * rotation) / 6 + initial, fyw / gammaS));
}

function withLegs(
  connection: Connection,
  sheet: Worksheet,
  studs: ShearReinforcement,
  basic: Perimeter,
  concrete: Criterion,
  response: Response,
): Written[] {
  const { basis, d } = connection;
  const mean = basis === "mean";
  const rings = describeLegs(connection, sheet, studs);
  if (mean) {
    const crossed = rings.filter(({ distance }) => crossingOf(studs, distance));
    sheet.given("nw", "", "the legs that the 45° crack crosses", crossed.length * studs.perRing);
    sheet.derive("Asw", "mm²", "{nw} × π × {φw}²/4");
  } else {
    legArea(connection, sheet, "Asw", ringsBetween(rings, 0, d), "the column to d", ["b0", basic]);
    // The code-like form has no rules of its own, and would pass rings that a crack can run between.
    sheet.atLeast("The number of rings", "nr", "2", "Model Code 2010, 7.13.5.3");
    sheet.atMost("The distance to the first ring", "s0", "0.75 × {d}", "Model Code 2010, 7.13.5.3");
    sheet.atMost("The spacing of the rings", "sr", "0.75 × {d}", "Model Code 2010, 7.13.5.3");
    checkCoverUnderLegs(sheet, "Model Code 2010, 7.13.5.3");
    checkAnchorage(connection, sheet);
  }
  const anchored = withinAnchorage(connection, studs, ringsBetween(rings, 0, d));
  const { installed, prestress } = installation(sheet, studs, (load) => rotationAt(response, load), concrete);
  const legs = { ...studs, prestress };
  const fromStart = mean ? meanSteel(connection, legs, rings) : designSteel(connection, sheet, legs, anchored);
  const steel: Criterion = (rotation) => fromStart(Math.max(rotation - installed, 0));
  const lambda = sheet.given(
    "λ",
    "",
    studs.type,
    CRUSHING_FACTOR[studs.type],
    studs.type === "bonded" ? KUNZ : "eq. 11",
  );
  beyondLegs(connection, sheet, "b0,out", rings, { distance: "{d}/2", source: "eq. 10", gap: [4 * d, "4d"] });
  sheet.derive("dv", "mm", "max({d} − {zb}, 0 mm)", "eq. 10");
  const outer = sheet.work("{b0,out} × {dv}/({b0} × {d})").value;
  const writeInside = (): void => {
    if (mean) sheet.given("Vs", "kN", "Σ σs As sin α, leg by leg", steel(sheet.value("ψ")), "eq. 7, 8");
    else {
      const stress = `min({Es} × ${feltRotation(sheet)}/6 + {τb} × {d}/{φw} + {σp}, {fyw}/{γs})`;
      describeLegStress(sheet, studs, anchored, stress, "eq. 15");
      sheet.derive("Vs", "kN", "{Asw} × sin({α}) × {σsw}", "eq. 14");
    }
    sheet.derive("V,inside", "kN", "{Vc} + {Vs}", mean ? "eq. 3" : "eq. 12");
  };
  return [
    { mode: "inside", symbol: "V,inside", at: (rotation) => concrete(rotation) + steel(rotation), write: writeInside },
    {
      ...{ mode: "outside", symbol: "V,outside", at: (rotation) => outer * concrete(rotation) },
      write: () => sheet.derive("V,outside", "kN", "{Vc} × {b0,out} × {dv}/({b0} × {d})", "eq. 10"),
    },
    {
      ...{ mode: "crushing", symbol: "V,crushing", at: (rotation) => lambda * concrete(rotation) },
      write: () => sheet.derive("V,crushing", "kN", "{λ} × {Vc}", "eq. 11"),
    },
  ];
}

/** The plain slab's first. */
function mechanismsOf(connection: Connection, sheet: Worksheet, response: Response): Written[] {
  const { basis, studs, d, fc, gammaC } = connection;
  const mean = basis === "mean";
  sheet.step("Failure criterion");
  const dg = sheet.given("dg", "mm", "aggregate; 0 if lightweight", roughness(connection));
  const limits = borrowedLimits(connection, sheet);
  const basic = controlPerimeter(connection, sheet, "b0", { distance: 0.5, source: "", limits });
  const b0 = basic.length;
  const [strength, softening] = mean ? [0.75, 15] : [2 / 3 / gammaC, 20];
  const concrete: Criterion = (rotation) =>
    (strength * Math.sqrt(fc) * b0 * d) / (1 + (softening * rotation * d) / (REFERENCE_AGGREGATE + dg));
  const equation = `${mean ? "0.75" : "2/(3 × {γc})"} × {b0} × {d} × √{fc}/(1 + ${softening} × {ψ} × {d}/(16 mm + {dg}))`;
  const write = (): number => sheet.empirical("Vc", "kN", equation, mean ? "eq. 4" : "eq. 13");
  const plain: Written = { mode: "punching", symbol: "Vc", at: concrete, write };
  return [plain, ...(studs ? withLegs(connection, sheet, studs, basic, concrete, response) : [])];
}

export const criticalShearCrack: Method = {
  title: "Critical shear crack theory",
  reading: PAPER,
  counts: ["legs", "prestressed legs", "added legs", "zones", ...PRESTRESSED, "in-plane force"],
  strip({ model }) {
    const spans = spansOf(model);
    const width = spans ? 0.44 * Math.max(...spans) : 2 * equivalentRadius(model.slab);
    return [width, width];
  },
  run(connection, sheet) {
    if (connection.model.shearhead) return NO_SHEARHEADS;
    const response = responseOf(connection, sheet);
    if (!(response.flexural > 0 && Number.isFinite(response.flexural)))
      return "The column reaches the supports' circle.";
    const mechanisms = mechanismsOf(connection, sheet, response);
    const verdict = firstFailure(meetingOf([response]), mechanisms[0], mechanisms.slice(1));
    sheet.step("Resistance");
    sheet.given("V", "kN", "the load that equals the resistance at its own rotation, by iteration", verdict.load);
    sheet.derive(
      "ψ",
      "",
      `{ψy} × ${loadRatio("Vflex", sheet.has("VP") ? "VP" : null)}^1.5`,
      sheet.has("VP") ? "Model Code 2010, (7.3-77)" : "eq. 9",
    );
    for (const { write } of mechanisms) write();
    const rule = { factor: "1", line: [], uplift: uplift(connection, connection.d / 2) };
    return reliefOf(connection, sheet, { ...rule, sources: ["", "Model Code 2010, 7.3.5.2"] }).atColumn(
      upToFlexure(verdict),
    );
  },
};

/** The criterion gives the load in kN that the slab can carry at a rotation in mrad. */
export function meanCurves(model: Model): { response: Response; criterion: (rotationMrad: number) => number } {
  const [connection, sheet] = [connectionOf(model, "mean"), new Worksheet()];
  describeInputs(connection, sheet, criticalShearCrack);
  const response = responseOf(connection, sheet);
  const [plain, ...reinforced] = mechanismsOf(connection, sheet, response);
  const withLegs: Criterion = (psi) => (reinforced.length > 0 ? Math.min(...reinforced.map(({ at }) => at(psi))) : 0);
  return { response, criterion: (mrad) => Math.max(plain.at(mrad / 1000), withLegs(mrad / 1000)) / 1000 };
}

const CURVE_POINTS = 81;

/** Both mean curves up to three times the rotation at yield, closer together where they bend most. */
export function csctCurves(model: Model): LoadRotationCurves {
  const { response, criterion } = meanCurves(model);
  const rotations = Array.from(
    { length: CURVE_POINTS },
    (_, index) => 3000 * response.yieldRotation * (index / (CURVE_POINTS - 1)) ** 2,
  );
  return {
    criterion: rotations.map((mrad) => [mrad, criterion(mrad)]),
    response: rotations.map((mrad) => [mrad, loadAt(response, mrad / 1000) / 1000]),
  };
}
