import type { RuleName } from "../method/tender";
import type { RuleCost } from "../planning/plan";
import { chosenPlan } from "../planning/planTender";
import { awardSheet } from "./record/awardSheet";
import { comparisonSheet } from "./comparison/comparisonSheet";
import { debriefSheet } from "./debrief/debriefSheet";
import { orderSheet } from "./order/orderSheet";
import { distinctPlans } from "./outcome";
import { plansSheet } from "./plans/plansSheet";
import type { Result } from "./result";
import { scenariosSheet } from "./plans/scenariosSheet";
import { scoresSheet } from "./scoring/scoresSheet";
import type { Sheet } from "./sheets/sheet";
import { summarySheet } from "./plans/summarySheet";
import { totalsSheet } from "./plans/totalsSheet";
import { weightsSheet } from "./scoring/weightsSheet";

const SHOWN_IN_COMPARISON = new Set<RuleName>(["Fixed cost", "Discounts", "Adjustments"]);

/** In the order of their tabs. The first is the one shown. A bid table gets only those that have something to say. */
export function resultSheets(result: Result): Sheet[] {
  const { tender, planning, assessment } = result;
  const isBrief = tender.isBidTable === true || planning.points !== undefined;
  const given = (hasNews: boolean, layOut: (result: Result) => Sheet): Sheet[] =>
    hasNews || !isBrief ? [layOut(result)] : [];
  const hasChoice = distinctPlans(planning.plans).length > 1;
  // A quote's packs are no rule of the buyer's, so they are news only if they cost something.
  const isFreePack = ({ rule, lifted }: RuleCost): boolean =>
    rule === "Pack size" && lifted !== null && Math.abs(lifted.cost - chosenPlan(tender, planning.plans).cost) < 0.005;
  const hasRuleCosts = planning.ruleCosts.some(
    (own) =>
      !SHOWN_IN_COMPARISON.has(own.rule) && !(planning.points && own.rule === "Single award") && !isFreePack(own),
  );
  // Under points, the record shows the weights that one person typed.
  const hasWeights = Object.values(assessment.weights).some(
    (own) => own && (!planning.points || own.fbwm || own.evaluators.length > 0),
  );
  // Under points, the rankings show a performance that was given.
  const hasScores =
    (assessment.givenPerformance !== null && !planning.points) ||
    Object.values(assessment.scores).some(({ source }) => source !== "none");

  const award = [comparisonSheet(result), ...(planning.base ? [scenariosSheet(result, planning.base)] : [])];
  const plans = [
    ...given(hasChoice || hasRuleCosts, summarySheet),
    ...given(hasChoice, plansSheet),
    ...given(hasChoice, totalsSheet),
  ];
  const scoring = [...given(hasWeights, weightsSheet), ...given(hasScores, scoresSheet)];
  const defence =
    planning.explanation || planning.points || result.record ? [awardSheet(result), debriefSheet(result)] : [];
  // Scripts may read a released workbook's results by the place of their sheets.
  return tender.settings.objective === "paper" && !tender.isBidTable
    ? [...plans, orderSheet(result), ...scoring, ...award, ...defence]
    : [...award, orderSheet(result), ...defence, ...plans, ...scoring];
}
