import { audit } from "../../src/planning/model/audit";
import { pricingOf } from "../../src/planning/model/pricing";
import { tenderOf } from "../support/tenders";

const OFFERS = [
  ["P", "A", 10, 8],
  ["P", "B", 20, 8],
  ["P", "C", 30, 8],
];

function faultsOf(quantities: number[], clauses = [], budget = Infinity) {
  const tender = tenderOf({ P: [9, 11] }, OFFERS, {}, clauses);
  return audit(tender, pricingOf(tender).price(new Map(quantities.entries())), budget);
}

it.each([
  ["more than the stock", [9, 1], "9 units of P from A"],
  ["part of a unit", [7.5, 2], "7.5 units of P from A"],
  ["a negative quantity", [8, 3, -1], "-1 units of P from C"],
  ["less than the Min", [8], "8 units of P"],
  ["more than the Max", [8, 4], "12 units of P"],
])("refuses %s", (_, quantities, fault) => {
  expect(faultsOf(quantities)).toEqual([fault]);
});

it("allows the budget exactly, and not a cent more", () => {
  expect(faultsOf([6, 4], [], 140)).toEqual([]);
  expect(faultsOf([6, 4], [], 139.99)).toEqual(["a cost of 140"]);
  expect(faultsOf([6, 4], [{ rule: "Fixed cost", vendor: "B", value: 1 }], 140)).toEqual(["a cost of 141"]);
});

it("notices one cent too much on ten billion", () => {
  const tender = tenderOf({ P: [10] }, [["P", "A", 1e9]]);
  expect(audit(tender, pricingOf(tender).price(new Map([[0, 10]])), 1e10 - 0.01)).toHaveLength(1);
});

// The purchase is 6 from A and 4 from B.
it.each([
  ["Min vendors", { value: 2 }, { value: 3 }],
  ["Max vendors", { value: 2 }, { value: 1 }],
  ["Max vendor share", { value: 0.6 }, { value: 0.59 }],
  ["Min spend", { vendor: "B", value: 80 }, { vendor: "B", value: 80.01 }],
  ["Min spend", { vendor: "C", value: 1000 }, { vendor: "A", value: 1000 }],
  ["Max spend", { vendor: "B", value: 80 }, { vendor: "B", value: 79.99 }],
  ["Max units", { vendor: "A", value: 6 }, { vendor: "A", value: 5 }],
  ["Required vendor", { vendor: "B" }, { vendor: "C" }],
  ["Excluded vendor", { vendor: "C" }, { vendor: "B" }],
  ["Min order", { offer: 1, value: 4 }, { offer: 1, value: 5 }],
  ["Min order", { offer: 2, value: 7 }, { offer: 0, value: 7 }],
  ["Pack size", { offer: 0, value: 3 }, { offer: 0, value: 4 }],
])("passes %s %j and refuses %j", (rule, kept, broken) => {
  expect(faultsOf([6, 4], [{ rule, ...kept }])).toEqual([]);
  expect(faultsOf([6, 4], [{ rule, ...broken }])).toHaveLength(1);
});
