// Gets the page its threads and its offline copy, from a service worker.
import { redraw, tell } from "./ui.js";

/** If the service worker takes longer to start, the app begins on one thread. */
const LONGEST_WAIT_MS = 20_000;
/** As for the command: one analysis has too little work between barriers for more. */
const MOST_THREADS = 16;

export const THREADS = crossOriginIsolated ? Math.min(navigator.hardwareConcurrency || 1, MOST_THREADS) : 1;

export function whyOneThread(): string | null {
  if (crossOriginIsolated) return null;
  const cause = isSecureContext ? "this page could not be cross-origin isolated" : "more need https or localhost";
  return `Runs use one thread and are slower: ${cause}.`;
}

const offerReload = (text: string): void => tell(text, { label: "Reload", act: () => location.reload() });

/** `punchfe app` sends the headers itself, and leaves no worker behind on its port. */
const workers = "static" in document.documentElement.dataset ? navigator.serviceWorker : undefined;

export const offline = { isReady: false };

/** Has the service worker fetch the parts of the app that the first screen did not need. */
export async function keepForOffline(): Promise<void> {
  if (!workers) return;
  workers.onmessage = () => {
    offline.isReady = true;
    redraw();
  };
  (await workers.ready).active?.postMessage("keep");
}

/** Resolves to true if the page is being loaded again, as a service worker's headers need. */
export async function reloadsToIsolate(): Promise<boolean> {
  if (!workers) return false;
  const wasControlled = workers.controller !== null;
  const active = workers
    .register("offline.js")
    .then((registration) => {
      if (registration.active) return true;
      return new Promise<boolean>((resolve) => {
        const worker = registration.installing ?? registration.waiting;
        worker?.addEventListener("statechange", () => {
          if (worker.state === "activated" || worker.state === "redundant") resolve(worker.state === "activated");
        });
      });
    })
    .catch(() => false);
  if (wasControlled) {
    workers.addEventListener("controllerchange", () => offerReload("A new version of punchfe is ready."));
  }
  // Some browsers are not isolated even with the headers, and would otherwise reload for ever.
  const hasTried = history.state === "isolating";
  history.replaceState(null, "");
  if (crossOriginIsolated || wasControlled || hasTried) return false;
  if (await Promise.race([active, new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS))])) {
    history.replaceState("isolating", "");
    location.reload();
    return true;
  }
  void active.then((isActive) => isActive && offerReload("Runs can now use every core."));
  return false;
}
