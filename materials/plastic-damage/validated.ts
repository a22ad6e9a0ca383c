// What benchmarks/validation.ts measured with this law at revision 8 of the solver.
import type { Validation } from "../material.js";

export const RECORDS: Validation["records"] = [
  { family: "plain", density: "draft", isBlind: true, n: 30, mean: 0.987, cov: 0.148, least: 0.67 },
  { family: "plain", density: "standard", isBlind: true, n: 30, mean: 0.973, cov: 0.125, least: 0.683 },
  { family: "studs", density: "standard", isBlind: false, n: 1, mean: 1.079, cov: 0, least: 1.079 },
  { family: "shearhead", density: "standard", isBlind: false, n: 3, mean: 1.111, cov: 0.166, least: 0.988 },
  { family: "frp", density: "standard", isBlind: false, n: 4, mean: 0.961, cov: 0.198, least: 0.837 },
];
