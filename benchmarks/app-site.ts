// The exported app on a plain web server, for its tests, its benchmark and its picture.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, parse } from "node:path";
import { gzipSync } from "node:zlib";
import type { Frame, Page } from "playwright-core";

const PATH = "/courses/CE 402/";
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

export interface PlainServer {
  url: string;
  /** What it has sent so far, as gzip would have made it. */
  compressedBytes(): number;
  close(): void;
}

/** Serves a folder under a path, with no header but the type. */
export async function servePlainly(folder: string): Promise<PlainServer> {
  const sent: Buffer[] = [];
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url ?? "", "http://localhost").pathname);
    const name = path.slice(PATH.length) || "index.html";
    const body = path.startsWith(PATH) && (await readFile(join(folder, name)).catch(() => null));
    if (body) sent.push(body);
    response.writeHead(body ? 200 : 404, { "Content-Type": TYPES[extname(name)] ?? "text/plain" }).end(body || "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: encodeURI(`http://127.0.0.1:${(server.address() as AddressInfo).port}${PATH}`),
    compressedBytes: () => sent.reduce((sum, body) => sum + gzipSync(body).length, 0),
    close: () => server.close().closeAllConnections(),
  };
}

/** Waits until the editor's model has been meshed and checked. */
export const settled = (page: Page): Promise<unknown> =>
  page.waitForSelector("#editor[aria-busy=false]", { state: "attached" });

export async function openApp(page: Page, url: string): Promise<void> {
  // The page loads itself again once its service worker is there.
  await page.goto(url, { waitUntil: "commit" });
  await settled(page);
}

export async function openFile(page: Page, file: string): Promise<void> {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.click("header > button:text-is('Open')"),
  ]);
  await chooser.setFiles(file);
  await page.waitForSelector(`#editor >> text=${parse(file).name}.yaml`);
  await settled(page);
}

export const keptOffline = (page: Page): Promise<unknown> =>
  page.waitForSelector("#privacy:has-text('Works offline')", { state: "attached" });

export async function viewerIn(page: Page, pane: "Model" | "Result" | "Floor"): Promise<Frame> {
  return (await (await page.waitForSelector(`#pane-${pane} iframe`)).contentFrame()) as Frame;
}

/** Waits until the run of this number has ended, and gives what the page says of it. */
export async function outcomeOf(page: Page, run: number): Promise<string> {
  const hasEnded = (start: string): string | false => {
    const text = document.getElementById("outcome")?.textContent ?? "";
    return text.startsWith(start) && !document.getElementById("progress") && text.slice(start.length);
  };
  return String(await (await page.waitForFunction(hasEnded, `Run ${run}: `, { polling: 20 })).jsonValue());
}
