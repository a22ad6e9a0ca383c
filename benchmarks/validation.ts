// Runs the comparisons with tests and writes their tables and plots into docs/validation.md.
import { casesTable } from "./bricks/cases.js";
import { CONCRETE_CASES } from "./bricks/concrete.js";
import { runSections } from "./sections.js";
import { connectionsSection, familiesSection, frpSection } from "./validation/families.js";
import { openingsSection } from "./validation/openings.js";
import { recordSection } from "./validation/record.js";
import { rotationsSection } from "./validation/rotations.js";
import { slabsSection } from "./validation/slabs.js";

await runSections("validation", "standard", {
  concrete: async () => casesTable(CONCRETE_CASES),
  slabs: slabsSection,
  families: familiesSection,
  frp: frpSection,
  openings: openingsSection,
  connections: connectionsSection,
  rotations: rotationsSection,
  record: recordSection,
});
