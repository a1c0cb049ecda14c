// What the worker keeps of a reading from one edit to the next.
import { jobsWith } from "../../src/addin/worker/jobs";
import { check } from "../../src/check";
import { BIDS } from "../support/pane";
import { inputsOf, withCell } from "../support/tables";

const mockWork = { guessed: [] as string[], correctionReads: 0 };
jest.mock("../../src/input/reading/choose", () => {
  const actual = jest.requireActual("../../src/input/reading/choose");
  const guessesIn = (search, isAnyGiven) => {
    mockWork.guessed.push(search.block.sheet);
    return actual.guessesIn(search, isAnyGiven);
  };
  return { ...actual, guessesIn };
});
jest.mock("../../src/input/corrections/stored", () => {
  const actual = jest.requireActual("../../src/input/corrections/stored");
  const readStoredCorrections = (context) => {
    mockWork.correctionReads++;
    return actual.readStoredCorrections(context);
  };
  return { ...actual, readStoredCorrections };
});

const Tab = BIDS.map((row, i) => (row.length === 1 ? row : [...row, i === 0 ? "Dune" : 2.9]));
const Late = [
  ["Description", "Qty", "Elm Supplies Ltd"],
  ["Gloves", 100, 1.9],
  ["Masks", 20, 6],
  ["Gauze", 50, 3],
];

function workbook({ sheets = {}, tables = {}, tab = {} } = {}) {
  const blocks = Object.values(inputsOf({ Tab, Late, ...sheets }).blocks);
  return { ...inputsOf(tables), sheets: blocks.with(0, { ...blocks[0], ...tab }) };
}

const listing = (input: string, ...rows: unknown[][]) => ({ tables: { [input]: rows } });
const BOTH = ["Tab", "Late"];

it.each([
  ["a setting", [], listing("Settings", ["Single award", "each lot"], ["Buyer", "St Olav's"])],
  ["the sheets to read", [], listing("Settings", ["Bid sheets", "Tab"])],
  ["a criterion that heads no column", [], listing("Offer_Criteria", ["Criterion", "Weight"], ["Shelf life", 1])],
  ["a price", ["Late"], { sheets: { Late: withCell(Late, 1, 2, 9) } }],
  ["a header", ["Tab"], { sheets: { Tab: withCell(Tab, 0, 7, "Budget") } }],
  ["a hidden row", ["Tab"], { tab: { hiddenRows: [3] } }],
  ["a correction", ["Tab"], listing("Corrections", ["Where", "Is"], ["Tab!E:E", "ignore"])],
  ["a criterion that heads a column", ["Tab"], listing("Offer_Criteria", ["Criterion", "Weight"], ["Dune", 1])],
  ["a vendor that is named", BOTH, listing("Vendor_Terms", ["Vendor", "Fixed cost"], ["Estimate", 5])],
  ["a Demand", BOTH, listing("Demand", ["Product", "Quantity"], ["Gloves", 7])],
  ["a column's role", BOTH, listing("Column_Roles", ["Column", "Role"], ["Dune", "ignore"])],
])("after %s, guesses the sheets %j anew, and reads what a fresh start would", async (_, sheets, edit) => {
  const jobs = jobsWith({});
  const before = await jobs.check(workbook());
  // A worker gets a copy of the cells each time.
  const edited = () => JSON.parse(JSON.stringify(workbook(edit)));
  Object.assign(mockWork, { guessed: [], correctionReads: 0 });
  const after = await jobs.check(edited());
  expect(mockWork).toEqual({ guessed: sheets, correctionReads: 1 });
  expect(after).not.toEqual(before);
  expect(after).toEqual(check(edited()));
  expect(await jobs.check(edited())).toEqual(after);
  expect(await jobs.check(workbook())).toEqual(before);
});
