import { loadHighs } from "../../planning/solvers/highs";
import { serve, type Request } from "../../planning/solvers/thread";

const answer = serve(loadHighs(new URL("highs.wasm", self.location.href).href), (reply) => self.postMessage(reply));
self.addEventListener("message", ({ data }: MessageEvent<Request>) => answer(data));
