import { groupBy } from "../../method/lists";
import { offersByProduct, valuationOf } from "../../method/value";
import type { Part } from "./parts";
import type { Course, Trial } from "./tipping";

/** By offer of a part: what a unit adds to the objective, times the valuation's divisor, and what it costs. */
interface Figures {
  readonly values: Float64Array;
  readonly prices: Float64Array;
}

// Of the size of the objective. Plans this close to the chosen one are kept, since they may tie.
const MARGIN = 1e-9;
const HALVINGS = 20;

function figuresOf({ tender, yardstick }: Trial, lambda: number): Figures {
  const { figureOf, divisor } = valuationOf(tender, yardstick);
  const { offers } = tender;
  const [values, prices] = [new Float64Array(offers.length), new Float64Array(offers.length)];
  for (let i = 0; i < offers.length; i++) {
    values[i] = divisor * figureOf(offers[i], lambda);
    prices[i] = offers[i].price;
  }
  return { values, prices };
}

/**
 * Finds the few offers that matter to a part that only its budget holds together. With a dual price on the budget, each
 * product alone gives a bound, and an offer's reduced cost says how far any plan with that offer is above it.
 */
export class Contenders {
  /** By product: its offers that have stock. */
  private readonly offersOf: readonly (readonly number[])[];
  /** By product: those that the part's plan buys. */
  private readonly boughtOf: readonly (readonly number[])[];
  private readonly stocks: Float64Array;
  private readonly costs: Float64Array;
  private readonly dualPrice: number;
  private readonly figures: Figures;

  /** `present` is the part as it stands. */
  constructor(
    private readonly part: Part,
    present: Trial,
    private readonly lambda: number,
  ) {
    const { offers, products } = part.tender;
    const listed = offersByProduct(offers);
    const bought = groupBy(part.plan.lines, ({ product }) => product);
    this.offersOf = products.map(({ name }) => (listed.get(name) ?? []).filter((i) => offers[i].stock > 0));
    this.boughtOf = products.map(({ name }) => (bought.get(name) ?? []).map(({ offer }) => offer));
    this.stocks = Float64Array.from(offers, ({ stock }) => stock);
    this.costs = new Float64Array(offers.length);
    this.figures = figuresOf(present, lambda);
    this.dualPrice = this.bestDualPrice();
  }

  /** For two points of a course: the only offers, in order, that a plan as good as its own can have between them. */
  along({ from, to, at }: Pick<Course, "from" | "to" | "at">): (near: number, far: number) => number[] {
    const [start, end] = [from, to].map((point) => figuresOf(at(point), this.lambda));
    const known = new Map<number, Uint8Array>();
    const keptAt = (point: number): Uint8Array => {
      if (!known.has(point)) known.set(point, this.keptAt(start, end, (point - from) / (to - from)));
      return known.get(point) as Uint8Array;
    };
    // The bound is concave along a course and the plan's objective is straight, so what is out at both ends is out between.
    return (near, far) => {
      const [one, other] = [keptAt(near), keptAt(far)];
      const kept: number[] = [];
      for (let i = 0; i < one.length; i++) if (one[i] + other[i] > 0) kept.push(i);
      return kept;
    };
  }

  private charge(start: Figures, end: Figures, share: number, dualPrice: number): void {
    const { costs } = this;
    for (let i = 0; i < costs.length; i++) {
      const near = start.values[i] + dualPrice * start.prices[i];
      costs[i] = near + share * (end.values[i] + dualPrice * end.prices[i] - near);
    }
  }

  /** One product's best purchase at the present costs, and the cost of its last unit. */
  private fill(product: number): { value: number; paid: number; marginal: number } {
    const { costs, stocks } = this;
    const { min, max } = this.part.tender.products[product];
    // The plan's own offers cover the Min, so nothing dearer is needed.
    let dearest = 0;
    for (const i of this.boughtOf[product]) dearest = Math.max(dearest, costs[i]);
    const candidates = this.offersOf[product].filter((i) => costs[i] <= dearest).sort((a, b) => costs[a] - costs[b]);
    const best = { value: 0, paid: 0, marginal: 0 };
    let bought = 0;
    for (const i of candidates) {
      const wanted = (costs[i] < 0 ? max : min) - bought;
      if (wanted <= 0) break;
      const units = Math.min(stocks[i], wanted);
      bought += units;
      best.value += units * costs[i];
      best.paid += units * this.figures.prices[i];
      best.marginal = costs[i] < 0 && units < wanted ? 0 : costs[i];
    }
    return best;
  }

  /** Any dual price gives a true bound. This one makes the products, each bought alone, cost about the budget. */
  private bestDualPrice(): number {
    const isAffordable = (dualPrice: number): boolean => {
      this.charge(this.figures, this.figures, 0, dualPrice);
      const paid = this.offersOf.reduce((total, _, product) => total + this.fill(product).paid, 0);
      return paid <= (this.part.tender.settings.budget ?? Infinity);
    };
    let [low, high] = [-30, 30];
    for (let count = 0; count < HALVINGS; count++) {
      const middle = (low + high) / 2;
      if (isAffordable(2 ** middle)) high = middle;
      else low = middle;
    }
    return 2 ** high;
  }

  /** By offer: 1 if it is kept, as the plan's own are. */
  private keptAt(start: Figures, end: Figures, share: number): Uint8Array {
    const { costs, dualPrice } = this;
    const { tender, plan } = this.part;
    this.charge(start, end, share, dualPrice);
    const fills = this.offersOf.map((_, product) => this.fill(product));
    const charged = dualPrice * (tender.settings.budget ?? 0);
    let [slack, size] = [charged, charged + 1];
    for (const { offer, quantity } of plan.lines) {
      const value = quantity * (start.values[offer] + share * (end.values[offer] - start.values[offer]));
      slack += value;
      size += Math.abs(value);
    }
    for (const { value } of fills) slack -= value;
    const kept = new Uint8Array(costs.length);
    for (const { offer } of plan.lines) kept[offer] = 1;
    this.offersOf.forEach((own, product) => {
      const most = fills[product].marginal + (slack + MARGIN * size) / (tender.products[product].step ?? 1);
      for (const i of own) if (costs[i] <= most) kept[i] = 1;
    });
    return kept;
  }
}
