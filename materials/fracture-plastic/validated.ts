// Written by benchmarks/validation.ts.
import type { Validation } from "../material.js";

export const RECORDS: Validation["records"] = [
  { family: "plain", density: "draft", isBlind: true, n: 30, mean: 0.984, cov: 0.123, least: 0.678 },
  { family: "plain", density: "standard", isBlind: true, n: 30, mean: 0.962, cov: 0.118, least: 0.672 },
  { family: "studs", density: "standard", isBlind: false, n: 1, mean: 0.991, cov: 0, least: 0.991 },
  { family: "shearhead", density: "standard", isBlind: false, n: 3, mean: 1.04, cov: 0.128, least: 0.949 },
  { family: "frp", density: "draft", isBlind: false, n: 19, mean: 1.073, cov: 0.152, least: 0.801 },
  { family: "opening", density: "draft", isBlind: false, n: 22, mean: 0.834, cov: 0.213, least: 0.569 },
  { family: "moment", density: "draft", isBlind: true, n: 4, mean: 0.91, cov: 0.07, least: 0.827 },
];

export const RANGES: Validation["ranges"] = {
  depth: [88, 456],
  strength: [12.2, 125],
  ratio: [0.33, 3.7],
  column: [0.38, 4.21],
  span: [3.22, 13.56],
};
