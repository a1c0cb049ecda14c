import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { loadHighs } from "./planning/solvers/highs";
import type { Solver } from "./planning/solvers/mip";
import { serve, ThreadedHighs } from "./planning/solvers/thread";

const ROLE = "vendormix highs";

/** Gives some work HiGHS in a Node thread, which starts at the first need and ends with the work. */
export async function withHighsThread<T>(work: (load: () => Promise<Solver>) => Promise<T>): Promise<T> {
  const highs = new ThreadedHighs((onReply, onFailure) => {
    const worker = new Worker(__filename, { workerData: ROLE, execArgv: [] });
    worker.on("message", onReply).on("error", onFailure).on("exit", onFailure);
    return { send: (request): void => worker.postMessage(request), end: (): void => void worker.terminate() };
  });
  try {
    // A bundled copy of this library has no file to start a thread from.
    return await work(() => highs.load().catch(() => loadHighs()));
  } finally {
    highs.end();
  }
}

if (!isMainThread && workerData === ROLE) {
  parentPort?.on(
    "message",
    serve(loadHighs(), (reply) => parentPort?.postMessage(reply)),
  );
}
