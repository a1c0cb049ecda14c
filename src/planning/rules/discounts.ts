import { groupBy } from "../../method/lists";
import { describeOffer, type Clause } from "../../method/tender";
import { formatNumber } from "../../method/words";
import { difference, type Formulation } from "../mip/formulation";
import type { Term } from "../solvers/mip";
import type { Rule } from "./rule";

/** The quantity lies in at most one step. Within a step the cost is linear, for both kinds of discount. */
function priceBySteps(model: Formulation, offer: number, clauses: readonly Clause<"Discounts">[]): void {
  const { vendor, price: listPrice } = model.tender.offers[offer];
  const units = model.unitsOf(offer);
  const most = model.mostOf(offer);
  const steps = [{ from: 1, price: listPrice }, ...clauses].sort((a, b) => a.from - b.from);
  const parts: Term[] = [];
  const switches: Term[] = [];
  // What the units of earlier steps cost above this step's price.
  let surcharge = 0;

  model.charge(units, vendor, 0);
  steps.forEach(({ from, price }, step) => {
    if (step > 0 && model.tender.settings.discountType === "incremental") {
      surcharge += (steps[step - 1].price - price) * (from - 1);
    }
    const to = Math.min(most, (steps[step + 1]?.from ?? Infinity) - 1);
    if (from > to) return;
    const part = model.addColumn(to);
    const reached = model.addColumn(1);
    model.charge(part, vendor, price);
    model.charge(reached, vendor, surcharge);
    model.atLeast(difference(part, from, reached), 0);
    model.atMost(difference(part, to, reached), 0);
    parts.push([part, 1]);
    switches.push([reached, 1]);
  });
  model.between([...parts, [units, -1]], 0, 0);
  model.atMost(switches, 1);
}

export const discounts: Rule<"Discounts"> = {
  describe: ({ offer, from }, { offers }) =>
    `the discount from ${formatNumber(from)} units of ${describeOffer(offers[offer])}`,
  constrain(model, clauses) {
    for (const [offer, steps] of groupBy(clauses, (clause) => clause.offer)) priceBySteps(model, offer, steps);
  },
};
