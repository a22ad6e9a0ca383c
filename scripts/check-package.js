// Installs the package as a user would, outside the checkout, and tries it: npm run check:package [-- --git]
// The source is npm pack's tarball, or with --git the last commit through a local git URL.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { followPage, whileServing } from "./follow-page.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const npm = process.env.npm_execpath;
assert(npm, "Start this with: npm run check:package");
const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin", "tsc");
// The space and the accent catch a path that is treated as a URL or a shell word.
const folder = mkdtempSync(join(tmpdir(), "punchfe café "));
const MAIN = join(folder, "node_modules", "punchfe", "dist", "cli", "main.js");
const write = (name, text) => writeFileSync(join(folder, name), text);

/** A process that does not exit by itself fails on the time limit. */
function node(args, cwd = folder) {
  console.log(`> ${args.join(" ").replace(npm, "npm").replace(tsc, "tsc")}`);
  const { status, stdout, stderr, error } = spawnSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
    timeout: 600_000,
  });
  assert.equal(status, 0, `${error ?? ""}\n${stdout}\n${stderr}`);
  return stdout;
}

const punchfe = (...args) => JSON.parse(node([npm, "exec", "--no", "--", "punchfe", ...args, "--json"]));

function install() {
  write("package.json", JSON.stringify({ private: true, type: "module" }));
  let source = `git+${pathToFileURL(root)}`;
  if (!process.argv.includes("--git")) {
    node([npm, "pack", "--pack-destination", folder], root);
    source = `./${readdirSync(folder).find((name) => name.endsWith(".tgz"))}`;
  }
  node([npm, "install", "--no-audit", "--no-fund", "--prefer-offline", source]);
}

/** Far too coarse for a true load, but quick. */
const TINY = `
slab: { size: 1500, thickness: 200 }
column: { size: 200, type: plate }
support: { shape: circle, size: 1400, points: 8 }
concrete: { fc: 25 }
reinforcement: { fy: 550, tension: { diameter: 20, spacing: 120, cover: 25 } }
mesh: { layers: 4, sectors: 4, size: 80 }
`;

function tryCommands() {
  const { file } = punchfe("init");
  const model = readFileSync(join(folder, file), "utf8");
  assert(existsSync(join(folder, /\$schema=(.*)/.exec(model)[1])), "the model points at the JSON Schema");
  write("tiny.yaml", TINY);
  write("study.yaml", "base: tiny.yaml\nvary: { concrete.fc: [25, 50] }\n");

  assert(punchfe("check", file).methods.length > 0);
  const { failure } = punchfe("run", "tiny.yaml", "--out", "run", "--threads", "2");
  assert(failure.loadKn > 0);
  assert(punchfe("report", "run").steps.length > 0);
  assert(readFileSync(join(folder, "run", "report.html"), "utf8").includes("WebGL"), "the report holds the viewer");
  const [weak, strong] = punchfe("study", "study.yaml", "--out", "study").cases;
  assert(weak.failure.loadKn < strong.failure.loadKn);
}

/** In a browser, served by the command and exported. The checkout's build only drives the browser. */
async function tryApp() {
  const { launchBrowser } = await import("../dist/benchmarks/browser.js");
  const { openApp, openFile, outcomeOf, servePlainly } = await import("../dist/benchmarks/app-site.js");
  write("coarse.yaml", TINY.replace(/mesh: .*/, "mesh: { layers: 2, sectors: 2, size: 150 }"));
  const { failure } = punchfe("run", "coarse.yaml", "--threads", "1");
  const server = await servePlainly(join(folder, punchfe("app", "--export", "site").folder));
  const browser = await launchBrowser();
  const runCoarse = async (url) => {
    console.log(`> the app at ${url}`);
    const page = await browser.newPage({ viewport: { width: 400, height: 500 } });
    page.setDefaultTimeout(300_000);
    await openApp(page, url);
    await openFile(page, join(folder, "coarse.yaml"));
    await page.click("#run");
    const outcome = await outcomeOf(page, 1);
    assert(Math.abs(/ at (\d+) kN/.exec(outcome)?.[1] / failure.loadKn - 1) < 0.005, outcome);
    await page.close();
  };
  try {
    await runCoarse(server.url);
    await whileServing(MAIN, ["app"], folder, runCoarse);
  } finally {
    await browser.close();
    server.close();
  }
}

