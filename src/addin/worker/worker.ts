import { expose } from "comlink";
import type { Solver } from "../../planning/solvers/mip";
import { ThreadedHighs, type Reply } from "../../planning/solvers/thread";
import { jobsWith } from "./jobs";
import { loadBundledHighs } from "./wasm";

const threaded = new ThreadedHighs((onReply, onFailure) => {
  const worker = new Worker(/* webpackChunkName: "highs-worker" */ new URL("./highs", import.meta.url));
  worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => onReply(data));
  worker.addEventListener("error", (event) => {
    // Else it would go on to the pane, which would end this worker too.
    event.preventDefault();
    onFailure();
  });
  return { send: (request): void => worker.postMessage(request), end: (): void => worker.terminate() };
});

let highs: Solver | undefined;

/** In older web views a worker cannot start another. */
async function load(): Promise<Solver> {
  return (highs ??= await threaded.load().catch(loadBundledHighs));
}

expose(jobsWith({ loadHighs: load }));
