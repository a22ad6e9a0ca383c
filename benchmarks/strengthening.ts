// Runs strengthened, prestressed and swaying slabs and footings, and writes the tables of docs/strengthening.md.

import { runSections } from "./sections.js";
import { examplesTable } from "./strengthening/examples.js";
import { sweepsTable } from "./strengthening/sweeps.js";
import { testsTable } from "./strengthening/tests.js";

await runSections("strengthening", "draft", {
  sweeps: sweepsTable,
  tests: testsTable,
  examples: examplesTable,
});
