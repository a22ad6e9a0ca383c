// How long the viewer takes to load a run, to turn it and to change step: node dist/benchmarks/viewer.js RUN_FOLDER...
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { readSummary } from "../analyses/results/read.js";
import { serveViewer } from "../tasks/view/server.js";
import { writeReport } from "../tasks/write-report.js";
import { countGraphicsCalls, drawn, type GraphicsCalls, launchBrowser } from "./browser.js";

const TIMED_STEPS = 7;
const TIMED_TURNS = 9;

const median = (values: number[]): number => +values.toSorted((a, b) => a - b)[values.length >> 1].toFixed(1);

/** Runs in the page. Reading a pixel back waits until the picture is really finished. */
async function timeStep(index: number | null): Promise<{ update: number; draw: number; end: number }> {
  const stage = document.querySelector(".stage") as HTMLElement;
  const context = stage.querySelector("canvas")?.getContext("webgl2") as WebGL2RenderingContext;
  const start = performance.now();
  if (index !== null) {
    const slider = document.querySelector(".step") as HTMLInputElement;
    slider.value = String(index);
    slider.dispatchEvent(new Event("input"));
    await new Promise((resolve) => new MutationObserver(resolve).observe(stage, { attributeFilter: ["aria-busy"] }));
  }
  const updated = performance.now();
  await new Promise((resolve) => requestAnimationFrame(resolve));
  context.readPixels(0, 0, 1, 1, context.RGBA, context.UNSIGNED_BYTE, new Uint8Array(4));
  const end = performance.now();
  return { update: updated - start, draw: end - updated, end };
}

/** Runs in the page. The script's share is all that a graphics card would leave to the processor. */
async function timeTurn(): Promise<{ script: number; frame: number }> {
  const canvas = document.querySelector(".picture") as HTMLCanvasElement;
  const context = canvas.getContext("webgl2") as WebGL2RenderingContext;
  // The page's own callback for the frame runs between these two.
  const now = () => new Promise<number>((resolve) => requestAnimationFrame(() => resolve(performance.now())));
  const before = now();
  canvas.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowLeft" }));
  const [start, end] = await Promise.all([before, now()]);
  context.readPixels(0, 0, 1, 1, context.RGBA, context.UNSIGNED_BYTE, new Uint8Array(4));
  return { script: end - start, frame: performance.now() - start };
}

type Figures = Record<string, number>;
type Calls = () => Promise<GraphicsCalls>;

async function measureSteps(page: Page, calls: Calls): Promise<Figures> {
  const times = [];
  const [last, first] = [await page.getAttribute(".step", "max"), await page.inputValue(".step")].map(Number);
  await calls();
  for (let index = last; index >= 0 && times.length < TIMED_STEPS; index--) {
    if (index !== first) times.push(await page.evaluate(timeStep, index));
  }
  if (times.length === 0) return {};
  return {
    "step: read and fill buffers, ms": median(times.map((time) => time.update)),
    "step: draw, ms": median(times.map((time) => time.draw)),
    "step: WebGL allocations": (await calls()).allocations,
  };
}

async function measureTurns(page: Page, calls: Calls): Promise<Figures> {
  const times = [];
  await calls();
  while (times.length < TIMED_TURNS) times.push(await page.evaluate(timeTurn));
  const { allocations, updates, draws, triangles } = await calls();
  return {
    "turn: script, ms": median(times.map((time) => time.script)),
    "turn: whole frame, ms": median(times.map((time) => time.frame)),
    "turn: draw calls": draws / TIMED_TURNS,
    "turn: triangles": triangles / TIMED_TURNS,
    "turn: buffers made or written": allocations + updates,
  };
}

async function measure(browser: Browser, url: string): Promise<Figures> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  page.setDefaultTimeout(0);
  const calls = await countGraphicsCalls(page);
  await page.goto(url);
  await drawn(page);
  const load = Math.round((await page.evaluate(timeStep, null)).end);
  const figures = { "load, ms": load, ...(await measureTurns(page, calls)), ...(await measureSteps(page, calls)) };
  await page.close();
  return figures;
}

const folders = process.argv.slice(2);
if (folders.length === 0) throw new Error("Give the folder of a run, or of several to compare.");
const scratch = mkdtempSync(join(tmpdir(), "punchfe-"));
const finished = new AbortController();
const browser = await launchBrowser();
try {
  console.log(`${cpus().length} × ${cpus()[0]?.model}`);
  for (const folder of folders) {
    const { mesh, storedSteps } = readSummary(folder);
    const { url } = await serveViewer(folder, { signal: finished.signal });
    const { bytes, steps } = await writeReport(folder, { out: join(scratch, "report.html") });
    console.log(
      `${folder}: ${mesh.nodes} nodes; a report of ${(bytes / 1e6).toFixed(1)} MB has ${steps.length} of ${storedSteps.length} steps`,
    );
    console.table(await measure(browser, url));
  }
} finally {
  finished.abort();
  await browser.close();
  rmSync(scratch, { recursive: true });
}
