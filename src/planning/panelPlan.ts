import { sum } from "../method/lists";
import { clausesOf } from "../method/tender";
import type { Incumbent } from "./model/incumbent";
import type { Lead } from "./kernel";
import { improvedPanel, type Panel } from "./panel";
import { marginOf } from "./reduction/margin";
import { purchaseAt } from "./reduction/remainder";
import { shortlist } from "./reduction/shortlist";

const MAX_ROUNDS = 4;

function offersOf(panel: Panel, { judge }: Incumbent, offers: readonly number[]): number[] {
  return offers.filter((offer) => panel.has(judge.tender.offers[offer].vendor));
}

/**
 * Plans within a panel as if there were no other rules; the audit refuses what breaks one.
 * Returns what one more unit of the currency is worth there.
 */
function tryPanel(panel: Panel, incumbent: Incumbent, offers: readonly number[]): number {
  const { tender, pricing } = incumbent.judge;
  const fees = clausesOf(tender, "Fixed cost").filter(({ vendor }) => panel.has(vendor));
  const remainderFor = shortlist(incumbent.judge, offersOf(panel, incumbent, offers));
  let budget = incumbent.goal.budget - sum(fees.map(({ value }) => value));
  let rate = 0;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const margin = marginOf(remainderFor({ ...incumbent.goal, budget }));
    if (!margin) break;
    rate = margin.rate * margin.remainder.ticks;
    const purchase = purchaseAt(margin.remainder, margin.spread);
    if (incumbent.offer(purchase, "reduction")) break;
    // A quantity that falls short of its discount costs more than was planned, so aim lower, and more so each time.
    const excess = pricing.price(purchase).cost - incumbent.goal.budget;
    if (excess <= 0) break;
    budget -= excess * 2 ** round;
  }
  return rate;
}

/**
 * Tries the vendors of the best plan so far and, where the rules ask for few vendors, a better choice of them: in a
 * large tender a solver may find neither in time.
 */
export function planWithPanels(incumbent: Incumbent, offers: readonly number[], deadline: number): Lead {
  const { clauses } = incumbent.judge.tender;
  let panel: Panel = new Set(incumbent.found?.order.awards.map(({ vendor }) => vendor));
  let rate = tryPanel(panel, incumbent, offers);
  if (!clauses.some(({ rule }) => rule === "Max vendors" || rule === "Fixed cost")) return { offers, rate };
  // What money is worth depends on the panel, and the best panel on that.
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const better = improvedPanel(panel, incumbent, offers, rate, deadline);
    if (better.size === panel.size && [...better].every((vendor) => panel.has(vendor))) break;
    panel = better;
    rate = tryPanel(panel, incumbent, offers);
  }
  return { offers: offersOf(panel, incumbent, offers), rate };
}
