import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const ROOT = path.resolve(__dirname, "..");
const HTML =
  "<table><tr><td>Item<td>Qty<td>Alder<td>Birch<tr><td>Gloves<td>10<td>4.5<td>4.2<tr><td>Masks<td>20<td>1.1<td>1.3</table>";

let folder, cache, intact;
beforeAll(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "vendormix-"));
  fs.cpSync(path.join(ROOT, "dist/node"), folder, { recursive: true });
  fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(folder, "node_modules"), "junction");
  fs.writeFileSync(path.join(folder, "bids.xls"), HTML);
  cache = path.join(folder, "core.cache");
  intact = fs.readFileSync(cache);
});
afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));

const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });

it("has bytecode that this Node takes", () => {
  const bytecode = 'fs.readFileSync("core.cache").subarray(fs.readFileSync("core.cache").indexOf(10) + 1)';
  expect(node("-p", `require("./codeCache").compileCore(${bytecode}).cachedDataRejected`)).toContain("false");
});

// The file needs an ES module, and the setting a thread.
it.each([
  ["intact", () => intact, []],
  ["from another Node", () => Buffer.concat([Buffer.from("v0"), intact.subarray(2)]), []],
  ["made under other flags", () => intact, ["--max-lazy"]],
  ["cut short", () => intact.subarray(0, intact.length >> 1), []],
  ["missing", () => null, []],
])("awards a tender with a cache that is %s", (_, bytesOf, flags) => {
  const bytes = bytesOf();
  if (bytes) fs.writeFileSync(cache, bytes);
  else fs.rmSync(cache);
  const { plans } = JSON.parse(
    node(...flags, "cli/main.js", "optimize", "bids.xls", "--json", "--set", "Solver=highs"),
  );
  expect(plans[0]).toMatchObject({ cost: 64, solver: "highs", status: "optimal" });
});
