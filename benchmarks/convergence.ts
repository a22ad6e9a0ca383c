// Measures how much the failure load owes to the numerics, and writes the tables of docs/convergence.md.
import { meshSection, steadinessSection, symmetrySection } from "./convergence/refinements.js";
import { sweepsSection } from "./convergence/sweeps.js";
import { runSections } from "./sections.js";

await runSections("convergence", "draft", {
  steadiness: steadinessSection,
  sweeps: sweepsSection,
  symmetry: symmetrySection,
  meshes: meshSection,
});
