// Threads that work in step over shared memory. The leader (rank 0) runs the analysis and calls the others
// to each parallel operation.
import { sharedInts } from "../materials/shared-memory.js";

/** One thread's place in the pool. */
export interface PoolThread {
  readonly rank: number;
  readonly size: number;
  /** Returns when every thread has called it. */
  barrier(): void;
  /** Returns once flags[index] differs from `value`; whoever changes it calls `Atomics.notify`. */
  waitWhile(flags: Int32Array, index: number, value: number): void;
}

/** What every thread does when the leader calls an operation. */
export type Job = (operation: number) => void;

/** Sets a job up on one thread. The data is cloned to each; shared buffers and memories stay shared. */
export interface JobKind<Data> {
  name: string;
  create(data: Data, thread: PoolThread): Job;
}

/** Work for a follower that has nothing else to do. Each call does a little, and says whether any is left. */
export interface IdleTaskKind<Data> {
  name: string;
  create(data: Data): () => boolean;
}

export interface WorkerPool {
  readonly size: number;
  /** Sets a job up on every thread. Calling the result runs an operation on all, and returns when all are done. */
  start<Data>(kind: JobKind<Data>, data: Data): Job;
  /** Sets a job up on the followers alone, while the leader does other work. */
  startDuring<Data, Result>(kind: JobKind<Data>, data: Data, work: () => Result): Result;
  /** Gives the followers a task to do between operations. */
  whenIdle<Data>(kind: IdleTaskKind<Data>, data: Data): void;
}

/** What one thread needs to join: the leader has a port to each follower, a follower one to the leader. */
export interface PoolLink {
  rank: number;
  size: number;
  control: Int32Array;
  ports: MessagePort[];
}

// Slots of `control`, a cache line apart.
const ARRIVED = 0;
const GENERATION = 16;
const JOB = 32;
const OPERATION = 33;
const CALLS = 34;
const NEW_JOB = -1;
const NEW_IDLE_TASK = -2;
const STOP = -3;
/** Most waits are shorter than a sleep and a wake-up, so a waiting thread spins first. */
const SPINS = 20_000;

export function createLinks(size: number): PoolLink[] {
  const control = sharedInts(48);
  const channels = Array.from({ length: size - 1 }, () => new MessageChannel());
  return [
    { rank: 0, size, control, ports: channels.map((channel) => channel.port1) },
    ...channels.map((channel, index) => ({ rank: index + 1, size, control, ports: [channel.port2] })),
  ];
}

function waitWhile(flags: Int32Array, index: number, value: number): void {
  for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(flags, index) !== value) return;
  while (Atomics.load(flags, index) === value) Atomics.wait(flags, index, value);
}

function threadOf({ rank, size, control }: PoolLink): PoolThread {
  const barrier = (): void => {
    if (size === 1) return;
    const generation = Atomics.load(control, GENERATION);
    if (Atomics.add(control, ARRIVED, 1) < size - 1) {
      waitWhile(control, GENERATION, generation);
      return;
    }
    Atomics.store(control, ARRIVED, 0);
    Atomics.add(control, GENERATION, 1);
    Atomics.notify(control, GENERATION);
  };
  return { rank, size, barrier, waitWhile };
}

export function lead(link: PoolLink): WorkerPool & { stop(): void } {
  const thread = threadOf(link);
  let jobCount = 0;
  const together = <Result>(job: number, operation: number, work: () => Result): Result => {
    link.control[JOB] = job;
    link.control[OPERATION] = operation;
    Atomics.add(link.control, CALLS, 1);
    thread.barrier();
    const result = work();
    thread.barrier();
    return result;
  };
  const announce = (name: string, data: unknown): void => {
    for (const port of link.ports) port.postMessage({ name, data });
  };
  const startDuring: WorkerPool["startDuring"] = ({ name }, data, work) => {
    announce(name, data);
    jobCount++;
    return together(NEW_JOB, 0, work);
  };
  return {
    size: link.size,
    startDuring,
    whenIdle({ name }, data) {
      announce(name, data);
      together(NEW_IDLE_TASK, 0, () => {});
    },
    start(kind, data) {
      const id = jobCount;
      const job = startDuring(kind, data, () => kind.create(data, thread));
      return (operation) => together(id, operation, () => job(operation));
    },
    stop: () => together(STOP, 0, () => {}),
  };
}

export function nextMessage<Message>(port: MessagePort): Promise<Message> {
  return new Promise((resolve) => {
    port.addEventListener("message", ({ data }) => resolve(data), { once: true });
    port.start();
  });
}

/** Serves the leader until it stops the pool. The lists hold every job and task that the leader may start. */
export async function follow(
  link: PoolLink,
  jobKinds: JobKind<never>[],
  taskKinds: IdleTaskKind<never>[] = [],
): Promise<void> {
  const thread = threadOf(link);
  const jobs: Job[] = [];
  let task: (() => boolean) | null = null;
  const receive = async <Kind extends { name: string }>(kinds: Kind[]): Promise<[Kind, never]> => {
    const { name, data } = await nextMessage<{ name: string; data: unknown }>(link.ports[0]);
    const kind = kinds.find((candidate) => candidate.name === name);
    if (!kind) throw new Error(`the worker does not know "${name}"`);
    return [kind, data as never];
  };
  for (let job = 0, calls = 0; job !== STOP; calls++) {
    while (task && Atomics.load(link.control, CALLS) === calls) if (!task()) task = null;
    thread.barrier();
    job = link.control[JOB];
    if (job === NEW_JOB) {
      const [kind, data] = await receive(jobKinds);
      jobs.push(kind.create(data, thread));
    } else if (job === NEW_IDLE_TASK) {
      const [kind, data] = await receive(taskKinds);
      task = kind.create(data);
    } else if (job !== STOP) jobs[job](link.control[OPERATION]);
    thread.barrier();
  }
}

/** A pool of the calling thread alone. */
export function singleThreadPool(): WorkerPool {
  return lead(createLinks(1)[0]);
}
