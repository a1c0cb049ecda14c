import { generatedTender, SHAPES } from "../../bench/tenders";
import { readTender } from "../../src/input/readTender";
import { budgetRangeWithoutRules } from "../../src/planning/budgetRange";
import { readFiles } from "../../src/xlsx/read";
import { fixture, reportOf } from "../support/fixtures";
import {
  needingSolver,
  plan,
  planAsLarge,
  sharedHighs,
  tenderOf,
  unitsByVendor,
  withSettings,
} from "../support/tenders";

const OFFERS = [
  ["P", "Cheap", 10, 100, 0.5],
  ["P", "Fair", 12, 100, 0.8],
  ["P", "Fine", 20, 100, 1],
];
const small = (settings = {}, clauses = []) =>
  tenderOf({ P: [100] }, OFFERS, { lambdas: [0, 1], ...settings }, clauses);
const messages = ({ problems }) => problems.map(({ message }) => message).join("\n");
const unloadable = { loadHighs: () => Promise.reject(new Error("offline")) };

describe("the budget", () => {
  it("is spent to the last cent, and no further", async () => {
    const performanceAt = async (budget) => unitsByVendor((await plan(small({ budget }))).planning.plans[1]);
    expect(await performanceAt(1280)).toEqual({ Fair: 90, Fine: 10 });
    expect(await performanceAt(1279.99)).toEqual({ Fair: 91, Fine: 9 });
    expect(await performanceAt(1000)).toEqual({ Cheap: 100 });
  });

  it("is refused one cent below S1, with S1", async () => {
    const outcome = await plan(small({ budget: 999.99 }));
    expect(outcome.planning).toBeNull();
    expect(messages(outcome)).toMatch(/999.99 is too low: the cheapest plan costs 1,000\./);
  });

  it("gives the least that works under award rules", async () => {
    const outcome = await plan(small({ budget: 1050 }, [{ rule: "Max vendor share", value: 0.5 }]));
    expect(messages(outcome)).toMatch(/the cheapest plan costs 1,100\./);
  });

  it("has a curve from S1 to the cost of the best plan, whatever the budget", async () => {
    const { planning } = await plan(small({ budget: 1100, curvePoints: 6 }));
    expect(planning.budgetCurve).toEqual(
      [50, 80, 85, 90, 95, 100].map((performance, i) => ({
        budget: 1000 + 200 * i,
        cost: 1000 + 200 * i,
        evaluated: 1000 + 200 * i,
        performance: expect.closeTo(performance, 9),
        quality: expect.closeTo(performance / 100, 9),
        status: "optimal",
      })),
    );
  });

  it("gives the optima that SciPy finds for the case study at 65,000", async () => {
    const { plans } = await reportOf(fixture("paper/as-printed"), { Budget: 65_000, "Lambda values": "0.4; 0.7; 1" });
    expect(plans.map(({ objective }) => objective)).toEqual(
      [-55.718641, -292.609607, -532.513897].map((value) => expect.closeTo(value, 3)),
    );
  });
});

describe("HiGHS", () => {
  const ruled = needingSolver({ lambdas: [0, 0.5] });

  it.each([
    ["a binding budget without rules", generatedTender(SHAPES[1000], 1, true)],
    ["Solver = yalps", withSettings(ruled, { solver: "yalps" })],
  ])("is not loaded for %s", async (_, tender) => {
    const loadHighs = jest.fn(sharedHighs);
    const { planning } = await plan(tender, { loadHighs });
    expect(planning.plans).toHaveLength(tender.settings.lambdas.length);
    expect(loadHighs).not.toHaveBeenCalled();
  });

  it("solves alone when it is chosen", async () => {
    const { planning } = await plan(small({ solver: "highs", budget: 1280 }));
    expect(planning.plans.map(({ solver }) => solver)).toEqual(["highs", "highs"]);
  });

  it("leaves valid plans, labelled feasible, when it cannot be loaded", async () => {
    const outcome = await planAsLarge(ruled, unloadable);
    expect(outcome.planning.plans.map((found) => [found.status, found.awards.length, found.gap > 0])).toEqual(
      Array(2).fill(["feasible", 2, true]),
    );
    expect(messages(outcome)).toMatch(/HiGHS solver could not be loaded/);
  });

  it("claims nothing, rather than throwing, for a model that it gives up on", async () => {
    const mip = {
      objective: [1],
      offset: 0,
      lower: [0],
      fractional: new Set(),
      upper: [1],
      rows: [
        {
          terms: [
            [0, 1],
            [0, 1],
          ],
          lower: 0,
          upper: 1,
        },
      ],
    };
    expect((await sharedHighs()).solve(mip, { deadline: performance.now() + 60_000, gap: 0 })).toEqual({
      values: null,
      bound: -Infinity,
      finished: false,
    });
  });

  it("is not believed when its plan breaks a rule", async () => {
    const solve = (mip) => ({
      values: mip.upper.map((_, column) => (column === 1 ? 100 : 0)),
      bound: 0,
      finished: false,
    });
    const outcome = await planAsLarge(ruled, { loadHighs: async () => ({ name: "highs", solve }) });
    expect(outcome.planning).toBeNull();
  });

  it("is not believed when it calls a plan optimal without a bound", async () => {
    const highs = await sharedHighs();
    const solve = (mip, options) => ({ ...highs.solve(mip, options), bound: -Infinity });
    const { planning } = await planAsLarge(ruled, { loadHighs: async () => ({ name: "highs", solve }) });
    expect(planning.plans.map(({ status }) => status)).toEqual(["feasible", "feasible"]);
  });
});

