import { describeOffer, type Tender } from "../../method/tender";
import type { Order } from "../plan";
import { breaks, describeClause } from "../rules";
import { exceeds, tally } from "./tally";

/** Everything in which an order departs from the tender, found without any solver's model. Empty if it may be shown. */
export function audit(tender: Tender, order: Order, budget: number): string[] {
  const faults: string[] = [];
  const bought = tally(order);
  for (const line of order.lines) {
    if (!Number.isInteger(line.quantity) || line.quantity < 0 || line.quantity > tender.offers[line.offer].stock) {
      faults.push(`${line.quantity} units of ${describeOffer(line)}`);
    }
  }
  for (const { name, min, max } of tender.products) {
    const units = bought.ofProduct.get(name) ?? 0;
    if (units < min || units > max) faults.push(`${units} units of ${name}`);
  }
  if (exceeds(order.cost, budget)) faults.push(`a cost of ${order.cost}`);
  for (const clause of tender.clauses) {
    if (breaks(clause, bought)) faults.push(describeClause(clause, tender));
  }
  return faults;
}
