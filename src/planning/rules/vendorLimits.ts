import type { Clause } from "../../method/tender";
import { formatNumber } from "../../method/words";
import type { Rule } from "./rule";
import { exceeds } from "../model/tally";

function describe({ rule, vendor, value }: Clause<"Min spend" | "Max spend" | "Max units">): string {
  return `${rule} ${formatNumber(value)} for ${vendor}`;
}

export const minSpend: Rule<"Min spend"> = {
  describe,
  constrain(model, clauses) {
    for (const { vendor, value } of clauses) {
      model.atLeast([...model.spendAt(vendor), [model.switchOf(vendor), -value]], 0);
    }
  },
  isBroken: ({ vendor, value }, { ofVendor }) => exceeds(value, ofVendor.get(vendor)?.spend ?? Infinity),
};

export const maxSpend: Rule<"Max spend"> = {
  describe,
  constrain(model, clauses) {
    for (const { vendor, value } of clauses) model.limitVendor(vendor, model.spendAt(vendor), value);
  },
  isBroken: ({ vendor, value }, { ofVendor }) => exceeds(ofVendor.get(vendor)?.spend ?? 0, value),
};

export const maxUnits: Rule<"Max units"> = {
  describe,
  constrain(model, clauses) {
    for (const { vendor, value } of clauses) model.limitVendor(vendor, model.unitsAt(vendor), value);
  },
  isBroken: ({ vendor, value }, { ofVendor }) => (ofVendor.get(vendor)?.units ?? 0) > value,
};
