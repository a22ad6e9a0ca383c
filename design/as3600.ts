// Punching to AS 3600-2018, 9.3. The code has no equation for studs, and its closed ties are not rings of legs.
import { AXES, actionOn } from "./connection.js";
import { controlPerimeter } from "./control-perimeters.js";
import { integrityAs3600 } from "./integrity.js";
import { centroidOf, widthsOf } from "./line.js";
import { refusalOfWall, warnOfWholeSides } from "./long-sides.js";
import { type Method, NO_SHEARHEADS, resistance, warnOfNoMoment } from "./method.js";
import { describeStress, isStressed } from "./prestress.js";
import { anyOf } from "./provenance.js";

const PHI = 0.7;

export const as3600: Method = {
  title: "AS 3600-2018",
  reading: { secondary: anyOf("9.2.2; 9.3.3; 9.3.4") },
  counts: ["moments", "free edges", "heads", "zones", "prestress", "integrity"],
  integrity: integrityAs3600,
  code: { capital: "cone", pitches: () => [] },
  run(connection, sheet) {
    const { model, basis, support, fc, eccentricity, lightweight } = connection;
    const refusal = model.shearhead ? NO_SHEARHEADS : refusalOfWall(connection);
    if (refusal) return refusal;
    if (connection.studs || model.slab.openings.length > 0) return "It has no rule for studs, links or openings.";
    if (basis === "design" && (fc < 20 || fc > 100 || lightweight))
      return "It covers normal-weight concrete of 20 to 100 MPa.";
    warnOfNoMoment(connection, sheet);
    warnOfWholeSides(connection, sheet);
    sheet.step("Critical perimeter");
    const { whole } = controlPerimeter(connection, sheet, "u", { distance: 0.5, squareCorners: true, source: "9.3.3" });
    const [centroid, widths] = [centroidOf(whole), widthsOf(whole)];
    const terms = (eccentricity ? AXES : []).map((name, axis) => {
      sheet.given(`a${name},u`, "mm", `the perimeter's width along ${name}`, widths[axis]);
      if (centroid[axis] === 0) return `{u} × |{e${name}}|/(8 × {a${name},u} × {d})`;
      // The moment is taken about the column's centre or the perimeter's centroid, whichever gives more.
      sheet.given(`${name}0`, "mm", "from the column's centre to the perimeter's centroid", centroid[axis]);
      return `{u} × max(|{e${name}}|, |{e${name}} − {${name}0}|)/(8 × {a${name},u} × {d})`;
    });
    if (eccentricity) sheet.derive("kM", "", `1 + max(${terms.join(", ")})`, "9.3.4");
    else sheet.given("kM", "", "no moment", 1);
    if (actionOn(connection) !== null) sheet.derive("v*", "MPa", "{kM} × {VEd}/({u} × {d})", "9.3.4");
    sheet.step("Concrete");
    sheet.given("φ", "", "for shear", basis === "design" ? PHI : 1, "9.3.3");
    if (support.shape === "circle") sheet.given("βh", "", "long side/short side", 1);
    else sheet.derive("βh", "", "max({cx}/{cy}, {cy}/{cx})", "9.3.3");
    sheet.empirical("fcv", "MPa", "min(0.34, 0.17 × (1 + 2/{βh})) × √{fc}", "9.3.3");
    if (isStressed(connection)) describeStress(connection, sheet);
    sheet.derive(
      "φvuo",
      "MPa",
      isStressed(connection) ? "{φ} × ({fcv} + 0.3 × ({σcx} + {σcy})/2)" : "{φ} × {fcv}",
      "9.3.3",
    );
    return resistance(sheet, "punching", "φVu", "{φvuo} × {u} × {d}/{kM}", "9.3.4");
  },
};
