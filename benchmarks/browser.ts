// A browser for the viewer's tests, benchmark and pictures.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type Frame, firefox, type Page } from "playwright-core";

/** The program that CHROMIUM names, or one on the PATH. */
export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return (process.env.CHROMIUM ? [process.env.CHROMIUM] : onPath).find(existsSync);
}

/** Headless Chromium, or the Firefox that FIREFOX names, which has WebGL only with a display. */
export function launchBrowser(): Promise<Browser> {
  if (process.env.FIREFOX) {
    const firefoxUserPrefs = { "webgl.force-enabled": true };
    return firefox.launch({
      channel: "moz-firefox",
      executablePath: process.env.FIREFOX,
      headless: false,
      firefoxUserPrefs,
    });
  }
  const executablePath = findChromium();
  if (!executablePath) throw new Error("Chromium was not found. Install it, or set CHROMIUM to its path.");
  // Lets WebGL run on the processor where there is no graphics card.
  return chromium.launch({ executablePath, args: ["--enable-unsafe-swiftshader"] });
}

/** Waits until the viewer has loaded the step it was asked for, and drawn it. */
export async function drawn(page: Page | Frame): Promise<void> {
  await page.waitForFunction(
    () => document.querySelector(".stage") && !document.querySelector(".stage:not([aria-busy=false])"),
  );
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(resolve)));
}

export interface GraphicsCalls {
  /** Buffers, vertex arrays and programs made, and buffers given a new size. */
  allocations: number;
  /** Writes into a buffer that exists. */
  updates: number;
  draws: number;
  triangles: number;
}

/** Call before the page loads. The function returned gives the WebGL calls since it was last called. */
export async function countGraphicsCalls(page: Page): Promise<() => Promise<GraphicsCalls>> {
  await page.addInitScript(() => {
    const calls = { allocations: 0, updates: 0, draws: 0, triangles: 0 };
    const methods = WebGL2RenderingContext.prototype as unknown as Record<string, (...args: unknown[]) => unknown>;
    for (const name of ["createBuffer", "createVertexArray", "createProgram", "bufferData", "bufferSubData"]) {
      const original = methods[name];
      methods[name] = function (...args) {
        calls[name === "bufferSubData" ? "updates" : "allocations"]++;
        return original.apply(this, args);
      };
    }
    for (const name of ["drawElements", "drawElementsInstanced"]) {
      const original = methods[name];
      methods[name] = function (...args) {
        calls.draws++;
        calls.triangles += (Number(args[1]) / 3) * Number(args[4] ?? 1);
        return original.apply(this, args);
      };
    }
    Object.assign(window, { graphicsCalls: calls });
  });
  return () =>
    page.evaluate(() => {
      const calls: GraphicsCalls = Reflect.get(window, "graphicsCalls");
      const counted = { ...calls };
      Object.assign(calls, { allocations: 0, updates: 0, draws: 0, triangles: 0 });
      return counted;
    });
}
