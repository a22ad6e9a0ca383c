// A resolved model: every default filled in, every quantity a number in mm, kN, MPa or N/mm.
// The origin is the column's centre on the compression face; z runs up to the tension face.
import type { DesignSettings } from "./design-settings.js";

export type Pair = [x: number, y: number];

export interface Outline {
  shape: "square" | "rectangle" | "circle";
  /** Full width along x and y; the diameter twice for a circle. */
  size: Pair;
}

export interface Opening extends Outline {
  /** Its centre, from the column's centre. */
  at: Pair;
  /** Bars beside it: the steel that it cuts, or this many top bars along each side. */
  trimmers?: "replace" | { count: number; diameter: number };
}

/** A drop panel or a capital, centred on the column. */
export interface ColumnHead extends Outline {
  depth: number;
}

/** When a part is added to a loaded slab, as forces in the column. A part with neither is there from the start. */
export interface Installation {
  installedAt?: number;
  /** The slab carries this first, and is then unloaded to `installedAt`. */
  unloadedFrom?: number;
}

/** Concrete that is bonded to the whole tension face. The depths of its bars are from the slab's compression face. */
export interface Overlay extends Installation {
  thickness: number;
  fc: number;
  fy: number;
  tension: BarMat | null;
}

/** It reaches down from the slab, or from its drop. */
export interface Collar extends ColumnHead, Installation {}

/** Where regions overlap, the worst value holds. */
export interface Damage extends Opening {
  /** Of the section of every flexural bar of the slab, from 0 to 1. */
  barLoss: number;
  fc: number | null;
}

export interface InPlane {
  /** Along x and y, positive in compression. */
  stress: Pair;
  /** Per length of edge, over E h/a, where a is the edge's distance from the column's centre. */
  stiffness: number;
}

/** The full shape round the column, before free edges and openings cut it. For a floor, the bay. */
export interface Slab extends Outline {
  thickness: number;
  openings: Opening[];
  /** From z = 0 down to −depth. */
  drop: ColumnHead | null;
  /** Under the slab, or under the drop. It tapers from its own outline down to the column's. */
  capital: ColumnHead | null;
  inPlane?: InPlane;
  overlay?: Overlay;
  damage?: Damage[];
}

export type PlanSide = "+x" | "-x" | "+y" | "-y";

export type Position = "interior" | "edge" | "corner";

export interface Column extends Outline {
  /** A steel loading plate, a concrete stub, or a hollow steel section that passes through the slab. */
  type: "plate" | "concrete" | "steel";
  /** How far the plate or stub reaches below the slab, its drop and its capital. */
  height: number;
  /** How far a stub stands above the slab; null leaves it to `columnEnds`. */
  above: number | null;
  /** An edge column has a free edge at −x; a corner column has one at −y too. */
  position: Position;
  /** From the column's face to the free edge; a pair for the two edges of a corner. */
  overhang: number | Pair;
  /** Wall thickness and yield stress of a hollow steel column. */
  wall: number | null;
  fy: number | null;
  collar?: Collar;
  /** The rig keeps it from turning against the supports. */
  fixed?: true;
  /** Of a hollow column: plates inside it at the shearhead's flanges, bars that do not end at it, and the clear gap round it. */
  diaphragm?: true;
  bars?: "through";
  gap?: number;
}

/** With `at` or a floor, the outline is a circle that stands for the supports in the hand methods. */
export interface Support extends Outline {
  /** The slab rests on soil. The outline is then that of a pad itself, and the rest has no meaning. */
  soil?: true;
  /** Every point support, in place of the outline and `points`. */
  at: Pair[] | null;
  /**
   * 0 is a continuous line. On a circle the first point is at 180°/n from the x axis. On a square or
   * rectangle 4 points are the corners; 8, 12, … divide each side equally, corners included.
   */
  points: number;
  /** The sides of a rectangular line that bear; all if absent. */
  sides?: PlanSide[];
  /** Equal forces (on a rectangular line: equal on each side), or equal displacements. */
  control: "force" | "displacement";
  /** With equal displacements, whether the slab may lift off the support. */
  lift: boolean;
  /** Width of the patch that a point support bears on. */
  pad: number;
  /** Whether the slab cannot fail in shear at its supports; null leaves it to the concrete's model. */
  strengthened: boolean | null;
}

export interface Load {
  /**
   * M/V: where the resultant of the slab's load acts, from the column's centre. Positive is away from a free edge.
   * Null if not given: an interior specimen then has no moment, and any other the one that its supports give.
   */
  eccentricity: Pair | null;
  /** Both or neither: the column force that is held, and the side on which the sway then adds hogging. */
  gravity?: number;
  drift?: "x" | "y" | "-x" | "-y";
}

