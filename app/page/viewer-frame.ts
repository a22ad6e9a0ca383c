// The viewer in a frame, fed by the app in place of a server.
import type { PageHost, PageKind } from "../../viewer/data/served.js";
import { acceptDrops } from "./drops.js";

export class ViewerFrame {
  readonly node = Object.assign(document.createElement("iframe"), { src: "viewer.html" });
  private state: unknown[] | null = null;
  private waiting: (() => void)[] = [];

  constructor(title: string, kind: PageKind, read: PageHost["read"]) {
    const host: PageHost = { kind, read, changed: () => new Promise((resolve) => this.waiting.push(resolve)) };
    Object.assign(this.node, { title, host });
    this.node.onload = () => this.node.contentWindow && acceptDrops(this.node.contentWindow);
  }

  /** Has the viewer read again if any of `state` differs from the last. */
  follow(...state: unknown[]): void {
    const hasChanged = this.state?.some((part, at) => part !== state[at]);
    this.state = state;
    if (hasChanged) for (const wake of this.waiting.splice(0)) wake();
  }
}

export const jsonBytes = (value: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(value));
