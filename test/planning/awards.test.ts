// Lots, limits, vendors' terms and scenarios, from the tables to the sheets.
import { orderOf, run } from "../support/tables";

const Demand = [
  ["Product", "Quantity", "Lot", "Baseline"],
  ["Gloves", 100, "Protection", 2.5],
  ["Masks", 20, "Protection", 5],
  ["Gauze", 50, "Dressings", 3],
];
const PRICES = { Acme: [2, 5, 3.2], Bolt: [3, 4, 3.4], Cole: [2.6, 4.5, 2.8] };
const Offers = [
  ["Product", "Vendor", "Price"],
  ...Object.entries(PRICES).flatMap(([vendor, prices]) => prices.map((price, i) => [Demand[i + 1][0], vendor, price])),
];
const Vendor_Terms = [
  ["Vendor", "Group"],
  ["Bolt", "Local"],
  ["Cole", "Local"],
];
const RULES = ["Limit", "At least", "At most", "Vendor", "Within", "Scenario"];
const award = (tables = {}, settings = {}) =>
  run({ Demand, Offers, ...tables }, { Objective: "best value", ...settings });
const ruled = (...rows) => award({ Vendor_Terms, Award_Rules: [RULES, ...rows] });
const row = (rows, label) => rows.find(([first]) => first === label);

describe("best value", () => {
  const rated = {
    Vendor_Scores: [
      ["Vendor", "Score"],
      ["Acme", 0.5],
      ["Bolt", 1],
      ["Cole", 0.5],
    ],
  };

  it("gives the cheapest plan at every λ where nothing is rated, and shows it once", async () => {
    const { report, sheets } = await award();
    expect(report.plans.map(({ cost }) => cost)).toEqual(Array(11).fill(420));
    expect(report.budgetRange).toEqual({ min: 420, max: null });
    expect(sheets["Result Summary"].filter((cells) => cells.includes("optimal"))).toHaveLength(1);
  });

  it("weighs the quality forgone by the baseline", async () => {
    // Gloves: 0.5 × 2 + 0.5 × 2.5 × 0.5 = 1.625 at Acme, and 1.5 at Bolt.
    const { plan } = await award(rated);
    expect(orderOf(plan)).toEqual(["Gloves: 100 Bolt", "Masks: 20 Bolt", "Gauze: 50 Bolt"]);
    expect([plan.objective, plan.quality]).toEqual([275, 1]);
    expect(orderOf((await award(rated, { "Chosen lambda": 0.4 })).plan)).toContain("Gloves: 100 Acme");
  });

  it("gives a tie to a vendor that the plan uses anyway", async () => {
    const tied = [...Offers, ["Gauze", "Aaron", 2.8], ["Masks", "Cole II", 4]];
    expect((await award({ Offers: tied })).plan.awards).toHaveLength(3);
    const onlyOne = Offers.map((own) => (own[0] === "Masks" && own[1] === "Cole" ? own.with(2, 4) : own));
    expect((await award({ Offers: onlyOne })).plan.awards.map(({ vendor }) => vendor)).toEqual(["Acme", "Cole"]);
  });

  it("is suggested where the paper's objective meets a mixed basket", async () => {
    const basket = { Offers: [...Offers, ["Pump", "Acme", 900]], Demand: [...Demand, ["Pump", 1]] };
    expect((await run(basket)).said("warning").join()).toMatch(/Set Objective = best value/);
    expect((await award(basket)).said("warning")).toEqual([]);
  });
});

it.each([
  ["none", 420],
  ["each product", 420],
  ["each lot", 440],
  ["whole tender", 460],
])("Single award = %s costs %d", async (value, cost) => {
  expect((await award({}, { "Single award": value })).plan).toMatchObject({ cost, status: "optimal" });
});

it.each([
  [["vendors", 2, null, null, "each lot"], 420.4],
  [["vendors", null, 1, "Local"], 430],
  [["lots", null, 0, "Cole"], 440],
  [["spend", null, 100, "Acme"], 450],
  [["units", 10, null, "Bolt", "Dressings"], 426],
  [["share of units", "100%", null, "Acme", "Masks"], 440],
  [["share of units", null, 0.5, "each", "each product"], 465],
  [["share of spend", 1, null, "Local"], 480],
])("the limit %j costs %d, and says so", async (limit, cost) => {
  const { plan, report } = await ruled(limit);
  expect(plan).toMatchObject({ cost: expect.closeTo(cost, 9), status: "optimal" });
  expect(report.ruleCosts).toMatchObject([
    { rule: "Award_Rules", label: expect.stringMatching(/^At (least|most)/), cost: 420 },
  ]);
});

