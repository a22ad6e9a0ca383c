// The app beside the command, on S1 at draft. Writes its table in docs/app.md: node dist/benchmarks/app.js [REPEATS]
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Page } from "playwright-core";
import { exportApp } from "../app/site.js";
import { keptOffline, openApp, openFile, outcomeOf, servePlainly, viewerIn } from "./app-site.js";
import { drawn, launchBrowser } from "./browser.js";
import { aroundSection, markdownTable, ROOT, replaceSection } from "./pages.js";
import { inputOf } from "./speed/cases.js";

const PAGE = join(ROOT, "docs/app.md");
const CLICK_EVERY_MS = 250;

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs in the page. A click is answered when the page has changed for it, counted from the pointer's own time. */
function recordTimes(): void {
  const times = { clicks: [] as number[], start: 0, end: 0 };
  addEventListener("click", ({ target, timeStamp }) => {
    if ((target as Element).id === "run") Object.assign(times, { clicks: [], start: timeStamp, end: 0 });
    else if (times.end === 0) queueMicrotask(() => times.clicks.push(performance.now() - timeStamp));
  });
  new MutationObserver(() => {
    if (!document.getElementById("progress")) times.end ||= performance.now();
  }).observe(document.querySelector("header") as Element, { childList: true });
  Object.assign(window, { times });
}

/** From the click on Run until the result is stored. Meanwhile a section of the form is opened and closed. */
async function timeApp(page: Page, run: number): Promise<{ seconds: number; clicks: number[]; outcome: string }> {
  const box = await page.locator("summary#slab").boundingBox();
  if (!box) throw new Error("The form has no section for the slab.");
  await page.click("#run");
  let outcome = "";
  void outcomeOf(page, run).then((text) => {
    outcome = text;
  });
  while (outcome === "") await Promise.all([page.mouse.click(box.x + 30, box.y + 10), setTimeout(CLICK_EVERY_MS)]);
  const { start, end, clicks } = await page.evaluate(() => Reflect.get(window, "times"));
  await drawn(await viewerIn(page, "Result"));
  // Lets the last picture be finished, before the command is timed.
  await page.screenshot();
  return { seconds: (end - start) / 1000, clicks, outcome };
}

function timeCommand(model: string, out: string): { seconds: number; loadKn: number } {
  const args = [join(ROOT, "dist/cli/main.js"), "run", model];
  const start = performance.now();
  const printed = execFileSync(process.execPath, [...args, "--out", out, "--json"], { stdio: "pipe" });
  return { seconds: (performance.now() - start) / 1000, loadKn: JSON.parse(String(printed)).failure.loadKn };
}

aroundSection(PAGE, "speed");
const repeats = Number(process.argv[2] ?? 5);
const folder = mkdtempSync(join(tmpdir(), "punchfe-app-"));
const model = join(folder, "s1.json");
writeFileSync(model, JSON.stringify(inputOf({ slab: "S1", mesh: "draft" })));
const server = await servePlainly((await exportApp(join(folder, "site"))).folder);
const browser = await launchBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  page.setDefaultTimeout(300_000);
  await openApp(page, server.url);
  await drawn(await viewerIn(page, "Model"));
  await keptOffline(page);
  const firstScreen = server.compressedBytes();
  await openFile(page, model);
  await drawn(await viewerIn(page, "Model"));
  await page.screenshot();
  await page.evaluate(recordTimes);
  const pairs: { command: ReturnType<typeof timeCommand>; app: Awaited<ReturnType<typeof timeApp>> }[] = [];
  for (let run = 1; run <= repeats; run++) {
    pairs.push({ command: timeCommand(model, join(folder, `run-${run}`)), app: await timeApp(page, run) });
    console.log(JSON.stringify(pairs.at(-1), (_, value) => (typeof value === "number" ? +value.toFixed(2) : value)));
  }
  const clicks = pairs.flatMap(({ app }) => app.clicks);
  const seconds = (who: "app" | "command"): string => `${median(pairs.map((pair) => pair[who].seconds)).toFixed(1)} s`;
  const ratio = median(pairs.map(({ app, command }) => app.seconds / command.seconds));
  const table = markdownTable(
    [
      `S1 at \`draft\`; ${availableParallelism()} cores, Chromium ${browser.version().split(".")[0]}, drawn in software`,
      "",
    ],
    [
      [`App / command, median of ${repeats}`, `${seconds("app")} / ${seconds("command")}: ${ratio.toFixed(2)} times`],
      [
        `Answer to ${clicks.length} clicks in the form meanwhile`,
        `median ${median(clicks).toFixed(0)} ms, longest ${Math.max(...clicks).toFixed(0)} ms`,
      ],
      ["First visit, offline copy included", `${(firstScreen / 1e6).toFixed(2)} MB with gzip`],
    ],
  );
  console.log(table);
  replaceSection(PAGE, "speed", table);
} finally {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
}
