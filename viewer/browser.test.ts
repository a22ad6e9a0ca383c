// The page in a real browser, on real runs of a tiny slab.
import { spawnSync } from "node:child_process";
import { readFileSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, Page, Route } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { stringify } from "yaml";
import { fieldsFile, type RunSummary } from "../analyses/results/format.js";
import { runAnalysis } from "../analyses/run.js";
import { countGraphicsCalls, drawn, findChromium, type GraphicsCalls, launchBrowser } from "../benchmarks/browser.js";
import { checkModel } from "../design/check.js";
import { readModel } from "../model/read.js";
import { serveViewer, type ViewOptions } from "../tasks/view/server.js";
import { writeReport } from "../tasks/write-report.js";
import { PLAIN_COLOUR } from "./data/ramps.js";
import { figure } from "./data/run-text.js";
import { sheetBody } from "./sheet/body.js";
import { captions, coloursOf, controls, goTo, lettering, picture, recordLettering, saved } from "./testing/page.js";
import { copyRun, MARKUP, scratchFolder, TINY_SLAB, writeSummary } from "./testing/runs.js";

const skipped = !findChromium() && !process.env.FIREFOX && !process.env.CI;
if (skipped)
  process.stderr.write("Skipped the viewer's browser tests: install Chromium, or set CHROMIUM to its path.\n");

const hasPdfToText = !spawnSync("pdftotext", ["-v"]).error;
const SCREEN = { width: 1024, height: 640 };

