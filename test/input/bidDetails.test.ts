import { expectGist, gistOf, LINES, LONG, PLAIN, PRICES, readBids, readTab, VENDORS } from "../support/bids";
import { OFFERS, run, said } from "../support/tables";

const form = (header, ...rows) => [["Description", header, "Qty", "Unit price"], ...rows];
const longWith = (header, cellOf) => LONG.map((row, i) => [...row, i === 0 ? header : cellOf(row, i)]);

describe("a size, a strength or a site", () => {
  it.each(["Size", "Strength", "Site", "Ship to", "Project ID"])("matches the rows by %s, in any order", (header) => {
    const { tender, warnings } = readBids({
      Acme: form(header, ["Gloves", "5 a", 100, 2], ["Gloves", "7 b", 100, 3]),
      Bolt: form(header, ["Gloves", "7B", 100, 2.8], ["Gloves", "5A", 100, 2.2]),
    });
    expect([gistOf(tender), warnings]).toEqual([
      [
        "Gloves (5 a) × 100 from Acme at 2",
        "Gloves (5 a) × 100 from Bolt at 2.2",
        "Gloves (7 b) × 100 from Acme at 3",
        "Gloves (7 b) × 100 from Bolt at 2.8",
      ],
      [],
    ]);
  });

  it("is not said to be unused", () => {
    const { notices } = readTab([
      ["Description", "Size", "Qty", "Acme", "Bolt", "Remarks"],
      ["Gloves", "S", 100, 2, 2.2, "Urgent"],
      ["Gloves", "M", 100, 3, 2.8, null],
    ]);
    expect(notices).toEqual([expect.stringMatching(/Lines are told apart by "Size" too\. Not used: "Remarks"\.$/)]);
  });

  it("keeps a bid for one site from winning at another", () => {
    const { tender, warnings } = readTab([
      ["Description", "Qty", "Bidder", "Unit price", "Site"],
      ["Bed", 25, "Acme", 80, "North"],
      ["Bed", 25, "Acme", 100, "South"],
      ["Bed", 25, "Bolt", 70, "South"],
    ]);
    expect([gistOf(tender), warnings]).toEqual([
      ["Bed (North) × 25 from Acme at 80", "Bed (South) × 25 from Acme at 100", "Bed (South) × 25 from Bolt at 70"],
      [],
    ]);
  });

  it("gets a warning where only rivals differ in it", () => {
    const { warnings } = readBids({
      Acme: form("Strength", ["Amoxicillin", "250 mg", 100, 2], ["Ibuprofen", "200 mg", 50, 1]),
      Bolt: form("Strength", ["Amoxicillin", "500 mg", 100, 2.8], ["Ibuprofen", "200MG", 50, 1.1]),
    });
    expect(warnings).toEqual([expect.stringMatching(/^Bolt!B2: "Amoxicillin" is "500 mg" here and "250 mg" in/)]);
  });

  it("gets a warning in Offers too", () => {
    const sized = (...sizes) => ({ Offers: OFFERS.map((row, i) => [...row, ["Size", ...sizes][i]]) });
    expect(said("warning", sized("S", "L", "M", "M"))).toEqual([expect.stringMatching(/^Offers!F1: .*differs/)]);
    expect(said("warning", sized("S", "s", "M", null))).toEqual([]);
  });

  it("is not the vendor's own location, nor its own code", () => {
    expectGist(readTab(longWith("Location", ([, , vendor]) => `${vendor} Road`)));
    expectGist(readTab(longWith("SKU", (_, row) => `X-${row}`)));
  });

  it("is like the buyer's code, which gets a warning where rivals differ in it", () => {
    const coded = longWith("SKU", ([name], row) => (row === 2 ? "X-2" : `${name.length}-${name[1]}`));
    expectGist(readTab(coded), /^Tab!A3: .*"X-2" here/);
  });

  it("is printed in the order, unless the line's name says it", async () => {
    const { sheets } = await run({
      Bids: [
        ["Drug", "Strength", "Form", "Qty", "Acme", "Bolt"],
        ["Amoxicillin", "250 mg", "capsule", 100, 2, 2.5],
        ["Amoxicillin", "500 mg", "capsule", 80, 3, 3.5],
        ["Ibuprofen", "200 mg", "tablet", 50, 1, 1.5],
      ],
    });
    expect(sheets["Result Order"]).toEqual(
      expect.arrayContaining([
        ["Amoxicillin (500 mg)", "Form: capsule", 80, 3, 240],
        ["Ibuprofen", "Strength: 200 mg; Form: tablet", 50, 1, 50],
      ]),
    );
  });
});

