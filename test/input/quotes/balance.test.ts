import fc from "fast-check";
import { optimize } from "../../../src/optimize";
import { resultJson } from "../../../src/report/json";
import { grid } from "./files";

const HEADER = "Description|Qty|Unit price|Amount";
const LINES = "Gloves|400|0.5|200;Gauze|20|15|300";
const QUOTE = `${HEADER};${LINES}`;
const ORDER = ["400 Gloves", "20 Gauze"];

/** The award from some PDFs, with its questions other than that there is only one vendor. */
async function award(texts: string | Record<string, string>, corrections: string[] = []) {
  const sheets = Object.entries(typeof texts === "string" ? { Acme: texts } : texts).map(([sheet, text]) => ({
    sheet,
    top: 0,
    left: 0,
    rows: grid(text),
    file: { name: `${sheet}.pdf`, isPdf: true },
  }));
  const { result, problems } = await optimize({ blocks: {}, sheets, corrections }, { "Budget curve points": 0 });
  if (!result) throw new Error(problems.map(({ message }) => message).join("\n"));
  const { plans, questions, reading } = resultJson(result);
  const asked = questions.filter(({ code }) => code !== "one-vendor");
  return {
    cost: Number(plans[0].cost.toFixed(2)),
    order: plans[0].lines.map(({ quantity, product }) => `${quantity} ${product}`),
    asked: asked.map(({ code }) => code),
    answer: (label: RegExp) => award(texts, asked[0].choices.find((own) => label.test(own.label)).corrections),
    again: () =>
      Promise.all([reading.corrections, questions[0].choices[0].corrections].map((own) => award(texts, own))),
  };
}

it.each([
  ["an account's number", "Total|||500;;Bank|Example;Account no.|||915030054187225", 500],
  ["the sum to pay, in unknown words", "Total|||500;Pagare|||500", 500],
  ["a payment", "Total|||500;Payment on May 8 in cash|||100;Amount due|||400", 500],
  ["a copy of the page", `Total|||500;;${QUOTE};Total|||500`, 500],
  ["a table of taxes", "Total|||500;;VAT rate|Net amount|VAT|Total;20%|500|100|600", 500],
  ["a rate of tax without words", "Subtotal|||500;|19|500|95;Total|||595", 500],
  ["a tax that is no round share", "Total|||500;Sales tax|||35.75", 500],
  ["a charge that the total leaves out", "Subtotal|||500;Total discount|||50;Total|||500", 500],
  ["freight out of line with the amounts", "Subtotal|||500;Freight|25;Total|525", 525],
  ["a charge as a share of the lines", "Handling|5%|500|25;Total|||525", 525],
  ["a discount that only its sign shows", "Loyal customer 10%|||-50;Total|||450", 450],
  ["a discount that is written like a line", "10% academic discount|1|$ (50.00)|$ (50.00);Total|||450", 450],
])("buys the lines without a question over %s", async (_, footer, cost) => {
  const read = await award(`${QUOTE};${footer}`);
  expect(read).toMatchObject({ cost, order: ORDER, asked: [] });
  for (const other of await read.again()) expect(other).toMatchObject({ cost, order: ORDER, asked: [] });
});

it.each([
  ["not-in-total", "Tape|5|4|optional;Total|||500", 500, /Buy/, 520],
  ["not-in-total", "Total|||500;Options;Tape|5|4|20", 500, /Buy/, 520],
  ["not-in-total", "Tape|5|4|20;Total|||500", 500, /Buy/, 520],
  ["freight-after-total", "Total|||500;Shipping|||25.5", 500, /Freight/, 525.5],
  ["tax-or-cost", "Subtotal|||500;Kurtaxe Nord|||50;Total|||550", 500, /Freight/, 550],
  ["cost-or-tax", "Subtotal|||500;Zuschuss Nord|||37.13;Total|||537.13", 537.13, /tax/, 500],
])("asks %s of %s", async (code, footer, cost, other, otherCost) => {
  const read = await award(`${QUOTE};${footer}`);
  expect(read).toMatchObject({ cost, asked: [code] });
  expect(await read.answer(other)).toMatchObject({ cost: otherCost, asked: [] });
});

