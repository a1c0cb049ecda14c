import fc from "fast-check";
import { readTender } from "../../src/input/readTender";
import { optimize } from "../../src/optimize";
import { readWorkbook } from "../../src/xlsx/read";
import { cents, formOf, LONG, PLAIN, sheetsOf, TABULATION } from "../support/bids";
import { BIDDERS, layOut, lotOf, styles } from "../support/layouts";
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
            baseline: cents(worth * (1.05 + i / 30)),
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
        BIDDERS[prices.indexOf(Math.min(...prices.filter(Boolean)))],
        quantity,
      ]);
      expect(
        result.planning.plans[0].lines.map(({ product, vendor, quantity }) => [product, vendor, quantity]),
      ).toEqual(cheapest);
      expect(result.tender.products.map(({ baseline, lot }) => [baseline, lot])).toEqual(
        lines.map(({ baseline }, i) => [style.baseline ? baseline : undefined, style.lots ? lotOf(i) : undefined]),
      );
    }),
    { numRuns: 300 },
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
