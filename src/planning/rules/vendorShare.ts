import { groupBy, sum } from "../../method/lists";
import { formatShare } from "../../method/words";
import type { Term } from "../solvers/mip";
import type { Rule } from "./rule";
import { exceeds } from "../model/tally";

export const maxVendorShare: Rule<"Max vendor share"> = {
  describe: ({ value }) => `Max vendor share ${formatShare(value)}`,
  constrain(model, clauses) {
    const unitsIn = (offers: readonly number[]): Term[] => offers.map((offer) => [model.unitsOf(offer), 1]);
    for (const { name, max } of model.tender.products) {
      const offers = model.offersOfProduct(name);
      // With the total as a column of its own, a vendor's row need not list every other vendor's offers.
      const total = model.addColumn(max);
      model.between([...unitsIn(offers), [total, -1]], 0, 0);
      for (const own of groupBy(offers, (offer) => model.tender.offers[offer].vendor).values()) {
        for (const { value } of clauses) model.atMost([...unitsIn(own), [total, -value]], 0);
      }
    }
  },
  isBroken: ({ value }, { lines, ofProduct }) =>
    [...groupBy(lines, ({ product, vendor }) => JSON.stringify([product, vendor])).values()].some((own) =>
      exceeds(sum(own.map(({ quantity }) => quantity)), value * (ofProduct.get(own[0].product) ?? 0)),
    ),
};
