// Compression in the slab's plane delays its rotation: Model Code 2010, (7.3-77).
import { AXES, type Connection } from "../connection.js";
import { describeEccentricity, describeStress, isStressed } from "../prestress.js";
import { OWN } from "../provenance.js";
import type { Worksheet } from "../worksheet.js";

/**
 * Writes the decompression moments mP,x and mP,y, and adds the force's part to the lines `strength`,x and ,y.
 * False for a slab without such a force.
 */
export function decompression(connection: Connection, sheet: Worksheet, strength: string): boolean {
  if (!isStressed(connection)) return false;
  describeStress(connection, sheet);
  describeEccentricity(connection, sheet);
  for (const name of AXES) {
    const [force, moment] = [`{σc${name}} × {h}`, `${strength},${name}`];
    sheet.derive(`mP,${name}`, "kNm/m", `${force} × ({h}/2 − {d${name}}/3 + {ep${name}})`, "under (7.3-77)");
    const lever = `{h}/2 + {ep${name}} − ({ρ${name}} × {d${name}} × {fyd} + ${force}/2)/{fcd}`;
    sheet.derive(moment, "kNm/m", `{${moment}} + ${force} × (${lever})`);
  }
  return true;
}

/** The load at which the slab starts to turn. In a section with too much steel it would pass the line `flexural`. */
export function decompressionLoad(sheet: Worksheet, symbol: string, equation: string, flexural: string): number {
  return sheet.derive(symbol, "kN", `min(${equation}, 0.9 × {${flexural}})`, `${OWN}'s limit`);
}