/** The bay round the column, out to mid-span, under distributed load. */
export interface Floor {
  span: Pair;
  storey: number;
  /** Whether the rest of the floor keeps the bay from growing in its plane. */
  restrained: boolean;
}

/** Straight lines between the points. They are scaled to the concrete's ft and Gf, which are theirs by default. */
export type SofteningCurve = [widthMm: number, stressMpa: number][];

export interface Concrete {
  model: "fracture-plastic" | "plastic-damage" | "predictive" | "eder2010";
  /** Mean cylinder strength. */
  fc: number;
  aggregate: number;
  /** kg/m³ */
  density: number;
  ft: number;
  E: number;
  nu: number;
  Gf: number;
  Gc: number;
  softening: "exponential" | "linear" | "hordijk" | "brittle" | "plastic" | SofteningCurve;
  cracks: "fixed" | "rotating" | "rotating-to-fixed";
  shear: "constant" | "interlock" | "damage" | "aggregate" | "al-mahaidi";
  beta: number;
  poisson: "constant" | "fading";
  /** Crack band width: the cube root of the brick's volume, or its extent along the crack normal. */
  band: "volume" | "projected" | "half-projected";
  confinement: boolean;
  confinementLaw: "hsieh-ting-chen" | "kupfer-richart" | "selby-vecchio";
  lateralCracking: boolean;
  /** The least part of its compression that lateral cracks leave; none if absent. */
  lateralFloor?: number;
  /** Degrees; only `plastic-damage` has it. The keys from `cracks` to here are the total-strain laws' alone. */
  dilation?: number;
  /** A material that replaces the law of `model`, and its own parameters. */
  law?: string;
  /** Of a law from a module: its revision, and a digest of its text. */
  lawRevision?: string;
  parameters?: Record<string, number>;
}

/** Parallel bars, laid symmetrically about the column. */
export interface BarLayer {
  diameter: number;
  spacing: number;
  /** From the compression face to the bars' axis. */
  depth: number;
}

/** The bars that run along x and those that run along y. */
export interface BarMat {
  x: BarLayer;
  y: BarLayer;
}

/** Null where a zone adds no bars in that direction. */
export type AddedBars = Record<keyof BarMat, BarLayer | null>;

/** Added bars that end where the zone does. */
export interface BarZone {
  size: Pair;
  /** Its centre; absent if that is the column's. */
  at?: Pair;
  tension: AddedBars | null;
  compression: AddedBars | null;
}

/** The bars at the free edges of an edge or corner column. */
export interface EdgeBars {
  /** Of the top bars. */
  ends: "bent" | "straight";
  /** `length` is that of each leg, from the bend. */
  uBars?: { diameter: number; spacing: number; length: number };
}

export type Corner = [x: number, y: number, z: number];

/** A bar that runs straight from each corner of its axis to the next. */
export interface DrawnBar {
  diameter: number;
  path: Corner[];
}

export interface Reinforcement {
  /** Set for FRP bars alone, which rupture at `fu`; `fy` then repeats it. */
  type?: "frp";
  fu?: number;
  fy: number;
  Es: number;
  /** Slope of the stress-strain line after yield, MPa. */
  hardening: number;
  tension: BarMat;
  compression: BarMat | null;
  zones: BarZone[];
  /** Absent where there is no free edge. Stored runs without it had straight ends. */
  edges?: EdgeBars;
  bars?: DrawnBar[];
}

export interface Gusset {
  /** Width between opposite edges, measured along the arms. */
  size: number;
  thickness: number;
  /** The corners of one quarter, from the x axis round to the y axis. */
  outline: Pair[];
}

export interface Shearhead {
  /** `enclosed` adds edge beams round the tips, of the arms' section. */
  layout: "cruciform" | "enclosed";
  section: "I" | "channels";
  /** From the column's centre to an arm's tip. */
  armLength: number;
  depth: number;
  /** Overall flange width and web thickness of an arm: both channels together. */
  width: number;
  web: number;
  flange: number;
  /** From the compression face to the section's mid-depth. */
  level: number;
  fy: number;
  Es: number;
  hardening: number;
  gusset: Gusset | null;
}

