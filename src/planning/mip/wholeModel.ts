import type { Tender } from "../../method/tender";
import { withRounding, type Goal, type Scales } from "../model/goal";
import type { Incumbent } from "../model/incumbent";
import { purchaseOf, type Purchase } from "../plan";
import { constrain, rulesIn } from "../rules";
import { Formulation } from "./formulation";
import type { PurchaseMip, Row, Term } from "../solvers/mip";

/** The tender with all its award rules as one MIP, the same for both solvers. */
export interface WholeModel {
  readonly costs: readonly number[];
  readonly performances: readonly number[];
  /** Given `allowed` offers, no other can be bought. */
  mipFor(goal: Goal, allowed?: ReadonlySet<number>): PurchaseMip;
  startFrom(purchase: Purchase): Term[];
}

export function rowAtMost(factors: readonly number[], upper: number): Row {
  const terms = factors.map((factor, column): Term => [column, factor]).filter(([, factor]) => factor !== 0);
  return { terms, lower: -Infinity, upper };
}

export function wholeModelOf(tender: Tender, offers: readonly number[], scales: Scales): WholeModel {
  const model = new Formulation(tender, offers);
  for (const rule of rulesIn(tender)) constrain(model, rule);
  const { columns, rows } = model;
  const costs = columns.map(({ price, fee }) => price + fee);
  const upper = columns.map((column) => column.upper);
  const upperWithin = (allowed: ReadonlySet<number>): number[] => {
    const within = [...upper];
    for (const offer of offers) if (!allowed.has(offer)) within[model.unitsOf(offer)] = 0;
    return within;
  };
  return {
    costs,
    performances: columns.map(({ performance }) => performance),
    mipFor: ({ lambda, budget, scaling }, allowed) => ({
      objective: columns.map(
        ({ vendor, performance }, column) =>
          ((1 - lambda) * costs[column]) / scales(vendor, scaling) - lambda * performance,
      ),
      offset: 0,
      upper: allowed ? upperWithin(allowed) : upper,
      rows: budget === Infinity ? rows : [...rows, rowAtMost(costs, withRounding(budget))],
      purchaseAt: (values) => new Map(offers.map((offer) => [offer, values[model.unitsOf(offer)]])),
    }),
    startFrom: (purchase) => offers.map((offer) => [model.unitsOf(offer), purchase.get(offer) ?? 0]),
  };
}

/** The best plan so far, as a solver's start. */
export function startOf({ found }: Incumbent, model: WholeModel): Term[] | undefined {
  return found ? model.startFrom(purchaseOf(found.order)) : undefined;
}
