import { tablesOf } from "../../bench/tables";
import { generatedTender, RULE_MIXES, SHAPES, withRules } from "../../bench/tenders";
import { eventually, useBrowser } from "../support/browser";
import { DEMAND, OFFERS, withCell } from "../support/tables";

const open = useBrowser();
const down = (...cells) => cells.map((cell) => [cell]);
const near = (...cells) => cells.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 3) : cell));
const HEADER = ["Product", "Brand", "Vendor", "Quantity", "Cost"];
const RATED = OFFERS.map((row, i) => [...row, ["Performance", 0.5, 0.9, 1, 1][i]]);
const PACKED = OFFERS.map((row, i) => [...row, ["Pack size", 25][i] ?? 0]);

it("spills weights the way the argument lies", async () => {
  const addin = await open();
  const [best, worst] = [
    [1, 3, 9, 5, 2],
    [9, 7, 1, 5, 8],
  ];
  expect(await addin.calculate("FBWM", [best])).toEqual([near(0.466, 0.155, 0.052, 0.093, 0.233)]);
  expect(await addin.calculate("FBWM", down(...best))).toEqual(down(...near(0.466, 0.155, 0.052, 0.093, 0.233)));
  expect(await addin.calculate("BWM", down(...best), [worst])).toEqual(
    down(...near(0.428, 0.173, 0.038, 0.104, 0.259)),
  );
  expect(await addin.calculate("BWM.CONSISTENCY", [best], [worst])).toEqual([near(0.222, 0.306, "consistent", 0.09)]);
});

it("takes 0, null and an empty text alike as an empty cell", async () => {
  const addin = await open();
  for (const empty of [0, null, ""]) {
    expect(await addin.calculate("FBWM", down(1, empty, 3))).toEqual(down(0.75, "", 0.25));
    expect(
      await addin.calculate(
        "SAW",
        [
          [2, 4],
          [empty, empty],
          [4, 8],
        ],
        [[1, 3]],
        down(empty, "cost"),
      ),
    ).toEqual(down(0.875, "", 0.625));
    const offers = [...OFFERS, ["Masks", "Tight", "Cord", empty, 9], Array(5).fill(empty)];
    expect(await addin.calculate("BUDGETRANGE", offers, withCell(DEMAND, 2, 2, empty))).toEqual([[330, 440]]);
  }
});

it("plans an order in the worker", async () => {
  const addin = await open();
  const masks = [
    ["Masks", "Tight", "Acme", 10, 50],
    ["Masks", "Tight", "Bolt", 10, 40],
  ];
  expect(await addin.calculate("ORDERPLAN", RATED, DEMAND, 1, null, null)).toEqual([
    HEADER,
    ["Gloves", "Soft", "Acme", 20, 40],
    ["Gloves", "Soft", "Bolt", 100, 300],
    ...masks,
  ]);
  expect(await addin.calculate("ORDERPLAN", RATED, DEMAND, 1, 330, "overall")).toEqual([
    HEADER,
    ["Gloves", "Soft", "Acme", 60, 120],
    ["Gloves", "Soft", "Bolt", 40, 120],
    ...masks,
  ]);
});

it("obeys the rule columns of the offers, without HiGHS", async () => {
  const addin = await open();
  await addin.calculate("ORDERPLAN", RATED, DEMAND, 0.5, 350, null);

  expect(await addin.calculate("BUDGETRANGE", PACKED, DEMAND)).toEqual([[340, ""]]);
  expect((await addin.calculate("ORDERPLAN", PACKED, DEMAND, 0, null, "overall"))[1]).toEqual([
    "Gloves",
    "Soft",
    "Acme",
    50,
    100,
  ]);
  expect(addin.hasLoadedHighs).toBe(false);
});

it("plans for best value, and scores on fixed scales", async () => {
  const addin = await open();
  const bought = await addin.calculate("ORDERPLAN", RATED, DEMAND, 1, null, "Best value");
  expect(bought.slice(1, 2)).toEqual([["Gloves", "Soft", "Bolt", 100, 300]]);
  const ratings = [
    [5, 9, 2],
    [12, 30, 4],
  ];
  for (const empty of [0, null, ""])
    expect(await addin.calculate("SAW", ratings, [[1, 1, 2]], null, [[empty, 30, empty]], [[10, 2, empty]])).toEqual(
      down(0.5625, 0.75),
    );
});

it("fails with #VALUE! and the cause", async () => {
  const addin = await open();
  for (const [name, parameters, message] of [
    ["FBWM", [[[2, 3]]], /no best criterion/],
    ["FBWM", [down(1, 12)], /best_to_others, row 2, column 1: .*from 1 to 9/],
    [
      "FBWM",
      [
        [
          [1, 2],
          [3, 4],
        ],
      ],
      /one row or one column/,
    ],
    ["FBWM", [[[1, "high"]]], /"high"/],
    ["BWM", [[[1, 2]], [[2, 1, 1]]], /has 2 cells, but others_to_worst has 3/],
    ["SAW", [[[1, 2]], [[1]], null], /2 columns, but weights has 1/],
    ["SAW", [[[1]], [[1]], [["up"]]], /benefit or cost/],
    ["SAW", [[[1]], [[1]], null, [[5]], [[5]]], /two ends must differ/],
    ["BUDGETRANGE", [withCell(OFFERS, 2, 3, "soon"), DEMAND], /offers, row 3, column 4: "soon"/],
    ["ORDERPLAN", [OFFERS, DEMAND, 2, null, null], /lambda.*from 0 to 1/],
    ["ORDERPLAN", [OFFERS, DEMAND, 0, 5, null], /cheapest plan costs 330/],
    ["ORDERPLAN", [OFFERS, DEMAND, 0, null, "fair"], /"per vendor" or "overall"/],
  ]) {
    expect(await addin.calculate(name, ...parameters)).toEqual({
      error: "#VALUE!",
      message: expect.stringMatching(message),
    });
  }
});

it("ends the worker of a cancelled ORDERPLAN, and answers the next", async () => {
  const addin = await open();
  const tender = withRules(generatedTender(SHAPES[10_000], 1, true), RULE_MIXES["Min order, Pack size"], 1);
  const { Offers, Demand } = tablesOf(tender);
  await addin.isIdle();
  const started = addin.page.waitForEvent("worker");
  await addin.page.evaluate(
    (parameters) => void window.excel.calculate("ORDERPLAN", parameters, 9000),
    [Offers, Demand, 1, tender.settings.budget, null],
  );
  const ended = jest.fn();
  (await started).on("close", ended);
  await addin.page.evaluate(() => window.excel.cancel(9000));
  await eventually(() => expect(ended).toHaveBeenCalled());
  expect(await addin.calculate("BUDGETRANGE", OFFERS, DEMAND)).toEqual([[330, 440]]);
});

it("needs neither the pane's libraries nor HiGHS", async () => {
  const addin = await open({ withheld: /^pane|wasm$/ });
  await addin.sees("The pane could not be loaded");
  expect(await addin.calculate("FBWM", [[1, 3]])).toEqual([[0.75, 0.25]]);
  expect(await addin.calculate("ORDERPLAN", OFFERS, DEMAND, 0, null, null)).toHaveLength(5);
});
