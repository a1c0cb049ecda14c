import {
  cents,
  each,
  expectGist,
  formOf,
  GIST,
  gistOf,
  LINES,
  LONG,
  PLAIN,
  PRICES,
  readBids,
  readTab,
  TABULATION,
  totalOf,
  VENDORS,
  withColumn,
} from "../support/bids";
import { turned, withCell } from "../support/tables";

const inBlocks = (labels, cellsOf) => [
  [null, null, ...each((name) => labels(name).map((_, i) => (i === 0 ? name : null)))],
  ["Item", "Qty", ...each(labels)],
  ...LINES.map(([name, count], i) => [name, count, ...each((_, v) => cellsOf(PRICES[i][v], i, v))]),
];
const ownPrice = (_, __, line) => cents(LINES[line][3] * 0.8);
const baselinesOf = ({ products }) => products.map(({ baseline }) => baseline);
const BASELINES = LINES.map((_, i) => ownPrice(0, 0, i));

describe("the buyer's own price", () => {
  it.each([
    "Budget ceiling",
    "FY24 actual",
    "Estimate by QS",
    "What we pay now",
    "Contract price 2024",
    "Approved Budget for the Contract",
    "Last price - Cardinal",
    "WAC",
  ])("called %s is the baseline, with a warning, and wins nothing", (header) => {
    const tender = expectGist(readTab(withColumn(header, ownPrice, 2)), /^Tab!C1: .*baseline/);
    expect(baselinesOf(tender)).toEqual(BASELINES);
  });

  it("may be a sheet or a bidder of a long table", () => {
    const own = LINES.map(([name, count], i) => [name, count, BASELINES[i]]);
    const sheets = {
      ...Object.fromEntries(VENDORS.map((name, v) => [name, formOf(v)])),
      "Cost plan": [formOf(0)[2], ...own],
    };
    const rows = [...LONG, ...own.map((row) => row.toSpliced(2, 0, "Cost plan"))];
    for (const found of [readBids(sheets), readTab(rows)])
      expect(baselinesOf(expectGist(found, /"Cost plan" was read as your own price/))).toEqual(BASELINES);
  });

  it.each(["Budget Medical", "Old Dominion", "Target Surgical", "Price Brothers"])("is not the vendor %s", (name) => {
    const { bids, warnings } = readTab(withCell(PLAIN, 0, 2, name));
    expect([bids.vendors, warnings]).toEqual([VENDORS.with(0, name), []]);
  });

  it("is a vendor's if Vendor_Terms lists it", () => {
    const { bids, warnings } = readTab(withCell(PLAIN, 0, 2, "Incumbent"), {
      Vendor_Terms: [
        ["Vendor", "Fixed cost"],
        ["Incumbent", 5],
      ],
    });
    expect([bids.vendors[0], warnings]).toEqual(["Incumbent", []]);
  });
});

describe("columns", () => {
  it.each([
    [
      "of currency signs",
      inBlocks(
        () => ["Unit price", null],
        (price) => ["$", price],
      ),
    ],
    [
      "of a first and a final offer",
      inBlocks(
        () => ["Initial", "BAFO"],
        (price) => [cents(price * 1.1), price],
      ),
    ],
    [
      "named after the vendors",
      PLAIN.map((row, i) => [...row, ...each((name, v) => (i === 0 ? `${name} rating` : 2 + ((i + v) % 3)))]),
    ],
  ])("%s are told from the prices", (_, rows) => void expectGist(readTab(rows)));

  it("give the year's quantity before the month's", () => {
    const rows = withColumn("Monthly usage", (_, count) => count / 10, 1);
    expectGist(readTab(withCell(rows, 0, 2, "Annual usage")), /"Annual usage" was read as the quantity/);
  });

  it.each(["QOE", "Case pack", "Pcs/Ctn", "No. per box"])("called %s count what a package holds", (header) => {
    const { tender } = readTab(
      inBlocks(
        () => [header, "Price"],
        (price, _, v) => [10 ** v, price * 10 ** v],
      ),
    );
    expect(gistOf(tender)).toEqual(GIST);
  });

  it("of prices with words are errors at their cells", () => {
    const rows = PLAIN.map((row, i) => (i === 0 ? row : row.with(3, `$${row[3]}/bx`)));
    expect(readTab(rows).errors).toEqual(LINES.map((_, i) => expect.stringMatching(`^Tab!D${i + 2}: .*plain number`)));
  });

  it("of prices far from all rivals' get a warning", () => {
    const rows = inBlocks(
      () => ["Price", "Notes"],
      (price, _, v) => [v === 1 ? price / 10 : price, null],
    );
    expect(readTab(rows).warnings).toEqual([expect.stringMatching(/^Tab!E3: .*Bolt & Co. are about 9 times lower/)]);
  });

  it("that describe the lines in another order are an error", () => {
    const rows = inBlocks(
      () => ["Item", "Price"],
      (price, i, v) => [LINES[v === 1 ? 6 - i : i][0], price],
    );
    expect(readTab(rows).errors).toEqual([expect.stringMatching(/^Tab!E3: "Sharps bin" stands in the row of/)]);
  });
});

