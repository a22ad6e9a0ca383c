// The entry of the threads that help in benchmarks/factorization.ts.
import { workerData } from "node:worker_threads";
import { ASSEMBLY_JOB } from "../solver/assembly.js";
import { SPARSE_JOBS } from "../solver/sparse/index.js";
import { follow } from "../solver/worker-pool.js";

await follow(workerData, [ASSEMBLY_JOB, ...SPARSE_JOBS]);
