import { optimize } from "../../src/optimize";
import { resultSheets } from "../../src/report/resultSheets";
import { readFiles } from "../../src/xlsx/read";
import { fixture } from "../support/fixtures";
import { inputsOf, OFFERS, SMALL } from "../support/tables";

const CHEAPEST = { "Lambda values": 0, "Cost scaling": "overall", "Budget curve points": 0 };

async function laidOut(inputs, settings = {}) {
  const { result } = await optimize(inputs, settings);
  const sheets = Object.fromEntries(resultSheets(result).map((sheet) => [sheet.name, sheet]));
  const cellsOf = (name) => sheets[name].rows.map(({ cells }) => cells).filter((cells) => cells.length > 0);
  return { result, sheets, cellsOf };
}

describe("Result Order", () => {
  const ruled = inputsOf({
    ...SMALL,
    Offers: OFFERS.map((row, i) => [...row, ["Pack size", 20][i] ?? null]),
    Vendor_Terms: [
      ["Vendor", "Fixed cost"],
      ["Bolt", 7],
    ],
    Discounts: [
      ["Product", "Brand", "Vendor", "From quantity", "Price"],
      ["Gloves", "Soft", "Acme", 41, 1.5],
    ],
  });

  it("shows packs, the discount step reached and fixed costs, by vendor", async () => {
    const { cellsOf } = await laidOut(ruled, CHEAPEST);
    expect(cellsOf("Result Order").filter((cells) => cells.length > 2)).toEqual([
      ["Product", "Brand", "Packs", "Quantity", "Discount", "Unit price", "Amount"],
      ["Gloves", "Soft", "3 × 20", 60, "from unit 41", 1.5, 90],
      ["Masks", "Tight", null, 10, null, 5, 50],
      ["Total for Acme", ...Array(5).fill(null), 140],
      ["Product", "Brand", "Packs", "Quantity", "Discount", "Unit price", "Amount"],
      ["Gloves", "Soft", null, 40, null, 3, 120],
      ["Masks", "Tight", null, 10, null, 4, 40],
      ["Fixed cost", ...Array(5).fill(null), 7],
      ["Total for Bolt", ...Array(5).fill(null), 167],
      ["Acme", ...Array(5).fill(null), 140],
      ["Bolt", ...Array(5).fill(null), 167],
      ["Total of all orders", ...Array(5).fill(null), 307],
    ]);
  });

  it("has a line for each step of an incremental discount", async () => {
    const { cellsOf } = await laidOut(ruled, { ...CHEAPEST, "Discount type": "incremental" });
    expect(
      cellsOf("Result Order")
        .filter(([name]) => name === "Gloves")
        .slice(0, 2)
        .map((cells) => cells.slice(3)),
    ).toEqual([
      [40, null, 2, 80],
      [20, "from unit 41", 1.5, 30],
    ]);
  });

  it.each(["all-together", "incremental-discounts"])(
    "adds up to the chosen plan's cost to the cent for %s",
    async (name) => {
      const { result, sheets } = await laidOut(await readFiles([{ name: "Bids", bytes: fixture(`rules/${name}`) }]), {
        "Lambda values": "0; 0.5",
        "Budget curve points": 0,
      });
      const { rows } = sheets["Result Order"];
      const closing = rows.findIndex(({ cells }) => cells[0] === "All orders");
      const centsIn = (wanted, some) =>
        some
          .filter(({ role, cells }) => role === wanted && cells.length > 2)
          .reduce((total, { cells }) => total + Math.round(100 * cells.at(-1)), 0);
      const [orders, last] = [rows.slice(0, closing), rows.slice(closing)];
      expect([
        centsIn("body", orders),
        centsIn("total", orders),
        centsIn("body", last),
        centsIn("chosen", last),
      ]).toEqual(Array(4).fill(Math.round(100 * result.planning.plans[1].cost)));
    },
  );
});

it.each([
  ["Weight", false],
  ["Best to others", true],
])("under points, gives criteria with a column %s a sheet of weights: %s", async (header, isThere) => {
  const Vendor_Criteria = [
    ["Criterion", header],
    ["Quality", 1],
    ["Service", 3],
  ];
  const Vendor_Ratings = [
    ["Vendor", "Quality", "Service"],
    ["Acme", 9, 5],
    ["Bolt", 6, 7],
  ];
  const Offers = OFFERS.map((row) => row.slice(0, 4));
  const inputs = inputsOf({
    ...SMALL,
    Offers,
    Vendor_Criteria,
    Vendor_Ratings,
    Vendor_Preferences: isThere && Vendor_Criteria,
  });
  const { sheets, cellsOf } = await laidOut(inputs, { Objective: "points", "Quality weight": "40%" });
  expect("Result Weights" in sheets).toBe(isThere);
  expect(cellsOf("Result Award").flat()).toContain("Vendor criteria");
});

