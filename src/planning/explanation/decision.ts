import type { Tender } from "../../method/tender";
import { valuationOf, type Valuation } from "../../method/value";
import { gapBetween } from "../model/goal";
import { exceeds } from "../model/tally";
import type { Plan } from "../plan";
import { planAt } from "../planAt";
import type { Run } from "../run";
import { Contenders } from "./contenders";
import { isLoading, partsOf, partWith, wholeOf, withBarsAsStock, type Part } from "./parts";
import { tipOf, type Course, type Tip } from "./tipping";

const MAX_OFFERS_ALL_TRIED = 200;
// As shares of a course.
const [FIRST_STRETCH, LEAST_STRETCH] = [1 / 64, 1 / 4096];
const MOST_GROWTH = 2;
// In so large a tender, the gap within which plans count as equal blurs a tip by more than this.
const COARSE = 2e-5;

/** A proved plan, ready for questions about it. */
export interface Decision {
  readonly plan: Plan;
  readonly run: Run;
  /** Held while a price moves. */
  readonly valuation: Valuation;
  readonly whole: Part;
  /** Only the whole, if the budget binds. */
  readonly parts: readonly Part[];
  readonly budgetBinds: boolean;
  /** For a large tender without rules, where the budget binds. */
  readonly contenders: Contenders | null;
}

async function budgetBindsIn(tender: Tender, plan: Plan, run: Run): Promise<boolean> {
  const { budget } = tender.settings;
  if (budget === null) return false;
  const free = { ...tender, settings: { ...tender.settings, budget: null } };
  const { plan: best, isSettled } = await planAt(free, plan.lambda, run, {
    starts: [plan],
    deadline: run.deadlineForOneOf(8),
  });
  return !best || !isSettled || (exceeds(best.cost, budget) && gapBetween(plan.objective, best.objective) > 0);
}

export async function decisionOf(asRead: Tender, plan: Plan, run: Run): Promise<Decision> {
  const tender = withBarsAsStock(asRead);
  const [whole, budgetBinds] = [wholeOf(tender, plan), await budgetBindsIn(tender, plan, run)];
  const valuation = valuationOf(tender);
  const isNarrowed = budgetBinds && tender.offers.length > MAX_OFFERS_ALL_TRIED && tender.clauses.every(isLoading);
  return {
    plan,
    run,
    valuation,
    contenders: isNarrowed ? new Contenders(whole, { tender, yardstick: valuation }, plan.lambda) : null,
    whole,
    budgetBinds,
    parts: budgetBinds ? [whole] : partsOf(tender, plan),
  };
}

/** A part knows nothing of the budget, so a change that it finds may not be affordable. */
export function isAffordable({ plan, whole, budgetBinds }: Decision, tip: Tip | null): boolean {
  return budgetBinds || !tip || !exceeds(plan.cost + tip.extraCost, whole.tender.settings.budget ?? Infinity);
}

/** Where a part's plan first changes. `courseIn` gives the course for a part and two points, or null if nothing can change there. */
export async function firstTipIn(
  part: Part,
  [from, to]: readonly [number, number],
  courseIn: (part: Part, near: number, far: number) => Course | null,
  { contenders, run }: Decision,
): Promise<Tip | null> {
  const course = courseIn(part, from, to);
  if (!course || !contenders || from === to) return course && tipOf(course, run);
  // Over a short stretch few offers matter, and a change is nearly always close by.
  const narrowed = contenders.along(course);
  let room = MOST_GROWTH * narrowed(from, from).length;
  for (let [done, stretch] = [0, FIRST_STRETCH]; done < 1;) {
    const [near, far] = [done, done + stretch].map((share) => (share < 1 ? from + share * (to - from) : to));
    const few = narrowed(near, far);
    if (few.length > room && stretch > LEAST_STRETCH) {
      stretch /= 2;
      continue;
    }
    const own = courseIn(partWith(part, few), near, far);
    const tip = own && (await tipOf({ ...own, precision: COARSE }, run));
    if (tip) return tip;
    if (few.length > room) room = MOST_GROWTH * few.length;
    [done, stretch] = [done + stretch, 2 * stretch];
  }
  return null;
}
