import fc from "fast-check";
import { splitHeader } from "../../src/input/cells/headerText";
import { unitOf } from "../../src/input/cells/units";
import { readTender } from "../../src/input/readTender";
import { optimize } from "../../src/optimize";
import { PLAIN, readBids } from "../support/bids";
import { inputsOf, read, said, tenderIn } from "../support/tables";

const BEST_VALUE = [["Objective", "best value"]];
const need = (quantity, unit) => [
  ["Product", "Quantity", "Unit"],
  ["Salt", quantity, unit],
];
const offers = (headers, ...rows) => [
  ["Product", "Vendor", ...headers],
  ...rows.map((row, i) => ["Salt", ["Acme", "Bolt", "Cord"][i], ...row]),
];
const sold = (unit, wanted, quantity = 1000) => ({
  Demand: need(quantity, wanted),
  Offers: offers(["Price", "Unit"], [120, unit]),
  Settings: BEST_VALUE,
});
const packOf = ({ clauses }) => clauses.find(({ rule }) => rule === "Pack size")?.value;

describe("units", () => {
  it.each([
    ...[
      "Box of 100",
      "100/bx",
      "BX/100",
      "bx100",
      "100 per box",
      "box (100)",
      "100-pack",
      "100 ct",
      "100 pcs",
      "Box of 100 gloves",
      "pack of 50 pairs",
      "10 x 10",
      "Case of 4 boxes of 25",
      "100 pcs/box",
    ].map((unit) => [unit, "each", 100, 100]),
    ["Case of 1,000", "pcs", 1000, 1000],
    ["dozen", "EA", 12, 12],
    ["per 100", "each", 100, undefined],
    ["Box of 10", "vial", 10, 10],
    ["Case of 12", "bottle", 12, 12],
    ["Case of 10 boxes", "box", 10, 10],
    ["Case of 1000", "Box of 100", 10, 10],
    ["25 kg bag", "kg", 25, 25],
    ["bag of 25kg", "t", 0.025, 0.025],
    ["4 x 5 l", "litres", 20, 20],
    ["500ml bottle", "L", 0.5, 0.5],
    ["50 lb sack", "kg", 22.6796, 22.6796],
    ["t", "kg", 1000, undefined],
    ["1000 kg", "KG", 1000, undefined],
    ["lbs", "kg", 0.45359237, undefined],
    ["short ton", "lb", 2000, undefined],
    ["S.Y.", "sq ft", 9, undefined],
    ["m³", "l", 1000, undefined],
    ["Pieces", "each", 1, undefined],
    ["Tons", "TON", 1, undefined],
    ["L.S.", "LS", 1, undefined],
    ["Boxes", "box", 1, undefined],
    ["Widgets", "widget", 1, undefined],
  ])("%s against %s holds %d", (unit, wanted, size, pack) => {
    const tender = tenderIn(sold(unit, wanted));
    expect([tender.offers[0].price, packOf(tender)]).toEqual([expect.closeTo(120 / size, 6), pack]);
  });

  it.each([
    ["Box", "each", /Box of 100/],
    ["litre", "kg", /Units per pack/],
    ["ton", "kg", /short ton/],
    ["t", "ton", /short ton/],
    ["gallon", "l", /US gallon/],
    ["Case of 10 boxes", "each", /how much it holds/],
    ["Case of 12", "box", /box of 100/],
    ["Box of 30", "Box of 90", /smaller unit/],
    ["month", "day", /one unit/],
  ])("%s against %s is an error with the way out", (unit, wanted, advice) => {
    expect(said("error", sold(unit, wanted))).toEqual([expect.stringMatching(/^Offers!D2: /)]);
    expect(said("error", sold(unit, wanted))[0]).toMatch(advice);
  });

  it("has stock, Min order and discounts in the offer's own unit", () => {
    const {
      offers: [offer],
      clauses,
      products,
    } = tenderIn({
      ...sold(null, "each", 1030),
      Offers: offers(["Price", "Unit", "Units per pack", "Stock", "Min order"], [8, "box", 200, 9, 2]),
      Discounts: offers(["From quantity", "Price"], [5, 6]),
    });
    expect(offer).toMatchObject({ price: 0.04, stock: 1800, quote: { unit: "box of 200", size: 200, price: 8 } });
    expect(clauses).toMatchObject([
      { rule: "Min order", value: 400 },
      { rule: "Pack size", value: 200 },
      { from: 801, price: 0.03 },
    ]);
    expect(products[0].max).toBe(1429);
  });

  it.each([
    [["Price (100 pcs)"], [12], 0.12],
    [["Price per 1,000"], [12], 0.012],
    [["Price/100"], [12], 0.12],
    [["Price", "Price per"], [12, 100], 0.12],
    [["Unit price (cents)"], [12], 0.12],
    [["Price (k€)"], [12], 12_000],
    [["Price (MRP)"], [12], 12],
    [["Price (per piece)", "Unit"], [12, "Box of 50"], 12],
    [["Price per unit", "Unit"], [12, "Box of 50"], 0.24],
    [["Price per box", "Pack size"], [12, 50], 0.24],
  ])("reads %j", (headers, row, price) => {
    const changes = { ...sold(null, null), Offers: offers(headers, row) };
    expect([tenderIn(changes).offers[0].price, said("warning", changes)]).toEqual([price, []]);
  });

  it("counts pieces where Demand has no unit, and else needs the offers to agree", () => {
    expect(said("notice", sold("Box of 100", null))).toContainEqual(expect.stringMatching(/Salt.*pieces/));
    expect(tenderIn(sold("kg", null)).products[0].unit).toBe("kg");
    expect(said("error", { ...sold(null, null), Offers: offers(["Price", "Unit"], [1, "kg"], [900, "t"]) })).toEqual([
      expect.stringMatching(/^Offers!D3: .*column Unit/),
    ]);
  });

  it("rounds up only under best value, and only with an empty Max", () => {
    expect(tenderIn(sold("Box of 10", "each", 3)).products[0].max).toBe(12);
    expect(tenderIn({ ...sold("Box of 10", "each", 3), Settings: null }).products[0].max).toBe(3);
    expect(
      tenderIn({
        ...sold("Box of 10", "each"),
        Demand: [
          ["Product", "Min", "Max"],
          ["Salt", 3, 5],
        ],
      }).products[0].max,
    ).toBe(5);
  });

  it("keeps loose goods to the quantity's own step beside a finer package", () => {
    const { products, clauses } = tenderIn({
      ...sold(null, "l", 7),
      Offers: offers(["Price", "Unit"], [1, "750 ml bottle"], [2, "l"]),
    });
    expect([products[0].step, clauses.map(({ value }) => value)]).toEqual([0.01, [0.75, 1]]);
  });

  it("takes two packagings from one vendor, and asks which a discount is for", () => {
    const Offers = offers(["Price", "Unit"], [1, "each"], [40, "Box of 50"]).map((row, i) =>
      i > 0 ? row.with(1, "Acme") : row,
    );
    const changes = (headers, row) => ({
      ...sold(null, "each"),
      Offers,
      Discounts: offers(["From quantity", "Discount", ...headers], [3, "10%", ...row]),
    });
    expect(said("error", changes([], []))).toEqual([expect.stringMatching(/packagings.*Unit/)]);
    expect(tenderIn(changes(["Unit"], ["box of 50"])).clauses.at(-1)).toMatchObject({
      offer: 1,
      from: 101,
      price: 0.72,
    });
  });

  it("converts a vendor's own unit in a bid table", () => {
    const rows = [
      [null, null, null, "Acme", null, "Bolt"],
      ["Item", "Qty", "Unit", "UOM", "Price", "UOM", "Price"],
      ["Gloves", 250, "each", "100/bx", 9, "EA", 0.1],
    ];
    const { tender, warnings } = readBids({ Tab: rows });
    expect([tender.offers.map(({ price }) => price), packOf(tender), warnings]).toEqual([[0.09, 0.1], 100, []]);
  });

  it("knows no unit in a vendor's name", () => {
    expect(
      ["Acme (UK)", "Acme (IN)", "Made in Leeds", "A/S Bolt", "Per Olsen", "Cord (2)"].map(
        (name) => splitHeader(name).bare,
      ),
    ).toEqual(["Acme (UK)", "Acme (IN)", "Made in Leeds", "A/S Bolt", "Per Olsen", "Cord (2)"]);
    expect(unitOf("1.250 kg").isKnown).toBe(false);
  });
});

