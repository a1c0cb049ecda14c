import type { Clause } from "../../method/tender";
import type { Formulation } from "../mip/formulation";
import type { Term } from "../solvers/mip";
import type { Rule } from "./rule";

function describe({ rule, value }: Clause<"Min vendors" | "Max vendors">): string {
  return `${rule} ${value}`;
}

function vendorsUsed(model: Formulation): Term[] {
  return model.vendors.map((vendor) => [model.switchOf(vendor), 1]);
}

export const minVendors: Rule<"Min vendors"> = {
  describe,
  constrain(model, clauses) {
    for (const { value } of clauses) model.atLeast(vendorsUsed(model), value);
  },
  isBroken: ({ value }, { ofVendor }) => ofVendor.size < value,
};

export const maxVendors: Rule<"Max vendors"> = {
  describe,
  constrain(model, clauses) {
    for (const { value } of clauses) model.atMost(vendorsUsed(model), value);
  },
  isBroken: ({ value }, { ofVendor }) => ofVendor.size > value,
};
