import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { createLinks, lead, type WorkerPool } from "../../worker-pool.js";

/** A pool led by the calling thread. */
export async function startPool(size: number): Promise<WorkerPool & { stop(): void }> {
  const [leader, ...links] = createLinks(size);
  const script = new URL("follower.js", import.meta.url);
  const workers = links.map((link) => new Worker(script, { workerData: link, transferList: link.ports }));
  await Promise.all(workers.map((worker) => once(worker, "online")));
  return lead(leader);
}
