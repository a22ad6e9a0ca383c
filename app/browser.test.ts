// The exported app in a real browser, on a server that sends no special headers.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { unzipSync } from "fflate";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { parse, stringify } from "yaml";
import { punchfe, scratch, TINY } from "../analyses/testing/runs.js";
import {
  keptOffline,
  openApp,
  outcomeOf,
  type PlainServer,
  servePlainly,
  settled,
  viewerIn,
} from "../benchmarks/app-site.js";
import { drawn, findChromium, launchBrowser } from "../benchmarks/browser.js";
import { checkSchedule } from "../tasks/check-schedule.js";
import { captions, coloursOf, saved } from "../viewer/testing/page.js";
import { linkTo } from "./editing/link.js";
import { exportApp } from "./site.js";

const skipped = !findChromium() && !process.env.FIREFOX && !process.env.CI;
if (skipped) process.stderr.write("Skipped the app's browser tests: install Chromium, or set CHROMIUM to its path.\n");

/** Threads that wait for each other are very slow on a busy machine. */
const PATIENCE_MS = 120_000;
const MARKUP = `<img src=x onerror="document.title='run'"></script>`;
const field = (path: string): string => `[id="${path}"]`;
const loadIn = (outcome: string): number => Number(/ at (\d+) kN/.exec(outcome)?.[1]);

