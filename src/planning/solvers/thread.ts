import type { HighsSolver } from "./highs";
import { NO_CLAIM, type Claim, type Mip, type SolveOptions, type Solver } from "./mip";

// HiGHS looks at the clock only now and then. In a thread of its own it can be ended when it is overdue, and an abort
// of its WebAssembly takes nothing else with it.

export interface Request {
  readonly mip: Mip;
  /** With the deadline counted from now, since each thread has its own clock. */
  readonly options: SolveOptions;
}

export type Reply = { readonly isReady: boolean } | { readonly found: readonly number[] } | { readonly claim: Claim };

/** What a host has to provide: a Web Worker or a worker thread that runs `serve`. */
export interface Thread {
  send(request: Request): void;
  end(): void;
}
export type StartThread = (onReply: (reply: Reply) => void, onFailure: () => void) => Thread;

const GRACE_MS = 800;

/** The thread's side. Returns what to do with each request. */
export function serve(loading: Promise<HighsSolver>, reply: (reply: Reply) => void): (request: Request) => void {
  let highs: HighsSolver;
  loading.then(
    (loaded) => {
      highs = loaded;
      reply({ isReady: true });
    },
    () => reply({ isReady: false }),
  );
  return ({ mip, options }) => {
    const deadline = performance.now() + options.deadline;
    reply({ claim: highs.solve(mip, { ...options, deadline }, (found) => reply({ found })) });
  };
}

/** HiGHS in a thread, for one solve at a time. A thread that fails or is overdue is ended, and the next solve starts another. */
export class ThreadedHighs implements Solver {
  readonly name = "highs";
  private ready: Promise<Thread | null> | null = null;
  private thread: Thread | null = null;
  private solving: { values: Claim["values"]; finish(claim: Claim): void } | null = null;

  constructor(private readonly startThread: StartThread) {}

  /** Rejects if the thread cannot be started, or cannot load HiGHS. */
  async load(): Promise<Solver> {
    if (!(await this.start())) throw new Error("HiGHS could not be loaded in a thread.");
    return this;
  }

  solve(mip: Mip, options: SolveOptions): Promise<Claim> {
    const left = (): number => options.deadline - performance.now();
    if (left() <= 0) return Promise.resolve(NO_CLAIM);
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.end(), left() + GRACE_MS);
      const finish = (claim: Claim): void => {
        clearTimeout(timer);
        this.solving = null;
        resolve(claim);
      };
      this.solving = { values: null, finish };
      void this.start().then((thread) => thread?.send({ mip, options: { ...options, deadline: left() } }));
    });
  }

  /** A solve that is under way keeps the best solution that it has reported. */
  end(): void {
    this.thread?.end();
    this.thread = this.ready = null;
    this.solving?.finish({ ...NO_CLAIM, values: this.solving.values });
  }

  private start(): Promise<Thread | null> {
    return (this.ready ??= new Promise((resolve) => {
      const fail = (): void => {
        resolve(null);
        if (this.thread === thread) this.end();
      };
      const thread: Thread = this.startThread((reply) => {
        if (this.thread !== thread) return;
        if ("claim" in reply) this.solving?.finish(reply.claim);
        else if ("isReady" in reply) (reply.isReady ? resolve : fail)(thread);
        else if (this.solving) this.solving.values = reply.found;
      }, fail);
      this.thread = thread;
    }));
  }
}
