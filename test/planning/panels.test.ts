import { generatedTender, RULE_MIXES, SHAPES, withRules } from "../../bench/tenders";
import { NO_CLAIM } from "../../src/planning/solvers/mip";
import { plan, planWith, sharedHighs, tenderOf, unaided, unitsByVendor, withSettings } from "../support/tenders";

const maxVendors = (value) => ({ rule: "Max vendors", value });

describe("when HiGHS finds nothing, the choice of vendors", () => {
  // All is the best single vendor, and no part of the best pair.
  const OFFERS = [
    ["P", "All", 5],
    ["Q", "All", 5],
    ["R", "All", 5],
    ["S", "All", 5],
    ["P", "Left", 2],
    ["Q", "Left", 2],
    ["R", "Right", 3],
    ["S", "Right", 3],
    ["P", "Niche", 1],
  ];
  const unitsUnder = async (...clauses) =>
    unitsByVendor((await unaided(tenderOf({ P: [1], Q: [1], R: [1], S: [1] }, OFFERS, { lambdas: [0] }, clauses)))[0]);

  it.each([
    ["covers the demand before it looks at prices", [maxVendors(1)], { All: 4 }],
    ["swaps the first choice for a better one", [maxVendors(2)], { Left: 2, Right: 2 }],
    ["keeps a required vendor", [maxVendors(2), { rule: "Required vendor", vendor: "Niche" }], { Niche: 1, All: 3 }],
    ["avoids an excluded vendor", [maxVendors(2), { rule: "Excluded vendor", vendor: "Right" }], { Left: 2, All: 2 }],
    [
      "drops a vendor whose fixed cost is more than it saves",
      [{ rule: "Fixed cost", vendor: "Niche", value: 2 }],
      { Left: 2, Right: 2 },
    ],
  ])("%s", async (_, clauses, units) => {
    expect(await unitsUnder(...clauses)).toEqual(units);
  });

  it("stays with the cheapest plan's vendors if the budget cannot pay for another", async () => {
    const offers = [
      ["P", "A", 1, 5, 0.5],
      ["P", "B", 2, 5, 0.6],
      ["P", "C", 3, 1, 3],
    ];
    const clauses = [{ rule: "Fixed cost", vendor: "C", value: 9 }];
    const [best] = await unaided(tenderOf({ P: [6, 10] }, offers, { lambdas: [1], budget: 13 }, clauses));
    expect(unitsByVendor(best)).toEqual({ A: 5, B: 4 });
  });

  it.each([
    ["whole", 1],
    ["cent", 1.01],
  ])("weighs performance against the budget, at %s prices", async (_, unit) => {
    // Without the rule, the best plan buys from Fair, Rare and Fine.
    const offers = [
      ["P", "Cheap", unit, 100, 0.1],
      ["P", "Fair", 2 * unit, 100, 0.8],
      ["P", "Rare", 2 * unit, 3, 0.99],
      ["P", "Fine", 12 * unit, 100, 1],
    ];
    const tender = tenderOf({ P: [10] }, offers, { lambdas: [1], budget: 40 * unit }, [maxVendors(2)]);
    expect(unitsByVendor((await unaided(tender))[0])).toEqual({ Fair: 7, Rare: 3 });
  });
});

it("a plan from the choice of vendors is credited to HiGHS once HiGHS has proved it", async () => {
  const offers = [
    ["P", "A", 1],
    ["Q", "A", 5],
    ["P", "B", 3],
    ["Q", "B", 2],
  ];
  const tender = tenderOf({ P: [1], Q: [1] }, offers, { lambdas: [0.5] }, [maxVendors(1)]);
  expect(await unaided(tender)).toMatchObject([{ cost: 5, status: "feasible", solver: "reduction" }]);
  expect((await plan(tender)).planning.plans).toMatchObject([{ cost: 5, status: "optimal", solver: "highs" }]);
});

describe("in a large tender with award rules", () => {
  const largeTender = (rules, lambdas) => {
    const mix = rules.flatMap((name) => RULE_MIXES[name]);
    return withSettings(withRules(generatedTender([21, 5, 20], 1, false), mix, 1), { lambdas });
  };
  const isKernel = ({ upper }) => upper.filter((most) => most === 0).length > upper.length / 4;
  const plansFromKernels = async (tender) => {
    const highs = await sharedHighs();
    const solve = (mip, options) => (isKernel(mip) ? highs.solve(mip, { ...options, gap: 0 }) : NO_CLAIM);
    return (await planWith(solve, tender)).planning.plans;
  };

  it("a search among a few vendors gives a plan, and its bound proves nothing", async () => {
    const [found] = await plansFromKernels(largeTender(["Max vendors", "Min order, Pack size"], [0]));
    expect([found.status, found.solver, found.awards.length]).toEqual(["feasible", "highs", 3]);
  });

  it("a search among each product's best offers comes within 1% of the optimum", async () => {
    const tender = largeTender(["Min order, Pack size"], [1]);
    const [found] = await plansFromKernels(tender);
    const [best] = (await plan(tender, { skipsRuleCosts: true })).planning.plans;
    expect([found.status, best.status]).toEqual(["feasible", "optimal"]);
    expect(found.performance / best.performance).toBeGreaterThan(0.99);
  });

  it("every λ gets such a search before any gets a search of the whole model", async () => {
    const highs = await sharedHighs();
    const searches = [];
    const solve = (mip, options) => {
      searches.push(isKernel(mip) ? "kernel" : "whole");
      return isKernel(mip) ? highs.solve(mip, options) : NO_CLAIM;
    };
    await planWith(solve, largeTender(["Min order, Pack size"], [0.2, 0.6, 1]));
    expect(searches.slice(-6)).toEqual(["kernel", "kernel", "kernel", "whole", "whole", "whole"]);
  });
});

describe("a search for the cheapest plan that starts badly", () => {
  const tender = withRules(generatedTender(SHAPES[75], 1, false), RULE_MIXES["Min order, Pack size"], 1);

  it.each([
    ["no budget", null],
    ["an ample budget", 1e6],
  ])("stops at the first plan under %s, which leaves the time to the λ plans", async (_, budget) => {
    const highs = await sharedHighs();
    const solve = jest.fn((mip, options) => highs.solve(mip, options)).mockReturnValueOnce(NO_CLAIM);
    const { planning } = await planWith(solve, withSettings(tender, { budget, lambdas: [1] }));
    expect(solve.mock.results[1].value).toMatchObject({ values: expect.any(Array), finished: false });
    expect(planning.plans[0].status).toBe("optimal");
  });

  it("goes on to the end under a budget that is too low, and names the least that works", async () => {
    const highs = await sharedHighs();
    const poor = withSettings(tender, { budget: 1 });
    const solve = jest.fn((mip, options) => highs.solve(mip, options)).mockReturnValueOnce(NO_CLAIM);
    const { problems } = await planWith(solve, poor);
    expect(problems).toEqual((await plan(poor)).problems);
    expect(problems[0].message).toMatch(/too low: the cheapest plan costs/);
  });
});
