import { markdownTable } from "../pages.js";
import type { FailedRun, Figure, RunFigures } from "./figures.js";

export interface SpeedReport {
  formatVersion: 2;
  command: string;
  machine: string;
  calculixSolver: string | null;
  repeats: number;
  /** Whether a tiny mesh stood in for every other. */
  quick: boolean;
  comparisons: Figure[];
  runs: (RunFigures | FailedRun)[];
}

function short(value: number | null | undefined): string {
  if (value === null || value === undefined) return "";
  if (value !== 0 && Math.abs(value) < 0.001) return value.toExponential(1);
  return value >= 100 ? Math.round(value).toLocaleString("en-US") : `${Number(value.toPrecision(3))}`;
}

/** An error may quote a program's output, which must stay in its cell. */
const notMeasured = (error: string): string => `not measured: ${error.replace(/[|\s]+/g, " ")}`;

function comparisonRow({ name, unit, top, bottom, ratio, error }: Figure): string[] {
  const medians = error === null ? `${short(top)}/${short(bottom)} ${unit}`.trim() : notMeasured(error);
  return [name, medians, short(ratio)];
}

function runRow(run: RunFigures | FailedRun): string[] {
  if ("error" in run) return [run.name, notMeasured(run.error), "", "", ""];
  return [run.name, ...[run.nodes, run.seconds, run.peakMb, run.iterations].map(short)];
}

const finished = ({ runs }: SpeedReport): RunFigures[] => runs.flatMap((run) => ("error" in run ? [] : [run]));

/** What the manual shows. */
export function reportText(report: SpeedReport): string {
  const { command, machine, calculixSolver, repeats, quick, comparisons, runs } = report;
  const facts = [
    `From \`${command}\` on ${machine}`,
    ...finished(report)
      .slice(0, 1)
      .map(({ law }) => `law \`${law}\``),
    ...(calculixSolver ? [`CalculiX with ${calculixSolver}`] : []),
    repeats === 1 ? "one pass" : `medians of ${repeats} passes`,
  ];
  const ratios = markdownTable(["Ratio", "Measured", "Value"], comparisons.map(comparisonRow));
  return [
    `${facts.join("; ")}.`,
    ...(quick ? ["Every figure is for a tiny mesh, whatever its name says."] : []),
    ...(comparisons.length > 0 ? [ratios] : []),
    ...(runs.length > 0 ? [markdownTable(["Run", "Nodes", "Seconds", "MB", "Iterations"], runs.map(runRow))] : []),
  ].join("\n\n");
}

/** Where each run's seconds went. */
export function phasesText(report: SpeedReport): string {
  const runs = finished(report);
  const phases = [...new Set(runs.flatMap((run) => Object.keys(run.phases)))];
  return markdownTable(
    ["Run", "kN", "Factorisations", ...phases.map((phase) => `${phase}, s`)],
    runs.map((run) => [
      run.name,
      ...[run.failureKn, run.factorizations].map(short),
      ...phases.map((phase) => run.phases[phase]?.toFixed(2) ?? ""),
    ]),
  );
}
