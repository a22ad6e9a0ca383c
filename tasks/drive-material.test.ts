import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch, TINY } from "../analyses/testing/runs.js";
import { driveMaterial, type MaterialOptions } from "./drive-material.js";

const CONCRETE = { model: "eder2010", fc: 30, E: 25_000, ft: 2.5, Gf: 0.1, Gc: 15, nu: 0.2 };
const drive = async (concrete: object, options: MaterialOptions) =>
  (await driveMaterial({ ...TINY, concrete: { ...CONCRETE, ...concrete } } as never, options)).paths;

test.each(["hsieh-ting-chen", "selby-vecchio"])("with %s the peaks are ft, fc and 1.15 fc", async (confinementLaw) => {
  const [tension, compression, biaxial, shear] = await drive({ confinementLaw }, { size: 80 });
  expect([tension, compression, biaxial, shear].map(({ stopped }) => stopped)).toEqual([null, null, null, null]);
  for (const { peak } of [tension, shear]) expect(peak.stressMpa).toSatisfy((stress) => stress > 2.47 && stress <= 2.5);
  expect(compression.peak).toMatchObject({ stressMpa: expect.closeTo(-30, 1), strain: expect.closeTo(-0.002, 4) });
  expect(biaxial.peak.stressMpa / 30).toBeCloseTo(-1.15, 2);
  expect((80 * tension.workMpa) / 0.1).toBeCloseTo(1, 2);
});

test("a table's path is followed, with the missing stresses zero, and replaces an earlier call's files", async () => {
  const folder = scratch({ "path.csv": "xx (‰),yy (‰)\n0.05,0\n-0.1,0\n" });
  const out = join(folder, "out");
  await drive({}, { paths: ["shear"], out });
  const [{ steps }] = await drive({}, { strains: join(folder, "path.csv"), out });
  // Plane stress in z, plane strain in y.
  const axial = (-1e-4 * 25_000) / (1 - 0.2 ** 2);
  expect(steps.at(-1)?.stress).toEqual([axial, 0.2 * axial, 0, 0, 0, 0].map((stress) => expect.closeTo(stress, 5)));
  expect(readdirSync(out).sort()).toEqual(["index.html", "material.json", "strains.csv", "strains.svg"]);
});

test.each([
  [{ paths: ["twist"] }, /path.*tension/],
  [{ size: 0 }, /size: must be from 1/],
  [{ to: -0.01 }, /to: must be a strain above 0/],
  [{ strains: [{ xx: 0.001 }, { yy: 0.001 }] }, /strains.0: every point needs xx, yy/],
  [{ strains: [{ xx: 3.5 }] }, /did you mean "3.5 ‰"/],
])("%j is refused", async (options, cause) => {
  await expect(drive({}, options as never)).rejects.toThrow(cause);
});
