import { wrap } from "comlink";
import { NOT_STARTED } from "./failure";
import type { Jobs } from "./jobs";

interface Running {
  readonly worker: Worker;
  readonly jobs: Jobs;
}

/** A worker that takes one job at a time. A solver cannot be interrupted, so cancelling ends the worker. */
export class Lane {
  private running: Running | null = null;
  private queue: Promise<unknown> = Promise.resolve();

  /** Rejects with the signal's reason once it is aborted. */
  run<T>(job: (jobs: Jobs) => Promise<T>, signal?: AbortSignal): Promise<T> {
    const turn = this.queue.then(() => this.runNow(job, signal));
    this.queue = turn.catch(() => undefined);
    return turn;
  }

  private start(): Running {
    const worker = new Worker(/* webpackChunkName: "worker" */ new URL("./worker", import.meta.url));
    return { worker, jobs: wrap<Jobs>(worker) };
  }

  private runNow<T>(job: (jobs: Jobs) => Promise<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    const { worker, jobs } = (this.running ??= this.start());
    const listening = new AbortController();
    return new Promise<T>((resolve, reject) => {
      const stop = (reason: Error): void => {
        worker.terminate();
        this.running = null;
        reject(reason);
      };
      worker.addEventListener("error", () => stop(new Error(NOT_STARTED)), { signal: listening.signal });
      signal?.addEventListener("abort", () => stop(signal.reason as Error), { signal: listening.signal });
      job(jobs).then(resolve, reject);
    }).finally(() => listening.abort());
  }
}
