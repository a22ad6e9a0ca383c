// A server that only reads, and answers this machine alone.
import { createHash } from "node:crypto";
import { createServer, type IncomingMessage, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { InputError } from "../../model/errors.js";

const HOST = "127.0.0.1";
/** Below those that systems hand out as free. */
const OWN_PORTS = { first: 20_000, count: 10_000 };

export interface LocalServer {
  url: string;
  close(): Promise<void>;
}

export interface Reply {
  status: number;
  type: string;
  body: string | Uint8Array;
  headers?: Record<string, string>;
}

export const refusal = (status: number, body: string): Reply => ({ status, type: "text/plain; charset=utf-8", body });

type Answer = (path: string) => Promise<Reply>;

async function reply(request: IncomingMessage, answer: Answer): Promise<Reply> {
  // A web site can point its own name at 127.0.0.1; its requests then still carry that name.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(request.headers.host ?? "")) {
    return refusal(403, `This server answers only to ${HOST} and localhost.`);
  }
  if (request.method !== "GET" && request.method !== "HEAD") return refusal(405, "This server only reads.");
  const [path] = (request.url ?? "").split("?");
  return answer(path);
}

function ownPort(name: string): number {
  return OWN_PORTS.first + (createHash("sha256").update(name).digest().readUInt32BE() % OWN_PORTS.count);
}

function listen(server: Server, port: number): Promise<void> {
  return new Promise((listening, reject) => {
    server.once("error", ({ code }: NodeJS.ErrnoException) => {
      const cause = code === "EADDRINUSE" ? "is in use" : `cannot be opened (${code})`;
      reject(new InputError({ field: "port", cause: `${port} ${cause}; leave it out to take a free one` }));
    });
    server.listen(port, HOST, listening);
  });
}

/** Unless a port is given, it takes one that follows from `name` if that is free. */
export async function serveLocally(
  name: string,
  answer: Answer,
  { port, signal }: { port?: number; signal?: AbortSignal },
): Promise<LocalServer> {
  if (port !== undefined && (!Number.isInteger(port) || port < 0 || port > 65535)) {
    throw new InputError({ field: "port", cause: `must be a whole number up to 65535, not ${port}` });
  }
  const server = createServer(async (request, response) => {
    const { status, type, body, headers } = await reply(request, answer);
    response.writeHead(status, {
      "Content-Type": type,
      ...headers,
      "Cache-Control": "no-store",
      // A connection that a client kept would be dead when the port is served again.
      Connection: "close",
      "X-Content-Type-Options": "nosniff",
      "Cross-Origin-Resource-Policy": "same-origin",
    });
    response.end(body);
  });
  const close = (): Promise<void> =>
    new Promise((closed) => {
      signal?.removeEventListener("abort", close);
      server.close(() => closed());
      server.closeAllConnections();
    });
  await (port === undefined ? listen(server, ownPort(name)).catch(() => listen(server, 0)) : listen(server, port));
  if (signal?.aborted) await close();
  signal?.throwIfAborted();
  signal?.addEventListener("abort", close);
  return { url: `http://${HOST}:${(server.address() as AddressInfo).port}/`, close };
}
