// What a code or a mechanical model tells the checks about itself.
import type { Feature } from "../model/features.js";
import type { Pair } from "../model/types.js";
import type { Connection } from "./connection.js";
import type { IntegrityRule } from "./integrity.js";
import type { Reading } from "./provenance.js";
import type { CheckMode } from "./types.js";
import { limit, type Remedy, type Verdict } from "./verdict.js";
import type { Worksheet } from "./worksheet.js";

export interface Method {
  title: string;
  /** Gives a verdict on one section of the slab, or the reason why the method does not apply. */
  run(connection: Connection, sheet: Worksheet): Verdict | string;
  /** Only codes cover free edges, moments, openings, drops and capitals. */
  code?: Code;
  /** With anything else in the model it gives no design value, and its mean value has a warning. */
  counts: readonly Feature[];
  /** Whether its rule for in-plane stress holds in tension too. */
  countsTension?: true;
  integrity?: IntegrityRule;
  /** Which of its clauses were read. */
  reading: Reading;
  /** The widths over which the x and the y bars are averaged, if not the support and 3d each side. */
  strip?(connection: Connection): Pair;
}

export interface Code {
  /** A capital is a thickening of the slab, or part of the column as far as it lies within a cone of 45°. */
  capital: "thickening" | "cone";
  /** For proposed studs, in mm: from the column to the first ring and between rings, the widest first. None if it has no rule for them. */
  pitches(d: number): [first: number, spacing: number][];
  /** Adds what V_Ed asks of the studs to the sheet of the slab without them. */
  required?(connection: Connection, sheet: Worksheet, spacing: number): void;
}

/** What every code counts. */
export const IN_EVERY_CODE: Feature[] = ["moments", "free edges", "openings", "heads", "zones", "open sides"];

export const ON_SOIL: Feature[] = ["footing", "soil pressure"];

/** From `design`, or from the model's tendons. */
export const PRESTRESSED: Feature[] = ["prestress", "uplift", "tendons"];

export const NO_SHEARHEADS = "It has no rule for shearheads.";
export const NO_DESIGN_FORM = "It predicts tests and has no design form.";
export const NO_STRENGTH = "Its equations leave this connection no strength in shear.";

/** For the codes that have no factor in place of a moment. */
export function warnOfNoMoment({ model, eccentricity }: Connection, sheet: Worksheet): void {
  sheet.warn(
    model.column.position !== "interior" && !eccentricity,
    "With no moment given, the load acts at the section's centroid; a real edge or corner column carries less.",
  );
}

/** Writes the line of a failure load, and gives its verdict. */
export function resistance(
  sheet: Worksheet,
  mode: CheckMode,
  symbol: string,
  equation: string,
  source: string,
  remedy?: Remedy,
): Verdict {
  return limit(mode, symbol, sheet.derive(symbol, "kN", equation, source), remedy);
}
