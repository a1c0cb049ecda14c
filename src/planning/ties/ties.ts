import { compareFigures, CHEAPEST, moneyWeights, SEARCH_GAP, type Goal } from "../model/goal";
import { purchaseIn } from "../model/incumbent";
import { bandWithin, hasTerms, sizeOf, weighsUnpaid, type Model, type Need } from "../model/model";
import { narrowed } from "../model/narrow";
import { weightsFor } from "../model/weights";
import { Decomposition, linesIn } from "../lagrangian/decomposition";
import { isLate, type Search } from "../search";
import { askSolver, trySmall } from "../solvers/ask";
import { Formulation } from "../solvers/formulation";
import { rowAtMost } from "../solvers/mip";
import { choicesOf, decided, picksOf } from "../vendors/choices";

const TIE_NODES = 200;
const TIE_EFFORT = 0.2;
const MAX_OFFERS_ALL_OPEN = 200;
const MAX_OFFERS_AT_FULL_QUALITY = 3_000;
// As a share of the objective. It is too little to outweigh a cent, and far more than rounding.
const NUDGE = 1e-8;

/** A quick look that most products do not get past: whether any two units score all but alike. */
function hasNeighbours({ supplies }: Need, weights: readonly number[], lambda: number): boolean {
  const values = new Float64Array(supplies.reduce((count, { bands }) => count + bands.length, 1));
  let count = 1;
  let magnitude = 0;
  for (const { bands, vendor, shortfall, loading } of supplies) {
    for (const { price } of bands) {
      const cost = weights[vendor] * price * (1 + loading);
      values[count++] = cost + lambda * shortfall;
      magnitude = Math.max(magnitude, Math.abs(cost) + Math.abs(lambda * shortfall));
    }
  }
  values.sort();
  for (let i = 1; i < count; i++) if (compareFigures(values[i], values[i - 1], 2 * magnitude) === 0) return true;
  return false;
}

/** Whether there are two ways of buying a unit, or of not buying it, that differ but score alike. */
function isTied({ supplies }: Need, weights: readonly number[], lambda: number, vendorMatters: boolean): boolean {
  const units = [{ price: 0, loading: 0, vendor: -1, shortfall: 0, value: 0, magnitude: 0 }];
  for (const { bands, vendor, shortfall, loading } of supplies) {
    for (const { price } of bands) {
      const cost = weights[vendor] * price * (1 + loading);
      units.push({
        price,
        loading,
        vendor,
        shortfall,
        value: cost + lambda * shortfall,
        magnitude: Math.abs(cost) + Math.abs(lambda * shortfall),
      });
    }
  }
  return units
    .sort((a, b) => a.value - b.value)
    .some((unit, i) => {
      const other = units[i - 1] ?? unit;
      const differs =
        unit.price !== other.price ||
        unit.loading !== other.loading ||
        unit.shortfall !== other.shortfall ||
        (vendorMatters && unit.vendor !== other.vendor);
      return differs && compareFigures(unit.value, other.value, unit.magnitude + other.magnitude) === 0;
    });
}

/** The goal whose objective is the evaluated cost. An objective that weighs unpaid money has no scales. */
function leastEvaluated(model: Model): Goal {
  return weighsUnpaid(model) ? { ...CHEAPEST, isEvaluated: true } : CHEAPEST;
}

/** Solves the parts again with a hair more weight on cost, and less still on shortfall. Returns whether that was a tie. */
function nudge({ goal, incumbent }: Search, model: Model): boolean {
  const { objective, found } = incumbent;
  const { evaluated = 0, shortfall = 0 } = found?.order ?? {};
  const size = NUDGE * (Math.abs(objective - goal.lambda * shortfall) + goal.lambda * Math.abs(shortfall) || 1);
  const free = { ...goal, budget: Infinity };
  const [own, ofCost] = [weightsFor(model, free), weightsFor(model, leastEvaluated(model))];
  const hair = size / (Math.abs(evaluated) || 1);
  const decomposition = new Decomposition(model, free, {
    spend: own.spend.map((weight, vendor) => weight + hair * ofCost.spend[vendor]),
    unpaid: own.unpaid.map((weight, vendor) => weight + hair * ofCost.unpaid[vendor]),
    shortfall:
      own.shortfall + (size / (Math.abs(shortfall) || 1)) * (hasOneScale(model) ? Number(goal.lambda === 0) : 1e-3),
  });
  const { parts } = decomposition.solve(decomposition.links.map(() => 0));
  const nudged = incumbent.offer(purchaseIn(linesIn(parts.flatMap(({ chosen }) => chosen ?? []))), "reduction");
  return nudged < Infinity && compareFigures(nudged, objective) <= 0;
}

