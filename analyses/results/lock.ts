// One writer for a folder, also when machines share it. Each contender puts down a file with a name of its own and
// then looks for others, so clearing away a dead owner's file can never remove a live one. The file names its process, so
// that a killed run can be resumed at once. proper-lockfile can only wait for a lock to grow old, and the kernel's locks
// do not reach other machines on every cluster's file system.
import { createHash, randomBytes } from "node:crypto";
import { readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { AnalysisError, errorCode, systemCause } from "../errors.js";

export const LOCK_FILE = /^\.punchfe-([0-9a-f]{8})-(\d+)-[0-9a-f]{8}\.lock$/;

const HEARTBEAT_MS = 10_000;
/** Another machine's processes cannot be asked after, so this long a silence counts as death. */
const SILENCE_MS = 180_000;
const ATTEMPTS = 4;

export class FolderBusyError extends AnalysisError {}

export interface Lock {
  /** Throws if the lock was taken over, as happens to a process that was suspended for long. */
  confirm(): void;
  release(): void;
}

const machineId = (): string => createHash("sha256").update(hostname()).digest("hex").slice(0, 8);

/** A killed process that nobody has waited for still answers signals. Only Linux tells. */
function isZombie(pid: number): boolean {
  try {
    return /\) Z /.test(readFileSync(`/proc/${pid}/stat`, "latin1"));
  } catch {
    return false;
  }
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return !isZombie(pid);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

function isLive(folder: string, name: string): boolean {
  const [, machine, pid] = LOCK_FILE.exec(name) ?? [];
  const touched = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Date.now() - touched < SILENCE_MS && (machine !== machineId() || isRunning(Number(pid)));
}

const lockFiles = (folder: string): string[] => readdirSync(folder).filter((name) => LOCK_FILE.test(name));

export function isLocked(folder: string): boolean {
  return lockFiles(folder).some((name) => isLive(folder, name));
}

function hold(path: string, folder: string): Lock {
  const touch = (): boolean => {
    try {
      utimesSync(path, new Date(), new Date());
      return true;
    } catch (error) {
      return errorCode(error) !== "ENOENT";
    }
  };
  const heartbeat = setInterval(touch, HEARTBEAT_MS).unref();
  return {
    confirm() {
      if (!touch()) throw new FolderBusyError(`${folder} was removed, or another process has taken it over`);
    },
    release() {
      clearInterval(heartbeat);
      rmSync(path, { force: true });
    },
  };
}

/** Throws a `FolderBusyError` if a live process, this one included, holds the folder. */
export async function lockFolder(folder: string): Promise<Lock> {
  const own = `.punchfe-${machineId()}-${process.pid}-${randomBytes(4).toString("hex")}.lock`;
  const path = join(folder, own);
  for (let attempt = 1; ; attempt++) {
    try {
      writeFileSync(path, "");
    } catch (error) {
      throw new AnalysisError(`Cannot write in ${folder}: ${systemCause(error)}`, { cause: error });
    }
    const others = lockFiles(folder).filter((name) => name !== own);
    const rival = others.find((name) => isLive(folder, name));
    if (rival === undefined) {
      for (const name of others) rmSync(join(folder, name), { force: true });
      return hold(path, folder);
    }
    rmSync(path, { force: true });
    if (attempt === ATTEMPTS) throw new FolderBusyError(`${folder} is being written by ${describeOwner(rival)}`);
    // Two that came at once have both stepped back.
    await sleep(10 + 50 * Math.random());
  }
}

function describeOwner(name: string): string {
  const [, machine, pid] = LOCK_FILE.exec(name) ?? [];
  if (machine === machineId()) return `process ${pid}`;
  return `process ${pid} on another machine; if that has died, its lock ends within ${SILENCE_MS / 60_000} minutes`;
}
