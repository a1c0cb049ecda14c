import fc from "fast-check";
import { orderOf, read, run, said } from "../support/tables";

const Demand = [
  ["Product", "Quantity", "Baseline"],
  ["Pump", 10, 100],
];
const offersAt = (prices) => [["Product", "Vendor", "Price"], ...Object.entries(prices).map((own) => ["Pump", ...own])];
const TENDER = {
  Demand,
  Offers: offersAt({ A: 100, B: 100, C: 100 }),
  Vendor_Criteria: [
    ["Criterion", "Weight"],
    ["Quality", 1],
    ["Service", 1],
  ],
  Vendor_Ratings: [
    ["Vendor", "Quality", "Service"],
    ["A", 6, 7],
    ["B", 4, 10],
    ["C", 10, 1],
  ],
  Settings: [["Objective", "best value"]],
};
const criteria = (...rows) => ({
  ...TENDER,
  Vendor_Criteria: [["Criterion", "Weight", "Worst rating", "Best rating", "Pass mark", "Direction"], ...rows],
});
const scoresOf = (tables, level = "vendor") =>
  read(tables).checked.assessment.scores[level].items.map(({ score }) => score);
const near = (...figures) => figures.map((figure) => expect.closeTo(figure, 9));
const excluded = {
  Vendor_Terms: [
    ["Vendor", "Status"],
    ["C", "excluded"],
  ],
};

describe("a fixed scale", () => {
  it("runs from the worst rating to the best, either way, and holds a score between 0 and 1", () => {
    expect(scoresOf(criteria(["Quality", 1, null, 8], ["Service", 1, 9, 3]))).toEqual(
      near((0.75 + 1 / 3) / 2, 0.25, 1),
    );
  });

  it("is suggested where a vendor that cannot win sets the best rating", () => {
    expect(said("warning", { ...TENDER, ...excluded })).toEqual([
      expect.stringMatching(/^Vendor_Ratings!B4: C cannot win, but alone sets the best rating for "Quality"/),
    ]);
    expect(said("warning", TENDER)).toEqual([]);
    expect(said("warning", { ...criteria(["Quality", 1, 0, 10], ["Service", 1]), ...excluded })).toEqual([]);
  });

  it("wins over a direction that contradicts it, with a warning", () => {
    expect(said("warning", criteria(["Quality", 1, null, 10, null, "cost"], ["Service", 1]))).toEqual([
      expect.stringMatching(/^Vendor_Criteria!F2: .*marked as a cost.*more is better/),
    ]);
  });

  it.each([
    [[5, 5], /^Vendor_Criteria!D2: Worst rating and Best rating are both 5/],
    [[null, 0], /^Vendor_Criteria!D2: .* both 0/],
    [[2, null], /^Vendor_Criteria!D2: A fixed scale needs a Best rating/],
  ])("with the ends %j is an error", (ends, error) => {
    expect(said("error", criteria(["Quality", 1, ...ends], ["Service", 1]))).toEqual([expect.stringMatching(error)]);
  });

  it("with baselines, leaves the award as it is when a losing bidder is added", () => {
    const int = (min, max) => fc.integer({ min, max });
    const bidder = fc.record({
      prices: fc.array(int(500, 1500), { minLength: 3, maxLength: 3 }),
      ratings: fc.tuple(int(0, 12), int(1, 40)),
      warranty: int(0, 48),
    });
    const lines = ["Pump", "Cuff", "Probe"];
    const tablesWith = (bidders, single) => ({
      Demand: [
        ["Product", "Quantity", "Baseline", "Lot"],
        ...lines.map((name, i) => [name, 3 + i, 9 + i, `Lot ${i >> 1}`]),
      ],
      Offers: [
        ["Product", "Vendor", "Price", "Warranty"],
        ...bidders.flatMap(({ prices, warranty }, v) =>
          lines.map((name, i) => [name, `V${v}`, prices[i] / 100 + v / 1e4, warranty + i]),
        ),
      ],
      Vendor_Criteria: [
        ["Criterion", "Weight", "Worst rating", "Best rating"],
        ["Quality", 2, 0, 10],
        ["Days", 1, 30, 2],
      ],
      Vendor_Ratings: [["Vendor", "Quality", "Days"], ...bidders.map(({ ratings }, v) => [`V${v}`, ...ratings])],
      Offer_Criteria: [
        ["Criterion", "Weight", "Best rating"],
        ["Warranty", 1, 36],
      ],
      Settings: [
        ["Objective", "best value"],
        ["Single award", single],
        ["Lambda values", 0.4],
      ],
    });
    return fc.assert(
      fc.asyncProperty(
        fc.array(bidder, { minLength: 3, maxLength: 5 }),
        fc.constantFrom("none", "each lot"),
        async (bidders, single) => {
          const { plan } = await run(tablesWith(bidders, single));
          fc.pre(!plan.awards.some(({ vendor }) => vendor === `V${bidders.length - 1}`));
          expect(orderOf((await run(tablesWith(bidders.slice(0, -1), single))).plan)).toEqual(orderOf(plan));
        },
      ),
      { numRuns: 60 },
    );
  });
});

