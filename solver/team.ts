// Threads that work in step over shared memory. The leader (rank 0) runs the analysis and calls the others
// to each parallel operation.
import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";

/** One member's place in the team. */
export interface Member {
  readonly rank: number;
  readonly size: number;
  /** Returns when every member has called it. */
  barrier(): void;
  /** Returns once flags[index] differs from `value`; whoever changes it calls `Atomics.notify`. */
  waitWhile(flags: Int32Array, index: number, value: number): void;
}

/** What every member does when the leader calls an operation. */
export type Job = (operation: number) => void;

/** Sets a job up on one member. The data is cloned to each; shared buffers and memories stay shared. */
export interface JobKind<Data> {
  name: string;
  create(data: Data, member: Member): Job;
}

/** Work for a follower that has nothing else to do. Each call does a little, and says whether any is left. */
export interface ChoreKind<Data> {
  name: string;
  create(data: Data): () => boolean;
}

export interface Team {
  readonly size: number;
  /** Sets a job up on every member. Calling the result runs an operation on all, and returns when all are done. */
  start<Data>(kind: JobKind<Data>, data: Data): Job;
  /** Sets a job up on the followers alone, while the leader does other work. */
  meanwhile<Data, Result>(kind: JobKind<Data>, data: Data, work: () => Result): Result;
  /** Gives the followers a chore to do between operations. */
  inSpareTime<Data>(kind: ChoreKind<Data>, data: Data): void;
}

/** What one thread needs to join: the leader has a port to each follower, a follower one to the leader. */
export interface Seat {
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
const NEW_CHORE = -2;
const DISMISS = -3;
/** Most waits are shorter than a sleep and a wake-up, so a waiting thread spins first. */
const SPINS = 20_000;

export function createSeats(size: number): Seat[] {
  const control = new Int32Array(new SharedArrayBuffer(4 * 48));
  const channels = Array.from({ length: size - 1 }, () => new MessageChannel());
  const port = (end: unknown): MessagePort => end as MessagePort;
  return [
    { rank: 0, size, control, ports: channels.map((channel) => port(channel.port1)) },
    ...channels.map((channel, index) => ({ rank: index + 1, size, control, ports: [port(channel.port2)] })),
  ];
}

function waitWhile(flags: Int32Array, index: number, value: number): void {
  for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(flags, index) !== value) return;
  while (Atomics.load(flags, index) === value) Atomics.wait(flags, index, value);
}

function memberAt({ rank, size, control }: Seat): Member {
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

export function lead(seat: Seat): Team & { dismiss(): void } {
  const member = memberAt(seat);
  let jobCount = 0;
  const together = <Result>(job: number, operation: number, work: () => Result): Result => {
    seat.control[JOB] = job;
    seat.control[OPERATION] = operation;
    Atomics.add(seat.control, CALLS, 1);
    member.barrier();
    const result = work();
    member.barrier();
    return result;
  };
  const announce = (name: string, data: unknown): void => {
    for (const port of seat.ports) port.postMessage({ name, data });
  };
  const meanwhile: Team["meanwhile"] = ({ name }, data, work) => {
    announce(name, data);
    jobCount++;
    return together(NEW_JOB, 0, work);
  };
  return {
    size: seat.size,
    meanwhile,
    inSpareTime({ name }, data) {
      announce(name, data);
      together(NEW_CHORE, 0, () => {});
    },
    start(kind, data) {
      const id = jobCount;
      const job = meanwhile(kind, data, () => kind.create(data, member));
      return (operation) => together(id, operation, () => job(operation));
    },
    dismiss: () => together(DISMISS, 0, () => {}),
  };
}

/** Serves the leader until dismissed. The lists hold every job and chore that the leader may start. */
export function follow(seat: Seat, jobKinds: JobKind<never>[], choreKinds: ChoreKind<never>[] = []): void {
  const member = memberAt(seat);
  const jobs: Job[] = [];
  let chore: (() => boolean) | null = null;
  const receive = <Kind extends { name: string }>(kinds: Kind[]): [Kind, never] => {
    const { name, data } = receiveMessageOnPort(seat.ports[0])?.message ?? {};
    const kind = kinds.find((candidate) => candidate.name === name);
    if (!kind) throw new Error(`the worker does not know "${name}"`);
    return [kind, data as never];
  };
  for (let job = 0, calls = 0; job !== DISMISS; calls++) {
    while (chore && Atomics.load(seat.control, CALLS) === calls) if (!chore()) chore = null;
    member.barrier();
    job = seat.control[JOB];
    if (job === NEW_JOB) {
      const [kind, data] = receive(jobKinds);
      jobs.push(kind.create(data, member));
    } else if (job === NEW_CHORE) {
      const [kind, data] = receive(choreKinds);
      chore = kind.create(data);
    } else if (job !== DISMISS) jobs[job](seat.control[OPERATION]);
    member.barrier();
  }
}

/** A team of the calling thread alone. */
export function soloTeam(): Team {
  return lead(createSeats(1)[0]);
}
