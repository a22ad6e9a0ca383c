// What the checks give: plain JSON. Mean and design values have different types and field names.
// The optional fields are absent from results that release 0.1.0 stored.
import type { Pair, ShearReinforcement } from "../model/types.js";

export const CHECK_METHODS = [
  "ec2",
  "aci318",
  "mc2010",
  "chana-birjandi",
  "csct",
  "crack-sliding",
  "compression-zone",
  "yield-line",
  "ec2-2023",
  "aci318-19",
  "tr060",
  "csa-a23.3",
  "as3600",
] as const;

export type CheckMethod = (typeof CHECK_METHODS)[number];

/** `inside` and `outside` are punching within and beyond the shear reinforcement or the shearhead. */
export type CheckMode = "punching" | "inside" | "outside" | "crushing" | "flexure";

export type CalculationUnit = "" | "mm" | "mm²" | "mm³" | "mm⁴" | "mm²/m" | "MPa" | "kN" | "kNm" | "kNm/m" | "°";

export interface Figure {
  value: number;
  unit: CalculationUnit;
}

/** Whether a clause was read in the text itself, read in another's account, or recalled; or the rule is our own. */
export type Provenance = "read" | "secondary" | "recalled" | "own";

/** One line of a hand calculation. */
export interface CalculationLine extends Figure {
  symbol: string;
  /** The equation in the symbols of the lines above; words for an input, a measured length or a root. */
  formula: string;
  /** The clause or equation; empty for an input or plain geometry. */
  source: string;
  provenance?: Provenance;
  /** The heading that the line stands under. */
  step?: string;
  /** `formula` with its symbols in braces and every product signed. Absent where it is words. */
  equation?: string;
  /** The equation with its numbers put in: text and figures in turn. Absent where `formula` is words. */
  substituted?: (string | Figure)[];
  /** The equation holds only in mm and MPa: its value may be converted to other units, its figures not. */
  empirical?: true;
}

/** One requirement of a code: `value` `relation` `limit`. */
export interface Verification extends Figure {
  kind: "resistance" | "detailing";
  what: string;
  relation: "≤" | "≥";
  limit: number;
  /** How the limit follows from the calculation's lines, and the same with its numbers put in. */
  formula: string;
  substituted: (string | Figure)[];
  source: string;
  provenance?: Provenance;
  holds: boolean;
}

/** A control perimeter in plan, in mm from the column's centre. */
export interface DrawnPerimeter {
  /** That of the calculation's line which gives its length. */
  symbol: string;
  lengthMm: number;
  /** Polylines: the parts that count, and those lost to openings, long sides or wide gaps between legs. */
  pieces: Pair[][];
  lost: Pair[][];
  /** The tangents from the column's centre to the openings that count. */
  tangents: [from: Pair, to: Pair][];
}

/** The connection in plan, in mm from the column's centre. Outlines are polygons, cut at the free edges. */
export interface Plan {
  column: Pair[];
  /** `column` is then a wall, cut off some way from its end or corner. */
  isWall?: true;
  /** The outline of a pad footing. */
  pad?: Pair[];
  drop: Pair[] | null;
  capital: Pair[] | null;
  openings: Pair[][];
  /** The slab lies at greater x and y than these; null where it has no free edge. */
  freeEdges: [x: number | null, y: number | null];
  /** The legs of the model's shear reinforcement that stand in concrete. */
  legs: Pair[];
}

interface Resistance {
  applicable: true;
  mode: CheckMode;
  /** Where the method has a load-rotation law and the slab punches before it yields. */
  rotationMrad: number | null;
  /** Where the model is outside the method's range, and what was assumed. */
  warnings: string[];
  calculation: CalculationLine[];
  perimeters?: DrawnPerimeter[];
}

/** From mean strengths with every safety factor 1: to compare with a test, never to design with. */
export interface MeanResistance extends Resistance {
  basis: "mean";
  loadKn: number;
}

export type MeanLoad = Omit<MeanResistance, "calculation" | "perimeters">;

/** From characteristic strengths and partial factors, reduced for eccentricity: to compare with V_Ed. */
export interface DesignResistance extends Resistance {
  basis: "design";
  resistanceKn: number;
  /** V_Ed over the resistance; null without V_Ed. */
  utilisation: number | null;
  /** The code's detailing rules that the model breaks. */
  violations: string[];
  /** Whether V_Ed is carried and no rule is broken; null without V_Ed. */
  passes: boolean | null;
  /** Every detailing rule, kept or broken, and then V_Ed against the resistance if V_Ed is given. */
  verifications?: Verification[];
}

export interface NotApplicable {
  applicable: false;
  reason: string;
}

export interface MethodResult {
  /** `mc2010-iv` needs the curve of an analysis, so only the checks of a run have it. */
  method: CheckMethod | "mc2010-iv";
  title: string;
  mean: MeanResistance | NotApplicable;
  design: DesignResistance | NotApplicable;
  /** Null unless the method is a code with a design value and V_Ed is given. */
  reinforcement?: ReinforcementDesign | null;
}

/** The `shearReinforcement` section of a model. */
export type ProposedReinforcement = Pick<
  ShearReinforcement,
  "type" | "layout" | "diameter" | "fy" | "perRing" | "rings" | "first" | "spacing"
> &
  Partial<Pick<ShearReinforcement, "bottom" | "top" | "head" | "railsAlike" | "sideCover">>;

/** Shear reinforcement to one code for V_Ed, in place of any that the model has. */
export interface ReinforcementDesign {
  status: "not-needed" | "designed" | "impossible";
  message: string;
  shearReinforcement: ProposedReinforcement | null;
  calculation: CalculationLine[];
  /** The code's check of the connection with the proposed studs; null unless they are `designed`. */
  check?: DesignResistance | null;
  /** Where the proposed studs stand in plan. */
  legs?: Pair[];
}

/** The critical shear crack theory with mean values; the slab fails where the curves meet. */
export interface LoadRotationCurves {
  criterion: [rotationMrad: number, loadKn: number][];
  response: [rotationMrad: number, loadKn: number][];
}

export interface CheckResult {
  formatVersion: 1;
  name: string;
  /** `measured.loadKn` and `design.VEd` of the model. */
  testKn: number | null;
  actionKn: number | null;
  methods: MethodResult[];
  /** Null unless `ec2` has a design value and V_Ed is given. */
  reinforcement: ReinforcementDesign | null;
  /** Null unless `csct` has a mean value. */
  curves: LoadRotationCurves | null;
  /** What holds for all the methods. */
  notes: string[];
  plan?: Plan;
}

/** The checks without their mean values. */
export interface DesignChecks extends Omit<CheckResult, "methods" | "curves"> {
  methods: (Omit<MethodResult, "mean"> & { method: CheckMethod })[];
}

export interface CheckOptions {
  /** All of them unless given. */
  methods?: readonly CheckMethod[];
}
