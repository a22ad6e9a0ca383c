// Written by benchmarks/validation.ts.
import type { Validation } from "../material.js";

export const RECORDS: Validation["records"] = [
  { family: "plain", density: "draft", isBlind: true, n: 36, mean: 1.036, cov: 0.165, least: 0.671 },
  { family: "plain", density: "standard", isBlind: true, n: 36, mean: 1.031, cov: 0.149, least: 0.68 },
  { family: "studs", density: "standard", isBlind: false, n: 1, mean: 1.092, cov: 0, least: 1.092 },
  { family: "shearhead", density: "standard", isBlind: false, n: 3, mean: 1.129, cov: 0.186, least: 0.989 },
  { family: "frp", density: "standard", isBlind: false, n: 4, mean: 1.126, cov: 0.13, least: 0.95 },
];

export const RANGES: Validation["ranges"] = {
  depth: [88, 456],
  strength: [12.2, 125],
  ratio: [0.33, 3.7],
  column: [0.38, 4.21],
  span: [3.22, 13.56],
};