it.each(["Subtotal|||500;Total due|||400", "Subtotal|||500;Total|||550", "Subtotal|||500;Grand total|||523.17"])(
  "asks where nothing that was read leads to the last total: %s",
  async (footer) =>
    expect(await award(`${QUOTE};${footer}`)).toMatchObject({ cost: 500, asked: ["total-not-reached"] }),
);

it("counts the charges of a box of totals over the lines", async () => {
  const read = await award(`Subtotal:|500.00 CAD;Shipping:|20.00 CAD;Order total:|520.00 CAD;;${QUOTE}`);
  expect(read).toMatchObject({ cost: 520, asked: [] });
});

it("counts a table once whose sum stands again among the totals of the next", async () => {
  const labour = "Labour|Qty|Rate|Amount;Body work|2|140|280";
  const read = await award(`${labour};;${QUOTE};Labour|||280;Subtotal|||780;VAT (20%)|||156;Total|||936`);
  expect(read.cost).toBe(780);
});

it("passes over a packing list, and over no second table of prices", async () => {
  const weights = "Description|Qty|Net weight|Gross weight;Gloves|400|4.5|5.5;Gauze|20|1.5|2.5";
  expect(await award(`${QUOTE};Total|||500;;${weights}`)).toMatchObject({ cost: 500, asked: [] });
  const other = "Item name|Qty|MRP per unit (x)|Taxable amount (x);Tape|2|4.5|9;Total|||9";
  expect((await award(`${QUOTE};Total|||500;;${other}`)).asked).toContain("pdf-several-tables");
});

it("buys the parts of groups that each give their sum first", async () => {
  const read = await award(
    "Description|Amount;Design|130;Sketches|100;Theme|30;Build|900;Code|700;Launch|200;Total|1030",
  );
  expect(read.order).toEqual(["1 Sketches", "1 Theme", "1 Code", "1 Launch"]);
});

it("takes no second line for the total of a first that costs the same", async () => {
  const read = await award("Description|Amount;Leeds office|42.5;York office|42.5");
  expect(read).toMatchObject({ cost: 85, asked: ["no-quantities", "pdf-unproved"] });
});

describe("the columns", () => {
  it("are the amounts where a price does not give them, with a question unless a round discount explains it", async () => {
    const off = await award(`${HEADER};Gloves|400|0.5|200;Gauze|20|20|300;Total|||500`);
    expect(off).toMatchObject({ cost: 500, asked: [] });
    const slip = await award(`${HEADER};Gloves|400|0.5|200;Gauze|20|13|300;Total|||500`);
    expect(slip).toMatchObject({ cost: 500, asked: ["amount-differs"] });
    expect((await slip.answer(/unit prices/)).cost).toBe(460);
  });

  it("take the price without tax beside one with it", async () => {
    const text = "Description|Qté|Tarif|Prix unitaire|Total TTC;Gloves|400|0.5|0.6|240;Gauze|20|15|18|360";
    expect((await award(`${text};Total HT||||500;Total TTC||||600`)).cost).toBe(500);
  });

  it("take the price after its discount, as it was rounded", async () => {
    const text = "Description|Qty|Unit price|Disc.%|Disc. Price|Amount;Post|100|5.95|10|5.36|536;Total|||||536";
    expect(await award(text)).toMatchObject({ cost: 536, asked: [] });
  });

  it("are asked about where several add up, and none is called a price", async () => {
    const text = "Description|Qty|Honoraires|Remboursé;Crown|1|60.5|10.5;Filling|1|30.5|4.5;Total||91|15";
    const read = await award(text);
    expect(read.asked).toContain("which-amounts");
    expect([(await read.answer(/Honoraires/)).cost, (await read.answer(/Remboursé/)).cost]).toEqual([91, 15]);
  });

  it("may be numbered under their header", async () => {
    const text = "No|Description|Unit|Qty|Unit price|Amount;0|1|2|3|4|5 = 3 x 4;1|Gauze|each|20|15|300;|Total||||300";
    expect(await award(text)).toMatchObject({ order: ["20 Gauze"], asked: [] });
  });

  it("never take a column of ones for the price", async () => {
    const read = await award("Description|User|Rate|Amount;Set-up|1|25000|25000;Total|||25000");
    expect(read.order).toEqual(["1 Set-up"]);
  });

  it("leave out what cannot be read, and is no price", async () => {
    const text = `${HEADER}|Availability|Weight|Length;Gloves|400|0.5|200|At our depot|7.5|3.1;Gauze|20|15|300|Soon|0.2|9.4`;
    expect(await award(`${text};Total|||500`)).toMatchObject({ cost: 500, order: ORDER, asked: [] });
  });

  it("keep a stock that is given in known words", async () => {
    const stocked = (words: string, price: number) =>
      `${HEADER}|Availability;Gauze|20|${price}|${20 * price}|${words};Tape|2|3|6|In stock;Total|||${20 * price + 6}`;
    expect(await award({ Acme: stocked("Out of stock", 10), Bolt: stocked("In stock", 15) })).toMatchObject({
      cost: 306,
      asked: [],
    });
  });

  it("leave out a price that shares its cell with other words", async () => {
    const text = "Description|Qty|Unit price Taxes|Amount;Gloves|400|0.50 VAT 20%|200;Gauze|20|15.00 VAT 20%|300";
    expect(await award(`${text};Total|||500`)).toMatchObject({ cost: 500, order: ORDER, asked: [] });
  });

  it.each(["Acme|Bolt", "Bidder 1|Bidder 2", "Offer A|Offer B"])("stay rivals under %s", async (names) => {
    expect((await award(`Description|Qty|${names};Gloves|1|200|190;Gauze|1|300|320;Total||500|510`)).cost).toBe(490);
  });
});

