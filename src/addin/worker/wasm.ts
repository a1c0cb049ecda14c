import { loadHighs, type HighsSolver } from "../../planning/solvers/highs";

/** The build names the file by its contents, so that an update never pairs it with another version's code. */
export function loadBundledHighs(): Promise<HighsSolver> {
  return loadHighs(new URL("highs.wasm", import.meta.url).href);
}
