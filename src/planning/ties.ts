import { groupBy } from "../method/lists";
import { clausesOf, type Tender } from "../method/tender";
import { compareFigures, SEARCH_GAP, type Goal } from "./model/goal";
import type { Incumbent, Judge } from "./model/incumbent";
import type { Solver } from "./solvers/mip";
import { rowAtMost, type WholeModel } from "./mip/wholeModel";
import { purchaseOf, type Order, type Purchase } from "./plan";

const TIE_NODES = 200;
const MAX_OFFERS_ALL_OPEN = 200;

/** The products with two ways of buying a unit, or of not buying it, that differ but score alike. */
export function tiedProducts({ tender, scales }: Judge, { lambda, scaling }: Goal): Set<string> {
  const discounted = clausesOf(tender, "Discounts").map(({ offer, price }) => ({ ...tender.offers[offer], price }));
  const tied = [...groupBy([...tender.offers, ...discounted], ({ product }) => product)].filter(([, offers]) => {
    const units = [...offers, { vendor: "", price: 0, performance: 0 }]
      .map(({ vendor, price, performance }) => {
        const [cost, gain] = [((1 - lambda) * price) / scales(vendor, scaling), lambda * performance];
        return { price, performance, value: cost - gain, magnitude: cost + Math.abs(gain) };
      })
      .sort((a, b) => a.value - b.value);
    return units.slice(1).some((unit, i) => {
      const other = units[i];
      const differs = unit.price !== other.price || unit.performance !== other.performance;
      return differs && compareFigures(unit.value, other.value, unit.magnitude + other.magnitude) === 0;
    });
  });
  return new Set(tied.map(([product]) => product));
}

/** A large tender nearly always has a tie somewhere, and opening all of it again would cost as much as the search did. */
function ceilingsFor({ offers }: Tender, order: Order, tied: ReadonlySet<string>): Purchase {
  const open = [...offers.keys()].filter((i) => offers.length <= MAX_OFFERS_ALL_OPEN || tied.has(offers[i].product));
  return new Map([...purchaseOf(order), ...open.map((offer) => [offer, Infinity] as const)]);
}

/** The tie rule on the whole model: among plans with the incumbent's objective the cheapest, then the best. */
export function breakTies(
  solver: Solver,
  model: WholeModel,
  incumbent: Incumbent,
  tied: ReadonlySet<string>,
  deadline: number,
): void {
  const { lambda, scaling } = incumbent.goal;
  const mip = model.mipFor(incumbent.goal);
  const improve = (objective: readonly number[]): void => {
    if (!incumbent.found) return;
    const { order } = incumbent.found;
    const rows = [...mip.rows, rowAtMost(mip.objective, incumbent.objective), rowAtMost(model.costs, order.cost)];
    const start = model.startFrom(purchaseOf(order));
    const ceilings = new Map(model.startFrom(ceilingsFor(incumbent.judge.tender, order, tied)));
    const upper = mip.upper.map((most, column) => Math.min(most, ceilings.get(column) ?? most));
    const { values } = solver.solve(
      { ...mip, objective, upper, rows },
      { deadline, gap: SEARCH_GAP, nodes: TIE_NODES, start },
    );
    if (values) incumbent.offer(mip.purchaseAt(values), solver.name);
  };
  // With one scale for all vendors, the objective and either total fix the other.
  const oneScale = scaling !== "per vendor";
  if (!(oneScale && lambda === 0)) improve(model.costs);
  if (lambda === 0 || (!oneScale && lambda < 1)) improve(model.performances.map((performance) => -performance));
}