describe("currencies", () => {
  const rates = (...rows) => ({ Exchange_Rates: [["Currency", "Rate"], ["EUR", 1], ...rows] });
  const Demand = need(1, null);
  const pricesIn = (changes) => tenderIn({ Demand, ...changes }).offers.map(({ price }) => price);

  it.each([
    ["texts", offers(["Price"], [10], ["$10"], ["€10"])],
    ["a column", offers(["Price", "Currency"], [10, null], [10, "usd"], [10, "Euro"])],
  ])("come from %s", (_, Offers) => expect(pricesIn({ Offers, ...rates(["USD", 0.9]) })).toEqual([10, 9, 10]));

  it.each([
    "[$$-409]#,##0.00",
    '"$"#,##0.00_);\\("$"#,##0.00\\)',
    "#,##0.00\\ [$USD]",
    '_("US$"* #,##0.00_)',
    '0.00" USD"',
  ])("come from the format %s", (format) => {
    const { blocks } = inputsOf({ Demand, Offers: offers(["Price"], [10], [10]), ...rates(["USD", 0.9]) });
    const { checked } = readTender({
      blocks: {
        ...blocks,
        Offers: { ...blocks.Offers, formats: [[], [null, null, format], [null, null, "[$€-de-DE]0"]] },
      },
    });
    expect(checked.tender.offers).toMatchObject([
      { price: 9, quote: { price: 10, currency: "USD", rate: 0.9 } },
      { price: 10 },
    ]);
  });

  it("come from a vendor's header in a bid table, however far its figures are from the others", () => {
    const rows = PLAIN.map((row, i) => row.with(4, i === 0 ? "Cedar (JPY)" : row[4] * 200));
    const { tender, warnings } = readBids({ Tab: rows }, rates(["JPY", 0.005]));
    expect([tender.offers[2], warnings]).toEqual([
      expect.objectContaining({ vendor: "Cedar", price: PLAIN[1][4] }),
      [],
    ]);
  });

  it("hold for discounts, terms and the budget", () => {
    const { clauses, settings } = tenderIn({
      Demand,
      Offers: offers(["Price"], ["10 USD"]),
      Discounts: offers(["From quantity", "Price"], [5, 8]),
      Vendor_Terms: [
        ["Vendor", "Fixed cost (k$)"],
        ["Acme", 2],
      ],
      Settings: [["Budget", "$5000"]],
      ...rates(["USD", 0.5]),
    });
    expect([clauses, settings.budget]).toMatchObject([[{ value: 1000 }, { price: 4 }], 2500]);
  });

  it.each([
    ["a missing row", rates(["GBP", 1.2]), /^Offers!C3: .*no rate for \$/],
    ["an empty rate", rates(["USD", null]), /^Exchange_Rates!B3: .*missing/],
    ["a rate of 0", rates(["USD", 0]), /^Exchange_Rates!B3: /],
    ["a sign that could be two", rates(["USD", 0.9], ["CAD", 0.7]), /^Offers!C3: .*USD or CAD/],
    [
      "no currency of the tender's own",
      {
        Exchange_Rates: [
          ["Currency", "Rate"],
          ["EUR", 1.1],
          ["USD", 0.9],
        ],
      },
      /^Exchange_Rates!B2: .*rate 1/,
    ],
  ])("give one error for %s", (_, changes, error) => {
    expect(said("error", { Demand, Offers: offers(["Price"], ["€1"], ["$2"], ["$3"]), ...changes })).toEqual([
      expect.stringMatching(error),
    ]);
  });

  it("are listed for the pane while they lack rates", () => {
    expect(read({ Demand, Offers: offers(["Price"], ["€1"], ["2 EUR"], ["¥3"]) }).unratedCurrencies).toEqual([
      "EUR",
      "¥",
    ]);
  });
});