describe("a line's number in a long table", () => {
  const numbered = (wordingOf) =>
    longWith("Item no.", (_, row) => `A-${Math.ceil(row / VENDORS.length)}`).map(([name, ...rest], row) => [
      row === 0 ? name : wordingOf(name, row),
      ...rest,
    ]);

  it("gets a question where one rival describes it otherwise, and is then bought once", () => {
    const rows = numbered((name, row) => (row === 1 ? "Exam glove, blue" : name));
    expect(readTab(rows).asked).toEqual(["rivals-differ Tab!A2"]);
    expectGist(readTab(rows).answer(/One line/));
    const { tender, asked } = readTab(rows).answer(/Separate/);
    expect([tender.products.length, asked]).toEqual([LINES.length + 1, []]);
  });

  it("joins the lines in one answer where every rival has its own words", () => {
    const rows = numbered((name, row) => (row % VENDORS.length === 1 ? name : `${name}, type ${row}`));
    expect(readTab(rows).asked).toEqual(["no-rivals Tab!A1", "rivals-differ Tab!A3"]);
    expectGist(readTab(rows).answer(/One line/, 1));
  });

  it("gets no question where one vendor bids for both descriptions", () => {
    const { tender, asked } = readTab(longWith("Item no.", (_, row) => `A-${Math.ceil(row / (2 * VENDORS.length))}`));
    expect([tender.products.length, asked]).toEqual([LINES.length, []]);
  });
});

describe("a long table without numbers", () => {
  const reworded = (wordings, count = LINES[0][1] as number) =>
    LONG.map((cells, row) => (wordings[row] ? [wordings[row], count, ...cells.slice(2)] : cells));

  it.each([
    [{ 1: "GLOVE NITR MED" }, "Tab!A2"],
    [{ 2: "Gloves, nitrile, medium", 3: "GLOVE NITR MED" }, "Tab!A2"],
  ])("gets one question where rivals word a line otherwise, and then buys it once: %j", (wordings, cell) => {
    const read = readTab(reworded(wordings));
    expect(read.asked).toEqual([`lines-alike ${cell}`]);
    expect([read.answer(/One line/).tender.products.length, read.answer(/One line/).asked]).toEqual([LINES.length, []]);
    const apart = read.answer(/Separate/);
    expect([apart.tender.products, apart.asked]).toEqual([read.tender.products, []]);
  });

  it.each([
    ["Nitrile gloves, L", 400],
    ["Face shield", 400],
    ["GLOVE NITR MED", 50],
  ])("gets none for another size, other goods or another quantity: %s", (wording, count) => {
    const { tender, asked } = readTab(reworded({ 1: wording }, count));
    expect([tender.products.length, asked]).toEqual([LINES.length + 1, []]);
  });
});

describe("money on top of the price", () => {
  const blocks = (first, second) => [
    [null, null, ...VENDORS.flatMap((name) => [name, null])],
    ["Item", "Qty", ...VENDORS.flatMap(() => [first, second])],
    ...LINES.map(([name, count], i) => [name, count, ...PRICES[i].flatMap((price, v) => [price, 5 + v])]),
  ];

  it.each(["Labour", "Annual maintenance", "Tooling cost", "Service fee", "Set up (USD)"])(
    "is asked about under %s",
    (header) => {
      expectGist(readTab(blocks("Unit price", header)), "charge-basis Tab!D2");
      expect(readTab(longWith(header, (_, row) => row % 3)).asked).toEqual(["charge-basis Tab!E1"]);
    },
  );

  it("is not taken for the price beside Supply", () => {
    expectGist(readTab(blocks("Supply", "Install")), "charge-basis Tab!D2");
  });

  it("gets a warning if only some vendors deliver", () => {
    const terms = (own) => longWith("Incoterms", ([, , vendor]) => (vendor === "Cedar" ? own : "DAP"));
    expectGist(readTab(terms("EXW")), "remark-not-applied Tab!E4");
    expectGist(readTab(terms("DDP")));
  });
});

describe("two columns of one vendor", () => {
  const warningsUnder = (...names) => readTab(PLAIN.with(0, ["Item", "Qty", ...names])).warnings;

  it.each([
    ["Acme R1", "Acme R2"],
    ["Acme 2025", "Acme 2027"],

    ["Acme Ltd", "Acme Ltd rev 2"],
  ])("get a warning as %s and %s", (...names) => {
    expect(warningsUnder(...names, "Cedar")).toEqual([expect.stringMatching(/^Tab!D1: .*earlier prices/)]);
  });

  it("are asked about as Acme (current) and Acme (new)", () => {
    const { asked, bids } = readTab(PLAIN.with(0, ["Item", "Qty", "Acme (current)", "Acme (new)", "Cedar"]));
    expect([asked, bids.baseline]).toEqual([["vendor-or-baseline Tab!C1"], "Acme (current)"]);
  });

  it.each([
    ["Acme (UK)", "Acme (IN)"],
    ["Vendor 1", "Vendor 2"],
    ["Acme 2027", "Bolt 2027"],
  ])("are not %s and %s", (...names) => {
    expect(warningsUnder(...names, "Cedar")).toEqual([]);
  });
});
