import fs from "node:fs";
import path from "node:path";
import { optimizeWorkbook, type ResultJson } from "../../src";

const FIXTURES = path.resolve(__dirname, "../fixtures");

export const fixture = (name: string) => new Uint8Array(fs.readFileSync(path.join(FIXTURES, `${name}.xlsx`)));

export const fixturesIn = (folder: string) =>
  fs.readdirSync(path.join(FIXTURES, folder)).map((file) => `${folder}/${path.parse(file).name}`);

export async function reportOf(bytes: Uint8Array, settings = {}) {
  return (await optimizeWorkbook(bytes, { settings })).report as ResultJson;
}

export const RESULT_SHEETS = ["Summary", "Plans", "Totals", "Order", "Weights", "Scores", "Comparison"].map(
  (name) => `Result ${name}`,
);
