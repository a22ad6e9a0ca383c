// The entry of a solving Web Worker.
import { nextMessage } from "../../solver/worker-pool.js";
import { carryOut } from "./assignment.js";
import type { Assignment } from "./messages.js";

self.onmessage = async ({ data: assignment }: MessageEvent<Assignment>) => {
  // A browser connects a transferred port only while its thread is free, which the leader soon is not.
  const { ports } = assignment.link;
  for (const port of ports) port.postMessage("ready");
  await Promise.all([assignment.reports, ...ports].map(nextMessage));
  await carryOut(assignment);
};