describe("a run", () => {
  afterEach(() => jest.restoreAllMocks());

  it("reports each plan, the λ plans first", async () => {
    const reports = [];
    await plan(small({ curvePoints: 2 }), {
      onProgress: ({ stage, done, total }) => reports.push(`${stage} ${done}/${total}`),
    });
    expect([...new Set(reports)]).toEqual([
      "plans 0/2",
      "plans 1/2",
      "plans 2/2",
      "budget curve 0/2",
      "budget curve 1/2",
      "budget curve 2/2",
    ]);
  });

  it("can be cancelled between plans", async () => {
    const controller = new AbortController();
    const onProgress = jest.fn(({ done }) => done === 1 && controller.abort());
    await expect(plan(small(), { signal: controller.signal, onProgress })).rejects.toMatchObject({
      name: "AbortError",
    });
    expect(onProgress).toHaveBeenLastCalledWith({ stage: "plans", done: 1, total: 2 });
  });

  /** A clock that passes the time limit as soon as it has been started. */
  const runOutOfTime = () => jest.spyOn(performance, "now").mockReturnValueOnce(0).mockReturnValue(1e9);

  it("gives valid plans with their true gaps once time is up, and leaves out the curve", async () => {
    const tender = withSettings(generatedTender(SHAPES[300], 1, true), { curvePoints: 5 });
    const { planning: best } = await plan(tender);
    runOutOfTime();
    const outcome = await plan(tender);
    expect(outcome.planning.plans.map(({ status }) => status)).toContain("feasible");
    outcome.planning.plans.forEach(({ cost, objective, gap }, p) => {
      expect(cost).toBeLessThanOrEqual(tender.settings.budget);
      expect(objective - gap * Math.max(1, Math.abs(objective))).toBeLessThanOrEqual(best.plans[p].objective + 1e-9);
    });
    expect(outcome.planning.budgetCurve).toEqual([]);
    expect(messages(outcome)).toMatch(/not proved to be the best[^]*Time ran out before the budget curve/);
  });

  it("never says that no plan exists because time is up", async () => {
    runOutOfTime();
    const outcome = await planAsLarge(needingSolver());
    expect(messages(outcome)).toMatch(/^The search stopped before it found a plan, though one may exist/);
  });

  it("gives the same plans every time", async () => {
    const tender = generatedTender(SHAPES[1000], 2, true);
    expect((await plan(tender)).planning.plans).toEqual((await plan(tender)).planning.plans);
  });

  it("proves the plans of a plain price list, where the money runs out on part of a unit, without HiGHS", async () => {
    const tender = generatedTender(SHAPES[10_000], 5, true);
    const loadHighs = jest.fn(sharedHighs);
    const offers = tender.offers.map((offer) => ({ ...offer, performance: 1 }));
    const { min } = budgetRangeWithoutRules(tender);
    const { planning } = await plan(withSettings({ ...tender, offers }, { budget: 1.1 * min, lambdas: [0.6, 1] }), {
      loadHighs,
    });
    expect([planning.plans.map(({ status }) => status), loadHighs.mock.calls]).toEqual([["optimal", "optimal"], []]);
  });

  it("proves every plan of 10,000 offers under a binding budget", async () => {
    const { planning } = await plan(generatedTender(SHAPES[10_000], 4, true), unloadable);
    expect(planning.plans.map(({ status }) => status)).toEqual(Array(11).fill("optimal"));
  });
});