describe("vendors' terms", () => {
  const terms = {
    Vendor_Terms: [
      ["Vendor", "Fixed cost", "Waived from"],
      ["Acme", 45, 200],
      ["Bolt", 30, 500],
      ["Cole", 7.5],
    ],
    Rebates: [
      ["Vendor", "From spend", "Rebate"],
      ["Cole", 100, "1%"],
      ["Cole", 230, "3.3%"],
    ],
  };

  it("count in the cost, and stand as lines of their own that add up to the cent", async () => {
    const { plan, sheets } = await award(terms);
    expect(orderOf(plan)).toEqual(["Gloves: 100 Acme", "Masks: 20 Cole", "Gauze: 50 Cole"]);
    expect(plan.cost).toBe(429.91);
    for (const name of ["Result Order", "Result Comparison"]) {
      const amounts = sheets[name]
        .filter(([label]) => /^(Fixed cost|Rebate of)/.test(label))
        .map((cells) => cells.find(Number.isFinite));
      expect(amounts).toEqual([45, -45, 7.5, -7.59]);
    }
    expect(row(sheets["Result Order"], "Total of all orders").at(-1)).toBe(429.91);
  });

  it("give each vendor its own kind of discount", async () => {
    const Discounts = [
      ["Product", "Vendor", "From quantity", "Price"],
      ["Gloves", "Acme", 51, 1],
    ];
    const costUnder = async (type) =>
      (
        await award({
          Discounts,
          Vendor_Terms: [
            ["Vendor", "Discount type"],
            ["Acme", type],
          ],
        })
      ).plan.cost;
    expect([await costUnder("all units"), await costUnder("incremental")]).toEqual([320, 370]);
  });
});

describe("scenarios", () => {
  const Award_Rules = [
    RULES,
    ["vendors", null, 2],
    ["share of spend", "100%", null, "Local", null, "Buy local"],
    ["vendors", 3, null, null, null, "Three"],
  ];

  it("stand beside the base, and one without a plan says why and stops nothing", async () => {
    const { report, plan, sheets } = await award({ Vendor_Terms, Award_Rules });
    expect([plan.cost, ...report.scenarios.map((scenario) => scenario.plan?.cost)]).toEqual([430, 480, undefined]);
    expect(report.scenarios[1].message).toMatch(/Award_Rules!A2.*Award_Rules!A4.*cannot both hold/);
    expect(row(sheets["Result Scenarios"], "Cost against the base")).toEqual(["Cost against the base", 0, 50]);
    expect(row(sheets["Result Scenarios"], "Gloves")).toEqual(["Gloves", "Acme", "Cole"]);
  });

  it("become the run's own by the setting", async () => {
    const { plan, sheets } = await award({ Vendor_Terms, Award_Rules }, { Scenario: "buy local" });
    expect([plan.cost, row(sheets["Result Scenarios"], "Cost")]).toEqual([480, ["Cost", 430, 480]]);
  });
});

describe("bad input", () => {
  it.each([
    [["vendros", 1], /^Award_Rules!A2: .*nearest is "vendors"/],
    [["spend", 1, null, "Locl"], /^Award_Rules!D2: .*nearest is "Local"/],
    [["spend", 1, null, "Acme", "Dresings"], /^Award_Rules!E2: .*nearest is "Dressings"/],
    [["share of spend", 20, null, "Acme"], /^Award_Rules!B2: A share cannot be/],
    [["units", 5, 2, "Acme"], /^Award_Rules!B2: At least is above At most/],
  ])("%j is an error at its cell", async (limit, error) => {
    expect((await ruled(limit)).said("error")).toEqual([expect.stringMatching(error)]);
  });

  it("a name that could be a lot and a product is an error", async () => {
    const { said } = await award({
      Demand: Demand.map((own) => (own[2] === "Protection" ? own.with(2, "Masks") : own)),
      Award_Rules: [RULES, ["vendors", 1, null, null, "Masks"]],
    });
    expect(said("error")).toEqual([expect.stringMatching(/^Award_Rules!E2: .*both a lot and a product/)]);
  });

  it("a lot that no one vendor priced in full says so", async () => {
    const partial = Offers.filter(([product, vendor]) => product !== (vendor === "Acme" ? "Masks" : "Gloves"));
    const { said } = await award({ Offers: partial }, { "Single award": "each lot" });
    expect(said("error")).toEqual([expect.stringMatching(/"Protection" is a lot that no one vendor priced in full/)]);
  });
});

describe("a Max that stands for no limit", () => {
  const wide = (max) => ({
    Offers,
    Demand: [
      ["Product", "Min", "Max"],
      ["Gloves", 100, max],
      ["Masks", 20, max],
      ["Gauze", 50, max],
    ],
    Vendor_Terms: [
      ["Vendor", "Fixed cost", "Min spend"],
      ["Acme", 25],
      ["Bolt", 25],
      ["Cole", 25, 300],
    ],
  });

  it.each([1e8, 1e12, "unlimited"].flatMap((max) => ["auto", "highs"].map((solver) => [max, solver])))(
    "%s lets nothing past a fixed cost, with Solver = %s",
    async (max, Solver) => {
      const { plan } = await award(wide(max), { Solver, "Lambda values": 0 });
      expect(plan).toMatchObject({ cost: 485, status: "optimal" });
    },
  );

  it("is an error at its cell where nothing else bounds the plan", async () => {
    expect((await run(wide("unlimited"))).said("error")).toEqual([
      expect.stringMatching(/^Demand!C2: The Max of Gloves is unlimited/),
    ]);
    expect((await run(wide("unlimited"), { Budget: 600, "Lambda values": 1 })).plan.status).toBe("optimal");
  });
});