describe.skipIf(skipped)("in a browser", () => {
  const folder = join(scratchFolder(), "run");
  let browser: Browser;
  let page: Page;
  let summary: RunSummary;
  let graphicsCalls: () => Promise<GraphicsCalls>;
  let home = "";
  const faults: string[] = [];

  beforeAll(async () => {
    browser = await launchBrowser();
    summary = await runAnalysis(TINY_SLAB, { out: folder, threads: 1 });
    page = await browser.newPage({ viewport: SCREEN });
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => request.url().startsWith(home) || faults.push(`asked for ${request.url()}`));
    await recordLettering(page);
    graphicsCalls = await countGraphicsCalls(page);
  });
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(() => browser?.close());

  async function open(url: string) {
    home = url;
    await page.goto(url);
  }

  async function view(run: string, options?: ViewOptions) {
    const server = await serveViewer(run, options);
    onTestFinished(async () => {
      await page.goto("about:blank");
      await server.close();
    });
    await open(server.url);
  }

  const shows = (selector: string, text: string | RegExp) => page.locator(selector, { hasText: text }).waitFor();

  describe("a report", () => {
    beforeAll(async () => {
      await open(pathToFileURL((await writeReport(folder)).file).href);
      await drawn(page);
    });

    it("answers on the first screen, and keeps the model's words as text", async () => {
      expect(await page.textContent(".headline strong")).toMatch(
        new RegExp(`^Punching .* at ${summary.failure?.loadKn.toFixed(0)} kN$`),
      );
      expect([await page.textContent("h1"), await page.textContent("#notes")]).toEqual([TINY_SLAB.name, MARKUP]);
      expect(await page.locator("img").count()).toBe(0);
      for (const selector of [".stage", ".steps", "#curve", "#field"]) {
        const { right, bottom, height } = await page.$eval(selector, (node) => node.getBoundingClientRect().toJSON());
        expect(right <= SCREEN.width && bottom <= SCREEN.height && height > 20, selector).toBe(true);
      }
    });

    it("opens on the step that its table of studs is of, and the table follows the picture", async () => {
      const { step } = summary.failure ?? { step: 0 };
      const stresses = () => page.locator("#stud-stresses tbody td:nth-child(4)").allTextContents();
      expect((await captions(page))[0]).toContain(`Step ${step}, at failure`);
      expect(await page.textContent("#stud-stresses h2")).toContain(`Step ${step}, at failure`);
      const atFailure = await stresses();
      expect(atFailure.toSorted()).toEqual(summary.studs.map(({ stressMpa }) => figure(stressMpa)).toSorted());
      await goTo(page, "step=3");
      expect(await page.textContent("#stud-stresses h2")).toContain("Step 3");
      expect(Math.max(...(await stresses()).map(Number))).toBeLessThan(Math.max(...atFailure.map(Number)) / 2);
    });

    it("draws the failure surface from the step of failure on, on the cut and through the slab", async () => {
      const traced = async () => (await coloursOf(page, ".overlay")).get("008c8c") ?? 0;
      expect(await traced()).toBe(0);
      await goTo(page, "");
      const [withSurface, inKeyAndOnCut] = [await picture(page), await traced()];
      expect(inKeyAndOnCut).toBeGreaterThan(200);
      await page.uncheck("#failureSurface");
      expect(await picture(page)).not.toBe(withSurface);
    });

    it("paints the concrete and the studs in the very colours of the legend", async () => {
      const areas = async (hash: string) => {
        await goTo(page, hash);
        const legend = await coloursOf(page, ".overlay", [29, 1]);
        const isPlain = (colour: string) => ["#ffffff", PLAIN_COLOUR].includes(`#${colour}`);
        const painted = [...(await coloursOf(page, ".picture"))].filter(
          ([colour, count]) => count > 400 && !isPlain(colour),
        );
        return { painted: painted.length, unlisted: painted.filter(([colour]) => !legend.has(colour)) };
      };
      const plain = "failureSurface=false&cracks=off&bars=false";
      const cutAlone = `${plain}&behind=nothing&camera=25_10_160_0_75_300_200_1`;
      const [cut, noStuds] = [await areas(cutAlone), await areas(`${cutAlone}&studs=false`)];
      expect(cut.painted).toBeGreaterThan(noStuds.painted);
      const face = await areas(`${plain}&section=off&field=stressMax&camera=0_50_300_0_150_200_100_1`);
      expect([cut.unlisted, face.unlisted]).toEqual([[], []]);
      expect(Math.min(cut.painted, face.painted)).toBeGreaterThan(2);
    });

    it("turns the camera with the section, so that the cut keeps its size", async () => {
      await goTo(page, "behind=nothing&camera=Section&failureSurface=false&deformation=0");
      const cutArea = async () =>
        [...(await coloursOf(page, ".picture"))].reduce(
          (sum, [colour, count]) => sum + (colour === "ffffff" ? 0 : count),
          0,
        );
      const along = await cutArea();
      // A view of the user's own turns too.
      for (const [angle, key] of [
        ["45", "Shift+ArrowUp"],
        ["90", "Shift+ArrowDown"],
      ]) {
        await page.fill("#angle", angle);
        expect((await cutArea()) / along).toBeCloseTo(1, 1);
        await page.press(".picture", key);
      }
    });

    it("moves only the camera for a view's button", async () => {
      await goTo(
        page,
        "field=stressMin&limit=12&slope=inclined&cracks=discs&transparent=true&bars=false&angle=30&offset=50",
      );
      const [before, seen] = [await controls(page), await picture(page)];
      await page.$$eval("[aria-label=Camera] button", (buttons: HTMLElement[]) =>
        buttons.map((button) => button.click()),
      );
      expect(await controls(page)).toEqual(before);
      expect(await picture(page)).not.toBe(seen);
    });

    it("plays with one scale, whose end is labelled", async () => {
      const scaleOf = async () => /Crack width \(mm\) from 0 to ([\d.]*\d)/.exec((await captions(page))[0])?.[1];
      await goTo(page, "");
      const end = await scaleOf();
      expect(await lettering(page)).toContain(end);
      await goTo(page, "step=1");
      await page.dispatchEvent(".play", "click");
      await page.waitForFunction(() => Number(document.querySelector<HTMLInputElement>(".step")?.value) > 2);
      await page.dispatchEvent(".play", "click");
      expect(await scaleOf()).toBe(end);
      await goTo(page, "limit=0.55");
      expect(await lettering(page)).toContain("0.55");
    });

    it("keeps the step, field, section, camera and scale in the address", async () => {
      await goTo(page, "");
      await page.selectOption("#field", "strainMax");
      for (const [input, value] of [
        ["#limit", "3"],
        ["#angle", "20"],
        [".step", "4"],
      ])
        await page.fill(input, value);
      for (const key of ["ArrowLeft", "Shift+ArrowUp", "+"]) await page.press(".picture", key);
      await page.dispatchEvent('nav a[href="#checks"]', "click");
      await page.waitForURL(/step=4.*field=strainMax.*limit=3.*angle=20.*camera=.*_1\.25$/);
      const [before, said, colours] = [await controls(page), await captions(page), await coloursOf(page, ".picture")];
      await page.reload();
      const again = await coloursOf(page, ".picture");
      expect([await controls(page), await captions(page)]).toEqual([before, said]);
      for (const [colour, count] of colours)
        if (count > 2000) expect((again.get(colour) ?? 0) / count).toBeCloseTo(1, 1);
      await goTo(page, "step=x&field=constructor&angle=1e9&camera=1_2&smooth=false");
      expect(await page.textContent("#notice")).toContain("step=x, field=constructor, angle=1e9, camera=1_2.");
      expect(await page.isChecked("#smooth")).toBe(false);
      await goTo(page, "");
    });

    it("changes step by writing into the buffers it has", async () => {
      const before = await picture(page);
      await graphicsCalls();
      await page.press(".step", "ArrowLeft");
      expect(await picture(page)).not.toBe(before);
      const { allocations, updates } = await graphicsCalls();
      expect([allocations, updates > 0]).toEqual([0, true]);
      await page.keyboard.press(".");
      expect(await picture(page)).toBe(before);
    });

    it.each([
      ["field", () => page.selectOption("#field", "stressMin")],
      ["crack filter", () => page.selectOption("#slope", "horizontal")],
      ["section", () => page.fill("#offset", "150")],
      ["deformation", () => page.fill("#deformation", "0")],
      ["mirror", () => page.uncheck("#whole")],
      ["arrow key", () => page.press(".picture", "ArrowLeft")],
      ["view of the steel", () => page.selectOption("#preset", "Steel")],
      [
        "slope of the discs",
        () => page.selectOption("#slope", "all").then(() => page.selectOption("#cracks", "discs")),
      ],
    ])("redraws for the %s", async (_, act) => {
      const before = await picture(page);
      await act();
      expect(await picture(page)).not.toBe(before);
    });

    it("reads the value under a click, in a mirrored quarter too", async () => {
      await page.check("#whole");
      await page.selectOption("#field", "deflection");
      await page.selectOption("#preset", "Crack pattern");
      await drawn(page);
      const { width, height } = await page.$eval(".stage", (node) => node.getBoundingClientRect().toJSON());
      const read = async (across: number) => {
        await page.click(".picture", { position: { x: width / 2 + across, y: height / 2 - 7 } });
        const [, value, x, z] =
          /Deflection (\S+) mm.*x (\S+), y .*z (\S+) mm/s.exec(`${await page.textContent(".probe")}`) ?? [];
        return { value: Number(value), x: Number(x.replace("−", "-")), z: Number(z) };
      };
      // The slab, 1200 mm wide with a margin of 4 %, fills the height between the caption and the legend.
      const onSupport = (550 * (height - 106)) / (1.04 * 1200);
      const [right, left] = [await read(onSupport), await read(-onSupport)];
      const { deflectionMm } = summary.curve[Number(await page.inputValue(".step"))];
      expect([right.x / 550, left.x / -550, right.z / 150]).toEqual(Array(3).fill(expect.closeTo(1, 1)));
      expect([right.value / deflectionMm, left.value / deflectionMm]).toEqual(Array(2).fill(expect.closeTo(1, 1)));
    });

    it("keeps the probe on its point through the steps", async () => {
      const place = /x .* mm/.exec(`${await page.textContent(".probe")}`)?.[0];
      const step = Math.round(summary.curve.length / 2);
      await page.fill(".step", String(step));
      await shows(".probe", `${place}, step ${step}`);
      const value = /Deflection (\S+)/.exec(`${await page.textContent(".probe")}`)?.[1];
      expect(Number(value) / summary.curve[step].deflectionMm).toBeCloseTo(1, 1);
    });

    it("keeps the probe in the address and in the saved picture, until Escape", async () => {
      const reading = `${await page.textContent(".probe")}`;
      await page.waitForURL(/step=.*probe=concrete_/);
      const hash = new URL(page.url()).hash.slice(1);
      await goTo(page, "probe=cable_999999_0_0_0_1_1");
      expect(await page.textContent(".probe")).toBe("");
      await goTo(page, hash);
      expect((await page.textContent(".probe"))?.split("\n").at(-1)).toBe(reading.split("\n").at(-1));
      await saved(page, "#save-picture");
      expect(await page.evaluate(() => Reflect.get(window, "savedLettering"))).toContain(reading.split("\n").at(-1));
      await page.keyboard.press("Escape");
      await page.waitForURL((url) => !url.hash.includes("probe"));
    });

    it("draws the axes, marks the most stressed leg, and takes any angle", async () => {
      await goTo(page, "");
      const most = Math.max(...summary.studs.map(({ stressMpa }) => stressMpa));
      expect((await captions(page))[0]).toContain(`Most stressed leg: ${figure(most)} MPa`);
      expect(await lettering(page)).toEqual(expect.arrayContaining(["x", "y", "z"]));
      const { width, height } = await page.$eval("#angle", (node) => node.getBoundingClientRect().toJSON());
      // A quarter of the way along its track, which is shorter than the slider by the knob's 16 pixels.
      await page.click("#angle", { position: { x: 8 + (width - 16) / 4, y: height / 2 } });
      expect((await captions(page))[0]).toContain("Cut along y");
      await page.fill("[aria-label^=Angle]", "33");
      expect((await captions(page))[0]).toContain("Cut at 33°");
    });

    it("hears its keys after a menu is used, and the menu does not", async () => {
      await goTo(page, "step=3");
      await page.selectOption("#behind", "nothing");
      await page.focus("#behind");
      for (const key of [".", "2", "p", "p"]) await page.keyboard.press(key);
      expect(await page.getAttribute("button:text-is('Section')", "aria-pressed")).toBe("true");
      expect([await page.inputValue("#behind"), Number(await page.inputValue(".step")) > 3]).toEqual(["nothing", true]);
    });

    it("goes back within itself, from a link and from a preset", async () => {
      await goTo(page, "");
      await page.evaluate(() => scrollTo(0, 0));
      await page.click('nav a[href="#checks"]');
      await page.waitForFunction(() => scrollY > 300);
      await page.goBack();
      await page.waitForFunction(() => scrollY === 0 && document.querySelector(".stage"));
      await page.selectOption("#preset", "Saw cut along y");
      await page.waitForURL(/angle=90/);
      await page.goBack();
      await page.waitForFunction(() => document.querySelector(".picture")?.ariaLabel?.includes("Cut along x"));
    });

    it("names the recalled clauses beside each code's value", async () => {
      const recalled = summary.checks.methods.flatMap(({ design }) =>
        design.applicable ? design.calculation.filter(({ provenance }) => provenance === "recalled") : [],
      );
      const marks = (await page.locator("#design-values .recalled").allTextContents()).join();
      expect(recalled.length).toBeGreaterThan(0);
      for (const { source } of recalled) expect(marks).toContain(source);
      expect(await page.textContent("#sheet")).toContain(`${recalled[0].source} (recalled)`);
    });

    it("leads from each code's value to the calculation sheet, and keeps mean and design apart", async () => {
      const { checks, model } = summary;
      const same = await page.$eval(
        "#sheet .paper",
        (paper, sheet) =>
          Object.assign(document.createElement("div"), { innerHTML: sheet }).innerHTML === paper.innerHTML,
        sheetBody(model, checks, { basis: "both" }).text,
      );
      expect(same).toBe(true);
      await page.dispatchEvent("#design-values a", "click");
      expect(await page.evaluate(() => document.activeElement?.textContent)).toBe(
        `${checks.methods[0].title}: design value`,
      );
      expect(await page.locator("#mean-values tbody tr").count()).toBe(checks.methods.length + 1);
      const [mean, design] = await page
        .locator("#mean-values tbody tr:nth-child(2), #design-values tbody tr:first-child")
        .allTextContents();
      const ec2 = checks.methods[0].design;
      if (!ec2.applicable) throw new Error(ec2.reason);
      for (const text of [ec2.mode, ec2.violations[0], "FAILS", `Studs: ${checks.reinforcement?.message}`])
        expect(design).toContain(text);
      expect(mean).not.toContain(ec2.warnings.find((warning) => warning.includes("No moment")));
      expect(await page.$eval("#design-values .fails", (node) => getComputedStyle(node).backgroundColor)).toBe(
        "rgb(179, 0, 27)",
      );
    });

    it("gives the criterion, and the inputs in an engineer's words", async () => {
      await page.getByRole("button", { name: "Rotation" }).click();
      expect(await page.getAttribute("#curve .plot", "aria-label")).toMatch(
        /Test, 300 kN.*CSCT criterion.*First crack.*Failure/,
      );
      const inputs = await page.textContent("#inputs .described");
      // The outer bars: d = 150 − 20 − 16/2, and ρ = 201.06/(120 d).
      expect(inputs).toMatch(/cover 20\b.*d = 122\b.*ρ = 1\.37/);
      expect(inputs).toMatch(/Self-weight3\.\d+ kN\/m²/);
      expect(await page.locator("#inputs details tr").allTextContents()).toContainEqual(
        expect.stringMatching(/^ft[\d.]+ MPa \*$/),
      );
    });

    it("saves the curve", async () => {
      const { bytes } = await saved(page, "#curve button:text('CSV')");
      expect(String(bytes)).toBe(readFileSync(join(folder, "curve.csv"), "utf8"));
      expect(String((await saved(page, "#curve button:text('SVG')")).bytes)).toMatch(/^<svg.*>Load \(kN\)</s);
      expect(String((await saved(page, "#save-section")).bytes)).toMatch(/^<svg.*Cut along x.*class="cracks"/s);
    });

    it("fits a phone", async () => {
      await page.setViewportSize({ width: 360, height: 640 });
      onTestFinished(() => page.setViewportSize(SCREEN));
      await drawn(page);
      const tooWide = await page.$$eval("html, .paper", (all) =>
        all.map((node) => node.scrollWidth - node.clientWidth),
      );
      expect(tooWide).toEqual([0, 0]);
    });

    // Firefox has no margin boxes.
    it.skipIf(!hasPdfToText || process.env.FIREFOX)(
      "prints its name, date and number on every page, and its warnings on the first",
      async () => {
        const input = await page.pdf({ format: "A4", pageRanges: "1-2" });
        const pages = String(spawnSync("pdftotext", ["-layout", "-", "-"], { input }).stdout)
          .split("\f")
          .slice(0, 2);
        for (const [at, text] of pages.entries()) {
          expect(text).toMatch(new RegExp(`Tiny </script>.*20\\d\\d-\\d\\d-\\d\\d +Page ${at + 1} of \\d+`, "s"));
        }
        expect(pages[0]).toContain(summary.warnings[0].slice(0, 40));
      },
    );
  });

  it("saves the step that it names while that loads, and goes on when the server is back", async () => {
    const first = await serveViewer(folder);
    await open(first.url);
    await drawn(page);
    const asked = new Promise<Route>((resolve) => page.route(`**/${fieldsFile(2)}`, resolve, { times: 1 }));
    await page.fill(".step", "2");
    const [route, saving] = [await asked, saved(page, "#save-picture")];
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await route.continue();
    const { name, bytes } = await saving;
    expect([name.slice(-11), bytes.toString("latin1", 1, 4), bytes.readUInt32BE(16) > 1900]).toEqual([
      "-step-2.png",
      "PNG",
      true,
    ]);
    expect(await page.evaluate(() => Reflect.get(window, "savedCaption"))).toContain("Step 2");

    await first.close();
    await page.fill(".step", "3");
    await shows(".stage-message", "connection to punchfe view is lost");
    await shows("#problem", "is lost");
    const second = await serveViewer(folder);
    onTestFinished(() => page.goto("about:blank").then(second.close));
    for (const notice of ["#problem", ".stage-message"]) await page.waitForSelector(notice, { state: "hidden" });
    expect((await captions(page))[0]).toContain("Step 3");
    expect(faults.splice(0).filter((fault) => !/ERR_CONNECTION|ERR_EMPTY/.test(fault))).toEqual([]);
  });

  it("shows a quarter and a half with a shearhead side by side, with one camera, scale and plot", async () => {
    const other = join(folder, "..", "shearhead");
    const shearhead = { section: "I", armLength: 300, depth: 50, width: 50, web: 6, flange: 6, fy: 300 } as const;
    const mesh = { ...TINY_SLAB.mesh, symmetry: "half" } as const;
    const { shearhead: arms } = await runAnalysis(
      { ...TINY_SLAB, name: "Arms", shearReinforcement: null, shearhead, mesh },
      { out: other, elastic: true, threads: 1 },
    );
    await view(folder, { compare: other });
    await drawn(page);
    await goTo(page, "field=deflection&section=off&failureSurface=false&deformation=0&camera=3D");
    const scales = (await captions(page)).map((caption) => /Deflection \(mm\) from \S+ to \S+/.exec(caption)?.[0]);
    expect(scales).toEqual([expect.any(String), scales[0]]);
    expect(await page.textContent("#curve svg")).toMatch(/A: Tiny.*B: Arms/s);
    expect(await page.textContent("#comparison")).toContain("mesh.symmetryquarterhalf");
    // Both slabs have one outline, so under one camera they cover the same pixels.
    await page.locator(".picture").nth(1).press("ArrowLeft");
    await drawn(page);
    const [a, b] = await page.$$eval(".picture", (all: HTMLCanvasElement[]) =>
      all.map((canvas) => {
        const pen = new OffscreenCanvas(320, canvas.height).getContext("2d") as OffscreenCanvasRenderingContext2D;
        pen.drawImage(canvas, 0, 0);
        const row = new Uint32Array(pen.getImageData(40, 0, 1, canvas.height).data.buffer);
        return [row.findIndex((pixel) => pixel !== 0xffffffff), row.findLastIndex((pixel) => pixel !== 0xffffffff)];
      }),
    );
    expect(a[0]).toBeGreaterThan(0);
    expect(b).toEqual(a.map((row) => expect.closeTo(row, -0.6)));

    await goTo(page, "match=load&step=1");
    expect(await page.textContent("#matched")).toMatch(/^Not at the same load: A is at \S+ kN and B at 100 kN/);

    await page.dispatchEvent("#runs button:text('B: Arms')", "click");
    const { width, height } = await page.$eval("#arms .plot", (node) => node.getBoundingClientRect().toJSON());
    expect(width > 450 && height > 300).toBe(true);
    const [, first] = String((await saved(page, "#arms button:text('CSV')")).bytes).split("\n");
    const { distanceMm = 0, shearKn = 0 } = arms?.arms[0].stations[0] ?? {};
    expect(first.split(",").slice(1).map(Number)).toEqual([expect.closeTo(distanceMm), expect.closeTo(shearKn)]);
    expect((await saved(page, "#arms button:text('PNG')")).bytes.readUInt32BE(16)).toBe(1920);
  });

  it("shows a model before it is run, follows its file, and puts an error at its line", async () => {
    const file = join(folder, "..", "slab.yaml");
    const save = (changes: object) => writeFileSync(file, stringify({ ...TINY_SLAB, ...changes }));
    save({});
    await view(file);
    const before = await picture(page);
    expect((await captions(page))[0]).toMatch(/Tension bars.*Shear reinforcement.*Line support.*Column force.*ec2: u/);
    save({ concrete: { fcc: 30 } });
    await shows("#problems li", /Line \d+, concrete\.fcc.*fcc: 30/s);
    expect((await captions(page))[0]).toContain("before the error");
    const held = new Promise<Route>((resolve) => page.route("**/mesh.bin", resolve, { times: 1 }));
    save({ slab: { size: 1200, thickness: 220 } });
    await shows("#meshing", "Meshing the changed model");
    await (await held).continue();
    await page.waitForSelector("#meshing", { state: "hidden" });
    await page.waitForSelector("#problems", { state: "hidden" });
    expect(await picture(page)).not.toBe(before);
    const [{ mean }] = checkModel(readModel(file)).methods;
    expect(await page.textContent("#brief tbody a")).toBe(mean.applicable && figure(mean.loadKn));
  });

  it("leaves steps out of a report to keep its size, and says when a report is truncated", async () => {
    const maxBytes = statSync(join(folder, "report.html")).size - 20_000;
    const { file, bytes, steps, omittedSteps } = await writeReport(folder, { maxBytes });
    expect(bytes).toBeLessThanOrEqual(maxBytes);
    expect(steps).toContain(summary.failure?.step);
    expect(omittedSteps.length).toBeGreaterThan(0);
    truncateSync(file, readFileSync(file).indexOf('data-file="mesh.bin"') + 500);
    await open(pathToFileURL(file).href);
    await shows(".stage-message", "This report is truncated");
  });

  it("follows a running analysis, and names what it cannot read", async () => {
    const copy = copyRun(folder);
    const advance = (steps: number) => {
      const curve = summary.curve.slice(0, steps).map((record) => ({ ...record, converged: record.step !== 3 }));
      const storedSteps = curve.map(({ step }) => step);
      writeSummary(copy, { ...summary, status: "running", failure: null, firstYield: null, curve, storedSteps });
    };
    advance(0);
    await view(copy);
    await shows(".stage-message", "Waiting for the first step");
    advance(4);
    await shows(".steps.poor", "Step 3 of 3");
    await drawn(page);
    expect(await page.getAttribute(".picture", "aria-label")).toContain("not in equilibrium");
    expect(await page.textContent(".headline strong")).toBe("Running: no failure load yet");
    truncateSync(join(copy, fieldsFile(2)), 3000);
    await page.press(".step", "ArrowLeft");
    await shows(".stage-message", "step-0002.bin: is truncated");
    writeSummary(copy, summary);
    await shows(".headline", /Punching .* at/);
    expect(await page.textContent(".step-label")).toMatch(/^Step 2 of/);
    expect(await page.textContent("main")).not.toContain("another revision");
    writeSummary(copy, { ...summary, solverRevision: undefined });
    await shows("#warnings", "another revision of the solver");
    writeSummary(copy, { ...summary, formatVersion: 2 });
    await shows("#problem", "newer format 2");
  });

  it("gives the result and a reason where there is no WebGL", async () => {
    await page.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      Object.assign(HTMLCanvasElement.prototype, {
        getContext(this: HTMLCanvasElement, kind: string) {
          return kind === "2d" ? getContext.call(this, kind) : null;
        },
      });
    });
    await view(folder);
    await shows(".stage-message", "no WebGL");
    await shows(".headline", /Punching .* at/);
  });
});
