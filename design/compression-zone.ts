// The compression-zone model: Theodorakopoulos and Swamy (2002), in N and mm.
import type { BarLayer } from "../model/types.js";
import { AXES } from "./connection.js";
import { areaPerWidth, layerWith } from "./flexure/section.js";
import { warnOfWholeSides } from "./long-sides.js";
import { type Method, NO_DESIGN_FORM, NO_SHEARHEADS, resistance } from "./method.js";
import { PAPER } from "./provenance.js";
import { findRoot } from "./roots.js";

const ULTIMATE_STRAIN = 0.0035;
const STEEL_MODULUS = 200_000;
const HARDENING_MODULUS = 5000;
/** The text does not state this limit on fs/fy, but every lightly reinforced slab in its tables has it. */
const STEEL_OVERSTRENGTH = 1.2;
/** A of equation 14. The text says 1.32, but all nine lightweight rows of its tables were computed with 1.50. */
const LIGHTWEIGHT_STRAIN_FACTOR = 1.5;
const LIGHTWEIGHT_REDUCTION = 0.8;

/** Equations 17 and 18: elastic to 0.8 fy, fy at 0.2 % plastic strain, then hardening. */
function steelStress(strain: number, fy: number): number {
  if (strain < 0) return -steelStress(-strain, fy);
  const elasticLimit = (0.8 * fy) / STEEL_MODULUS;
  const yieldStrain = 0.002 + fy / STEEL_MODULUS;
  if (strain <= elasticLimit) return STEEL_MODULUS * strain;
  if (strain <= yieldStrain) return fy * (0.8 + (0.2 * (strain - elasticLimit)) / (yieldStrain - elasticLimit));
  return Math.min(fy + HARDENING_MODULUS * (strain - yieldStrain), STEEL_OVERSTRENGTH * fy);
}

const stressIn = (layer: BarLayer, x: number, fy: number): number =>
  steelStress((ULTIMATE_STRAIN * (layer.depth - x)) / x, fy);

/** Xf, equations 11 to 13. The first layer is the tension steel; the other may be in tension too. */
function neutralAxis(layers: BarLayer[], blockStress: number, fy: number): number {
  const steelForce = (x: number): number =>
    layers.reduce((sum, layer) => sum + areaPerWidth(layer) * stressIn(layer, x, fy), 0);
  return findRoot((x) => blockStress * x - steelForce(x), 0, layers[0].depth);
}

export const compressionZone: Method = {
  title: "Compression-zone model",
  reading: PAPER,
  counts: ["zones"],
  run(connection, sheet) {
    const { model, basis, support, studs, d, fy, lightweight } = connection;
    const { tension, compression } = model.reinforcement;
    if (basis === "design") return NO_DESIGN_FORM;
    if (model.shearhead) return NO_SHEARHEADS;
    if (studs) return "It has no rule for shear reinforcement.";
    sheet.warn(d > 275, "It has no size effect, and was tested up to d = 275 mm.");

    warnOfWholeSides(connection, sheet);
    sheet.step("Compression zone");
    const fcu = sheet.derive("fcu", "MPa", "{fc}/0.80", "eq. 16");
    const factor = lightweight ? LIGHTWEIGHT_STRAIN_FACTOR : 1;
    const k1 = sheet.empirical("k1", "", `0.67 × (1 − ${factor} × √{fcu}/(4115 × 3 × ${ULTIMATE_STRAIN}))`, "eq. 14");
    for (const axis of AXES) {
      const depth = sheet.value(`d${axis}`);
      const bars = layerWith(tension[axis], sheet.value(`ρ${axis}`) * depth, depth);
      const x = neutralAxis(compression ? [bars, compression[axis]] : [bars], k1 * fcu, fy);
      sheet.given(`fs,${axis}`, "MPa", "at the strain 0.0035 (d − Xf)/Xf", stressIn(bars, x, fy), "eq. 17, 18");
      if (compression)
        sheet.given(`f′s,${axis}`, "MPa", "positive in compression", -stressIn(compression[axis], x, fy));
      sheet.given(`Xf,${axis}`, "mm", "(ρ fs − ρ′ f′s) d/(k1 fcu), by iteration", x, "eq. 13");
    }
    sheet.derive("Xs", "mm", "0.25 × {d}", "eq. 10");
    sheet.derive("X", "mm", "1/(1/(2 × {Xs}) + 1/({Xf,x} + {Xf,y}))", "eq. 9, 19");
    sheet.empirical("fct", "MPa", "0.27 × {fcu}^(2/3)", "eq. 15");
    sheet.derive("bp", "mm", `${support.shape === "circle" ? "4 × {D}" : "2 × ({cx} + {cy})"} + 12 × {d}`, "eq. 6");
    const reduction = lightweight ? `${LIGHTWEIGHT_REDUCTION} × ` : "";
    return resistance(sheet, "punching", "Vu", `${reduction}{bp} × {X} × √3 × {fct}`, "eq. 7");
  },
};
