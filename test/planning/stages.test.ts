import { generatedTender, RULE_MIXES, withRules } from "../../bench/tenders";
import { award, followUp, needsFollowUp } from "../../src/optimize";
import { CURVE_GAP } from "../../src/planning/budgetCurve";
import { methodOf } from "../../src/planning/methods";
import { planAt } from "../../src/planning/planAt";
import { Run } from "../../src/planning/run";
import { clauseOf, needingSolver, plan, planAsLarge, sharedHighs, withSettings } from "../support/tenders";

const ruled = (mix, shape = [6, 3, 5]) =>
  withSettings(withRules(generatedTender(shape, 1, false), RULE_MIXES[mix], 1), {
    objective: "best value",
    curvePoints: 5,
    lambdas: [0, 0.5, 1],
  });
const TENDER = {
  ...ruled("Fixed costs"),
  scenarios: [{ name: "One", clauses: [clauseOf({ measure: "vendors", atMost: 2, scenario: "One" })] }],
};
const awardOf = async (tender) => (await award({ checked: { tender, assessment: null }, problems: [] })).result;
const followUpsIn = ({ scenarios, ruleCosts, budgetCurve }) => [
  scenarios.map((one) => one.plan.cost),
  ruleCosts,
  budgetCurve.map(({ budget }) => budget),
];

it("gives the award first, and then the rest as one run would", async () => {
  const first = await awardOf(TENDER);
  expect([needsFollowUp(first), followUpsIn(first.planning)]).toEqual([true, [[], [], []]]);
  expect(first.problems.map(({ code }) => code)).not.toContain("curve-incomplete");
  const [whole, { planning }] = [await followUp(structuredClone(first)), await plan(TENDER)];
  expect([needsFollowUp(whole), whole.planning.plans]).toEqual([false, first.planning.plans]);
  expect(followUpsIn(whole.planning)).toEqual(followUpsIn(planning));
  expect(followUpsIn(planning).map(({ length }) => length)).toEqual([1, 1, 5]);
});

it("sees without a solver that no plan is within the budget once the discounts are lifted", async () => {
  const loose = withSettings(ruled("Packs, discounts", [20, 5, 20]), { lambdas: [0], chosenLambda: 0, curvePoints: 0 });
  const tender = withSettings(loose, { budget: (await plan(loose)).planning.cheapest.cost });
  const loadHighs = jest.fn(sharedHighs);
  const [chosen] = (await plan(tender, { followUps: [] })).planning.plans;
  const without = { ...tender, clauses: tender.clauses.filter(({ rule }) => rule !== "Discounts") };
  const run = new Run(tender.settings, { loadHighs });
  expect(await methodOf(tender).withoutRule(without, chosen, run)).toBeNull();
  expect(loadHighs).not.toHaveBeenCalled();
});

describe("after an edit", () => {
  const before = needingSolver({ lambdas: [0, 0.5] });
  const replanned = async (tender) => {
    const earlier = { tender: before, planning: (await planAsLarge(before)).planning };
    const loadHighs = jest.fn(sharedHighs);
    const { planning } = await planAsLarge(tender, { earlier, loadHighs, followUps: [] });
    return [planning.plans[0].cost, planning.plans[0].status, loadHighs.mock.calls.length];
  };
  const cell = { sheet: "Rules", row: 7, column: 0 };

  it.each([
    ["a rule has only moved", { ...before, clauses: before.clauses.map((clause) => ({ ...clause, cell })) }],
    ["a budget is set that the plans keep", withSettings(before, { budget: 70 })],
  ])("nothing is solved again if %s", async (_, tender) => {
    expect(await replanned(tender)).toEqual([70, "optimal", 0]);
  });

  it("no bound is kept once a price or a rule has changed", async () => {
    const offers = before.offers.with(2, { ...before.offers[2], price: 2 });
    expect((await replanned({ ...before, offers })).slice(0, 2)).toEqual([50, "optimal"]);
    expect((await replanned({ ...before, clauses: [] })).slice(0, 2)).toEqual([40, "optimal"]);
  });
});

it("proves both ends of a small tender's curve", async () => {
  const { planning } = await plan(withSettings(ruled("Max vendors"), { objective: "paper", curvePoints: 2 }));
  expect(planning.budgetCurve.map(({ status }) => status)).toEqual(["optimal", "optimal"]);
});

it.each(["Packs, discounts", "Single award by lot", "Rebates"])(
  "each point of the curve under %s is within its stated gap",
  async (mix) => {
    const tender = ruled(mix, [16, 5, 4]);
    const { planning } = await plan(tender, { followUps: ["budget curve"] });
    expect(planning.budgetCurve).toHaveLength(5);
    for (const { budget, cost, quality } of planning.budgetCurve.slice(1, -1)) {
      const best = (
        await planAt(withSettings(tender, { budget }), 1, new Run(tender.settings, { loadHighs: sharedHighs }))
      ).plan;
      expect(cost).toBeLessThanOrEqual(budget);
      expect(Math.abs(quality - best.quality)).toBeLessThanOrEqual(CURVE_GAP);
    }
  },
);
