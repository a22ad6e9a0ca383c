// `schedule` against `validate` on as many rows, and against itself on ten times as many:
// node dist/benchmarks/schedule.js [forces]
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const MAIN = fileURLToPath(new URL("../cli/main.js", import.meta.url));
const ROWS = 1000;
const ONE_CODE = ["--method", "ec2"];
/** Makes the command give its processor time, which other work on the machine hardly changes. */
const REPORT_TIME = `data:text/javascript,process.on("exit",()=>{const{user,system}=process.cpuUsage();console.error("\\n"+(user+system)/1e6)})`;

/** Connections that all differ, one row each. About half of them fail by some code, and have studs designed. */
function connection(k: number) {
  const spread = (prime: number): number => ((k * prime) % 101) / 100;
  const [h, side, rho, fck] = [
    220 + 100 * spread(7),
    300 + 300 * spread(11),
    0.6 + 0.9 * spread(13),
    25 + 20 * spread(17),
  ];
  const [d, position] = [h - 40, ["interior", "interior", "edge", "corner"][k % 4]];
  const share = { interior: 1, edge: 0.5, corner: 0.28 }[position] ?? 1;
  const load = share * (0.5 + 0.7 * spread(19)) * 0.00072 * (4 * side + 4 * Math.PI * d) * d;
  const [c1, ...rest] = [side, h, d, rho, fck, load].map((value) => value.toFixed(2));
  return { position, c1, h: rest[0], d: rest[1], rho: rest[2], fck: rest[3], load: rest[4] };
}

const TABLES = {
  schedule: {
    header: "Column,Position,c1 (mm),c2 (mm),h (mm),d (mm),rho (%),fck (MPa),VEd (kN)",
    row: (k: number, { position, c1, h, d, rho, fck, load } = connection(k)) => [
      `C${k}`,
      position,
      c1,
      c1,
      h,
      d,
      rho,
      fck,
      load,
    ],
  },
  validate: {
    header:
      "specimen,slab_shape,slab_mm,support_shape,support_mm,support_points,column_shape,c1_mm,h_mm,d_mm,rho_pct,fc_mpa,fy_mpa,v_test_kn",
    row: (k: number, { c1, h, d, rho, fck, load } = connection(k)) => [
      `C${k},square,3400,circle,3200,8,square`,
      c1,
      h,
      d,
      rho,
      fck,
      550,
      load,
    ],
  },
};

function secondsWith(files: Record<string, string[]>, command: string[]): number {
  const folder = mkdtempSync(join(tmpdir(), "punchfe-"));
  try {
    for (const [name, lines] of Object.entries(files)) writeFileSync(join(folder, name), lines.join("\n"));
    const { status, stderr } = spawnSync(
      process.execPath,
      ["--import", REPORT_TIME, MAIN, ...command, "--out", "out"],
      {
        cwd: folder,
        encoding: "utf8",
        stdio: ["ignore", "ignore", "pipe"],
      },
    );
    if (status !== 0) throw new Error(`${command[0]} ended with ${status}: ${stderr}`);
    return Number(stderr.trim().split("\n").at(-1));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function seconds(command: keyof typeof TABLES, rows: number, options: string[]): number {
  const { header, row } = TABLES[command];
  const lines = [header, ...Array.from({ length: rows }, (_, k) => row(k).join())];
  return secondsWith({ "t.csv": lines }, [command, "t.csv", ...options]);
}

/** Columns of five storeys, under ten combinations, at both ends: a hundred rows of forces each. */
function secondsForForces(rows: number): number {
  const columns = ["Level,Column,Free side,X,Y,Position,c1,c2,h,d,rho (%),fck"];
  const forces = ["Story,Column,Output Case,Station (m),P (kN),M2 (kN-m),M3 (kN-m)"];
  for (let k = 0; k < rows / 100; k++) {
    const { position, c1, h, d, rho, fck, load } = connection(k);
    const side = { edge: "+y", corner: "-x +y" }[position] ?? "";
    for (let storey = 5; storey > 0; storey--) {
      columns.push(
        [
          `S${storey}`,
          `C${k}`,
          side,
          7000 * (k % 20),
          7000 * Math.floor(k / 20),
          position,
          c1,
          c1,
          h,
          d,
          rho,
          fck,
        ].join(),
      );
      for (let n = 0; n < 10; n++) {
        const [force, moment] = [(6 - storey) * Number(load) * (1 - 0.03 * n), 0.004 * Number(load) * (n + storey)];
        for (const [station, sign] of [
          [0, -1],
          [3, 1],
        ])
          forces.push([`S${storey}`, `C${k}`, `ULS${n}`, station, -force, -sign * moment, sign * moment].join());
      }
    }
  }
  return secondsWith({ "t.csv": columns, "f.csv": forces }, ["schedule", "t.csv", "--forces", "f.csv", ...ONE_CODE]);
}

function compare(label: string, base: number, measured: number): number {
  console.log(`${label}: ${measured.toFixed(1)} s against ${base.toFixed(1)} s, ${(measured / base).toFixed(1)} times`);
  return measured;
}

const againstValidate = (label: string, options: string[]): number =>
  compare(
    `${ROWS} rows against validate, ${label}`,
    seconds("validate", ROWS, options),
    seconds("schedule", ROWS, options),
  );

compare("20,000 rows of forces against 2,000, ec2", secondsForForces(2000), secondsForForces(20_000));
if (process.argv[2] !== "forces") {
  againstValidate("default methods", []);
  const thousand = againstValidate("ec2", ONE_CODE);
  compare("Ten times the rows, ec2", thousand, seconds("schedule", 10 * ROWS, ONE_CODE));
}
