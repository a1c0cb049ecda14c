import fc from "fast-check";
import { readTender } from "../../src/input/readTender";
import { optimize } from "../../src/optimize";
import { readWorkbook } from "../../src/xlsx/read";
import { cents, formOf, LONG, PLAIN, sheetsOf, TABULATION } from "../support/bids";
import { inputsOf } from "../support/tables";

const GOODS = [
  "Gloves",
  "Total hip stem",
  "Syringe 5 ml",
  "Gauze",
  "Pump",
  "Saline",
  "Mask, type IIR",
  "Probe",
  "Cuff",
];
const VENDORS = ["Acme Medical", "Bolt & Co.", "Cedar", "Total Care", "Northwest"];
const oneOf = fc.constantFrom;

/** Prices of one line lie within a third of each other, and no two are the same. */
const tenders = fc
  .tuple(fc.integer({ min: 2, max: 5 }), fc.shuffledSubarray(GOODS, { minLength: 6 }))
  .chain(([count, names]) =>
    fc.tuple(
      ...names.map((name, i) =>
        fc
          .tuple(
            fc.integer({ min: 2, max: 900 }),
            fc.boolean(),
            fc.integer({ min: 3, max: 400 }),
            fc.shuffledSubarray([0, 3, 7, 12, 20, 29], { minLength: count, maxLength: count }),
            fc.nat(12),
          )
          .map(([quantity, isHalved, worth, markups, absent]) => ({
            name,
            quantity: isHalved ? quantity / 2 : quantity,
            // Each vendor wins a line and loses one, so that none is the lowest or the mean of the others.
            prices: markups.map((markup, v) =>
              v === absent && i >= count
                ? null
                : cents(
                    worth * (1 + (v === i ? -9 : v === (i + 1) % count && i < count ? 37 : markup) / 100) + i / 100,
                  ),
            ),
          })),
      ),
    ),
  );

const styles = fc.record({
  shape: oneOf("columns", "blocks", "merged blocks", "prefixed", "long", "sheets", "pages"),
  product: oneOf("Item", "Description", "Item description", "Particulars", "Product name"),
  quantity: oneOf("Qty", "Quantity", "Est. quantity", "Annual usage"),
  price: oneOf("Unit price", "Rate", "Unit cost", "Price each"),
  total: oneOf("Total", "Amount", "Extension", "Extended price", null),
  vendor: oneOf("Vendor", "Bidder", "Supplier name"),
  noBid: oneOf(null, "-", "n/a", "No bid"),
  titles: fc.nat(3),
  margin: fc.nat(2),
  isNumbered: fc.boolean(),
  hasLowest: fc.boolean(),
  hasTotals: fc.boolean(),
  file: oneOf(null, ",", ";", "\t"),
});

function layOut(lines, style) {
  const vendors = lines[0].prices.map((_, v) => v);
  const framed = (rows) =>
    [...[["Tender 27-014"], [], ["Opened in March, at noon"]].slice(0, style.titles), ...rows].map((row) => [
      ...Array(style.margin).fill(null),
      ...row,
    ]);
  const left = (cells, number) => (style.isNumbered ? [number, ...cells] : cells);
  const [heads, blanks] = [left([style.product, style.quantity], "No."), left([null, null], null)];
  const start = (line, i) => left([line.name, line.quantity], i + 1);
  const labels = [style.price, ...(style.total ? [style.total] : [])];
  const money = ({ prices, quantity }, v) =>
    [prices[v] ?? style.noBid, prices[v] && cents(prices[v] * quantity)].slice(0, labels.length);
  const sumOf = (v) => cents(lines.reduce((total, { prices, quantity }) => total + prices[v] * quantity, 0));
  const wide = (header, own, cellsOf, totalsOf, hasLowest = false) =>
    framed([
      ...header.map((row, i) => (hasLowest && i === header.length - 1 ? [...row, "Pick"] : row)),
      ...lines.map((line, i) => [
        ...start(line, i),
        ...own.flatMap((v) => cellsOf(line, v)),
        ...(hasLowest ? [Math.min(...line.prices.filter(Boolean))] : []),
      ]),
      ...(style.hasTotals ? [[...left(["Grand total", null], null), ...own.flatMap(totalsOf)]] : []),
    ]);
  const totalsOf = (v) => [...Array(labels.length - 1).fill(null), sumOf(v)];
  const blocks = (own, isMerged = false) =>
    wide(
      [
        [...blanks, ...own.flatMap((v) => labels.map((_, i) => (i === 0 || isMerged ? VENDORS[v] : null)))],
        [...heads, ...own.flatMap(() => labels)],
      ],
      own,
      money,
      totalsOf,
    );

  switch (style.shape) {
    case "columns":
      return {
        Tab: wide(
          [[...heads, ...vendors.map((v) => VENDORS[v])]],
          vendors,
          (line, v) => money(line, v).slice(0, 1),
          (v) => [sumOf(v)],
          // With fewer contested lines, the lowest price could be a vendor's by chance, which earns a warning.
          style.hasLowest && lines.filter(({ prices }) => prices.filter(Boolean).length > 1).length >= 5,
        ),
      };
    case "prefixed":
      return {
        Tab: wide(
          [[...heads, ...vendors.flatMap((v) => labels.map((label) => `${VENDORS[v]} - ${label}`))]],
          vendors,
          money,
          totalsOf,
        ),
      };
    case "long":
      return {
        Tab: framed([
          [...heads, style.vendor, ...labels],
          ...vendors.flatMap((v) => lines.map((line, i) => [...start(line, i), VENDORS[v], ...money(line, v)])),
        ]),
      };
    case "sheets":
      return Object.fromEntries(vendors.map((v) => [VENDORS[v], wide([[...heads, ...labels]], [v], money, totalsOf)]));
    case "pages":
      return { "Tab 1": blocks(vendors.slice(0, 1)), "Tab 2": blocks(vendors.slice(1)) };
    default:
      return { Tab: blocks(vendors, style.shape === "merged blocks") };
  }
}

