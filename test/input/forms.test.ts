import { fixture, fixturesIn, reportOf } from "../support/fixtures";
import { DEMAND, OFFERS, read, tenderIn, turned } from "../support/tables";

const OTHER_TENDERS = {
  "input/not-offered": [363.1892, 35.6422, -375.4272],
  "input/odd-names": [258.4878, -81.2747, -464.044],
  "input/price-list-only": [306.9131, -48.0434, -403],
};

it.each(fixturesIn("input").filter((name) => !name.includes("error")))("gives SciPy's optima for %s", async (name) => {
  const { plans } = await reportOf(fixture(name), { "Lambda values": "0; 0.5; 1", "Budget curve points": 0 });
  const objectives = OTHER_TENDERS[name] ?? [378.4147, -30.8065, -487.7546];
  expect(plans.map(({ objective }) => objective)).toEqual(objectives.map((value) => expect.closeTo(value, 3)));
});

const grid = (headers, labels, rows) => [...headers, ...rows.map((row, i) => [...labels[i], ...row])];
const grids = (headers, labels) => ({
  Offers: null,
  Prices: grid(headers, labels, [
    [2, 3],
    [5, 4],
  ]),
  Stock: grid(headers, labels, [
    [60, 100],
    [30, 10],
  ]),
});
const TWO_COLUMNS = [
  ["Gloves", "Soft"],
  ["Masks", "Tight"],
];
const PLAIN_GRIDS = grids([["Product", "Brand", "Acme", "Bolt"]], TWO_COLUMNS);

it.each([
  [
    "other headers",
    { Offers: [["ITEM", "Manufacturer", "Supplier name", "Unit price (EUR)", "Qty available"], ...OFFERS.slice(1)] },
  ],
  ["other words for Min and Max", { Demand: [["Article", "Min. qty", "Maximum quantity"], ...DEMAND.slice(1)] }],
  [
    "two words for one column",
    { Offers: [["Item", "Make / Brand", "Vendor/Supplier", "Price per pc", "Stock"], ...OFFERS.slice(1)] },
  ],
  ["a row of units", { Offers: OFFERS.toSpliced(1, 0, [null, null, null, "EUR", "pcs"]) }],
  ["an empty Max", { Demand: [...DEMAND.slice(0, 2), ["Masks", 20, null]] }],
  ["tables laid across", { Offers: turned(OFFERS), Demand: turned(DEMAND) }],
  [
    "a title, gaps and a Total row",
    { Offers: [["Offers 2027"], [], ...OFFERS.slice(0, 3), [], ...OFFERS.slice(3), ["Total", null, null, 14, 200]] },
  ],
  ["a column of notes", { Offers: OFFERS.map((row, i) => [...row, i === 0 ? "Notes" : "ask for 5% off"]) }],
  ["a column of line totals", { Offers: OFFERS.map((row, i) => [i === 0 ? "Total price" : 999, ...row]) }],
  ["a header repeated in the middle", { Offers: [...OFFERS.slice(0, 3), OFFERS[0], ...OFFERS.slice(3)] }],
  ["names in another case and Unicode form", { Demand: [DEMAND[0], ["GLOVES\u00a0", 100, 120], ["Ｍasks", 20, 20]] }],
  ["grids", PLAIN_GRIDS],
  [
    "grids under two header rows",
    grids(
      [
        ["Product", "Brand", "Vendor", null],
        [null, null, "Acme", "Bolt"],
      ],
      TWO_COLUMNS,
    ),
  ],
  ["a grid laid across", { ...PLAIN_GRIDS, Stock: turned(PLAIN_GRIDS.Stock) }],
  ...["·", " - ", " / ", "|", ", ", " x "].map((separator) => [
    `labels such as Gloves${separator}Soft`,
    grids(
      [["Product·Brand", "Acme", "Bolt"]],
      TWO_COLUMNS.map((names) => [names.join(separator)]),
    ),
  ]),
])("reads %s like the clean tender", (_, changes) => {
  const currency = JSON.stringify(changes).includes("EUR") ? "EUR" : undefined;
  expect(tenderIn(changes)).toEqual({ ...tenderIn(), currency });
});

it.each([null, "-", "–", "n/a"])("takes the price %j as not offered", (price) => {
  expect(tenderIn({ Offers: [...OFFERS, ["Masks", "Tight", "Cord", price, 5]] })).toEqual(tenderIn());
});

it("takes no Stock column, or the word unlimited, as no limit", () => {
  const stocksIn = (Offers) => tenderIn({ Offers }).offers.map(({ stock }) => stock);
  expect(stocksIn(OFFERS.map((row) => row.slice(0, 4)))).toEqual(Array(4).fill(Infinity));
  expect(stocksIn(OFFERS.with(1, OFFERS[1].with(4, "Unlimited")))).toEqual([Infinity, 100, 30, 10]);
});

it("keeps names that mean something to JavaScript", () => {
  const { offers } = tenderIn({
    Offers: [OFFERS[0], ["__proto__", "constructor", "toString", 1, 5]],
    Demand: [DEMAND[0], ["__proto__", 1, 1]],
    Vendor_Scores: [
      ["Name", "Score"],
      ["toString", 0.5],
    ],
  });
  expect(offers).toEqual([
    { product: "__proto__", brand: "constructor", vendor: "toString", price: 1, stock: 5, performance: 0.5 },
  ]);
});

describe("where a figure comes from", () => {
  const Vendor_Ratings = [
    ["Vendor", "Delay", "Service"],
    ["Bolt", 4, 10],
    ["Acme", 2, 5],
  ];
  const Vendor_Criteria = [
    ["Criterion", "Direction", "Weight"],
    ["Service", "benefit", 30],
    ["Delay", "cost", 10],
  ];
  const performances = (changes) =>
    tenderIn(changes)
      .offers.slice(0, 2)
      .map(({ performance }) => performance);
  const Offers = OFFERS.map((row, i) => [...row, i === 0 ? "Performance" : i / 10]);

  it("rescales a Weight column, and joins ratings by name", () => {
    expect(performances({ Vendor_Ratings, Vendor_Criteria })).toEqual([0.625, 0.875]);
  });

  it("prefers preferences to the Weight column", () => {
    const Vendor_Preferences = [
      ["Criterion", "Best to others"],
      ["Delay", 1],
      ["Service", 1],
    ];
    expect(performances({ Vendor_Ratings, Vendor_Criteria, Vendor_Preferences })).toEqual([0.75, 0.75]);
  });

  it("uses the weights of the chosen method", () => {
    const Vendor_Preferences = [
      ["Criterion", "Best to others", "Others to worst"],
      ["A", 1, 8],
      ["B", 3, 4],
      ["C", 8, 1],
    ];
    const weightsBy = (method) =>
      read({ Vendor_Preferences, Settings: [["Weighting method", method]] }).checked.assessment.weights.vendor;
    expect(weightsBy("fbwm").used).toEqual(weightsBy("bwm").fbwm);
    expect(weightsBy("bwm").used).toEqual(weightsBy("fbwm").bwm);
    expect(weightsBy("bwm").used).not.toEqual(weightsBy("fbwm").used);
  });

  it("uses given performance only when no level has ratings or scores", () => {
    expect(performances({ Offers })).toEqual([0.1, 0.2]);
    expect(performances({ Offers, Vendor_Ratings, Vendor_Criteria })).toEqual([0.625, 0.875]);
  });
});
