import { bestBy, largest, smallest } from "../../method/lists";
import { sizeOf } from "../model/model";
import { closeBySolver, closeByTable } from "../priced/close";
import { priceLinks, type Priced } from "../priced/prices";
import { Decomposition } from "../priced/round";
import { cutoffOf, isDone, isLate, type Search } from "../search";
import { ascend, type Ascent } from "./ascent";
import { decided, picksOf, type Choices } from "./choices";
import { VendorRelaxation, type Domains } from "./relaxation";

/** Some vendors are still open. */
interface Fork {
  readonly bound: number;
  readonly domains: Domains;
  readonly prices: Float64Array;
}

/** Every vendor is decided, and the links are priced. */
interface Leaf {
  readonly bound: number;
  readonly priced: Priced;
}

const FIRST_STEPS = 200;
const LATER_STEPS = 40;
const FORKS_PER_LEAF = 8;
// Beyond this effort, which is counted in steps, a solver does better on the whole model.
const EFFORT_PER_OFFER = 30;
const EFFORT_PER_LEAF = 100;
const EFFORT_PER_SOLVE = 10_000;

/** Branch and bound over the vendors' standings, lowest bound first. */
export class VendorTree {
  private readonly relaxation: VendorRelaxation;
  /** Highest bound first. */
  private readonly open: (Fork | Leaf)[] = [];
  private readonly seen = new Set<string>();
  /** The least objective that what has been put aside could hold. */
  private putAside = Infinity;
  private bestLeaf: Leaf | null = null;
  private lowestLeaf = Infinity;
  private effort: number;
  private forks = 0;

  constructor(
    private readonly search: Search,
    private readonly choices: Choices,
    private readonly root: Priced,
  ) {
    this.relaxation = new VendorRelaxation(search.model, search.goal, choices, this.rateIn(root));
    this.effort = EFFORT_PER_OFFER * (100 + sizeOf(search.model));
  }

  /** Returns the bound. */
  async run(): Promise<number> {
    const { search, choices, open } = this;
    const domains = choices.standings.map((own) => [...own.keys()]);
    if (search.incumbent.found) await this.tryLeaf(picksOf(search.model, choices, search.incumbent.found.order));
    this.keep({ bound: this.root.round.bound, domains, prices: this.relaxation.firstPrices() });
    for (let steps = FIRST_STEPS; this.effort > 0 && !isLate(search) && !isDone(search); steps = LATER_STEPS) {
      const node = open.pop();
      if (!node) break;
      if (node.bound >= cutoffOf(search)) {
        this.putAside = Math.min(this.putAside, node.bound);
        break;
      }
      if ("domains" in node) await this.explore(node, steps);
      else if (!(await this.close(node))) break;
      await search.run.pause();
    }
    return smallest([this.putAside, ...open.map(({ bound }) => bound)]);
  }

  /** The best plans lie close to the best leaf's bound, long before one of them is found. */
  private get target(): number {
    return Math.min(cutoffOf(this.search), this.bestLeaf?.bound ?? Infinity);
  }

  private rateIn({ round }: Priced): number {
    return this.search.goal.budget < Infinity ? round.prices[0] : 0;
  }

  private keep(node: Fork | Leaf): void {
    if (node.bound >= cutoffOf(this.search)) this.putAside = Math.min(this.putAside, node.bound);
    else this.open.splice(this.open.findLastIndex(({ bound }) => bound >= node.bound) + 1, 0, node);
  }

  private async tryLeaf(picks: readonly number[]): Promise<void> {
    const { search, relaxation } = this;
    const key = picks.join();
    const model = this.seen.has(key) ? null : decided(search.model, this.choices, picks);
    if (!model) return;
    this.seen.add(key);
    this.effort -= EFFORT_PER_LEAF;

    const guess = search.goal.budget < Infinity ? [relaxation.rate] : [];
    const priced = priceLinks(search, new Decomposition(model, search.goal), guess);
    const leaf = { bound: priced.round.bound, priced };
    if (leaf.bound < this.target) this.bestLeaf = leaf;
    // The best plan's price on money bounds its rivals best, even if that plan needs no more search itself.
    if (this.bestLeaf === leaf || leaf.bound < this.lowestLeaf) relaxation.rate = this.rateIn(priced);
    this.lowestLeaf = Math.min(this.lowestLeaf, leaf.bound);
    this.keep(leaf);
    await search.run.pause();
  }

  /** Returns whether the search can go on to a proof. */
  private async close({ priced }: Leaf): Promise<boolean> {
    const { search } = this;
    let bound = await closeByTable(search, priced);
    if (bound < cutoffOf(search) && priced.decomposition.isComplete && (this.effort -= EFFORT_PER_SOLVE) > 0) {
      bound = Math.max(bound, await closeBySolver(search, priced));
    }
    this.putAside = Math.min(this.putAside, bound);
    if (this.bestLeaf?.priced === priced) this.bestLeaf = null;
    return bound >= cutoffOf(search) - 1e-9 * Math.abs(bound);
  }

  private async explore(fork: Fork, steps: number): Promise<void> {
    const { relaxation } = this;
    if (fork.domains.every((own) => own.length === 1)) return this.tryLeaf(fork.domains.map(([pick]) => pick));
    if (!relaxation.canSupply(fork.domains)) return;
    const ascent = ascend(relaxation, fork.domains, fork.prices, { steps, target: this.target });
    const { prices, leanings, picks } = ascent;
    const bound = Math.max(fork.bound, ascent.bound);
    this.effort -= ascent.steps;

    const isOvertaken = bound >= this.target && bound > fork.bound && (this.open.at(-1)?.bound ?? Infinity) < bound;
    if (bound >= cutoffOf(this.search) || isOvertaken) return this.keep({ ...fork, bound, prices });
    if (this.forks++ % FORKS_PER_LEAF === 0) {
      await this.tryLeaf(leanings.map((own, v) => bestBy(fork.domains[v], (pick) => own[pick]) ?? picks[v]));
    }

    const domains = this.withoutHopeless(fork.domains, ascent, bound);
    const undecided = [...domains.keys()].filter((v) => domains[v].length > 1);
    const vendor = bestBy(undecided, (v) => -largest(leanings[v]));
    if (vendor === undefined) return this.keep({ bound, domains, prices });
    for (const pick of domains[vendor]) {
      const own = domains.with(vendor, [pick]);
      this.keep({ bound: Math.max(bound, this.boundWithin(own, ascent)), domains: own, prices });
    }
  }

  /** The bound for smaller domains at the same prices. */
  private boundWithin(domains: Domains, { bound, picks, values }: Ascent): number {
    const held = picks.reduce((total, pick, v) => total + values[v][pick], 0);
    return bound + this.relaxation.select(domains, values).total - held;
  }

  /** Each standing that alone would lift the bound to the target gets a fork of its own, whose turn seldom comes. */
  private withoutHopeless(start: Domains, ascent: Ascent, bound: number): Domains {
    let domains = start;
    for (const [vendor, own] of start.entries()) {
      for (const pick of own.filter((other) => other !== ascent.picks[vendor])) {
        const forced = domains.with(vendor, [pick]);
        const lifted = this.boundWithin(forced, ascent);
        if (lifted < this.target) continue;
        this.keep({ bound: Math.max(bound, lifted), domains: forced, prices: ascent.prices });
        domains = domains.with(
          vendor,
          domains[vendor].filter((other) => other !== pick),
        );
      }
    }
    return domains;
  }
}