/** With one scale, two plans with the same objective and the same cost also have the same shortfall. */
function hasOneScale({ sellers }: Model): boolean {
  return sellers.every(({ scale }) => scale === sellers[0].scale);
}

/** A large tender nearly always has a tie somewhere, and opening all of it again would cost as much as the search did. */
function openWhereTied({ model, goal, incumbent }: Search, tied: ReadonlySet<Need>): Model | null {
  const { objective, found } = incumbent;
  const limit = goal.lambda === 1 ? MAX_OFFERS_AT_FULL_QUALITY : MAX_OFFERS_ALL_OPEN;
  const asCheap = narrowed(model, leastEvaluated(model), found?.order.evaluated ?? Infinity);
  const all = narrowed(asCheap, goal, objective);
  if (sizeOf(all) <= limit) return all;
  const fixed = (need: Need): Need => ({
    ...need,
    supplies: need.supplies.flatMap((supply) => {
      const quantity = found?.purchase.get(supply.offer) ?? 0;
      const bands = supply.bands.flatMap((band) => bandWithin(band, supply.pack, quantity, quantity));
      return bands.length > 0 ? [{ ...supply, bands, isBought: true }] : [];
    }),
  });
  const open = { ...model, needs: model.needs.map((need, n) => (tied.has(need) ? all.needs[n] : fixed(need))) };
  return sizeOf(open) <= MAX_OFFERS_AT_FULL_QUALITY ? open : null;
}

/** Asks a solver for the cheapest plan with the incumbent's objective, and then for the best. */
async function breakBySolver(search: Search, model: Model): Promise<void> {
  const { goal, incumbent, run } = search;
  const formulation = new Formulation(model);
  const [mip, { evaluatedCosts: costs, shortfalls }] = [formulation.mipFor(goal), formulation];
  const improve = async (objective: readonly number[]): Promise<void> => {
    if (!incumbent.found) return;
    const { order, purchase } = incumbent.found;
    const rows = [...mip.rows, rowAtMost(mip.objective, incumbent.objective), rowAtMost(costs, order.evaluated)];
    const held = objective === costs ? order.evaluated : order.shortfall;
    if (trySmall(search, { ...mip, objective, rows }, held - 1e-12 * Math.abs(held), TIE_EFFORT)) return;
    const options = { gap: SEARCH_GAP, nodes: TIE_NODES, start: formulation.startFrom(purchase), strict: true };
    await askSolver(search, await run.solver(), { ...mip, objective, rows }, options);
  };
  const isOneScale = hasOneScale(model);
  if (!(isOneScale && goal.lambda === 0)) await improve(costs);
  if (goal.lambda === 0 || (!isOneScale && goal.lambda < 1)) await improve(shortfalls);
}

/** Among plans with the incumbent's objective, looks for the cheapest, then the best. `least` is the least evaluated cost, as far as is known. */
export async function breakTies(search: Search, least: number): Promise<void> {
  const { model, goal, incumbent, run } = search;
  if (!incumbent.found || isLate(search)) return;
  const isQualityFixed = goal.lambda === 1 || (goal.lambda > 0 && hasOneScale(model));
  if (isQualityFixed && incumbent.found.order.evaluated <= least) return;
  const weights = moneyWeights(model, goal);
  const dependsOnWinner = model.lumpSums.length + model.packages.length > 0;
  const vendorMatters = goal.lambda === 1 && dependsOnWinner;
  const tied = new Set(
    model.needs.filter(
      (need) => hasNeighbours(need, weights, goal.lambda) && isTied(need, weights, goal.lambda, vendorMatters),
    ),
  );
  // At λ = 1 fees count for nothing, so plans tie even where their units are alike.
  const isBlindToFees = goal.lambda === 1 && model.sellers.some(hasTerms);
  if (tied.size === 0 && !isBlindToFees) return;
  if (!dependsOnWinner && !(await run.usesHighsAlone())) {
    const choices = choicesOf(model);
    const own = decided(model, choices, picksOf(model, choices, incumbent.found.order));
    const isTie = own !== null && nudge(search, own);
    const isAll = choices.states.every((states) => states.length === 1);
    // In a large tender, another choice of vendors ties only by chance, unless money has no weight.
    if (
      (isTie && isAll) ||
      (sizeOf(model) > MAX_OFFERS_ALL_OPEN && goal.lambda < 1 && (isTie || goal.budget < Infinity))
    )
      return;
  }
  const open = openWhereTied(search, tied);
  if (open) await breakBySolver(search, open);
}
