import type { Threads } from "./messages.js";

/** Web Workers, which run the bundle of worker.browser.ts. */
export function takeThreads(size: number): Threads {
  const script = new URL("solver.js", location.href);
  const workers = Array.from({ length: size }, () => new Worker(script, { type: "module" }));
  return {
    assign: (assignment) =>
      new Promise((_, reject) => {
        const worker = workers[assignment.link.rank];
        worker.onerror = ({ message }) => reject(new Error(message ?? "its script could not be loaded"));
        worker.postMessage(assignment, [assignment.reports, ...assignment.link.ports]);
      }),
    async destroy() {
      for (const worker of workers) worker.terminate();
    },
  };
}
