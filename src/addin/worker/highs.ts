import { serve, type Request } from "../../planning/solvers/thread";
import { loadBundledHighs } from "./wasm";

const answer = serve(loadBundledHighs(), (reply) => self.postMessage(reply));
self.addEventListener("message", ({ data }: MessageEvent<Request>) => answer(data));
