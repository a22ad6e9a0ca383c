// Written by benchmarks/validation.ts: test/predicted of the predictive laws, and the range of the tests.

/** The finest mesh comes last. */
export const VALIDATED_STATISTICS = [
  { n: 84, mean: 1.058, cov: 0.096, density: "draft" },
  { n: 84, mean: 1.048, cov: 0.102, density: "standard" },
] as const;

export const VALIDATED_RANGES = {
  depth: [88, 456],
  strength: [12.2, 125],
  ratio: [0.33, 3.7],
  column: [0.72, 4.21],
  span: [4.18, 13.56],
};
