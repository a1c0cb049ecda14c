import { groupBy, largest } from "../../method/lists";
import { choice, type Choice, type Problem } from "../../method/problem";
import type { Tender } from "../../method/tender";
import { formatNumber } from "../../method/words";
import { pointsProblem } from "../../problems/points";
import { judgeOf } from "../model/incumbent";
import { awardUnitOf, contestsOf, type Bid, type Contest } from "./bids";
import { difference } from "./rank";

const MOST_NAMED = 10;

function firstOfferOf({ purchase }: Bid): number {
  return [...purchase.keys()][0];
}

function ofSettings({ settings: { points, budget }, cells }: Tender, contests: readonly Contest[]): Problem[] {
  const problems: Problem[] = [];
  if (budget !== null && points.lotOrder !== "best overall")
    problems.push({
      ...pointsProblem("budget-in-turn", cells?.settings?.["Lot order"] ?? cells?.budget, points.lotOrder),
      remedies: [choice("Award the lots together", [], { "Lot order": "best overall" })],
    });
  if (points.bestPrice === null || points.formula === "per point") return problems;
  const cell = cells?.settings?.["Best price"];
  const { bestPrice, formula } = points;
  const prices = contests[0].bids.map(({ price }) => price);
  if (contests.length > 1)
    problems.push({
      ...pointsProblem("best-price-for-lots", cell),
      remedies: [choice("One vendor for the whole tender", [], { "Single award": "whole tender" })],
    });
  else if (
    formula === "range" &&
    prices.every((price) => price <= bestPrice) &&
    prices.some((price) => price < bestPrice)
  )
    problems.push({
      ...pointsProblem("best-price-above-all", cell, bestPrice),
      remedies: [choice("Use the lowest bid", [], { "Best price": "none" })],
    });
  return problems;
}

function withoutBids(contests: readonly Contest[], { settings }: Tender): Problem[] {
  return contests
    .filter(({ bids }) => bids.length === 0)
    .map(({ lot, products, notAdmitted }) => {
      const byReason = groupBy(notAdmitted, ({ reason }) => reason);
      const canFill = products.length > 1 && byReason.has("incomplete") && settings.missingPrices === "no bid";
      const remedies = [
        choice("Award line by line", [], { "Single award": "each product" }),
        choice("Fill in missing prices with the highest", [], { "Missing prices": "highest" }),
      ];
      return { ...pointsProblem("no-admitted-bid", null, lot, byReason), ...(canFill && { remedies }) };
    });
}

function scalesFor(offers: Tender["offers"]): Choice[] {
  const round = 10 ** Math.ceil(Math.log10(largest(offers.map(({ performance }) => performance))));
  return [
    choice(`Scores are out of ${formatNumber(round)}`, [], { "Quality out of": round }),
    choice("The best bid gets full marks", [], { "Quality out of": "best" }),
  ];
}

function ofBids({ settings: { points }, offers, cells }: Tender, contests: readonly Contest[]): Problem[] {
  const { formula, qualityOutOf, bestPrice } = points;
  const dividesByPrice = formula === "ratio" || (formula === "linear" && bestPrice === null);
  const overScored = new Set<string>();
  return contests.flatMap(({ lot, bids }) =>
    bids.flatMap((bid): Problem[] => {
      const { vendor, price, performance, purchase } = bid;
      const own = cells?.offers?.[firstOfferOf(bid)];
      if (price < 0 || (price === 0 && (dividesByPrice || formula === "per point")))
        return [pointsProblem("price-of-nothing", own?.price, vendor, lot, price)];
      if (formula === "per point" && performance === 0)
        return [pointsProblem("score-of-nothing", own?.performance, vendor, lot)];
      if (qualityOutOf === "best" || overScored.has(vendor)) return [];
      const above = [...purchase.keys()].find((offer) => difference(offers[offer].performance, qualityOutOf) > 0);
      if (above === undefined) return [];
      overScored.add(vendor);
      const cell = cells?.offers?.[above].performance ?? cells?.settings?.["Quality out of"];
      return [
        {
          ...pointsProblem("score-above-maximum", cell, vendor, offers[above].performance, qualityOutOf),
          remedies: scalesFor(offers),
        },
      ];
    }),
  );
}

/** Why the formula cannot be applied to these bids. Empty if it can. */
export function refusalsOf(tender: Tender, contests: readonly Contest[]): Problem[] {
  if (contests.length === 0) return [pointsProblem("nothing-to-rank", null)];
  return [
    ...ofSettings(tender, contests),
    ...withoutBids(contests, tender).slice(0, MOST_NAMED),
    ...ofBids(tender, contests).slice(0, MOST_NAMED),
  ];
}

/** The same, before any award is made. */
export function refusalsUnderPoints(tender: Tender): Problem[] {
  return refusalsOf(tender, contestsOf(judgeOf(tender), awardUnitOf(tender)));
}
