import { workerData } from "node:worker_threads";
import { SPARSE_IDLE_TASKS, SPARSE_JOBS } from "#dist/solver/sparse/index.js";
import { follow } from "#dist/solver/worker-pool.js";

await follow(workerData, SPARSE_JOBS, SPARSE_IDLE_TASKS);
