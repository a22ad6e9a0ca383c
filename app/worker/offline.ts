// The service worker. It keeps the app for use offline, and adds the headers that let threads share memory.
import { headersOf } from "../headers.js";

/** Written by the build: every file of the app, and a digest of them all. */
declare const APP_FILES: string[];
declare const APP_DIGEST: string;

/** What is used of a service worker's scope, whose types cannot be loaded beside a page's. */
declare const self: {
  registration: { scope: string; active: unknown };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(
    type: string,
    listener: (event: {
      request: Request;
      source: { postMessage(message: string): void };
      waitUntil(work: Promise<unknown>): void;
      respondWith(response: Promise<Response>): void;
    }) => void,
  ): void;
};

const { scope } = self.registration;
const PREFIX = `punchfe ${scope} `;
const CACHE = PREFIX + APP_DIGEST;

const fetching = new Map<string, Promise<void>>();

/** Fetches a file into the cache, unless it is there or on its way. */
async function keep(file: string): Promise<void> {
  const cache = await caches.open(CACHE);
  if (await cache.match(file)) return;
  if (!fetching.has(file)) {
    fetching.set(
      file,
      cache.add(new Request(file, { cache: "no-cache" })).finally(() => fetching.delete(file)),
    );
  }
  await fetching.get(file);
}

const keepAll = (): Promise<unknown> => Promise.all(APP_FILES.map(keep));

/** A first visit waits for this worker to install, so the files are cached afterwards. A new version takes over only when it is whole. */
async function install(): Promise<void> {
  if (self.registration.active) await keepAll();
  await self.skipWaiting();
}

async function activate(): Promise<void> {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(file: string): Promise<Response> {
  // Where storage is full, the app still works online.
  await keep(file).catch(() => {});
  const response = (await caches.match(file, { cacheName: CACHE })) ?? (await fetch(file));
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(headersOf(file))) headers.set(name, value);
  return new Response(response.body, { status: response.status, headers });
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("message", (event) => event.waitUntil(keepAll().then(() => event.source.postMessage("kept"))));
self.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  const file = APP_FILES.find((name) => scope + name === (address === scope ? `${scope}index.html` : address));
  // Other pages that the host keeps under this path are left alone.
  if (file) event.respondWith(answer(file));
});
