// The fixtures were written by version 1.0.0, and stay as they are.
import fs from "node:fs";
import path from "node:path";
import { useBrowser } from "./support/browser";
import { Workbook, workbookFrom } from "./support/excel/model";
import { fixture, reportOf, RESULT_SHEETS } from "./support/fixtures";
import { resultsIn, resultsOfFile } from "./support/workbooks";

const open = useBrowser();
const saved = (name) => JSON.parse(fs.readFileSync(path.join(__dirname, `fixtures/released/${name}.json`), "utf8"));

/** Fields may be added, a plan may be found by other means, and a figure may move in its last digits. */
function like(released) {
  if (typeof released === "number") return expect.closeTo(released, 7);
  if (Array.isArray(released)) return released.map(like);
  if (released === null || typeof released !== "object") return released;
  const kept = Object.entries(released).filter(([key]) => key !== "solver" && key !== "gap");
  return expect.objectContaining(Object.fromEntries(kept.map(([key, value]) => [key, like(value)])));
}

it.each(["case-study", "new-tender"])("the released %s gives the JSON that it gave then", async (name) => {
  expect(await reportOf(fixture(`released/${name}`))).toEqual(like(saved(name)));
});

it("the released new tender gives the same sheets in Excel", async () => {
  const addin = await open({ workbook: await workbookFrom(fixture("released/new-tender")) });
  await addin.optimize();
  expect(resultsIn(addin.workbook)).toEqual(await resultsOfFile(fixture("released/new-tender")));
});

it("a workbook with its released result sheets in place gives the same plans, on those very sheets", async () => {
  const { names, sheets } = saved("with-results");
  const workbook = Object.assign(new Workbook(), { names });
  for (const { name, rows, merges, properties, charts } of sheets) {
    const sheet = Object.assign(workbook.addSheet(name, rows), {
      merges,
      properties: new Map(Object.entries(properties)),
    });
    sheet.charts = charts.map((called) => ({ id: called, name: called, series: [], settings: {} }));
    rows.forEach((cells, row) =>
      cells.forEach((cell, column) => cell?.formula && sheet.update(row, column, () => ({ ...cell, value: 0.5 }))),
    );
  }
  const [before, ids, inputs] = [
    resultsIn(workbook),
    workbook.sheets.map(({ id }) => id),
    JSON.stringify(workbook.sheets.slice(0, -6)),
  ];
  const addin = await open({ workbook });
  await addin.optimize();

  expect(await addin.status).toBe("");
  expect(workbook.sheets.slice(0, -1).map(({ id }) => id)).toEqual(ids);
  expect(workbook.sheetNames.slice(-7)).toEqual(RESULT_SHEETS);
  expect(JSON.stringify(workbook.sheets.slice(0, -7))).toBe(inputs);
  for (const name of ["Result Plans", "Result Totals"])
    expect(resultsIn(workbook)[name].slice(3)).toEqual(like(before[name].slice(3)));
  expect(workbook.sheet("Result Summary").charts.map(({ series }) => series.length)).toEqual([1, 1]);
});