describe("further tables", () => {
  const winners = [
    ["No.", "Description", "Quantity", "Unit", "Vendor", "Unit price"],
    ...LINES.map(([name, count, unit], i) => {
      const lowest = Math.min(...PRICES[i]);
      return [i + 1, name, count, unit, VENDORS[PRICES[i].indexOf(lowest)], lowest];
    }),
  ];

  it.each([
    ["the winners under the bids", { Tab: [...TABULATION, [], ...winners] }],
    ["the winners in other columns", { Tab: [...PLAIN, [], ...winners] }],
    ["the winners on a sheet", { Tab: TABULATION, Award: winners }],
    [
      "each vendor's share",
      {
        Tab: [
          ...TABULATION,
          [],
          [null, "Vendor", "Lines", null, "Amount"],
          ...VENDORS.map((name) => [null, name, 2, null, 900]),
        ],
      },
    ],
  ])("with %s are not bought again", (_, sheets) => void expectGist(readBids(sheets)));

  it("with other prices for the winners leave the choice to the user", () => {
    expect(readBids({ Tab: TABULATION, Award: withCell(winners, 1, 5, 0.07) }).errors).toEqual([
      expect.stringMatching(/Bid sheets/),
    ]);
  });

  it("under bare headings are vendors' if they price the same lines", () => {
    const rows = [formOf(0)[2], ...each((name, v) => [[name], ...formOf(v).slice(3)])];
    expectGist(readTab(rows), /^Tab!A2: .*each was read as a vendor's bid/);
  });

  it("with the same prices are lots of one vendor", () => {
    const twice = (v) => [formOf(v)[2], ["North"], ...formOf(v).slice(3), ["South"], ...formOf(v).slice(3)];
    const { bids } = readBids({ Acme: twice(0), Cedar: twice(2) });
    expect([bids.lines, bids.vendors]).toEqual([14, ["Acme", "Cedar"]]);
  });
});

describe("a currency that is stated outside the header", () => {
  const rates = {
    Exchange_Rates: [
      ["Currency", "Rate"],
      ["USD", 1],
      ["EUR", 2],
    ],
  };
  const row = ["Currency", null, "USD", "EUR", "USD"];
  const halved = PLAIN.map((cells, i) => (i === 0 ? cells : cells.with(3, cells[3] / 2)));
  const forms = (statement) =>
    Object.fromEntries(
      VENDORS.map((name, v) => [
        name,
        [
          statement(row[2 + v]),
          ...halved.map((cells, i) => [cells[0], cells[1], i === 0 ? "Unit price" : cells[2 + v]]),
        ],
      ]),
    );

  it.each([
    ["over the table", { Tab: [row, ...halved] }],
    ["under the header", { Tab: halved.toSpliced(1, 0, row) }],
    ["under the lines", { Tab: [...halved, row] }],
    ["beside a label on each form", forms((code) => ["Currency:", code])],
    ["in a sentence on each form", forms((code) => [`All prices are in ${code}.`])],
  ])("counts %s", (_, sheets) => {
    expectGist(readBids(sheets, rates));
    expect(readBids(sheets).errors).toEqual([expect.stringMatching(/USD and EUR.*Exchange_Rates/)]);
  });
});

describe("words that would change the award", () => {
  const noted = (note) =>
    inBlocks(
      () => ["Price", "Notes"],
      (price, i, v) => [price, i === 1 && v === 1 ? note : null],
    );

  it.each([
    [noted("Does not meet spec"), /^Tab!F4: .*this offer may still win/],
    [noted("Price is per case of 10"), /^Tab!F4: .*line's own unit/],
    [[...PLAIN, ["Notes", null, null, "All or none"]], /^Tab!D9: .*Single award/],
    [[...PLAIN, ["Notes", null, null, "Minimum order $5,000"]], /^Tab!D9: .*Min spend/],
    [[...PLAIN, ["Total", null, null, "Disqualified"]], /^Tab!D9: .*this vendor may still win/],
    [[...PLAIN, ["VAT", null, "excluded", "included", "excluded"]], /^Tab!D9: .*include tax/],
    [
      inBlocks(
        (name) => [name === "Cedar" ? "Price incl. VAT" : "Price"],
        (price) => [price],
      ),
      /^Tab!E2: .*include tax/,
    ],
  ])("are pointed out (%#)", (rows, warning) => void expectGist(readTab(rows), warning));

  it("are pointed out in a vendor's name", () => {
    expect(readTab(withCell(PLAIN, 0, 2, "Acme (non-responsive)")).warnings).toEqual([
      expect.stringMatching(/^Tab!C1: .*may still win/),
    ]);
  });

  it.each(["Gown (alternate brand)", "OPTIONAL: gown", "Gown - deleted by addendum"])(
    "are pointed out in the line %s",
    (name) => {
      expect(readTab([...PLAIN, [name, 5, 2, 3, 4]]).warnings).toEqual([
        expect.stringMatching(/^Tab!A9: .*quantity 0/),
      ]);
    },
  );

  it.each(["Alternating mattress", "ALT reagent"])("are not seen in the line %s", (name) => {
    expect(readTab([...PLAIN, [name, 5, 2, 3, 4]]).warnings).toEqual([]);
  });
});

describe("a line that would be bought twice", () => {
  it("gets a warning where one vendor has a second row for it", () => {
    expect(readTab([...LONG, LONG[1].with(3, 0.1)]).warnings).toEqual([
      expect.stringMatching(/^Tab!A23: Acme has a second row/),
    ]);
  });

  it("gets a warning where one form has a second row for it", () => {
    const { warnings } = readBids({ Acme: formOf(0), Cedar: [...formOf(2), formOf(2)[3].with(2, 0.1)] });
    expect(warnings).toEqual([expect.stringMatching(/^Cedar!A11: .*bought twice/)]);
  });

  it("gets a warning where a vendor added to its description", () => {
    const { warnings } = readBids({
      Acme: formOf(0),
      Cedar: withCell(formOf(2), 5, 0, "Gauze swab, our own make offered"),
    });
    expect(warnings).toEqual([expect.stringMatching(/^Cedar!A6: .*both are bought/)]);
  });
});

describe("a long table's headers", () => {
  const headed = (column, header) => readTab(withCell(LONG, 0, column, header));

  it.each(["Price / UOM", "$/Unit", "4. Unit price", "Unit price offered by bidder"])(
    "may call the price %s",
    (header) => {
      expectGist(headed(3, header));
    },
  );

  it.each([
    [3, "Unit price 2027", /^Tab!D1: .*read as the unit price/],
    [2, "Source", /^Tab!C1: .*vendors' names/],
  ])("may be unusual in column %d: %s", (column, header, warning) => void expectGist(headed(column, header), warning));

  it("may call the line Requirement", () => void expectGist(headed(0, "Requirement")));

  it("leave no lone Amount divided by the quantity in silence", () => {
    expect(headed(3, "Bid amount").warnings).toEqual([expect.stringMatching(/^Tab!D1: .*each line's total/)]);
    expect(headed(3, "Line total").warnings).toEqual([]);
  });

  it("may give the count that a price is for as Price unit", () => {
    const hundreds = LONG.map((row, i) => (i === 0 ? [...row, "Price unit"] : [...row.with(3, row[3] * 100), 100]));
    expectGist(readTab(hundreds));
  });
});

it("points out a column of yes and no in the vendors' blocks only where it tells them apart", () => {
  const marked = (markOf) =>
    readTab(
      inBlocks(
        () => ["Price", "As specified?"],
        (price, i, v) => [price, markOf(i, v) ? "N" : "Y"],
      ),
    );
  expectGist(
    marked((i, v) => i === 2 && v === 1),
    /^Tab!D2: .*rule/,
  );
  expectGist(marked((i) => i === 2));
});

it("points out freight that stands as a line, unless one vendor gets all", () => {
  const Tab = [...PLAIN, ["Delivery charge", 1, 50, 20, 30]];
  expect(readBids({ Tab }).warnings).toEqual([expect.stringMatching(/^Tab!A9: .*Fixed cost/)]);
  expect(readBids({ Tab }, {}, { "Single award": "whole tender" }).warnings).toEqual([]);
});

it("reads Amount alone under each vendor as the total, and says so once", () => {
  const rows = inBlocks(
    () => ["Amount"],
    (price, i) => [price * LINES[i][1]],
  );
  expectGist(readTab(rows), /^Tab!C2: .*each line's total/);
});

describe("a row that only looks like a line", () => {
  const costsOf = (from, to) => each((_, v) => totalOf(v, from, to));

  it("is the total of all lines, with the quantity 1", () => {
    expectGist(readTab([...PLAIN, ["Base bid", 1, ...costsOf(0, 7)]]), /^Tab!A9: .*read as their total/);
  });

  it("is the total of its numbered parts", () => {
    const parts = (no, from, to) => [
      [`${no}`, `Group ${no}`, 1, ...costsOf(from, to)],
      ...PLAIN.slice(from + 1, to + 1).map((row, i) => [`${no}.${i + 1}`, ...row]),
    ];
    const found = readTab([["No.", ...PLAIN[0]], ...parts(1, 0, 2), ...parts(2, 2, 7)]);
    expect(expectGist(found, /^Tab!B2: .*below it/, /^Tab!B5: /).products[2].lot).toBe("Group 2");
  });

  it("is not one that two others add up to by chance", () => {
    const rows = [
      ["Item", "Qty", "Acme", "Bolt"],
      ["Cot", 1, 10, 11],
      ["Bed", 1, 20, 22],
      ["Lift", 1, 30, 33],
    ];
    expect(readTab(rows).tender.products).toHaveLength(3);
  });

  it("is the average of a long table's bids", () => {
    expectGist(readTab([...LONG, [LINES[0][0], LINES[0][1], "Average", 0.13]]));
  });
});

it("says that the lines on both sides of OR are bought", () => {
  expectGist(readTab(PLAIN.toSpliced(7, 0, ["OR"])), /^Tab!A8: .*all bought/);
});

it("points out one vendor under two spellings", () => {
  expect(readTab(withCell(LONG, 4, 2, "Acme, Inc.")).warnings).toEqual([
    expect.stringMatching(/^Tab!C5: .*two vendors/),
  ]);
});

it("reads a table that lies across with Vendor in its corner", () => {
  expectGist(readTab(turned(withCell(PLAIN, 0, 0, "Vendor"))));
});

it("reads the vendors' names under Price, and again under Lead time", () => {
  const rows = PLAIN.map((row, i) => [...row, ...(i === 0 ? VENDORS : [3 + i, 5, 7])]);
  expectGist(readTab([[null, null, "Price", null, null, "Lead time"], ...rows]));
});

it("doubts the Total of two rates", () => {
  const rows = inBlocks(
    () => ["Supply rate", "Fitting rate", "Total"],
    (price) => [price * 0.6, price * 0.4, price],
  );
  expect(readTab(rows).warnings).toEqual([expect.stringMatching(/^Tab!E2: .*each line's total/)]);
});

describe("a quantity for each site", () => {
  const bySite = (header) =>
    PLAIN.map(([name, count, ...prices], i) => [
      name,
      ...(i === 0 ? ["North", "South", header] : [count - 1, 1, count]),
      ...prices,
    ]);

  it("is no vendor", () => void expectGist(readTab(bySite("Total qty"))));
  it("is bought by its Total", () => void expectGist(readTab(bySite("Total")), /^Tab!D1: .*quantity to buy/));
});
