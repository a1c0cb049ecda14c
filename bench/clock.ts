import { existsSync, readFileSync } from "node:fs";
import { performance } from "node:perf_hooks";

const THREAD = "/proc/thread-self/schedstat";

/** Linux says how long a thread has run. That is the wait on an idle machine, whatever else this one is doing. */
export const COUNTS_CPU_TIME = existsSync(THREAD);

/** In milliseconds, from any start. */
export function now(): number {
  if (!COUNTS_CPU_TIME) return performance.now();
  // Asking for the process's usage brings the thread's figure up to date.
  process.cpuUsage();
  return Number.parseInt(readFileSync(THREAD, "utf8")) / 1e6;
}

/** With the time that this thread has waited for another, such as that of HiGHS. */
export function nowWithWaiting(): number {
  return now() + (COUNTS_CPU_TIME ? performance.nodeTiming.idleTime : 0);
}

export async function timed<T>(job: () => T | Promise<T>): Promise<[result: T, ms: number]> {
  const started = now();
  const result = await job();
  return [result, now() - started];
}
