// The entry of viewer.html. It stands between the viewer and the app, which may be in another process.
import { windowEndpoint, wrap } from "comlink";
import type { PageHost, PageKind } from "../../viewer/data/served.js";
import { onDrop } from "./drops.js";
import type { FrameService } from "./viewer-frame.js";

const app = wrap<FrameService>(windowEndpoint(parent, window, location.origin));

const punchfeHost: PageHost = {
  kind: new URLSearchParams(location.search).get("kind") as PageKind,
  read: (file) => app.read(file),
  changed: () => app.changed(),
};
Object.assign(window, { punchfeHost });

onDrop(window, (files) => app.dropped(files));
if (PerformanceObserver.supportedEntryTypes.includes("longtask")) {
  new PerformanceObserver((tasks) => {
    for (const { duration } of tasks.getEntries()) void app.wasBusy(duration);
  }).observe({ type: "longtask" });
}