describe("a pass mark", () => {
  const marked = (mark) => ({
    ...criteria(["Quality", 1, 0, 10, mark], ["Service", 1, 0, 10]),
    Offers: offersAt({ A: 100, B: 20, C: 100 }),
  });

  it("puts out what is worse, but not what is equal, with a warning", async () => {
    const outcome = await run(marked(6));
    expect(orderOf(outcome.plan)).toEqual(["Pump: 10 A"]);
    expect(outcome.said("warning")).toEqual([
      'Vendor_Ratings!B3: B is out: its 4 for "Quality" fails the pass mark of 6.',
    ]);
  });

  it("is an error at its cell if it leaves a product without supply", () => {
    expect(said("error", marked(11))).toEqual([
      expect.stringMatching(/^Vendor_Criteria!E2: .*too little supply of Pump/),
    ]);
  });

  it("needs no weights, but needs ratings", async () => {
    const gate = {
      ...marked(6),
      Vendor_Criteria: [
        ["Criterion", "Pass mark"],
        ["Quality", 6],
        ["Service", 2],
      ],
    };
    expect(orderOf((await run(gate)).plan)).toEqual(["Pump: 10 A"]);
    expect(said("error", { ...gate, Vendor_Ratings: TENDER.Vendor_Ratings.slice(0, 3) })).toEqual([
      expect.stringMatching(/has no vendor "C"/),
    ]);
    expect(said("warning", { ...gate, Vendor_Ratings: null })).toEqual([
      expect.stringMatching(/^Vendor_Criteria!B2: No vendor has ratings/),
    ]);
  });
});

