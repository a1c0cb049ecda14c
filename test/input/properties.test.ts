import fc from "fast-check";
import { tablesOf } from "../../bench/tables";
import { generatedTender } from "../../bench/tenders";
import { readTender } from "../../src/input/readTender";
import { optimize } from "../../src/optimize";
import { resultSheets } from "../../src/report/resultSheets";
import { readFiles } from "../../src/xlsx/read";
import { fixture } from "../support/fixtures";
import { inputsOf, turned } from "../support/tables";

const QUICK = { "Lambda values": "0; 0.6; 1", "Budget curve points": 0 };
const shuffled = (items) => fc.shuffledSubarray(items, { minLength: items.length });

const HEADERS = {
  Product: ["Item", "product name", "ARTICLE"],
  Brand: ["Manufacturer", "brand"],
  Vendor: ["Supplier", " Vendor "],
  Price: ["Unit price (EUR)", "price"],
  Stock: ["Qty available", "STOCK"],
  Min: ["Min. qty", "Minimum"],
  Max: ["Max. qty", "Maximum"],
};

function respelt(cell) {
  if (typeof cell === "string") return fc.constantFrom(cell, cell.toUpperCase(), ` ${cell.replace(" ", "\u00a0 ")}`);
  // A text with three decimals could be read in two ways.
  const texts = /\.\d{3}$/.test(String(cell)) ? [] : [String(cell), String(cell).replace(".", ",")];
  return fc.constantFrom(cell, ...texts);
}

function rearranged([header, ...rows]) {
  const titles = fc.tuple(...header.map((title) => fc.constantFrom(title, ...(HEADERS[title] ?? []))));
  const body = shuffled(rows).chain((own) => fc.tuple(...own.map((row) => fc.tuple(...row.map(respelt)))));
  return fc.tuple(titles, body, shuffled([...header.keys()]), fc.boolean()).map(([top, rest, columns, isAcross]) => {
    const table = [top, ...rest].map((row) => columns.map((column) => row[column]));
    return isAcross ? turned(table) : table;
  });
}

it("finds the same optimum however a workbook is ordered and spelt", () => {
  const pairs = fc.tuple(fc.nat(1000), fc.boolean()).chain(([seed, binds]) => {
    const clean = tablesOf(generatedTender([3, 2, 3], seed, binds));
    return fc
      .tuple(rearranged(clean.Offers), rearranged(clean.Demand))
      .map(([Offers, Demand]) => [clean, { ...clean, Offers, Demand }]);
  });
  return fc.assert(
    fc.asyncProperty(pairs, async (workbooks) => {
      const [clean, changed] = await Promise.all(workbooks.map((tables) => optimize(inputsOf(tables), QUICK)));
      expect(changed.result?.planning.budgetRange).toEqual(clean.result?.planning.budgetRange);
      expect(changed.result?.planning.plans.map(({ objective }) => objective)).toEqual(
        clean.result?.planning.plans.map(({ objective }) => expect.closeTo(objective, 3)),
      );
      expect(changed.problems.map(({ severity }) => severity)).toEqual(clean.problems.map(({ severity }) => severity));
    }),
  );
});

const anyCell = fc.oneof(
  fc.constantFrom(
    null,
    "",
    "-",
    "Total",
    "unlimited",
    "Product",
    "Vendor",
    "Price",
    "cost",
    "__proto__",
    "1,234",
    "…",
    true,
    0,
    1,
    -1,
  ),
  fc.string({ unit: "grapheme", maxLength: 8 }),
  fc.double(),
  fc.record({ kind: fc.constantFrom("error", "date", "unsaved"), text: fc.constant("#REF!") }),
);

it.each(["paper/as-printed", "input/sheets-only", "input/merged-products", "rules/all-together"])(
  "reads %s with arbitrary cells to a sound tender or to an error, and never throws",
  async (name) => {
    const { blocks } = await readFiles([{ name: "Bids", bytes: fixture(name) }]);
    const edit = fc.tuple(fc.constantFrom(...Object.keys(blocks)), fc.nat(20), fc.nat(8), anyCell);
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 4 }), async (edits) => {
        const changed = JSON.parse(JSON.stringify(blocks));
        for (const [input, row, column, cell] of edits) {
          const cells = changed[input].rows[row % changed[input].rows.length];
          cells[column % cells.length] = cell;
        }
        const { checked, problems } = readTender({ blocks: changed });
        expect(checked === null).toBe(problems.some(({ severity }) => severity === "error"));
        expect(problems.map(({ message }) => message).join()).not.toMatch(/NaN|undefined|\[object/);
        if (!checked || checked.tender.clauses.length > 0) return;
        const { result } = await optimize({ blocks: changed }, QUICK);
        const cells = (result ? resultSheets(result) : []).flatMap(({ rows }) => rows.flatMap((row) => row.cells));
        expect(cells.filter((cell) => typeof cell === "number" && !Number.isFinite(cell))).toEqual([]);
      }),
    );
  },
);

it("never throws on tables of nothing but arbitrary cells", () => {
  const table = fc.array(fc.array(anyCell, { maxLength: 4 }), { maxLength: 4 });
  const inputs = [
    "Offers",
    "Prices",
    "Stock",
    "Demand",
    "Settings",
    "Discounts",
    "Vendor_Terms",
    "Table_8",
    "Table_13",
    "Performance",
  ];
  const levels = ["Criteria", "Preferences", "Ratings", "Scores"].map((kind) => `Vendor_${kind}`);
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom(...inputs, ...levels), table), (tables) => {
      const { checked, problems } = readTender(inputsOf(tables));
      expect(checked === null).toBe(problems.some(({ severity }) => severity === "error"));
    }),
  );
});
