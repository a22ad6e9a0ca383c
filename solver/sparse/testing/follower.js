import { workerData } from "node:worker_threads";
import { SPARSE_CHORES, SPARSE_JOBS } from "#dist/solver/sparse/index.js";
import { follow } from "#dist/solver/team.js";

follow(workerData, SPARSE_JOBS, SPARSE_CHORES);
