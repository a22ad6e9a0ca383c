import { defineConfig } from "vitest/config";

/** These replace or watch modules, or add to the list of laws, so each needs modules of its own. The rest load them once. */
const ISOLATED = [
  "analyses/calibration/calibrate.test.ts",
  "analyses/punching/{failure,stepping}.test.ts",
  "analyses/results/damage.test.ts",
  "analyses/run.test.ts",
  "analyses/study/slurm.test.ts",
  "materials/law-module.test.ts",
  "solver/solution.test.ts",
  "solver/sparse/kernels.test.ts",
];
const BUILT = ["node_modules", "dist"];

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 180_000,
    maxWorkers: "100%",
    projects: [
      { extends: true, test: { name: "isolated", include: ISOLATED } },
      {
        extends: true,
        test: { name: "shared", include: ["**/*.test.ts"], exclude: [...BUILT, ...ISOLATED], isolate: false },
      },
    ],
  },
});