describe("Result Summary", () => {
  it.each([
    [200, false],
    [150, true],
  ])("comes with a bid table in packs only if they cost something (%i gloves)", async (quantity, isThere) => {
    const rows = [
      ["Description", "Qty", "Vendor", "Price", "Pack size"],
      ["Gloves", quantity, "Acme", 2, 100],
      ["Gloves", quantity, "Bolt", 3, 1],
    ];
    const { result, sheets } = await laidOut({ blocks: {}, sheets: [{ sheet: "Tab", top: 0, left: 0, rows }] });
    expect([result.planning.ruleCosts.map(({ rule }) => rule), "Result Summary" in sheets]).toEqual([
      ["Pack size"],
      isThere,
    ]);
  });

  it("gives the budget range and the figures of each plan", async () => {
    const { cellsOf } = await laidOut(inputsOf(SMALL), {
      "Lambda values": "0; 1",
      "Cost scaling": "overall",
      Budget: 400,
    });
    const cells = cellsOf("Result Summary");
    expect(cells).toEqual(
      expect.arrayContaining([
        ["Cheapest possible (S1)", 330],
        ["Dearest possible (S2)", 440],
        ["Budget", 400],
      ]),
    );
    expect(cells).toContainEqual([0, 330, 0, 0, 120, 120, 1, 2, "optimal"]);
    expect(cells).toContainEqual([1, 390, 60, 60 / 330, 140, 140, 1, 2, "optimal"]);
  });

  it("shows what each rule costs", async () => {
    const { cellsOf } = await laidOut(inputsOf(SMALL), { ...CHEAPEST, "Max vendor share": 0.5 });
    expect(
      cellsOf("Result Summary")
        .find(([label]) => label === "Without Max vendor share")
        .slice(1, 3),
    ).toEqual([330, -10]);
  });
});

it("names the vendor and repeats the header on every printed page of an order", async () => {
  const products = Array.from({ length: 60 }, (_, p) => `Item ${p}`);
  const { sheets } = await laidOut(
    inputsOf({
      Offers: [OFFERS[0], ...products.flatMap((name) => ["Acme", "Bolt"].map((vendor) => [name, "", vendor, 1, 1]))],
      Demand: [["Product", "Quantity"], ...products.map((name) => [name, 2])],
    }),
  );
  const { rows, pageBreaks } = sheets["Result Order"];
  const pages = [1, ...pageBreaks].map((start, i) => rows.slice(start, pageBreaks[i]));
  const first = (page, wanted) => page.find(({ role }) => role === wanted)?.cells[0];
  expect(pages.map((page) => [first(page, "heading"), first(page, "header")])).toEqual([
    ["Acme", "Product"],
    ["Acme, continued", "Product"],
    ["Bolt", "Product"],
    ["Bolt, continued", "Product"],
    ["All orders", undefined],
  ]);
  expect(rows.filter(({ cells }) => products.includes(cells[0]))).toHaveLength(120);
});

it("points every chart at the figures that it names", async () => {
  const { result, sheets } = await laidOut(await readFiles([{ name: "Bids", bytes: fixture("paper/as-printed") }]));
  const plotted = ({ rows, charts }) =>
    charts.map(({ labels, series }) =>
      [labels, ...series.map(({ values }) => values)].map(({ top, left, height }) =>
        rows.slice(top, top + height).map(({ cells }) => cells[left]),
      ),
    );
  const { plans, budgetCurve } = result.planning;
  expect(plotted(sheets["Result Summary"])).toEqual([
    [plans.map(({ cost }) => cost), plans.map(({ performance }) => performance)],
    [budgetCurve.map(({ budget }) => budget), budgetCurve.map(({ performance }) => performance)],
  ]);
  expect(plotted(sheets["Result Weights"])).toEqual(
    Object.values(result.assessment.weights)
      .filter(Boolean)
      .map(({ criteria, fbwm, bwm }) => [criteria, fbwm, bwm]),
  );
});
