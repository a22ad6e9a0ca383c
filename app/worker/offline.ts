// The service worker. It keeps the app for use offline, and adds the headers that let threads share memory.
import { ISOLATION_HEADERS } from "../headers.js";

/** Written by the build: every file of the app, and a digest of them all. */
declare const APP_FILES: string[];
declare const APP_DIGEST: string;

/** What is used of a service worker's scope, whose types cannot be loaded beside a page's. */
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(
    type: string,
    listener: (event: {
      request: Request;
      waitUntil(work: Promise<unknown>): void;
      respondWith(response: Promise<Response>): void;
    }) => void,
  ): void;
};

const { scope } = self.registration;
const PREFIX = `punchfe ${scope} `;
const CACHE = PREFIX + APP_DIGEST;

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.addAll(APP_FILES.map((file) => new Request(file, { cache: "no-cache" })));
  await self.skipWaiting();
}

async function activate(): Promise<void> {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(file: string): Promise<Response> {
  const response = (await caches.match(file, { cacheName: CACHE })) ?? (await fetch(file));
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(ISOLATION_HEADERS)) headers.set(name, value);
  return new Response(response.body, { status: response.status, headers });
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  const file = APP_FILES.find((name) => scope + name === (address === scope ? `${scope}index.html` : address));
  // Other pages that the host keeps under this path are left alone.
  if (file) event.respondWith(answer(file));
});
