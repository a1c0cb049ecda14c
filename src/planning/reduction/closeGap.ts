import { cutoffFor } from "../model/goal";
import { cutoffOf, isLate, type Search } from "../search";
import { askSolver } from "../solvers/ask";
import { yalps } from "../solvers/yalps";
import { byValue, ranked } from "./fill";
import { narrowed, type Margin } from "./margin";
import { mipOf, type Remainder } from "./remainder";
import { search as searchMargin } from "./search";
import { boundWithUnitCap, buysPartOfAUnit } from "./unitCap";

const YALPS_NODES = 50;
// About a second, which HiGHS would seldom beat.
const EFFORT_BEFORE_HIGHS = 3_000_000;
// On more, HiGHS runs far past its time limit before it looks at the clock.
const MAX_COLUMNS_FOR_HIGHS = 20_000;
const TIE_NUDGE = 1e-7;

/** Parts tied items by a hair, in the order of the tie rule. Without a budget only that order matters. */
function withoutTies(remainder: Remainder): Remainder {
  const groups = remainder.groups.map((group) => {
    const items = ranked(group, byValue).map((i, rank) => ({
      ...group.items[i],
      value: group.items[i].value + rank * TIE_NUDGE,
    }));
    return { ...group, items };
  });
  return { ...remainder, groups, money: Infinity };
}

/** Lets yalps decide what the reduction leaves open. The margin's bound, not yalps, says if its plan is optimal. */
export async function solveWithYalps(search: Search, margin: Margin): Promise<void> {
  const open = margin.exchange ? narrowed(margin, margin.value) : withoutTies(margin.remainder);
  await askSolver(search, yalps, mipOf(open), { nodes: YALPS_NODES, strict: true });
}

/** Closes the gap that the budget leaves in a remainder, and returns its bound. Above `ceiling` no proof is needed. */
export async function closeGap(search: Search, margin: Margin, ceiling = Infinity): Promise<number> {
  const { incumbent, deadline, gap, run } = search;
  let bound = margin.bound;
  // The best plan of the remainder, which may fail the audit if there are rules that the remainder does not know.
  let best = Infinity;
  const toBeat = (): number =>
    Math.min(best, incumbent.objective, ceiling + 1.01 * gap * Math.max(1, Math.abs(ceiling)));
  const isOver = (): boolean =>
    bound >= Math.min(cutoffOf(search), ceiling, cutoffFor(best, 1.01 * gap)) || isLate(search);
  const searchWith = (effort: number): void => {
    const result = searchMargin(margin, toBeat(), { deadline, effort, gap });
    if (result.purchase) {
      best = result.objective;
      incumbent.offer(result.purchase, "reduction");
    }
    bound = Math.max(bound, result.bound);
  };

  // This holds every plan of interest, so a bound for it is one for the remainder.
  const rest = (): Remainder => narrowed(margin, Math.min(toBeat(), margin.value));
  if (buysPartOfAUnit(margin)) bound = Math.max(bound, Math.min(toBeat(), boundWithUnitCap(rest())));
  if (!isOver()) searchWith(EFFORT_BEFORE_HIGHS);
  if (isOver()) return bound;
  const [mip, limit] = [mipOf(rest()), toBeat()];
  if (mip.upper.length <= MAX_COLUMNS_FOR_HIGHS) {
    const solver = await run.solver();
    const claim = await askSolver(search, solver, mip, solver === yalps ? { nodes: YALPS_NODES } : {});
    bound = Math.max(bound, Math.min(limit, claim.bound));
  }
  if (!isOver()) searchWith(Infinity);
  return bound;
}