function inputsIn(sheets, delimiter) {
  if (!delimiter || !sheets.Tab) return { blocks: {}, sheets: sheetsOf(sheets) };
  const field = (cell) =>
    typeof cell === "string" ? `"${cell}"` : String(cell ?? "").replace(".", delimiter === ";" ? "," : ".");
  return readWorkbook(new TextEncoder().encode(sheets.Tab.map((row) => row.map(field).join(delimiter)).join("\r\n")));
}

it("gives the same order, without a warning, in whatever shape a tender is laid out", () =>
  fc.assert(
    fc.asyncProperty(tenders, styles, async (lines, style) => {
      const { result, problems } = await optimize(await inputsIn(layOut(lines, style), style.file), {
        "Lambda values": 0,
        "Budget curve points": 0,
      });
      expect(problems.filter(({ severity }) => severity !== "notice")).toEqual([]);
      const cheapest = lines.map(({ name, quantity, prices }) => [
        name,
        VENDORS[prices.indexOf(Math.min(...prices.filter(Boolean)))],
        quantity,
      ]);
      expect(
        result.planning.plans[0].lines.map(({ product, vendor, quantity }) => [product, vendor, quantity]),
      ).toEqual(cheapest);
    }),
  ));

it("reads a bid table with arbitrary cells to a sound tender or to an error, and never throws", () => {
  const anyCell = fc.oneof(
    oneOf(
      null,
      "-",
      "Total",
      "Qty",
      "Unit price",
      "Vendor",
      "Estimate",
      "included",
      "LS",
      "Box of 10",
      "Lot",
      "(USD)",
      "5 kg",
      "__proto__",
      true,
      0,
      -1,
    ),
    fc.string({ unit: "grapheme", maxLength: 8 }),
    fc.double(),
    fc.record({ kind: oneOf("error", "date", "unsaved"), text: fc.constant("#REF!") }),
  );
  const edits = fc.array(fc.tuple(fc.nat(12), fc.nat(10), anyCell), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(
      fc.array(fc.tuple(oneOf(PLAIN, TABULATION, LONG, formOf(0)), edits), { minLength: 1, maxLength: 2 }),
      fc.boolean(),
      (tables, hasDemand) => {
        const changed = tables.map(([rows, own]) =>
          own.reduce(
            (all, [row, column, cell]) =>
              all.with(row % all.length, Object.assign([...all[row % all.length]], { [column]: cell })),
            rows,
          ),
        );
        const named = inputsOf(hasDemand ? { Demand: PLAIN.map((row) => row.slice(0, 2)) } : {});
        const { checked, problems } = readTender({ ...named, sheets: sheetsOf({ ...changed }) });
        expect(checked === null).toBe(problems.some(({ severity }) => severity === "error"));
        expect(problems.map(({ message }) => message).join()).not.toMatch(/undefined|\[object/);
        const figures = [
          ...(checked?.tender.offers.map(({ price }) => price) ?? []),
          ...(checked?.tender.products.map(({ min }) => min) ?? []),
        ];
        expect(figures.filter((figure) => !(figure >= 0 && figure < Infinity))).toEqual([]);
      },
    ),
  );
});
