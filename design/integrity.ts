// Bottom bars through the column, which hold a slab that has punched. Each function is one code's rule.
import { matExtent, soffitCover } from "../model/bars.js";
import type { DesignSettings } from "../model/design-settings.js";
import { asPair } from "../model/outline.js";
import { AXES, actionOn, type Connection } from "./connection.js";
import { inPlaneStress } from "./prestress.js";
import type { Worksheet } from "./worksheet.js";

type Bars = NonNullable<DesignSettings["integrity"]>;

export type IntegrityRule = (connection: Connection, sheet: Worksheet, bars: Bars) => void;

/** (ft/fy)k, the bars' angle at rupture, and kint, by ductility class. */
const DUCTILITY = { A: [1.05, 0, 0], B: [1.08, 20, 0.37], C: [1.15, 25, 0.49] };

/** The faces of the column that the bars along x and y cross into the slab. */
const FACES = { interior: [2, 2], edge: [1, 2], corner: [1, 1] };

export function checkIntegrity(connection: Connection, sheet: Worksheet, rule?: IntegrityRule): void {
  const { model, basis } = connection;
  const bars = model.design.integrity;
  if (!bars || !rule || basis === "mean") return;
  sheet.step("Integrity");
  sheet.given("φint", "mm", "the diameter of the bottom bars through the column", bars.diameter);
  for (const [axis, count] of asPair(bars.count).entries())
    sheet.given(`n${AXES[axis]},int`, "", `those along ${AXES[axis]}`, count);
  sheet.derive("nint", "", "min({nx,int}, {ny,int})");
  const [x, y] = FACES[model.column.position];
  sheet.derive("ΣAs", "mm²", `(${x} × {nx,int} + ${y} × {ny,int}) × π × {φint}²/4`);
  rule(connection, sheet, bars);
  sheet.warn(
    bars.load != null && !sheet.has("Vint"),
    "Its rule for integrity does not depend on design.integrity.load.",
  );
}

function carries(connection: Connection, sheet: Worksheet, capacity: string, source: string): void {
  const stated = connection.model.design.integrity?.load;
  const load = stated == null ? actionOn(connection) : 1000 * stated;
  if (load === null) return;
  sheet.given("Vint", "kN", stated == null ? "VEd, as no lesser load is given" : "design.integrity.load", load);
  sheet.atMost("The load on the integrity bars in kN", "Vint", capacity, source);
}

export const twoBarsEachWay =
  (source: string): IntegrityRule =>
  (_, sheet) =>
    sheet.atLeast("The number of bottom bars through the column each way", "nint", "2", source);

/** In the accidental situation: γs = 1 and γc = 1.15. */
export const integrity2023: IntegrityRule = (connection, sheet, { ductility, topBars }) => {
  const { model, studs } = connection;
  sheet.given("kint", "", `for bars of class ${ductility}`, DUCTILITY[ductility][2], "(12.10)");
  sheet.derive("VRd,int", "kN", "{kint} × {fy} × {ΣAs}", "(12.10)");
  if (studs) sheet.derive("VRd,add", "kN", "{ρw} × {fyw} × {b0,5} × {d}", "(12.11)");
  else {
    const { tension } = model.reinforcement;
    sheet.given("nhog", "", "the anchored top bars that cross b0,5", topBars);
    sheet.given("φ", "mm", "their diameter", Math.min(tension.x.diameter, tension.y.diameter));
    sheet.given("s", "mm", "their spacing", Math.min(tension.x.spacing, tension.y.spacing));
    sheet.given("c", "mm", "their cover", model.slab.thickness - matExtent(tension)[1]);
    sheet.empirical("VRd,add", "kN", "{nhog} × {φ} × min({s} − {φ}, 6 × {φ}, 4 × {c}) × √{fc}/1.15", "(12.12)");
  }
  carries(connection, sheet, "{VRd,int} + {VRd,add}", "12.5.2");
};

/** In the accidental situation: γs = 1 and γc = 1.2. */
export const integrityModelCode: IntegrityRule = (connection, sheet, bars) => {
  const { column, slab, reinforcement } = connection.model;
  const [hardening, angle] = DUCTILITY[bars.ductility];
  const cover = soffitCover(slab, reinforcement);
  sheet.given("ft/fy", "", `for bars of class ${bars.ductility}`, hardening, "7.3.5.6");
  sheet.given("αult", "°", "their angle at failure", (angle * Math.PI) / 180, "7.3.5.6");
  sheet.given("sint", "mm", "their spacing", bars.spacing);
  sheet.given("dres", "mm", "from them to the tension bars", Math.max(connection.d - cover - bars.diameter, 0));
  const groups = AXES.map(
    (name, axis) => `${FACES[column.position][axis]} × (({n${name},int} − 1) × {sint} + π × {dres}/2)`,
  );
  sheet.derive("bint", "mm", groups.join(" + "), "7.3.5.6");
  sheet.empirical(
    "VRd,int",
    "kN",
    "min({ΣAs} × {fy} × {ft/fy} × sin({αult}), 0.5 × √{fc}/1.2 × {dres} × {bint})",
    "7.3.5.6",
  );
  twoBarsEachWay("7.3.5.6")(connection, sheet, bars);
  sheet.atMost("The diameter of the integrity bars", "φint", "0.12 × {dres}", "7.3.5.6");
  carries(connection, sheet, "{VRd,int}", "7.3.5.6");
};

export const integrityAci =
  (plain: string, prestressed: string): IntegrityRule =>
  (connection, sheet, bars) => {
    twoBarsEachWay(plain)(connection, sheet, bars);
    if (!inPlaneStress(connection).some((stress) => stress > 0)) return;
    for (const [axis, name] of AXES.entries()) {
      sheet.given(
        "c2",
        "mm",
        `the column's width across the bars along ${name}`,
        connection.model.column.size[1 - axis],
      );
      sheet.derive(`As${name},int`, "mm²", `{n${name},int} × π × {φint}²/4`);
      const least = "max(0.37 × √({fc} × 1 MPa), 2.1 MPa) × {c2} × {d}/{fy}";
      sheet.atLeast(`The area of the integrity bars along ${name}`, `As${name},int`, least, prestressed);
    }
  };

export const integrityCsa: IntegrityRule = (connection, sheet, bars) => {
  twoBarsEachWay("13.10.6")(connection, sheet, bars);
  carries(connection, sheet, "{ΣAs} × {fy}/2", "13.10.6");
};

/** The code takes the design force, whatever the accidental one. */
export const integrityAs3600: IntegrityRule = (connection, sheet) => {
  if (actionOn(connection) === null) return;
  sheet.atLeast("The area of the integrity bars", "ΣAs", "2 × {VEd}/(0.7 × {fy})", "9.2.2");
};
