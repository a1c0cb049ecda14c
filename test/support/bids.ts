import { addressOf } from "../../src/method/problem";
import { readTender } from "../../src/input/readTender";

import { describeAll, inputsOf, type Tables } from "./tables";

export const LINES = [
  ["Nitrile gloves, M", 400, "each", 0.12],
  ["Syringe 5 ml", 250, "each", 0.31],
  ["Gauze swab", 90, "pack", 4.2],
  ["Pulse oximeter", 6, "each", 148],
  ["Infusion pump", 2, "each", 1650],
  ["Saline", 12.5, "l", 2.75],
  ["Sharps bin", 30, "each", 8.9],
] as const;
export const VENDORS = ["Acme", "Bolt & Co.", "Cedar"];
const FACTORS = [
  [1.08, 0.92, 1.17],
  [0.94, 1.13, 1.03],
  [1.11, 1.02, 0.9],
  [0.97, 0.88, 1.21],
  [1.19, 1.07, 0.96],
  [0.89, 1.16, 0.99],
  [1.04, 0.95, 1.27],
];
export const cents = (amount: number) => Math.round(amount * 100) / 100;
/** By line and vendor. */
export const PRICES = LINES.map(([, , , worth], i) => FACTORS[i].map((factor) => cents(worth * factor)));

/** What a run of the lines costs at one vendor. */
export const totalOf = (v: number, from = 0, to: number = LINES.length) =>
  cents(LINES.slice(from, to).reduce((total, [, count], i) => total + count * PRICES[from + i][v], 0));
export const each = (make) => VENDORS.flatMap(make);

/** Item, Qty, and a column for each vendor. */
export const PLAIN = [["Item", "Qty", ...VENDORS], ...LINES.map(([name, count], i) => [name, count, ...PRICES[i]])];

/** A unit price and a total under each vendor's name, and a row of totals. */
export const TABULATION = [
  ["Ward supplies", null, null, null, ...VENDORS.flatMap((name) => [name, null])],
  ["No.", "Description", "Quantity", "Unit", ...VENDORS.flatMap(() => ["Unit price", "Total"])],
  ...LINES.map(([name, count, unit], i) => [
    i + 1,
    name,
    count,
    unit,
    ...PRICES[i].flatMap((price) => [price, cents(price * count)]),
  ]),
  [null, "Total", null, null, ...VENDORS.flatMap((_, v) => [null, totalOf(v)])],
];

export const LONG = [
  ["Description", "Qty", "Bidder", "Unit price"],
  ...LINES.flatMap(([name, count], i) => VENDORS.map((vendor, v) => [name, count, vendor, PRICES[i][v]])),
];

export const formOf = (v: number) => [
  ["Request for quotation"],
  [],
  ["Description", "Qty", "Unit price"],
  ...LINES.map(([name, count], i) => [name, count, PRICES[i][v] ?? null]),
];

/** With a further column, made from each line's prices and quantity. */
export const withColumn = (
  header: unknown,
  valueOf: (prices: number[], count: number, line: number) => unknown,
  at = 5,
) => PLAIN.map((row, i) => row.toSpliced(at, 0, i === 0 ? header : valueOf(PRICES[i - 1], LINES[i - 1][1], i - 1)));

export const sheetsOf = (sheets: Tables) =>
  Object.entries(sheets).map(([sheet, rows]) => ({ sheet, top: 0, left: 0, rows }));

/** A workbook with these unnamed sheets, and these named inputs. */
export function readBids(sheets: Tables, named: Tables = {}, settings = {}, placed = {}, corrections = []) {
  const { checked, problems, bids, reading } = readTender(
    { blocks: { ...inputsOf(named).blocks, ...placed }, sheets: sheetsOf(sheets), corrections },
    settings,
  );
  const said = (wanted: string) => describeAll(problems, wanted);
  const questions = problems.filter(({ choices }) => choices);
  return {
    tender: checked?.tender,
    bids,
    reading,
    errors: said("error"),
    warnings: said("warning"),
    notices: said("notice"),
    /** Each question as its code and its cell. */
    asked: questions.map(({ code, cell }) => `${code} ${cell ? addressOf(cell) : ""}`.trim()),
    /** The workbook read again after that choice of a question, by default the first. */
    answer(label: RegExp, question = 0) {
      const choice = questions[question].choices.find((own) => label.test(own.label));
      return readBids(sheets, named, { ...settings, ...choice.settings }, placed, [
        ...corrections,
        ...choice.corrections,
      ]);
    },
  };
}

export const readCorrected = (rows, ...corrections: string[]) => readBids({ Tab: rows }, {}, {}, {}, corrections);

export const readTab = (rows, named = {}, settings = {}) => readBids({ Tab: rows }, named, settings);

/** Each offer with its line's quantity, in a fixed order. */
export const gistOf = ({ products, offers }) =>
  offers
    .map(
      ({ product, vendor, price }) =>
        `${product} × ${products.find(({ name }) => name === product).min} from ${vendor} at ${Number(price.toFixed(6))}`,
    )
    .sort();

export const GIST = LINES.flatMap(([name, count], i) =>
  VENDORS.map((vendor, v) => `${name} × ${count} from ${vendor} at ${PRICES[i][v]}`),
).sort();

/** The usual tender was read, without an error and with just these warnings. A string is a question's code and cell. */
export function expectGist({ tender, errors, warnings, asked }, ...warned: (RegExp | string)[]) {
  const worded = warned.map((own) => expect.stringMatching(typeof own === "string" ? `^${own.split(" ")[1]}: ` : own));
  expect([errors, warnings]).toEqual([[], worded]);
  expect(asked).toEqual(expect.arrayContaining(warned.filter((own) => typeof own === "string")));
  expect(gistOf(tender)).toEqual(GIST);
  return tender;
}
