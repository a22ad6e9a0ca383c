// Reads the viewer's page as a user would.
import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { drawn } from "../../benchmarks/browser.js";

/** The first 3D picture alone, without its caption. */
export async function picture(page: Page, pane = 0): Promise<string> {
  await drawn(page);
  return page
    .locator(".picture")
    .nth(pane)
    .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
}

/** What the pictures say of themselves: caption, scale, method and marks. */
export async function captions(page: Page): Promise<string[]> {
  await drawn(page);
  return page.$$eval(".picture", (all) => all.map((canvas) => canvas.ariaLabel ?? ""));
}

/** The pixels of each colour in some rows of a layer, as [rrggbb, count]. Rows are counted from the bottom. */
export async function coloursOf(page: Page, layer: ".picture" | ".overlay", rows?: [from: number, count: number]) {
  await drawn(page);
  const counted = await page.$eval(
    layer,
    (canvas: HTMLCanvasElement, rows) => {
      const [from, count] = rows ?? [canvas.height, canvas.height];
      const pen = new OffscreenCanvas(canvas.width, count).getContext("2d") as OffscreenCanvasRenderingContext2D;
      pen.drawImage(canvas, 0, from - canvas.height);
      const counts = new Map<number, number>();
      const pixels = new DataView(pen.getImageData(0, 0, canvas.width, count).data.buffer);
      for (let at = 0; at < pixels.byteLength; at += 4) {
        const colour = pixels.getUint32(at) >>> 8;
        counts.set(colour, (counts.get(colour) ?? 0) + 1);
      }
      return [...counts];
    },
    rows,
  );
  return new Map(counted.map(([colour, count]) => [colour.toString(16).padStart(6, "0"), count]));
}

/** Runs in the page: presses a button, and reads the file from the link that it makes. */
function offered(button: HTMLElement): Promise<{ name: string; address: string }> {
  const create = URL.createObjectURL;
  const reader = new FileReader();
  return new Promise((resolve) => {
    URL.createObjectURL = (blob) => {
      reader.readAsDataURL(blob as Blob);
      return create(blob);
    };
    HTMLAnchorElement.prototype.click = function () {
      reader.onload = () => resolve({ name: this.download, address: String(reader.result) });
    };
    button.click();
  });
}

export async function saved(page: Page, selector: string): Promise<{ name: string; bytes: Buffer }> {
  // Firefox does not tell the driver of such a download.
  if (process.env.FIREFOX) {
    const { name, address } = await page.$eval(selector, offered);
    return { name, bytes: Buffer.from(address.slice(address.indexOf(",") + 1), "base64") };
  }
  const [download] = await Promise.all([page.waitForEvent("download"), page.dispatchEvent(selector, "click")]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** Follows an address, as a user does who pastes it into the same tab. */
export async function goTo(page: Page, hash: string): Promise<void> {
  await page.evaluate((hash) => {
    history.replaceState(null, "", `#${hash}`);
    dispatchEvent(new HashChangeEvent("hashchange"));
  }, hash);
  await drawn(page);
}

/** The state of every control of the display. */
export const controls = (page: Page) =>
  page.$$eval("#controls :is(input, select)", (inputs: HTMLInputElement[]) =>
    inputs.map(({ id, type, checked, value }) => `${id}=${type === "checkbox" ? checked : value}`),
  );

/** Call before the page loads: `lettering` then holds what was last written on each canvas. */
export function recordLettering(page: Page): Promise<unknown> {
  return page.addInitScript(() => {
    const { fillText, scale } = CanvasRenderingContext2D.prototype;
    Object.assign(CanvasRenderingContext2D.prototype, {
      scale(this: CanvasRenderingContext2D, x: number, y: number) {
        Object.assign(this.canvas, { lettering: [] });
        scale.call(this, x, y);
      },
      fillText(this: CanvasRenderingContext2D, ...args: [string, number, number]) {
        Reflect.get(this.canvas, "lettering")?.push(args[0]);
        if (this.canvas.width > 1500 && args[0].includes("Step")) Object.assign(window, { savedCaption: args[0] });
        if (this.canvas.width > 1500) Object.assign(window, { savedLettering: Reflect.get(this.canvas, "lettering") });
        fillText.apply(this, args);
      },
    });
  });
}

export const lettering = (page: Page): Promise<string[]> =>
  page.$eval(".overlay", (canvas) => Reflect.get(canvas, "lettering"));