describe("offers as a level", () => {
  const Offer_Criteria = [
    ["Criterion", "Weight", "Direction", "Pass mark"],
    ["Lead time", 3, "cost", 30],
    ["Warranty", 1],
  ];
  const Offers = [
    ["Product", "Vendor", "Price", "Lead time (days)", "Warranty"],
    ["Pump", "A", 100, 10, 12],
    ["Pump", "B", 100, 20, 24],
    ["Cuff", "A", 5, 2, 6],
    ["Cuff", "B", 1, 45, 6],
  ];
  const tables = { Demand: [...Demand, ["Cuff", 1]], Offers, Offer_Criteria, Settings: TENDER.Settings };
  const SCORES = near(0.875, 0.625, 1, 0.25 + (0.75 * 2) / 45);

  it("are measured against the others for their product, and held against pass marks", async () => {
    const { report, plan, said: problems } = await run(tables);
    expect(scoresOf(tables, "offer")).toEqual(SCORES);
    expect([report.weights.offer.used, orderOf(plan)]).toEqual([
      [0.75, 0.25],
      ["Pump: 10 A", "Cuff: 1 A"],
    ]);
    expect(problems("warning")).toEqual([expect.stringMatching(/^Offers!D5: Cuff from B is out/)]);
  });

  it("are a further factor of the performance", () => {
    const { offers } = read({
      ...tables,
      Vendor_Scores: [
        ["Vendor", "Score"],
        ["A", 0.5],
        ["B", 1],
      ],
    }).checked.tender;
    expect(offers[0].performance).toBe(0.4375);
  });

  it("are read from a vendor's block in a bid table", () => {
    const block = ["Unit price", "Lead time", "Warranty"];
    const Bids = [
      [null, null, "A", null, null, "B", null, null],
      ["Description", "Qty", ...block, ...block],
      ["Pump", 10, 100, 10, 12, 100, 20, 24],
      ["Cuff", 1, 5, 2, 6, 1, 45, 6],
    ];
    expect(scoresOf({ Demand: null, Offers: null, Bids, Offer_Criteria }, "offer")).toEqual(SCORES);
  });

  it("need a rating each, and a column for each criterion", () => {
    expect(said("error", { ...tables, Offers: Offers.with(2, Offers[2].with(4, null)) })).toEqual([
      'Offers!E3: The rating for "Warranty" is missing. Enter a number.',
    ]);
    expect(said("error", { ...tables, Offer_Criteria: [...Offer_Criteria, ["Noise", 1]] })).toEqual([
      expect.stringMatching(/^Offer_Criteria!A4: No column of the offers is called "Noise"/),
    ]);
  });
});

describe("several evaluators", () => {
  const Vendor_Preferences = [
    ["Evaluator", "Criterion", "Best to others", "Others to worst"],
    ["Ann", "Quality", 1, 4],
    [null, "Service", 4, 1],
    ["Ben", "Service", 1, 1],
    ["Ben", "Quality", 1, 1],
  ];
  const Vendor_Ratings = [
    ["Evaluator", "Vendor", "Quality", "Service"],
    ...[
      ["A", 10, 8],
      ["B", 6, 10],
      ["C", 5, 5],
    ].map((own) => ["Ann", ...own]),
    ...[
      ["A", 10, 6],
      ["B", 8, 10],
      ["C", 5, 5],
    ].map((own) => ["Ben", ...own]),
  ];
  const panel = { ...TENDER, Vendor_Criteria: null, Vendor_Preferences, Vendor_Ratings };

  it("give the geometric mean of their weights and the mean of their ratings", async () => {
    const { report, sheets, said: problems } = await run(panel);
    expect(report.weights.vendor.used).toEqual(near(2 / 3, 1 / 3));
    expect(report.weights.vendor.evaluators.map(({ name, used }) => [name, ...used])).toEqual([
      ["Ann", 0.8, 0.2],
      ["Ben", 0.5, 0.5],
    ]);
    expect(scoresOf(panel)).toEqual(near(0.9, 0.8, 0.5));
    expect(sheets["Result Weights"]).toContainEqual(["Quality", ...near(2 / 3, 0.8, 0.5)]);
    expect(problems("warning")).toEqual([]);
  });

  it("may share one table for criteria and preferences", () => {
    const both = Vendor_Preferences.map((own, i) => [...own, ["Best rating", 20][i] ?? null]);
    expect(scoresOf({ ...panel, Vendor_Preferences: both, Vendor_Criteria: both })[0]).toBeCloseTo(1 / 3 + 0.7 / 3, 9);
  });

  it("are each checked alone", () => {
    const muddled = Vendor_Preferences.with(1, ["Ann", "Quality", 1, 9]);
    expect(said("warning", { ...panel, Vendor_Preferences: muddled }).join()).toMatch(
      /^Vendor_Preferences!D2: The vendor preferences by Ann/,
    );
  });

  it("get a warning where ratings lie far apart, or one is missing", () => {
    expect(
      said("warning", { ...panel, Vendor_Ratings: Vendor_Ratings.with(5, ["Ben", "B", 1, 10]).slice(0, -1) }),
    ).toEqual([
      expect.stringMatching(/^Vendor_Ratings!B4: C was not rated by Ben/),
      expect.stringMatching(/^Vendor_Ratings!C6: .*B for "Quality" lie far apart: 1 by Ben and 6 by Ann/),
    ]);
  });

  it("may not leave a criterion out, or rate twice", () => {
    expect(said("error", { ...panel, Vendor_Preferences: Vendor_Preferences.slice(0, -1) })).toEqual([
      expect.stringMatching(/^Vendor_Preferences!A4: Ben has left out "Quality"/),
    ]);
    expect(said("error", { ...panel, Vendor_Ratings: [...Vendor_Ratings, ["Ben", "A", 1, 1]] })).toEqual([
      expect.stringMatching(/^Vendor_Ratings!B8: .*stands twice in Vendor_Ratings by Ben/),
    ]);
  });

  it("leave alone a column that only says who rated each vendor, or is nearly so called", () => {
    const signed = TENDER.Vendor_Ratings.map((own, i) => [...own, ["Evaluator", "Ann", "Ben", "Cy"][i]]);
    const noted = TENDER.Vendor_Criteria.map((own, i) => [...own, i === 0 ? "Evaluation" : "by interview"]);
    expect(scoresOf({ ...TENDER, Vendor_Ratings: signed, Vendor_Criteria: noted })).toEqual(scoresOf(TENDER));
  });
});

