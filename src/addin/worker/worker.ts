import { expose } from "comlink";
import { loadHighs } from "../../planning/solvers/highs";
import type { Solver } from "../../planning/solvers/mip";
import { jobsWith } from "./jobs";

let highs: Solver | undefined;

expose(
  jobsWith({ loadHighs: async () => (highs ??= await loadHighs(new URL("highs.wasm", self.location.href).href)) }),
);
