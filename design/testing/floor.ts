// The columns of a floor that needs studs: a 260 slab with 16 bars at 100 and 25 of cover.
import type { StudColumn } from "../studs/order.js";
import { type Overrides, slab } from "./slabs.js";

export function floorColumn(name: string, loads: number[], overrides: Overrides = {}): StudColumn {
  const section = { "slab.thickness": 260, "reinforcement.tension": { diameter: 16, spacing: 100, cover: 25 } };
  return { name, cases: loads.map((VEd) => slab(400, 219, 1, { ...section, design: { VEd, fck: 30 }, ...overrides })) };
}

export const WALL_END: Overrides = { "column.size": [3000, 250], "column.position": "wall-end" };

export const PAD: Overrides = {
  "slab.size": 3500,
  "slab.thickness": 600,
  support: { shape: "soil" },
  "reinforcement.tension": { diameter: 20, spacing: 125, cover: 50 },
};
