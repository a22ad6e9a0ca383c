// The viewer in a frame, fed by the app in place of a server.
import { type Endpoint, expose } from "comlink";
import type { PageHost, PageKind } from "../../viewer/data/served.js";
import { ui } from "./ui.js";

/** While a run is solved, the viewer rests this many times as long as it drew, so that the solver keeps the processor. */
const REST = 8;
const LONGEST_REST_MS = 10_000;

/** What framed.ts may ask of the app. */
export interface FrameService extends Omit<PageHost, "kind"> {
  dropped(files: File[]): void;
  wasBusy(ms: number): void;
}

export class ViewerFrame {
  readonly node = document.createElement("iframe");
  private state: unknown[] | null = null;
  private waiting: (() => void)[] = [];
  private restsUntil = 0;
  private readonly closing = new AbortController();

  constructor(title: string, kind: PageKind, read: PageHost["read"]) {
    Object.assign(this.node, { title, src: `viewer.html?kind=${kind}` });
    const service: FrameService = {
      read,
      changed: () => new Promise((resolve) => this.waiting.push(resolve)),
      dropped: (files) => ui.dropped(files),
      wasBusy: (ms) => {
        const now = performance.now();
        this.restsUntil = Math.min(Math.max(now, this.restsUntil) + REST * ms, now + LONGEST_REST_MS);
      },
    };
    expose(service, this.endpoint(), [location.origin]);
  }

  /** Has the viewer read again if any of `state` differs from the last. With `canWait`, a later call may do so. */
  follow(state: unknown[], canWait = false): void {
    if (canWait && this.state && performance.now() < this.restsUntil) return;
    const hasChanged = this.state?.some((part, at) => part !== state[at]);
    this.state = state;
    if (hasChanged) for (const wake of this.waiting.splice(0)) wake();
  }

  close(): void {
    this.closing.abort();
  }

  /** The messages of this frame alone. */
  private endpoint(): Endpoint {
    const { node, closing } = this;
    return {
      postMessage: (message) => node.contentWindow?.postMessage(message, location.origin),
      addEventListener(_, listener) {
        const hear = (event: MessageEvent) => event.source === node.contentWindow && (listener as EventListener)(event);
        addEventListener("message", hear, { signal: closing.signal });
      },
      removeEventListener: () => this.close(),
    };
  }
}

export const jsonBytes = (value: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(value));
