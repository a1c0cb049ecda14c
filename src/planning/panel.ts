import { distinct, groupBy, smallest, sum } from "../method/lists";
import { clausesOf } from "../method/tender";
import { compareFigures, moneyWeight } from "./model/goal";
import type { Incumbent } from "./model/incumbent";

/** The vendors that a plan may buy from. */
export type Panel = ReadonlySet<string>;

interface Estimate {
  /** Units of the products' minimums that the panel cannot supply. */
  readonly shortfall: number;
  readonly value: number;
}

/** Judges panels by list prices, stock and fixed costs alone, with money charged at `rate` in place of the budget. */
function estimator({ goal, judge }: Incumbent, offers: readonly number[], rate: number): (panel: Panel) => Estimate {
  const { tender, scales } = judge;
  const weightOf = moneyWeight(goal, scales, rate);
  const fees = new Map(clausesOf(tender, "Fixed cost").map(({ vendor, value }) => [vendor, value * weightOf(vendor)]));
  const valued = offers.map((offer) => {
    const { product, vendor, price, stock, performance } = tender.offers[offer];
    return { product, vendor, stock, value: price * weightOf(vendor) - goal.lambda * performance };
  });
  const byProduct = groupBy(valued, ({ product }) => product);
  for (const own of byProduct.values()) own.sort((a, b) => a.value - b.value);

  return (panel) => {
    let shortfall = 0;
    let total = sum([...panel].map((vendor) => fees.get(vendor) ?? 0));
    for (const { name, min, max } of tender.products) {
      let bought = 0;
      for (const { vendor, stock, value } of byProduct.get(name) ?? []) {
        const wanted = (value < 0 ? max : min) - bought;
        if (wanted <= 0) break;
        if (!panel.has(vendor)) continue;
        bought += Math.min(wanted, stock);
        total += Math.min(wanted, stock) * value;
      }
      shortfall += Math.max(0, min - bought);
    }
    return { shortfall, value: total };
  };
}

/** Every panel that has one vendor more, one fewer, or one in place of another. */
function* neighbours(panel: Panel, optional: readonly string[], most: number): Generator<Panel> {
  const outside = optional.filter((vendor) => !panel.has(vendor));
  if (panel.size < most) for (const added of outside) yield new Set([...panel, added]);
  for (const dropped of optional.filter((vendor) => panel.has(vendor))) {
    const rest = [...panel].filter((vendor) => vendor !== dropped);
    yield new Set(rest);
    for (const added of outside) yield new Set([...rest, added]);
  }
}

/** Changes a panel a vendor at a time for as long as that helps. The result is a good guess, and proves nothing. */
export function improvedPanel(
  start: Panel,
  incumbent: Incumbent,
  offers: readonly number[],
  rate: number,
  deadline: number,
): Panel {
  const { tender } = incumbent.judge;
  const required = clausesOf(tender, "Required vendor").map(({ vendor }) => vendor);
  const decided = new Set([...required, ...clausesOf(tender, "Excluded vendor").map(({ vendor }) => vendor)]);
  const optional = distinct(offers.map((offer) => tender.offers[offer].vendor)).filter((name) => !decided.has(name));
  const most = smallest(clausesOf(tender, "Max vendors").map(({ value }) => value));
  const estimate = estimator(incumbent, offers, rate);

  let best: Panel = new Set([...start, ...required]);
  let held = estimate(best);
  for (let from: Panel | undefined; from !== best;) {
    from = best;
    for (const panel of neighbours(from, optional, most)) {
      if (performance.now() >= deadline) return best;
      const tried = estimate(panel);
      if ((tried.shortfall - held.shortfall || compareFigures(tried.value, held.value)) < 0)
        [best, held] = [panel, tried];
    }
  }
  return best;
}
