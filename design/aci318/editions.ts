// What differs between the editions of ACI 318. That of 2014 has the rules of 2008 under the numbers of 2019.
import type { Connection } from "../connection.js";
import type { OpeningRule } from "../control-perimeters.js";
import { anyOf, type Reading } from "../provenance.js";

const CLAUSES_2008 = {
  section: "11.11.1.2",
  concrete: "11.11.2.1",
  share: "11.11.7.1",
  stress: "11.11.7.2",
  bending: "13.5.3.2",
  openings: "11.11.6",
  links: "11.11.3",
  linkLayout: "11.11.3.3",
  studs: "11.11.5.1",
  studLayout: "11.11.5.2",
  studHeight: "11.11.5",
  outside: "11.11.5.4",
  prestress: "11.11.2.2",
  bondedBars: "18.9.3.3",
  soil: "15.5.2",
  drift: "21.13.6",
  integrity: "13.3.8.5",
  prestressedIntegrity: "18.12.7",
};

export interface Edition {
  year: 2008 | 2019;
  title: string;
  /** Openings count within this many slab thicknesses. */
  openingsWithin: number;
  clauses: typeof CLAUSES_2008;
  reading: Reading;
}

export const EDITION_2008: Edition = {
  year: 2008,
  title: "ACI 318-08 and -14",
  openingsWithin: 10,
  clauses: CLAUSES_2008,
  reading: { secondary: anyOf("ACI 421.1R") },
};

export const EDITION_2019: Edition = {
  year: 2019,
  title: "ACI 318-19",
  openingsWithin: 4,
  clauses: {
    section: "22.6.4.1",
    concrete: "22.6.5.2",
    share: "8.4.4.2.2",
    stress: "8.4.4.2.3",
    bending: "8.4.2.2.3",
    openings: "22.6.4.3",
    links: "22.6.6, 22.6.7",
    linkLayout: "8.7.6.3",
    studs: "22.6.6, 22.6.8",
    studLayout: "8.7.7.1.2",
    studHeight: "8.7.7.1.1",
    outside: "22.6.4.2, 22.6.6.1",
    prestress: "22.6.5.5",
    bondedBars: "8.6.2.3",
    soil: "13.2.7.2",
    drift: "18.14.5",
    integrity: "8.7.4.2",
    prestressedIntegrity: "8.7.5.6",
  },
  // The account that was read is of the edition of 2025.
  reading: {
    secondary: anyOf(
      "ACI 421.1R; 8.6.1.1; 8.6.1.2; 8.7.4.2; 8.7.5.6; 8.7.7.1.2; 13.2.6.2; 18.14.5; 22.6.4.3; 22.6.5.2; 22.6.5.5",
      "22.6.6.2; 22.6.6, 22.6.7; 22.6.6, 22.6.8; 22.6.4.2, 22.6.6.1",
    ),
  },
};

export function openingRule({ model, thickening }: Connection, { openingsWithin, clauses }: Edition): OpeningRule {
  const within = openingsWithin * (model.slab.thickness + thickening);
  return { within, words: `${openingsWithin}h`, source: clauses.openings };
}
