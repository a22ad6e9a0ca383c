// Written by benchmarks/validation.ts.
import type { Validation } from "../material.js";

export const RECORDS: Validation["records"] = [
  { family: "plain", density: "draft", isBlind: true, n: 36, mean: 1.034, cov: 0.154, least: 0.677 },
  { family: "plain", density: "standard", isBlind: true, n: 36, mean: 1.037, cov: 0.151, least: 0.676 },
  { family: "studs", density: "standard", isBlind: false, n: 1, mean: 1.071, cov: 0, least: 1.071 },
  { family: "shearhead", density: "standard", isBlind: false, n: 3, mean: 1.143, cov: 0.183, least: 1.003 },
  { family: "frp", density: "standard", isBlind: false, n: 4, mean: 1.113, cov: 0.119, least: 0.956 },
];

export const RANGES: Validation["ranges"] = {
  depth: [88, 456],
  strength: [12.2, 125],
  ratio: [0.33, 3.7],
  column: [0.38, 4.21],
  span: [3.22, 13.56],
};