describe("a quote in prose", () => {
  const prose = (total: string) => `We will build your site;Phone:|5550100;Total excl. VAT:|${total};Total:|€1,200.00`;

  it("is one line at its net total, with a question", async () => {
    const read = await award(prose("€1,000.00"));
    expect(read).toMatchObject({ cost: 1000, asked: ["pdf-lump-sum"] });
    for (const other of await read.again()) expect(other).toMatchObject({ cost: 1000, asked: [] });
  });

  it("is the lower total where a coupon leads to that", async () => {
    expect((await award("Your order;Subtotal:|$268.00;Voucher X1:|see below;Total:|$235.79")).cost).toBe(235.79);
  });

  it("is the rival of another, and never passed over in silence", async () => {
    expect((await award({ Acme: prose("€1,000.00"), Bolt: prose("€900.00") })).cost).toBe(900);
    const beside = await award({ Acme: `${QUOTE};Total|||500`, Bolt: prose("€900.00") });
    expect(beside.asked).toContain("table-not-read");
  });

  it("keeps its rivals when its own question is answered", async () => {
    const read = await award({ Acme: prose("€1,000.00"), Bolt: prose("€900.00").replace("excl. VAT", "before tax") });
    expect(read.asked).toEqual(["pdf-lump-sum", "pdf-lump-sum"]);
    expect((await read.answer(/Yes/)).cost).toBe(900);
  });
});

it("gives the net cost of any lines under any run of usual charges", async () => {
  const line = fc.record({ count: fc.integer({ min: 1, max: 40 }), cents: fc.integer({ min: 100, max: 90_000 }) });
  const charges = fc.record({
    off: fc.constantFrom(0, 5, 10),
    freight: fc.constantFrom(0, 12.5),
    tax: fc.constantFrom(0, 7, 20),
  });
  const money = (amount: number) => `$${amount.toFixed(2)}`;
  await fc.assert(
    fc.asyncProperty(fc.array(line, { minLength: 1, maxLength: 8 }), charges, async (lines, { off, freight, tax }) => {
      const goods = lines.reduce((sum, { count, cents }) => sum + (count * cents) / 100, 0);
      const net = goods * (1 - off / 100) + freight;
      const rows = [
        HEADER,
        ...lines.map(
          ({ count, cents }, i) =>
            `Catheter ${i + 8} Fr|${count}|${money(cents / 100)}|${money((count * cents) / 100)}`,
        ),
        `Subtotal|||${money(goods)}`,
        `Discount ${off}%|||${money((goods * off) / 100)}`,
        `Shipping|||${money(freight)}`,
        `VAT ${tax}%|||${money((net * tax) / 100)}`,
        `Total|||${money(net * (1 + tax / 100))}`,
        ";Account|||40630244",
      ];
      const { cost, order, asked } = await award(rows.join(";"));
      expect([order.length, asked]).toEqual([lines.length, []]);
      expect(Math.abs(cost - net)).toBeLessThan(0.011);
    }),
    { numRuns: 40 },
  );
});
