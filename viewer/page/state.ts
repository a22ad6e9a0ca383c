// Everything the user can choose, and what each choice may be.
import type { Model } from "../../model/types.js";
import type { CurveKind } from "../charts/curve.js";
import type { Match } from "../data/comparison.js";
import type { Cut } from "../data/cut.js";
import type { Extent } from "../data/extent.js";
import { FIELDS, type FieldName } from "../data/fields.js";
import { CRACK_SLOPES, type CrackSlope } from "../geometry/cracks.js";

export interface Settings extends Cut {
  field: FieldName;
  /** The size of the value at the end of the colour scale; null leaves it to the page. */
  limit: number | null;
  smooth: boolean;
  cracks: "lines" | "discs" | "off";
  /** The narrowest crack drawn, mm; null leaves it to the page. */
  threshold: number | null;
  slope: CrackSlope;
  /** What is drawn of the concrete behind a section. */
  behind: "contours" | "plain" | "nothing";
  whole: boolean;
  deformation: number;
  transparent: boolean;
  meshLines: boolean;
  bars: boolean;
  studs: boolean;
  tendons: boolean;
  shearhead: boolean;
  failureSurface: boolean;
  /** What the curve is drawn against. */
  curve: CurveKind;
  /** Of two runs: what keeps the step of one with that of the other. */
  match: "off" | Match;
  /** Of a model: its supports and loads, and the method whose control perimeters are drawn. */
  loads: boolean;
  perimeters: string;
}

const labels = (options: Record<string, { label: string }>): Record<string, string> =>
  Object.fromEntries(Object.entries(options).map(([value, { label }]) => [value, label]));

/** The values of each choice, and their labels. */
export const CHOICES = {
  field: labels(FIELDS),
  cracks: { lines: "Lines on the faces", discs: "Discs", off: "Hidden" },
  slope: labels(CRACK_SLOPES),
  section: { vertical: "Vertical", horizontal: "Horizontal", off: "None" },
  behind: { contours: "Contours behind", plain: "Plain behind", nothing: "Cut alone" },
  curve: { deflection: "Deflection", rotation: "Rotation", moment: "Moment", drift: "Drift" },
  match: { off: "Each on its own", deflection: "Nearest in deflection", load: "Nearest in load" },
} satisfies Partial<Record<keyof Settings, Record<string, string>>>;

export type Ranges = Record<
  "angle" | "offset" | "level" | "deformation" | "limit" | "threshold",
  [min: number, max: number]
>;

export function rangesOf({ high, thickness, headDepth }: Extent): Ranges {
  const reach = Math.round(Math.max(...high) / 10) * 10;
  return {
    angle: [0, 360],
    offset: [-reach, reach],
    level: [1 - Math.floor(headDepth), Math.floor(thickness)],
    deformation: [0, 50],
    limit: [1e-9, 1e9],
    threshold: [0, 1e9],
  };
}

export function defaultSettings(model: Model): Settings {
  return {
    field: "crackWidth",
    limit: null,
    smooth: true,
    cracks: "lines",
    threshold: null,
    slope: "all",
    section: "vertical",
    // A cut along an arm would show the web and no concrete.
    angle: model.shearhead ? 45 : 0,
    offset: 0,
    level: Math.round(model.reinforcement.compression?.x.depth ?? model.slab.thickness / 2),
    behind: "plain",
    whole: true,
    deformation: 0,
    transparent: false,
    meshLines: false,
    bars: true,
    studs: true,
    tendons: true,
    shearhead: true,
    failureSurface: true,
    curve: model.load.drift ? "drift" : "deflection",
    match: "off",
    loads: true,
    perimeters: "ec2",
  };
}

export const behindSection = ({ section, behind }: Settings): Settings["behind"] =>
  section === "off" ? "contours" : behind;