const SCRIPT = `
import { InputError, type Model, readModel, runAnalysis, type RunSummary } from "punchfe";

const model: Model = readModel("tiny.yaml");
const options = { elastic: true, threads: 2 };
const together: RunSummary[] = await Promise.all([runAnalysis(model, options), runAnalysis(model, options)]);
const later = await runAnalysis(model, options);
// @ts-expect-error A wrong type must be seen, or the declarations have decayed to any.
const refusal = await runAnalysis({ ...model, concrete: { fc: true } }).catch((error) => error);
console.log(JSON.stringify({ runs: [...together, later], refused: refusal instanceof InputError }));
`;

const STRICT = ["--strict", "--module", "nodenext", "--target", "es2022"];

function tryLibrary() {
  write("script.ts", SCRIPT);
  // With neither skipLibCheck nor Node's types, so that the declarations must stand on their own.
  node([tsc, ...STRICT, "script.ts"]);
  const { runs, refused } = JSON.parse(node(["script.js"]));
  assert.deepEqual(
    runs.map((run) => run.status),
    ["elastic", "elastic", "elastic"],
  );
  assert(runs[0].curve.at(-1).deflectionMm > 0);
  for (const run of runs) assert.deepEqual(run.curve, runs[0].curve);
  assert(refused);
}

/** The law's module is loaded on each solving thread, from the installed package and from beside the model. */
function tryOwnLaw() {
  const examples = join("node_modules", "punchfe", "examples");
  assert.match(node([join(examples, "own-material.js"), "tiny.yaml"]), /Own law: .* fails at \d+ kN on 2 threads/);
  write("my law.js", readFileSync(join(folder, examples, "damage-law.js"), "utf8"));
  const { failure, solver, trust } = punchfe("run", "tiny.yaml", "--law", "my law.js", "--threads", "2");
  assert.deepEqual([failure.loadKn > 0, solver.threads, trust.statistics], [true, 2, null]);
}

/** Between them these pages run an edge column, a schedule, a report and a study. */
async function followTutorials() {
  const installed = join(folder, "node_modules", "punchfe");
  for (const [k, page] of ["README.md", "docs/tutorial.md", "docs/research.md"].entries()) {
    const cwd = join(folder, `page-${k}`);
    cpSync(join(installed, "examples"), join(cwd, "examples"), { recursive: true });
    await followPage(join(installed, page), cwd, MAIN, node);
  }
  const { failure, model } = JSON.parse(readFileSync(join(folder, "page-1", "draft", "summary.json"), "utf8"));
  assert.deepEqual([model.column.position, failure.momentKnm[0] > 0], ["edge", true]);
  assert(existsSync(join(folder, "page-1", "draft", "report.html")));
  assert.match(readFileSync(join(folder, "page-1", "floor", "utilisation.csv"), "utf8"), /,ec2,[\d.]+,passes,/);
}

/** Type-checks the manual's scripts and the example scripts against the installed package. */
function checkManual() {
  const inFolder = (name, ending) =>
    readdirSync(join(root, name))
      .filter((file) => file.endsWith(ending))
      .map((file) => readFileSync(join(root, name, file), "utf8"));
  const blocks = [...inFolder(".", ".md"), ...inFolder("docs", ".md")].flatMap((page) =>
    [...page.matchAll(/^```(ts|js)\r?\n(.*?)^```/gms)].map(([, ending, code]) => ({ ending, code })),
  );
  const files = [...blocks, ...inFolder("examples", ".js").map((code) => ({ ending: "js", code }))]
    .filter(({ code }) => code.includes('"punchfe"'))
    .map(({ ending, code }, k) => {
      write(`manual-${k}.${ending}`, code);
      return `manual-${k}.${ending}`;
    });
  const nodeTypes = ["--types", "node", "--typeRoots", join(root, "node_modules", "@types")];
  node([tsc, ...STRICT, "--noEmit", "--allowJs", "--checkJs", "--skipLibCheck", ...nodeTypes, ...files]);
}

try {
  install();
  tryCommands();
  await tryApp();
  tryLibrary();
  tryOwnLaw();
  await followTutorials();
  checkManual();
} catch (error) {
  console.error(`The installation is kept in ${folder}`);
  throw error;
}
rmSync(folder, { recursive: true });
console.log("The installed package works.");
