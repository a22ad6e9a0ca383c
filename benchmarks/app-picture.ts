// Redraws the README's picture of the app: node dist/benchmarks/app-picture.js
import { join } from "node:path";
import { serveApp } from "../app/site.js";
import { openApp, outcomeOf, viewerIn } from "./app-site.js";
import { drawn, launchBrowser } from "./browser.js";
import { ROOT } from "./pages.js";

const server = await serveApp({ port: 0 });
const browser = await launchBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 800 } });
  page.setDefaultTimeout(900_000);
  await openApp(page, server.url);
  await page.selectOption("#density", "draft");
  await page.click("#run");
  // Pictures of the steps would only take the processor.
  await viewerIn(page, "Result");
  await page.click("#tab-Runs");
  console.log(await outcomeOf(page, 1));
  // The viewer chooses its deformation when it opens.
  await page.reload();
  await drawn(await viewerIn(page, "Result"));
  await page.screenshot({ path: join(ROOT, "docs/images/app.png") });
} finally {
  await browser.close();
  await server.close();
}
