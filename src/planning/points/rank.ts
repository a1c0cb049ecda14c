import { largest, smallest } from "../../method/lists";
import { pointsOf, type Anchors, type Points, type PointsRules } from "../../method/points";
import type { Settings } from "../../method/tender";
import { compareNames } from "../../method/words";
import type { Bid, Contest } from "./bids";

export type Formula = Pick<Settings, "points" | "chosenLambda">;

export type Scored = Bid & Points;

/** A contest with its bids in order, the best first. */
export interface Ranked extends Contest {
  readonly bids: readonly Scored[];
  readonly anchors: Anchors;
}

/** Points come from divisions, so equal ones may differ in their last digits. */
export function difference(a: number, b: number): number {
  return Math.abs(a - b) <= 1e-12 * Math.max(Math.abs(a), Math.abs(b)) ? 0 : a - b;
}

export function isTie(a: Scored, b: Scored): boolean {
  return difference(a.total, b.total) === 0 && difference(a.price, b.price) === 0;
}

/** Negative if `a` is the better bid. */
function compare(a: Scored, b: Scored, { formula, tieGoesTo }: PointsRules): number {
  const turnOf = ({ vendor }: Scored): number =>
    tieGoesTo.includes(vendor) ? tieGoesTo.indexOf(vendor) : tieGoesTo.length;
  return (
    (formula === "per point" ? 1 : -1) * difference(a.total, b.total) ||
    difference(a.price, b.price) ||
    turnOf(a) - turnOf(b) ||
    compareNames(a.vendor, b.vendor)
  );
}

export function rank(contest: Contest, { points: rules, chosenLambda }: Formula): Ranked {
  const prices = contest.bids.map(({ price }) => price);
  const anchors = {
    lowest: rules.bestPrice ?? smallest(prices),
    highest: largest(prices),
    outOf:
      rules.qualityOutOf === "best" ? largest(contest.bids.map(({ performance }) => performance)) : rules.qualityOutOf,
  };
  const bids = contest.bids.map((bid) => ({ ...bid, ...pointsOf(bid, anchors, rules, chosenLambda) }));
  return { ...contest, anchors, bids: bids.sort((a, b) => compare(a, b, rules)) };
}

/** What `best overall` minimises: the points that a bid is behind the leader, times the contest's value. */
export function lossOf(bid: Scored, { bids: [leader], value }: Ranked, { formula }: PointsRules): number {
  // A price for a point is in money already.
  return Math.abs(difference(bid.total, leader.total)) * (formula === "per point" ? 1 : value);
}
