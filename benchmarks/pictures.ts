// Takes the pictures in docs/images from finished runs:
// node dist/benchmarks/pictures.js s1=RUN_FOLDER h1=RUN_FOLDER studs=RUN_FOLDER
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { serveViewer } from "../tasks/view/server.js";
import { drawn, launchBrowser } from "./browser.js";

interface Picture {
  file: string;
  view: string;
  /** Of the picture alone, in pixels. Without it the whole first screen is taken. */
  height?: number;
}

const PICTURES: Record<string, Picture[]> = {
  s1: [{ file: "s1.png", view: "Cone" }],
  h1: [
    { file: "h1-cut.png", view: "Diagonal saw cut", height: 290 },
    { file: "h1-steel.png", view: "Steel", height: 460 },
  ],
  studs: [{ file: "studs-cut.png", view: "Saw cut along x", height: 300 }],
};

const runs = process.argv.slice(2).map((argument) => argument.split(/=(.*)/));
if (runs.length === 0 || runs.some(([name, folder]) => !Object.hasOwn(PICTURES, name) || !folder)) {
  throw new Error(`Give NAME=RUN_FOLDER for any of ${Object.keys(PICTURES).join(", ")}.`);
}
const images = fileURLToPath(new URL("../../docs/images", import.meta.url));
mkdirSync(images, { recursive: true });
const browser = await launchBrowser();
const finished = new AbortController();
try {
  for (const [name, folder] of runs) {
    const { url } = await serveViewer(folder, { signal: finished.signal });
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(url);
    await drawn(page);
    for (const { file, view, height } of PICTURES[name]) {
      await page.selectOption("#preset", view);
      await page.$eval(
        ".stage",
        (stage, size) => stage.setAttribute("style", size),
        height ? `height: ${height}px` : "",
      );
      await drawn(page);
      await (height ? page.locator(".stage") : page).screenshot({ path: join(images, file) });
      console.log(join(images, file));
    }
    await page.close();
  }
} finally {
  finished.abort();
  await browser.close();
}
