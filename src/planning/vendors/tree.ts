import { bestBy, largest, smallest } from "../../method/lists";
import { sizeOf } from "../model/model";
import { closeBySolver, closeByTable } from "../lagrangian/close";
import { solveDual, type Dual } from "../lagrangian/dual";
import { Decomposition } from "../lagrangian/decomposition";
import { cutoffOf, isDone, isLate, type Search } from "../search";
import { ascend, type Ascent } from "./ascent";
import { decided, picksOf, type Choices } from "./choices";
import { VendorRelaxation, type Domains } from "./relaxation";

/** Some vendors are still open. */
interface Node {
  readonly bound: number;
  readonly domains: Domains;
  readonly dualPrices: Float64Array;
}

/** Every vendor is decided, and the links have their dual prices. */
interface Leaf {
  readonly bound: number;
  readonly dual: Dual;
}

const FIRST_STEPS = 100;
const LATER_STEPS = 20;
const NODES_PER_LEAF = 8;
// Beyond this effort, which is counted in steps, a solver does better on the whole model.
const EFFORT_PER_OFFER = 30;
const EFFORT_PER_LEAF = 100;
const EFFORT_PER_SOLVE = 10_000;

/** Branch and bound over the vendors' states, lowest bound first. */
export class VendorTree {
  private readonly relaxation: VendorRelaxation;
  /** Highest bound first. */
  private readonly open: (Node | Leaf)[] = [];
  private readonly seen = new Set<string>();
  /** The least objective that what has been put aside could hold. */
  private putAside = Infinity;
  private bestLeaf: Leaf | null = null;
  private lowestLeaf = Infinity;
  private effort: number;
  private nodes = 0;

  constructor(
    private readonly search: Search,
    private readonly choices: Choices,
    private readonly root: Dual,
  ) {
    this.relaxation = new VendorRelaxation(search.model, search.goal, choices, this.budgetDualIn(root));
    this.effort = EFFORT_PER_OFFER * (100 + sizeOf(search.model));
  }

  /** Returns the bound. */
  async run(): Promise<number> {
    const { search, choices, open } = this;
    const domains = choices.states.map((own) => [...own.keys()]);
    if (search.incumbent.found) await this.tryLeaf(picksOf(search.model, choices, search.incumbent.found.order));
    this.keep({ bound: this.root.round.bound, domains, dualPrices: this.relaxation.firstDuals() });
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

  /** What an ascent aims for. The best leaf's bound is close to the optimum, and is known long before a plan is. */
  private get target(): number {
    return Math.min(cutoffOf(this.search), this.bestLeaf?.bound ?? Infinity);
  }

  private budgetDualIn({ round }: Dual): number {
    return this.search.goal.budget < Infinity ? round.dualPrices[0] : 0;
  }

  private keep(node: Node | Leaf): void {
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

    const guess = search.goal.budget < Infinity ? [relaxation.budgetDual] : [];
    const dual = solveDual(search, new Decomposition(model, search.goal), guess);
    const leaf = { bound: dual.round.bound, dual };
    if (leaf.bound < this.target) this.bestLeaf = leaf;
    // The budget's dual price in the best leaf gives the other nodes their highest bounds.
    if (this.bestLeaf === leaf || leaf.bound < this.lowestLeaf) relaxation.budgetDual = this.budgetDualIn(dual);
    this.lowestLeaf = Math.min(this.lowestLeaf, leaf.bound);
    this.keep(leaf);
    await search.run.pause();
  }

  /** Returns whether the search can go on to a proof. */
  private async close({ dual }: Leaf): Promise<boolean> {
    const { search } = this;
    let bound = await closeByTable(search, dual);
    if (bound < cutoffOf(search) && dual.decomposition.isComplete && (this.effort -= EFFORT_PER_SOLVE) > 0) {
      bound = Math.max(bound, await closeBySolver(search, dual));
    }
    this.putAside = Math.min(this.putAside, bound);
    if (this.bestLeaf?.dual === dual) this.bestLeaf = null;
    return bound >= cutoffOf(search) - 1e-9 * Math.abs(bound);
  }

  private async explore(node: Node, steps: number): Promise<void> {
    const { relaxation } = this;
    if (node.domains.every((own) => own.length === 1)) return this.tryLeaf(node.domains.map(([pick]) => pick));
    if (!relaxation.canSupply(node.domains)) return;
    const ascent = ascend(relaxation, node.domains, node.dualPrices, { steps, target: this.target });
    const { dualPrices, frequencies, picks } = ascent;
    const bound = Math.max(node.bound, ascent.bound);
    this.effort -= ascent.steps;

    const isOvertaken = bound >= this.target && bound > node.bound && (this.open.at(-1)?.bound ?? Infinity) < bound;
    if (bound >= cutoffOf(this.search) || isOvertaken) return this.keep({ ...node, bound, dualPrices });
    if (this.nodes++ % NODES_PER_LEAF === 0) {
      await this.tryLeaf(frequencies.map((own, v) => bestBy(node.domains[v], (pick) => own[pick]) ?? picks[v]));
    }

    const domains = this.withoutHopeless(node.domains, ascent, bound);
    const undecided = [...domains.keys()].filter((v) => domains[v].length > 1);
    const vendor = bestBy(undecided, (v) => -largest(frequencies[v]));
    if (vendor === undefined) return this.keep({ bound, domains, dualPrices });
    for (const pick of domains[vendor]) {
      const own = domains.with(vendor, [pick]);
      this.keep({ bound: Math.max(bound, this.boundWithin(own, ascent)), domains: own, dualPrices });
    }
  }

  /** The bound for smaller domains at the same dual prices. */
  private boundWithin(domains: Domains, { bound, picks, values }: Ascent): number {
    const held = picks.reduce((total, pick, v) => total + values[v][pick], 0);
    return bound + this.relaxation.select(domains, values).total - held;
  }

  /** Fixing by reduced cost. A state that lifts the bound to the target is split off as a node, which is seldom explored. */
  private withoutHopeless(start: Domains, ascent: Ascent, bound: number): Domains {
    let domains = start;
    for (const [vendor, own] of start.entries()) {
      for (const pick of own.filter((other) => other !== ascent.picks[vendor])) {
        const forced = domains.with(vendor, [pick]);
        const lifted = this.boundWithin(forced, ascent);
        if (lifted < this.target) continue;
        this.keep({ bound: Math.max(bound, lifted), domains: forced, dualPrices: ascent.dualPrices });
        domains = domains.with(
          vendor,
          domains[vendor].filter((other) => other !== pick),
        );
      }
    }
    return domains;
  }
}