describe("award rules", () => {
  it.each([
    ["lots", 151_487.6, [385.777, -3.0576, -467.3685]],
    ["discounts", 116_900.38, [277.3964, -98.0431, -569.9146]],
    ["fixed-costs", 119_330.87, [290.5761, -78.8574, -527.587]],
  ])("give the optima that SciPy finds for %s", async (name, least, objectives) => {
    const report = await reportOf(fixture(`rules/${name}`), { "Lambda values": "0; 0.5; 1", "Budget curve points": 0 });
    expect(report.budgetRange).toEqual({ min: least, max: null });
    expect(report.plans.map(({ objective }) => objective)).toEqual(objectives.map((value) => expect.closeTo(value, 3)));
  });

  it("are proved without HiGHS under pack sizes, on which yalps itself finds no plan", async () => {
    const { checked } = readTender(await readFiles([{ name: "Bids", bytes: fixture("rules/lots") }]), {
      Solver: "yalps",
      "Lambda values": 0,
      "Budget curve points": 0,
    });
    const { planning } = await plan(checked.tender, { followUps: [] });
    expect(planning.plans).toMatchObject([{ status: "optimal", objective: expect.closeTo(385.777, 3) }]);
  });

  it("get a plan from yalps, labelled feasible, where only a solver could prove it", async () => {
    const { planning } = await planAsLarge(needingSolver({ solver: "yalps", lambdas: [0] }), { followUps: [] });
    expect(planning.plans).toMatchObject([
      { cost: 70, status: "feasible", solver: "yalps", moneyGap: expect.closeTo(30, 6) },
    ]);
  });

  it("are lifted one kind at a time to show what each costs", async () => {
    const clauses = [
      { rule: "Max vendor share", value: 0.6 },
      { rule: "Fixed cost", vendor: "Cheap", value: 50 },
    ];
    const { planning } = await plan(small({ chosenLambda: 0 }, clauses));
    expect(planning.plans[0].cost).toBe(1130);
    expect(planning.ruleCosts).toMatchObject([
      { rule: "Fixed cost", lifted: { cost: 1080, performance: 62, status: "optimal" } },
      { rule: "Max vendor share", lifted: { cost: 1050, performance: 50, status: "optimal" } },
    ]);
  });

  it("that conflict are named with their cells, and the innocent are not", async () => {
    const at = (row) => ({ sheet: "Settings", row, column: 1 });
    const clauses = [
      { rule: "Required vendor", vendor: "Fine", cell: at(1) },
      { rule: "Max vendors", value: 2, cell: at(2) },
      { rule: "Max vendor share", value: 0.4, cell: at(3) },
    ];
    expect(messages(await plan(small({}, clauses)))).toMatch(
      /^No plan exists: Max vendors 2 \(Settings!B3\) and Max vendor share 40% \(Settings!B4\) cannot both hold/,
    );
  });

  it("leave a tie to the better offer in a large tender too", async () => {
    const products = Array.from({ length: 110 }, (_, p) => `P${p}`);
    const offers = products.flatMap((name, p) => [
      [name, "A", 1, 1, 0.5],
      [name, "B", p < 2 ? 1 : 2, 1, p === 0 ? 0.9 : 0.1],
    ]);
    const clauses = [{ rule: "Fixed cost", vendor: "A", value: 1 }];
    const tender = tenderOf(
      Object.fromEntries(products.map((name) => [name, [1]])),
      offers,
      { lambdas: [0], solver: "highs" },
      clauses,
    );
    const { planning } = await plan(tender, { followUps: [] });
    expect(planning.plans[0].lines.filter(({ vendor }) => vendor === "B").map(({ product }) => product)).toEqual([
      "P0",
    ]);
  });

  it.each([
    ["a fixed cost", 9, { rule: "Fixed cost", vendor: "A", value: 50 }],
    ["a discount that is out of reach", 11, { rule: "Discounts", offer: 0, from: 100, price: 5 }],
  ])("give a tie at λ = 1 to the plan that is really cheaper, despite %s", async (_, price, clause) => {
    const tender = tenderOf(
      { P: [10] },
      [
        ["P", "A", price],
        ["P", "B", 10],
        ["P", "C", 1, 10, 0.5],
      ],
      { lambdas: [1] },
      [clause],
    );
    expect((await plan(tender)).planning.plans[0].cost).toBe(100);
  });

  it("stay exact where 100000000 stands for unlimited", async () => {
    const offers = OFFERS.map((offer) => offer.with(3, 1e8));
    const clauses = [
      { rule: "Fixed cost", vendor: "Cheap", value: 500 },
      { rule: "Max spend", vendor: "Fair", value: 1e8 },
    ];
    const { planning } = await plan(tenderOf({ P: [10] }, offers, { lambdas: [0] }, clauses));
    expect(planning.plans[0]).toMatchObject({ cost: 120, status: "optimal" });
  });
});