describe("a discount as a share", () => {
  const off = (header, value) => ({
    Demand: need(9, null),
    Offers: offers(["Price"], [20]),
    Discounts: offers(["From quantity", header], [5, value]),
  });

  it.each([
    ["Discount", "5%"],
    ["Discount", 0.05],
    ["Discount", 5],
    ["Rate (%)", 5],
    ["% off", "5 %"],
  ])("under %s is %j", (header, value) => {
    expect(tenderIn(off(header, value)).clauses).toMatchObject([{ from: 5, price: 19 }]);
  });

  it.each([
    ["Discount", 1],
    ["Rate (%)", 0.5],
    ["Discount", "€2"],
    ["Discount", "120%"],
  ])("under %s cannot be %j", (header, value) => {
    expect(said("error", off(header, value))).toEqual([expect.stringMatching(/^Discounts!D2: /)]);
  });
});

it("costs the same in whatever units and currencies a tender is stated", () => {
  const RATES = { EUR: 1, USD: 0.8, JPY: 0.00625 };
  const UNITS = {
    kg: [
      ["kg", 1],
      ["t", 1000],
      ["g", 0.001],
      ["lb", 0.45359237],
      ["100 kg", 100],
    ],
    each: [
      ["pcs", 1],
      ["per 100", 100],
    ],
  };
  const offer = fc.record({
    cents: fc.integer({ min: 50, max: 9999 }),
    pack: fc.constantFrom(1, 1, 5, 12),
    way: fc.nat(9),
    currency: fc.constantFrom(...Object.keys(RATES)),
    isText: fc.boolean(),
  });
  const line = fc.record({
    unit: fc.constantFrom("kg", "each"),
    quantity: fc.integer({ min: 1, max: 90 }),
    own: fc.array(offer, { minLength: 1, maxLength: 3 }),
  });
  return fc.assert(
    fc.asyncProperty(fc.array(line, { minLength: 1, maxLength: 3 }), async (lines) => {
      const rows = (cellsOf) =>
        lines.flatMap(({ unit, own }, i) => own.map((one, v) => [`Item ${i}`, `Vendor ${v}`, ...cellsOf(one, unit)]));
      const restated = ({ cents, pack, way, currency, isText }, unit) => {
        const [text, size] =
          pack > 1 ? [unit === "kg" ? `${pack} kg bag` : `${pack}/bx`, pack] : UNITS[unit][way % UNITS[unit].length];
        const price = (cents * size) / 100 / RATES[currency];
        return isText ? [`${price.toFixed(12)} ${currency}`, text, null] : [price, text, currency];
      };
      const common = {
        Demand: [
          ["Product", "Quantity", "Unit"],
          ...lines.map(({ quantity, unit }, i) => [`Item ${i}`, quantity, unit]),
        ],
        Settings: BEST_VALUE,
      };
      const workbooks = [
        { Offers: [["Product", "Vendor", "Price", "Pack size"], ...rows(({ cents, pack }) => [cents / 100, pack])] },
        {
          Offers: [["Product", "Vendor", "Price", "Unit", "Currency"], ...rows(restated)],
          Exchange_Rates: [["Currency", "Rate"], ...Object.entries(RATES)],
        },
      ];
      const [plain, other] = await Promise.all(
        workbooks.map((tables) =>
          optimize(
            inputsOf({ ...common, ...tables }),
            { "Lambda values": 0, "Budget curve points": 0 },
            { followUps: [] },
          ),
        ),
      );
      expect(other.result.planning.plans[0].cost).toBeCloseTo(plain.result.planning.plans[0].cost, 4);
    }),
    { numRuns: 60 },
  );
});
