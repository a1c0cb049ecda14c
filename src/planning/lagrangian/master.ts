import { indices } from "../../method/lists";

/** One purchase of a bundle of parts: its objective, and what it uses of each link. */
export interface Proposal {
  readonly bundle: number;
  readonly objective: number;
  readonly uses: readonly number[];
}

/** Its cost, and its entries that are not 0. */
interface Column {
  readonly cost: number;
  readonly rows: readonly number[];
  readonly factors: readonly number[];
}

function times(line: Float64Array, { rows, factors }: Column): number {
  let total = 0;
  for (let at = 0; at < rows.length; at++) total += line[rows[at]] * factors[at];
  return total;
}

// What a link that is broken by its whole size costs, in objectives. No dual price can be higher.
const PENALTY = 1e4;
const TOLERANCE = 1e-11;

/**
 * The best mix of proposals, one in all for each bundle, that keeps the links (a Dantzig-Wolfe master problem), by the
 * revised simplex method. It only suggests dual prices: any dual prices give a true bound, so its rounding can do no harm.
 */
export class Master {
  /** First a slack and an excess for each link, then the proposals. Rows are the links, then the bundles. */
  private readonly columns: Column[] = [];
  private readonly basis: number[] = [];
  private readonly inverse: Float64Array[];
  private readonly values: Float64Array;
  private readonly sizes: readonly number[];
  private readonly scale: number;

  /** `first` has one proposal for each bundle, in their order. */
  constructor(
    limits: readonly number[],
    private readonly first: readonly Proposal[],
    sizes: { readonly objective: number; readonly links: readonly number[] },
  ) {
    [this.scale, this.sizes] = [sizes.objective, sizes.links];
    const height = limits.length + first.length;
    this.inverse = indices(height).map(() => new Float64Array(height));
    this.values = new Float64Array(height).fill(1);
    limits.forEach((limit, link) => {
      this.columns.push({ cost: 0, rows: [link], factors: [1] }, { cost: PENALTY, rows: [link], factors: [-1] });
      const slack = first.reduce((left, { uses }) => left - uses[link], limit) / this.sizes[link];
      this.basis.push(2 * link + Number(slack < 0));
      this.values[link] = Math.abs(slack);
      this.inverse[link][link] = slack < 0 ? -1 : 1;
    });
    first.forEach((proposal, bundle) => {
      this.basis.push(this.columns.length);
      this.add(proposal);
      this.inverse[limits.length + bundle][limits.length + bundle] = 1;
    });
  }

  /** Proposals are kept as differences from their bundle's first, which are small and mostly 0. */
  add({ bundle, objective, uses }: Proposal): void {
    const base = this.first[bundle];
    const links = indices(uses.length).filter((link) => uses[link] !== base.uses[link]);
    this.columns.push({
      cost: (objective - base.objective) / this.scale,
      rows: [...links, uses.length + bundle],
      factors: [...links.map((link) => (uses[link] - base.uses[link]) / this.sizes[link]), 1],
    });
  }

  /** `shares` are by proposal, in the order in which they were added. */
  solve(): { objective: number; dualPrices: number[]; shares: Map<number, number> } {
    const { basis, columns, values, sizes } = this;
    const duals = this.duals();
    for (let pivots = 0; pivots < 20 * basis.length && this.improve(duals); pivots++);
    const added = basis.reduce((total, column, row) => total + columns[column].cost * values[row], 0);
    const mixed = basis.map((column, row) => [column - 2 * sizes.length, values[row]] as const);
    return {
      objective: this.first.reduce((total, { objective }) => total + objective, added * this.scale),
      dualPrices: sizes.map((size, link) => (-duals[link] > TOLERANCE ? (-duals[link] * this.scale) / size : 0)),
      shares: new Map(mixed.filter(([proposal, share]) => proposal >= 0 && share > 1e-9)),
    };
  }

  private duals(): Float64Array {
    const duals = new Float64Array(this.basis.length);
    this.basis.forEach((column, row) => {
      const [{ cost }, line] = [this.columns[column], this.inverse[row]];
      if (cost !== 0) for (let i = 0; i < duals.length; i++) duals[i] += cost * line[i];
    });
    return duals;
  }

  /** One pivot, which also moves the duals. Returns false if none helps. */
  private improve(duals: Float64Array): boolean {
    const { columns, inverse, values } = this;
    let entering = -1;
    let steepest = -TOLERANCE;
    for (let column = 0; column < columns.length; column++) {
      const reduced = columns[column].cost - times(duals, columns[column]);
      if (reduced >= steepest || this.basis.includes(column)) continue;
      entering = column;
      steepest = reduced;
    }
    if (entering < 0) return false;
    const direction = inverse.map((line) => times(line, columns[entering]));
    let [leaving, step] = [-1, Infinity];
    direction.forEach((fall, row) => {
      // The nudge prefers a large pivot among those that are equally near.
      const reach = (Math.max(0, values[row]) + 1e-14) / fall;
      if (fall > 1e-10 && reach < step) [leaving, step] = [row, reach];
    });
    if (leaving < 0) return false;
    const pivotLine = inverse[leaving];
    for (let i = 0; i < pivotLine.length; i++) duals[i] += steepest * (pivotLine[i] /= direction[leaving]);
    values[leaving] /= direction[leaving];
    direction.forEach((fall, row) => {
      if (row === leaving || fall === 0) return;
      const line = inverse[row];
      for (let i = 0; i < line.length; i++) line[i] -= fall * pivotLine[i];
      values[row] -= fall * values[leaving];
    });
    this.basis[leaving] = entering;
    return true;
  }
}
