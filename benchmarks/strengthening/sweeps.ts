// One thing changed at a time, beside the methods that count it, with mean strengths.
import type { RunSummary } from "../../analyses/results/format.js";
import { meanResistance } from "../../design/check.js";
import type { CheckMethod } from "../../design/types.js";
import type { Model } from "../../model/types.js";
import { exampleAt, loadOf, type Options, runCached, type Settings } from "../connections/cases.js";
import { markdownTable } from "../pages.js";

interface Sweep {
  name: string;
  example: string;
  cases: [label: string, set: Settings][];
  /** Whether the result should rise along the cases, or fall. */
  rises: boolean;
  methods: CheckMethod[];
}

const over = (values: number[], set: (value: number) => Settings): Sweep["cases"] =>
  values.map((value) => [String(value), set(value)]);

/** The example's tendons give 1.5 MPa. Their steel is scaled with their force. */
function prestressOf(stress: number): Settings {
  if (stress === 0) return { tendons: null };
  const scaled = (group: number) => [
    [`tendons.${group}.area`, 100 * stress],
    [`tendons.${group}.force`, 120 * stress],
  ];
  return Object.fromEntries([0, 1].flatMap(scaled));
}

function sweepsOf(plainKn: number): Sweep[] {
  const installedAt = (force: number | null): Settings => ({ "shearReinforcement.installedAt": force });
  const inPlane = (key: string) => (value: number) => ({ "slab.inPlane": value > 0 ? { [key]: value } : null });
  const installed = over([0, 30, 60, 80], (percent) => installedAt(Math.round((plainKn * percent) / 100)));
  return [
    {
      name: "Bolts put in at % of the plain load",
      example: "bolts",
      cases: [["start", installedAt(null)], ...installed, ["never", { shearReinforcement: null }]],
      rises: false,
      methods: ["csct"],
    },
    {
      name: "Tendons, MPa",
      example: "tendons",
      cases: over([0, 0.75, 1.5, 3], prestressOf),
      rises: true,
      methods: ["ec2", "aci318-19", "csct"],
    },
    {
      name: "In-plane stress, MPa",
      example: "restraint",
      cases: over([0, 1.5, 3, 5], inPlane("stress")),
      rises: true,
      methods: ["ec2", "csct"],
    },
    {
      name: "Restraint",
      example: "restraint",
      cases: over([0, 0.1, 0.5, 2], inPlane("stiffness")),
      rises: true,
      methods: [],
    },
    {
      name: "Footing's side, mm",
      example: "footing",
      cases: over([1200, 1700, 2300, 3000], (size) => ({ "slab.size": size })),
      rises: false,
      methods: ["ec2", "aci318-19", "mc2010"],
    },
  ];
}

function meanKn(model: Model, method: CheckMethod): number {
  const value = meanResistance(model, method);
  return value.applicable ? value.loadKn : Number.NaN;
}

export const shown = (value: number, digits = 0): string => (Number.isFinite(value) ? value.toFixed(digits) : "none");

const listed = (values: number[], digits = 0): string => values.map((value) => shown(value, digits)).join(", ");

/** The largest step against the expected trend. */
function reversal(values: number[], rises: boolean): string {
  const steps = values.slice(1).map((value, k) => (rises ? -1 : 1) * (value / values[k] - 1));
  return `${shown(100 * Math.max(0, ...steps), 1)} %`;
}

async function loadRow(options: Options, { name, example, cases, rises, methods }: Sweep): Promise<string[]> {
  const models = cases.map(([, set]) => exampleAt(options, example, set));
  const loads = (await runCached(options, models)).map(loadOf);
  const others = methods.map((method) => `\`${method}\` ${listed(models.map((model) => meanKn(model, method)))}`);
  const labels = cases.map(([label]) => label).join(", ");
  return [`${name}: ${labels}`, listed(loads), reversal(loads, rises), others.join("; ") || "None counts it"];
}

/** ACI 318-19, 18.14.5, in per cent, with φ = 0.75. */
const allowedDrift = (gravityRatio: number): number => Math.max(0.5, 3.5 - (5 * gravityRatio) / 0.75);

const driftOf = ({ failure }: RunSummary): number => 100 * (failure?.driftRatio ?? Number.NaN);

async function driftRow(options: Options): Promise<string[]> {
  const forces = [150, 300, 400, 500];
  const models = forces.map((force) => exampleAt(options, "drift", { "load.gravity": force }));
  const drifts = (await runCached(options, models)).map(driftOf);
  const ratios = forces.map((force, k) => force / meanKn(models[k], "aci318-19"));
  return [
    `Drift in %, at V/Vc of ACI 318: ${listed(ratios, 2)}`,
    listed(drifts, 2),
    reversal(drifts, false),
    `ACI's limit ${listed(ratios.map(allowedDrift), 2)}`,
  ];
}

export async function sweepsTable(options: Options): Promise<string> {
  const [plain] = await runCached(options, [exampleAt(options, "bolts", { shearReinforcement: null })]);
  const rows: string[][] = [];
  for (const sweep of sweepsOf(loadOf(plain))) rows.push(await loadRow(options, sweep));
  return markdownTable(["Sweep", "Analysis, kN", "Reversal", "Methods"], [...rows, await driftRow(options)]);
}