export interface ShearReinforcement extends Installation {
  /** Bolts are unbonded between their plates. A bonded bar has a plate at its foot alone. */
  type: "studs" | "links" | "bolts" | "bonded";
  layout: "radial" | "cruciform";
  diameter: number;
  fy: number;
  /** Legs in each ring; an even number. */
  perRing: number;
  rings: number;
  /** From the column face to the first ring, and between rings. */
  first: number;
  spacing: number;
  /** Heights of the anchored ends above the compression face. */
  bottom: number;
  top: number;
  /** Degrees from the slab's plane; below 90 the top leans towards the column, across the shear crack. */
  angle: number;
  surface: "smooth" | "deformed";
  /** MPa */
  prestress: number;
  /** Diameter of the heads; null leaves it to the concrete's model. */
  head: number | null;
  /** Radial rails run square to the column's faces and fan out from its corners, so that all are spaced alike. */
  railsAlike?: boolean;
  /** A leg whose head would be nearer than this to a free edge or an opening is left out. */
  sideCover?: number;
}

/** Equal, parallel tendons. `tendons.ts` has their places and their profile. */
export interface TendonGroup {
  along: "x" | "y";
  count: number;
  spacing: number;
  /** Across the tendons, from the column's centre to the middle of the group. */
  offset: number;
  /** Of each: mm², and kN after losses. */
  area: number;
  force: number;
  bonded: boolean;
  /** Heights above the compression face: on the column's line, and at mid-span or a specimen's edge. */
  high: number;
  low: number;
  /** From the column's line to where the curvature reverses. */
  inflection: number;
  fy: number;
  Es: number;
}

export type MeshDensity = "draft" | "standard" | "fine" | "reference";

/** A null takes its value from the density. */
export interface MeshSettings {
  density: MeshDensity;
  /** The part that is meshed; `auto` is the smallest that is exact. */
  symmetry: "auto" | "quarter" | "half" | "none";
  /** Radial size of the bricks in the refined zone, and the largest outside it. */
  size: number | null;
  maxSize: number | null;
  /** Bricks through the slab's depth, and round a quarter of the column. */
  layers: number | null;
  sectors: number | null;
  /** How far the refined zone reaches beyond the column face. */
  refinedZone: number | null;
  /** Of the bricks in that zone: 27 Gauss points or 8. Null leaves it to the concrete's model. */
  integration: "full" | "reduced" | null;
  /** All round the column; 0 for one in each sector. */
  radialCracks?: number;
}

export interface SolverSettings {
  /** The largest deflection step, mm; null derives it from the slab. */
  step: number | null;
  energyTolerance: number;
  forceTolerance: number;
  maxIterations: number;
  maxSteps: number;
  /** The run stops here if it has found no failure, mm; null derives it from the span. */
  maxDeflection: number | null;
  /** Where the run ends; at `failure` if absent. */
  stopAt?: "first-loss" | "failure" | "residual";
  selfWeight: boolean;
  linear: "auto" | "embedded" | "cholmod";
}

/** A reading against the load, in the order in which they were taken. */
export type History = [reading: number, loadKn: number][];

export interface Measured {
  loadKn: number | null;
  deflectionMm: number | null;
  rotationMrad: number | null;
  curve: History;
  rotationCurve: History;
  /** By the gauge's name. */
  gauges: Record<string, History>;
}

export type GaugeType =
  "deflection" | "rotation" | "concrete-strain" | "bar-strain" | "stud-strain" | "crack-width" | "thickening";

/** A named point that is read at every step. What its type does not take is null. */
export interface Gauge {
  name: string;
  type: GaugeType;
  at: Pair;
  face: "tension" | "compression" | null;
  level: number | null;
  direction: "radial" | "tangential" | "x" | "y" | "z" | null;
  length: number | null;
}

/** A point in plan where strains are reported through the slab's depth. */
export interface ProfilePoint {
  name: string;
  at: Pair;
}

export interface Model {
  formatVersion: 1;
  name: string;
  notes: string;
  slab: Slab;
  column: Column;
  support: Support;
  floor: Floor | null;
  load: Load;
  concrete: Concrete & { class?: string };
  reinforcement: Reinforcement;
  shearhead: Shearhead | null;
  shearReinforcement: ShearReinforcement | null;
  tendons?: TendonGroup[];
  mesh: MeshSettings;
  solver: SolverSettings;
  design: DesignSettings;
  measured: Measured | null;
  /** Left by a calibration: the values that it found, the tests, and the mesh. */
  fitted?: { values: Record<string, number>; to: string[]; mesh: MeshDensity };
  profiles: ProfilePoint[];
  gauges: Gauge[];
  /** Dotted paths of the values that were derived and not given. */
  derived: string[];
  /** Doubts about the input that do not stop a run. */
  warnings: string[];
}
