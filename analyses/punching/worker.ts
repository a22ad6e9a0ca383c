// The entry of a solving thread.
import { parentPort } from "node:worker_threads";
import { carryOut } from "./assignment.js";

parentPort?.once("message", carryOut);
