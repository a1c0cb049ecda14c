import { SEARCH_GAP } from "./model/goal";
import type { Incumbent } from "./model/incumbent";
import { askSolver } from "./mip/ask";
import { yalps } from "./solvers/yalps";
import { byValue, ranked } from "./reduction/fill";
import { narrowed, type Margin } from "./reduction/margin";
import { mipOf, type Remainder } from "./reduction/remainder";
import { search } from "./reduction/search";
import { boundWithUnitCap, buysPartOfAUnit } from "./reduction/unitCap";
import type { Run } from "./run";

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
export function solveWithYalps(incumbent: Incumbent, margin: Margin, deadline: number): void {
  const open = margin.exchange ? narrowed(margin, margin.value) : withoutTies(margin.remainder);
  askSolver(yalps, mipOf(open), incumbent, { deadline, gap: SEARCH_GAP, nodes: YALPS_NODES });
}

/** Closes the gap that a binding budget leaves in a tender without award rules. */
export async function closeGap(incumbent: Incumbent, margin: Margin, run: Run, deadline: number): Promise<void> {
  const searchWith = (effort: number): void => {
    const { purchase, bound } = search(margin, incumbent.objective, { deadline, effort });
    if (purchase) incumbent.offer(purchase, "reduction");
    incumbent.addBound(bound);
  };
  const isOver = (): boolean => incumbent.isSettled || performance.now() >= deadline;

  // This holds every plan as good as the incumbent, so a bound for it is one for the tender.
  const rest = (): Remainder => narrowed(margin, incumbent.objective);
  if (buysPartOfAUnit(margin)) incumbent.addBound(boundWithUnitCap(rest()));
  if (!isOver()) searchWith(EFFORT_BEFORE_HIGHS);
  if (isOver()) return;
  const mip = mipOf(rest());
  if (mip.upper.length <= MAX_COLUMNS_FOR_HIGHS) {
    const highs = await run.highs();
    askSolver(highs ?? yalps, mip, incumbent, { deadline, gap: SEARCH_GAP, ...(!highs && { nodes: YALPS_NODES }) });
  }
  if (!isOver()) searchWith(Infinity);
}
