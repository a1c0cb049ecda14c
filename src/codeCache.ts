// Compiling our code takes longer than a small tender does. So the build joins it into core.js, and keeps V8's bytecode.
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { runInThisContext, Script } from "node:vm";

/** V8 refuses bytecode from another version of itself, or made under other flags. It cannot tell Node's patches apart. */
const STAMP = `${process.version} ${process.platform} ${process.arch}\n`;
const CACHE = "core.cache";

export function compileCore(cachedData?: Buffer): Script {
  const filename = path.join(__dirname, "core.js");
  return new Script(`(function (exports, require) {${readFileSync(filename, "utf8")}})`, { filename, cachedData });
}

export function exportsOf(core: Script): object {
  const exported = {};
  (core.runInThisContext() as (exported: object, load: NodeJS.Require) => void)(exported, require);
  return exported;
}

/** It holds the functions that have run so far. */
export function writeCache(core: Script): void {
  writeFileSync(path.join(__dirname, CACHE), Buffer.concat([Buffer.from(STAMP), core.createCachedData()]));
}

function cachedCore(): Script | null {
  try {
    const cache = readFileSync(path.join(__dirname, CACHE));
    return cache.toString("utf8", 0, STAMP.length) === STAMP ? compileCore(cache.subarray(STAMP.length)) : null;
  } catch {
    // A bundled copy of this library has no such files.
    return null;
  }
}

/** The exports of core.js. Null if this Node did not make the cache, so that it has to be required as usual. */
export function loadCachedCore(): object | null {
  // A test runner's sandbox has globals of its own, which a script would not share.
  const core = runInThisContext("globalThis") === globalThis ? cachedCore() : null;
  return core && exportsOf(core);
}
