/** With these a page is cross-origin isolated, and its threads may share memory. */
const ISOLATION = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };

/** Chromium gives such a frame a process of its own, so that drawing never holds up the form or the Stop button. */
const OWN_PROCESS = { "Document-Isolation-Policy": "isolate-and-require-corp" };

export const headersOf = (file: string): Record<string, string> =>
  file === "viewer.html" ? { ...ISOLATION, ...OWN_PROCESS } : ISOLATION;
