// Progress on standard error: a bar in a terminal, plain lines in a log.
import { SingleBar } from "cli-progress";
import type { CasesProgress } from "../analyses/study/cases.js";
import { untilInterrupted } from "./interrupt.js";
import { inert, note } from "./output.js";

export interface Progress {
  update(fraction: number, text: string): void;
  stop(): void;
}

const BAR_STEPS = 1000;

function formatDuration(seconds: number): string {
  if (seconds < 90) return `${Math.max(1, Math.round(seconds))} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

export function describeCases({ done, total, secondsLeft }: CasesProgress): string {
  const left = secondsLeft === null || done === total ? "" : `, about ${formatDuration(secondsLeft)} left`;
  return `${done} of ${total} cases${left}`;
}

function terminalBar(firstText: string): Progress {
  const bar = new SingleBar({
    format: "{bar} {percentage}%  {text}",
    barsize: 24,
    barCompleteChar: "█",
    barIncompleteChar: "░",
    clearOnComplete: true,
    // Cuts a long line itself, so that a killed process leaves the terminal's settings as they were.
    linewrap: true,
  });
  bar.start(BAR_STEPS, 0, { text: inert(firstText) });
  return {
    update: (fraction, text) => bar.update(Math.round(fraction * BAR_STEPS), { text: inert(text) }),
    stop: () => bar.stop(),
  };
}

/** In a log, a line is left out if it comes within `quietSeconds` of the last. */
export function showProgress(firstText: string, quietSeconds = 0): Progress {
  if (process.stderr.isTTY) return terminalBar(firstText);
  note(firstText);
  let lastAt = Date.now();
  return {
    update(fraction, text) {
      if (Date.now() - lastAt < 1000 * quietSeconds) return;
      lastAt = Date.now();
      note(`${String(Math.round(100 * fraction)).padStart(3)}%  ${text}`);
    },
    stop() {},
  };
}

/** Shows the progress of a task that runs stored cases, and lets Ctrl-C stop it. */
export function followCases<Result>(
  firstText: string,
  task: (watch: { signal: AbortSignal; onProgress(state: CasesProgress): void }) => Promise<Result>,
): Promise<Result> {
  const progress = showProgress(firstText, 5);
  const onProgress = (state: CasesProgress): void => progress.update(state.fraction, describeCases(state));
  return untilInterrupted(
    (signal) => task({ signal, onProgress }),
    "Interrupted. Nothing is lost: the same command goes on from here.",
  ).finally(() => progress.stop());
}