describe.skipIf(skipped)("the app", { timeout: 2 * PATIENCE_MS }, () => {
  let browser: Browser;
  let page: Page;
  let server: PlainServer;
  const root = mkdtempSync(join(tmpdir(), "punchfe-test-"));
  const faults: string[] = [];

  async function visit(folder: string, viewport: { width: number; height: number }): Promise<void> {
    server = await servePlainly(folder);
    page = await browser.newPage({ viewport });
    page.setDefaultTimeout(PATIENCE_MS);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "request",
      (request) =>
        /^(blob|data):/.test(request.url()) || request.url().startsWith(server.url) || faults.push(request.url()),
    );
  }

  async function leave(): Promise<void> {
    await page.close();
    server.close();
  }

  async function reload(): Promise<void> {
    await page.reload();
    await settled(page);
  }

  async function drop(files: Record<string, string>): Promise<void> {
    await page.evaluate((files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
      dispatchEvent(Object.defineProperty(new Event("drop"), "dataTransfer", { value: dataTransfer }));
    }, files);
  }

  async function open(name: string, model: object | string, others: Record<string, string> = {}): Promise<void> {
    await drop({ [name]: typeof model === "string" ? model : stringify(model), ...others });
    await page.waitForSelector(`#editor .strip:has-text("${name}")`);
    await settled(page);
  }

  const savedText = async (label: string): Promise<string> =>
    String((await saved(page, `[aria-label="${label}"]`)).bytes);

  async function loadOfCommand(model: string): Promise<number> {
    const { stdout } = await punchfe(scratch({ "m.yaml": model }), "run", "m.yaml", "--threads", "1", "--json");
    return JSON.parse(stdout).failure.loadKn;
  }

  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    rmSync(root, { recursive: true });
  });

  describe("with its service worker", () => {
    let outcome = "";

    beforeAll(async () => {
      await visit((await exportApp(join(root, "whole"))).folder, { width: 500, height: 640 });
      await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 }));
      await openApp(page, server.url);
    });
    afterAll(leave);

    it("has its threads, and takes under 2 MB for all that it keeps offline", async () => {
      expect(await page.textContent("#threads")).toBe("Runs use 2 threads.");
      await keptOffline(page);
      expect(server.compressedBytes()).toBeLessThan(2e6);
      server.close();
    });

    it("runs a changed example offline, to the command's load, and shows its cracks", async () => {
      await page.selectOption("#examples", "round.yaml");
      await page.fill(field("slab.thickness"), "260");
      await page.click("summary#mesh");
      await page.click("summary#mesh + * .more");
      for (const [key, value] of Object.entries(TINY.mesh)) await page.fill(field(`mesh.${key}`), String(value));
      await page.keyboard.press("Control+Enter");
      outcome = await outcomeOf(page, 1);
      const model = await savedText("Save model");
      expect(parse(model).slab.thickness).toBe(260);
      expect(Math.abs(loadIn(outcome) / (await loadOfCommand(model)) - 1)).toBeLessThan(0.005);

      const viewer = await viewerIn(page, "Result");
      await viewer.waitForSelector(`.headline:has-text("${outcome}")`);
      await drawn(viewer);
      expect((await captions(viewer))[0]).toMatch(/at failure.*Crack width/s);
      // The contours of wide cracks are warm; the concrete is grey, and the bars are blue.
      const isWarm = (colour: string) =>
        Number.parseInt(colour.slice(0, 2), 16) > Number.parseInt(colour.slice(4), 16) + 80;
      const warm = [...(await coloursOf(viewer, ".picture"))].filter(([colour]) => isWarm(colour));
      expect(warm.reduce((sum, [, pixels]) => sum + pixels, 0)).toBeGreaterThan(200);
    });

    it("saves the report and the sheet", async () => {
      expect(await savedText("Save report")).toMatch(/data-source="report".*data-file="fields\/step-/s);
      expect(await savedText("Save sheet")).toContain("Punching shear calculation");
    });

    it("has the model and the run after a reload", async () => {
      await reload();
      expect([await page.inputValue(field("slab.thickness")), await outcomeOf(page, 1)]).toEqual(["260", outcome]);
    });
  });

  describe("with no service worker", () => {
    /** It has so many steps, on so many bricks, that it is sure to be caught running. */
    const SLOW = { ...TINY, mesh: { layers: 4, sectors: 6, size: 60 }, solver: { step: 0.005, maxSteps: 10_000 } };
    const runUntilStep = async () => {
      await page.click("#run");
      await page.waitForSelector("#progress:has-text('Step')");
    };

    beforeAll(async () => {
      const { folder } = await exportApp(join(root, "plain"));
      rmSync(join(folder, "offline.js"));
      await visit(folder, { width: 900, height: 640 });
      // Drawing in software is slow, and the pictures have been seen above.
      await page.addInitScript(() => {
        const { getContext } = HTMLCanvasElement.prototype;
        HTMLCanvasElement.prototype.getContext = function (kind: string, ...rest: unknown[]) {
          return kind.startsWith("webgl") ? null : getContext.call(this, kind, ...rest);
        };
      });
      await openApp(
        page,
        server.url + (await linkTo({ name: "linked.yaml", text: stringify({ ...TINY, name: MARKUP }) })),
      );
    });
    afterAll(leave);

    it("runs a linked model on one thread and says so, with markup in its name left as text", async () => {
      expect(await page.evaluate(() => [typeof SharedArrayBuffer, location.hash])).toEqual(["undefined", ""]);
      expect(await page.textContent("#threads")).toContain("Runs use one thread");
      await page.click("#run");
      expect(Math.abs(loadIn(await outcomeOf(page, 1)) / (await loadOfCommand(stringify(TINY))) - 1)).toBeLessThan(
        0.005,
      );
      const viewer = await viewerIn(page, "Result");
      expect(await viewer.textContent("h1")).toBe(MARKUP);
      await page.click("#tab-Runs");
      expect(await page.textContent("#runs")).toContain(MARKUP);
      for (const frame of page.frames()) expect(await frame.locator("img[src=x]").count()).toBe(0);
    });

    it("can be stopped, or reloaded in mid-run, and claims no load", async () => {
      await open("slow.yaml", SLOW);
      await runUntilStep();
      await page.click("#run:has-text('Stop')");
      expect(await outcomeOf(page, 2)).toBe("No failure load: the run was interrupted");
      await runUntilStep();
      await reload();
      expect(await outcomeOf(page, 3)).toBe("No failure load: the run was interrupted");
      expect(parse(await savedText("Model file"))).toEqual(SLOW);
    });

    it("says what is wrong with a file, and keeps the model before it", async () => {
      await drop({ "picture.yaml": "PK\x03\x04\0\0" });
      expect(await page.textContent("#notice.bad")).toContain("picture.yaml: is a workbook or archive");
      await open("broken.yaml", "slab: { size: 1500\ncolumn: [");
      expect(await page.textContent("#problems")).toMatch(/Line \d.*is not valid YAML/s);
      await page.click("#notice >> text=Go back");
      await page.waitForSelector("#yaml-text:has-text('maxSteps')");
    });

    it("keeps the form, the text, the plan and the checks in step, and shows an error at its field", async () => {
      await open("tiny.yaml", TINY);
      await page.click("#yaml-text");
      await page.keyboard.press("Control+End");
      await page.keyboard.type("desi");
      await page.click(".cm-tooltip-autocomplete >> text=design");
      await page.keyboard.type("{ VEd: 321");
      await (await viewerIn(page, "Model")).waitForSelector("#brief:has-text('VEd 321 kN')");

      await page.click("#tab-Plan");
      await page.click("text=Add an opening");
      await page.waitForSelector("#opening-0:focus");
      await page.keyboard.press("Shift+ArrowUp");
      const [from] = parse(await savedText("Model file")).slab.openings;
      expect(from).toEqual({ size: 200, at: [400, 100] });
      const { x, y, width } = (await page
        .locator("#opening-0 rect")
        .evaluate((hole) => hole.getBoundingClientRect().toJSON())) as DOMRect;
      await page.mouse.move(x + 5, y + 5);
      await page.mouse.down();
      await page.mouse.move(x + 5 - width, y + 5 + 2 * width);
      await page.mouse.up();
      const [{ at }] = parse(await savedText("Model file")).slab.openings;
      expect(Math.hypot(at[0] - 200, at[1] + 300)).toBeLessThan(35);

      await page.click("#tab-Form");
      await page.fill(field("slab.thickness"), "0.2");
      await page.click("#run");
      await page.waitForSelector(`${field("slab.thickness")}[aria-invalid=true]:focus`);
      expect(await page.textContent(field("slab.thickness-help"))).toContain("0.2 mm is outside the range");
    });

    it("writes a table of measurements into the model that names it", async () => {
      await open(
        "tested.yaml",
        { ...TINY, measured: { curve: "data/lab.csv" } },
        { "lab.csv": "deflection,load\n0,0\n1,200\n3,400\n" },
      );
      expect(parse(await savedText("Model file")).measured.curve).toContainEqual([3, 400]);
    });

    it("refuses a model that is too large, with the command that runs it", async () => {
      await open("large.yaml", { ...TINY, mesh: { layers: 40, sectors: 36, size: 20 } });
      await page.click("#run");
      expect(await page.textContent("#notice.bad")).toMatch(/nodes need about .* GB.*npx punchfe run large\.yaml/);
    });

    it("sweeps a key, and compares two runs", async () => {
      await open("tiny.yaml", TINY);
      await page.click("#tab-Runs");
      await page.selectOption("#sweep-key", "concrete.fc");
      await page.fill("#sweep-values", "20, 40");
      await page.keyboard.press("Enter");
      await outcomeOf(page, 5);
      const [strong, weak] = (await page.locator("#runs .result b").allTextContents()).map(loadIn);
      expect(strong).toBeGreaterThan(1.1 * weak);
      await page.waitForSelector("#sweep img[alt*='against concrete.fc']");
      for (const run of [4, 5]) await page.check(`[aria-label="Compare run ${run}"]`);
      await page.click("text=Compare the two ticked");
      expect(await (await viewerIn(page, "Result")).textContent("#comparison")).toMatch(
        new RegExp(`A: Tiny, fc 20.*at ${weak} kN.*at ${strong} kN`),
      );
    });

    it("checks a dropped schedule as the command does, with a sheet for each column", async () => {
      const table = readFileSync("examples/schedule.csv", "utf8").replace("A1,", `"${MARKUP.replaceAll('"', '""')}",`);
      await drop({ "floor.csv": table });
      const floor = await viewerIn(page, "Floor");
      await floor.click("td a:has-text('<img')");
      await floor.waitForSelector("h1:has-text('<img')");
      await floor.click("nav a");
      await floor.waitForSelector("td a:text-is('A2')");
      const files = unzipSync((await saved(page, '[aria-label="Save all as ZIP"]')).bytes);
      const folder = scratch({ "floor.csv": table });
      await checkSchedule(join(folder, "floor.csv"), { out: join(folder, "out"), models: true });
      expect(Buffer.from(files["utilisation.csv"])).toEqual(readFileSync(join(folder, "out", "utilisation.csv")));

      await drop({ "list.csv": "milk,eggs\n1,2\n" });
      expect(await page.textContent("#pane-Floor .error")).toContain("list.csv");
    });
  });
});
