// Radulescu and Radulescu, Sensors 2023, 23(2), 764. docs/method.md lists where the paper contradicts itself.
import fs from "node:fs";
import path from "node:path";
import { optimizeWorkbook, starterWorkbook } from "../src";
import { fixture, reportOf } from "./support/fixtures";
import { tablesIn } from "./support/tables";

const near = (figures: unknown[], limit: number) =>
  figures.map((figure) => (typeof figure === "number" ? expect.closeTo(figure, -Math.log10(2 * limit)) : figure));
const rounded = (figures: number[]) => near(figures, 0.00051);
const column = (rows: unknown[][], index: number) => rows.map((row) => row[index]) as number[];

async function resultsOf(name: string) {
  const optimized = await optimizeWorkbook(fixture(name));
  return { report: optimized.report, sheets: await tablesIn(await optimized.workbook()) };
}

let printed, report, sheets;
beforeAll(async () => {
  ({ report, sheets } = await resultsOf("paper/as-printed"));
  const tables = Object.entries(await tablesIn(fixture("paper/as-printed")));
  // Each table stands at B3, and its first row is a header.
  printed = Object.fromEntries(tables.map(([name, rows]) => [name, rows.slice(3).map((row) => row.slice(1))]));
});

describe("from Tables 1 to 13 as printed", () => {
  it("gives Table 2", () => {
    expect(report.weights.product.bwm).toEqual(rounded(column(printed["Table 2"], 4)));
    expect(report.weights.product.fbwm).toEqual(rounded(column(printed["Table 2"], 5)));
    expect(report.weights.product.used).toEqual(report.weights.product.fbwm);
  });

  it.each([
    ["Table 4", "brand"],
    ["Table 6", "vendor"],
  ])("gives %s, whose BWM and FBWM columns the paper swaps", (table, level) => {
    expect(report.weights[level].fbwm).toEqual(rounded(column(printed[table], 4)));
    expect(report.weights[level].bwm).toEqual(rounded(column(printed[table], 5)));
  });

  it("gives Table 8, taking as given the brand and vendor scores whose ratings the paper leaves out", () => {
    const scoresOf = (level) => report.scores[level].map(({ score }) => score);
    expect(scoresOf("product")).toEqual(rounded(column(printed["Table 8"], 0)));
    expect(scoresOf("brand")).toEqual([0.836, 1, 0.909]);
    expect(scoresOf("vendor")).toEqual([0.839, 0.905, 0.94, 0.907, 0.846]);
  });

  it("gives Table 9, within the rounding of those scores", () => {
    const grid = sheets["Result Scores"]
      .slice(-15)
      .map(([product, brand, ...rest]) => [`${product}·${brand}`, ...rest]);
    expect(grid).toEqual(printed["Table 9"].slice(1).map((row) => near(row, 0.001)));
  });

  it("gives Table 13", () => {
    const start = sheets["Result Scores"].findIndex((row) => row.includes("Total stock")) + 1;
    const supply = sheets["Result Scores"].slice(start, start + 5);
    expect([column(supply, 1), column(supply, 2)]).toEqual(printed["Table 13"].map((row) => row.slice(1)));
  });

  it("gives S1 and S2", () => {
    expect(report.budgetRange).toEqual({ min: 60_759, max: 83_445 });
  });

  it("solves all eleven plans with yalps", () => {
    expect(report.plans.map(({ solver, status }) => `${solver} ${status}`)).toEqual(Array(11).fill("yalps optimal"));
  });

  it("buys all 105 of D2·B2·V3, where Table 14 stops at 100", () => {
    expect(sheets["Result Plans"].find((row) => row.slice(0, 3).join() === "D2,B2,V3").at(-1)).toBe(105);
  });

  it("warns that λ = 0, which the paper calls the cheapest plan, costs 415 more than S1", async () => {
    expect(report.plans[0].cost).toBe(61_174);
    expect(report.problems.filter(({ severity }) => severity !== "notice")).toEqual([
      expect.objectContaining({ severity: "warning", message: expect.stringMatching(/415 more.*Cost scaling/) }),
    ]);
    const overall = await reportOf(fixture("paper/as-printed"), { "Cost scaling": "overall" });
    expect(overall.plans[0].cost).toBe(60_759);
    expect(overall.problems.filter(({ severity }) => severity !== "notice")).toEqual([]);
  });

  it("is the case study that the add-in inserts", async () => {
    const inserted = await reportOf(await starterWorkbook("case study"));
    expect(inserted.plans).toEqual(report.plans);
    expect(inserted.weights).toEqual(report.weights);
  });
});

describe("with the stock of 100 for D2·B2·V3 that the paper solved with", () => {
  const printedTable = (name) =>
    Object.fromEntries(
      fs
        .readFileSync(path.join(__dirname, "fixtures/paper", name), "utf8")
        .trim()
        .split(/\r?\n/)
        .slice(1)
        .map((line) => line.split(","))
        .map(([label, ...figures]) => [label, figures.map(Number)]),
    );
  let solved;
  beforeAll(async () => ({ sheets: solved } = await resultsOf("paper/as-solved")));

  it("writes the printed Table 14 as Result Plans, but for a tie and a row that the paper omits", () => {
    const table = printedTable("table-14.csv");
    const written = solved["Result Plans"].slice(4, -2).map((row) => [row.slice(0, 3).join("·"), row.slice(3)]);
    expect(Object.keys(table)).toHaveLength(24);
    expect(Object.fromEntries(written)).toEqual({
      ...table,
      "D2·B2·V4": [...Array(10).fill(0), 25],
      // At λ = 0 the paper buys 100 of B3, which costs the same as the better B2.
      "D3·B2·V1": table["D3·B2·V1"].with(0, 95),
      "D3·B3·V1": table["D3·B3·V1"].with(0, 5),
    });
  });

  it("writes the printed Table 15 as Result Totals, with 125 for D2 at λ = 1 where the omitted row leaves 100", () => {
    const table = printedTable("table-15.csv");
    expect(solved["Result Totals"].slice(4, 9)).toEqual(
      Object.entries({ ...table, D2: table.D2.with(10, 125) }).map(([product, figures]) => [product, ...figures]),
    );
  });
});
