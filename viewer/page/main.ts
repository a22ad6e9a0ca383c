// The entry of the bundle.
import { element, messageOf } from "./dom.js";
import { ModelViewer } from "./model-viewer.js";
import { host, isLive, modelSource, pageKind, runSources } from "./source.js";
import { Viewer } from "./viewer.js";

const POLL_MS = 500;

const root = document.querySelector("main") as HTMLElement;
const problem = element("p", { id: "problem", role: "alert" });

/** Brings the page up to date. `afterFault` says that the last try failed. */
type Update = (afterFault: boolean) => Promise<void>;

function runUpdate(): Update {
  const sources = runSources();
  let viewer: Viewer | undefined;
  let hashes: string | undefined;
  return async (afterFault) => {
    const summaries = await Promise.all(sources.map((source) => source.summary()));
    const latest = summaries.map(({ inputHash }) => inputHash).join();
    hashes ??= latest;
    if (latest !== hashes) return location.reload();
    if (viewer) viewer.refresh(summaries, afterFault);
    else viewer = new Viewer(root, sources, summaries);
  };
}

function modelUpdate(): Update {
  const viewer = new ModelViewer(root);
  return async () => {
    viewer.sayMeshing(await modelSource.hasChanged());
    await modelSource
      .preview()
      .then((preview) => viewer.refresh(preview))
      .finally(() => viewer.sayMeshing(false));
  };
}

/** A served run is watched even when it has ended, as it may be resumed or run again. */
async function watch(update: Update): Promise<void> {
  do {
    const changed = host?.changed();
    try {
      await update(problem.textContent !== "");
      problem.textContent = "";
    } catch (error) {
      document.getElementById("fallback")?.remove();
      problem.textContent = messageOf(error);
    }
    await (changed ?? new Promise((resolve) => setTimeout(resolve, POLL_MS)));
  } while (isLive);
}

// The address holds the view, so a link within the page only scrolls, and leaves a place for Back to return to.
document.addEventListener("click", (event) => {
  const link = (event.target as Element).closest?.('a[href^="#"]');
  const target = link && document.getElementById(link.getAttribute("href")?.slice(1) ?? "");
  if (!target) return;
  event.preventDefault();
  history.pushState(null, "");
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
  target.scrollIntoView();
});

document.addEventListener("DOMContentLoaded", () => {
  root.before(problem);
  void watch(pageKind === "model" ? modelUpdate() : runUpdate());
});
