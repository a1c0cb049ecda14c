import fc from "fast-check";
import { readTender } from "../../src/input/readTender";
import { optimize } from "../../src/optimize";
import { readFiles } from "../../src/xlsx/read";
import { sheetsOf } from "../support/bids";
import { BIDDERS, inNonsense, layOut, lotOf, styles, tenders } from "../support/layouts";

function inputsIn(sheets, delimiter) {
  if (!delimiter || !sheets.Tab) return { blocks: {}, sheets: sheetsOf(sheets) };
  const field = (cell) =>
    typeof cell === "string" ? `"${cell}"` : String(cell ?? "").replace(".", delimiter === ";" ? "," : ".");
  return readFiles([
    {
      name: "Bids",
      bytes: new TextEncoder().encode(sheets.Tab.map((row) => row.map(field).join(delimiter)).join("\r\n")),
    },
  ]);
}

const QUICKLY = { "Lambda values": 0, "Budget curve points": 0 };
const orderOf = ({ result }) =>
  result?.planning.plans[0].lines.map(({ product, vendor, quantity }) => [product, vendor, quantity]);
const cheapestOf = (lines) =>
  lines.map(({ name, quantity, prices }) => [
    name,
    BIDDERS[prices.indexOf(Math.min(...prices.filter(Boolean)))],
    quantity,
  ]);
const questionsOf = ({ problems }) => problems.filter(({ choices }) => choices).map(({ code }) => code);
const errorsOf = ({ problems }) => problems.filter(({ severity }) => severity === "error");

it("gives the same order, without a warning, in whatever shape a tender is laid out", () =>
  fc.assert(
    fc.asyncProperty(tenders, styles, async (lines, style) => {
      const outcome = await optimize(await inputsIn(layOut(lines, style), style.file), QUICKLY);
      expect(outcome.problems.filter(({ severity }) => severity !== "notice")).toEqual([]);
      expect(orderOf(outcome)).toEqual(cheapestOf(lines));
      expect(outcome.result.tender.products.map(({ baseline, lot }) => [baseline, lot])).toEqual(
        lines.map(({ baseline }, i) => [style.baseline ? baseline : undefined, style.lots ? lotOf(i) : undefined]),
      );
    }),
    { numRuns: 300 },
  ));

it("changes nothing, and asks nothing, when a reading is given back", () =>
  fc.assert(
    fc.property(tenders, styles, fc.boolean(), (lines, style, isNonsense) => {
      const sheets = sheetsOf(isNonsense ? inNonsense(layOut(lines, style), style) : layOut(lines, style));
      const first = readTender({ blocks: {}, sheets });
      fc.pre(first.checked !== null);
      const again = readTender({ blocks: {}, sheets, corrections: first.reading.corrections });
      expect(again.checked?.tender).toEqual(first.checked.tender);
      // Rows without a quantity are left out by a last correction, which the second reading has taken in.
      if (!questionsOf(first).includes("quantity-not-given"))
        expect(again.reading.corrections).toEqual(first.reading.corrections);
      expect(questionsOf(again)).toEqual([]);
    }),
  ));

it("is right or asks when the headers are nonsense, and is always right with its corrections", () =>
  fc.assert(
    fc.asyncProperty(tenders, styles, async (lines, style) => {
      const plain = layOut(lines, style);
      const inputs = { blocks: {}, sheets: sheetsOf(inNonsense(plain, style)) };
      const untouched = await optimize(inputs, QUICKLY);
      if (questionsOf(untouched).length + errorsOf(untouched).length === 0)
        expect(orderOf(untouched)).toEqual(cheapestOf(lines));

      // The test above shows that the table in plain words is read right, and its cells stand in the same places.
      const { corrections } = readTender({ blocks: {}, sheets: sheetsOf(plain) }).reading;
      const corrected = await optimize({ ...inputs, corrections }, QUICKLY);
      expect([orderOf(corrected), questionsOf(corrected)]).toEqual([cheapestOf(lines), []]);
    }),
    { numRuns: 150 },
  ));
