import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";

export interface Cost {
  /** Wall time from start to exit. */
  seconds: number;
  /** Peak resident memory; null on a system with no /proc. */
  peakMb: number | null;
  /** Of all its threads, in user and system mode; null likewise. */
  cpuSeconds: number | null;
}

const POLL_MS = 50;
const TICKS_PER_SECOND = 100;

/** The kernel keeps the high-water mark and the totals, so polling misses only what is added in the last moment. */
function usageOf(pid: number | undefined): Omit<Cost, "seconds"> | null {
  try {
    const peak = /VmHWM:\s*(\d+) kB/.exec(readFileSync(`/proc/${pid}/status`, "utf8"));
    // After the program's name, which may hold anything, utime and stime are the 12th and 13th fields.
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    const [user, system] = stat
      .slice(stat.lastIndexOf(")") + 2)
      .split(" ")
      .slice(11)
      .map(Number);
    return peak && { peakMb: (Number(peak[1]) * 1024) / 1e6, cpuSeconds: (user + system) / TICKS_PER_SECOND };
  } catch {
    return null;
  }
}

/** Runs a program to its end, with its libraries held to `threads`. Rejects unless it exits with 0. */
export async function timeProcess(
  [program, ...args]: string[],
  cwd: string,
  threads: number,
): Promise<Cost & { stdout: string; stderr: string }> {
  const env = { ...process.env, OMP_NUM_THREADS: `${threads}`, OPENBLAS_NUM_THREADS: `${threads}` };
  const start = performance.now();
  const child = spawn(program, args, { cwd, env, stdio: ["ignore", "pipe", "pipe"] });
  let usage: Omit<Cost, "seconds"> = { peakMb: null, cpuSeconds: null };
  const poll = setInterval(() => {
    usage = usageOf(child.pid) ?? usage;
  }, POLL_MS);
  try {
    const [[code, signal], stdout, stderr] = await Promise.all([
      once(child, "close"),
      text(child.stdout),
      text(child.stderr),
    ]);
    const lastLine = (stderr.trim() || stdout.trim()).split("\n").at(-1);
    if (code !== 0) throw new Error(`${program} ended with ${code ?? signal}: ${lastLine}`);
    return { seconds: (performance.now() - start) / 1000, ...usage, stdout, stderr };
  } finally {
    clearInterval(poll);
  }
}