describe("a standard that can hardly be meant", () => {
  const timed = (header, cells, row = [header, 1, null]) => ({
    Demand,
    Offers: offersAt({ A: 100, B: 100 }).map((own, i) => [...own, [header, ...cells][i]]),
    Offer_Criteria: [["Criterion", "Weight", "Direction"], row],
  });

  it("is a lead time without a direction", () => {
    expect(said("warning", timed("Lead time", [30, 5]))).toEqual([
      expect.stringMatching(/^Offer_Criteria!A2: .*more counts as better/),
    ]);
    for (const quiet of [timed("Lead time", [3, 5], ["Lead time", 1, "benefit"]), timed("Lead time score", [3, 5])])
      expect(said("warning", quiet)).toEqual([]);
  });

  it("is a pass mark in percent over marks out of 10", () => {
    expect(said("warning", criteria(["Quality", 1, 0, 10, "50%"], ["Service", 1]))).toEqual([
      expect.stringMatching(/^Vendor_Criteria!E2: .*a rating of 0.5/),
    ]);
  });

  it.each([
    ["Worst", "Best"],
    ["Min", "Max"],
  ])("is a scale under %s and %s", (...ends) => {
    const Vendor_Criteria = [
      ["Criterion", "Weight", ...ends],
      ["Quality", 1, 1, 10],
      ["Service", 1, 1, 10],
    ];
    expect(said("warning", { ...TENDER, Vendor_Criteria })).toContainEqual(
      expect.stringMatching(/^Vendor_Criteria!D1: .*Best rating/),
    );
  });

  it("is no lead time typed with its period, as long as all count the same one", () => {
    expect(scoresOf(timed("Wait", ["4 weeks", "1 week"], ["Wait", 1, "cost"]), "offer")).toEqual(near(0.25, 1));
    expect(scoresOf(timed("Wait (days)", ["4 days", 1], ["Wait", 1, "cost"]), "offer")).toEqual(near(0.25, 1));
    for (const [header, other] of [
      ["Wait", "5 days"],
      ["Wait", 5],
      ["Wait (days)", "1 week"],
    ])
      expect(said("error", timed(header, ["4 weeks", other], ["Wait", 1, "cost"]))[0]).toMatch(/^Offers!D2: /);
  });
});
