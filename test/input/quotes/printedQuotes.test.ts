import { read } from "./files";

const HEADER = "Description|Qty|Unit price|Amount";
const LINES = "Gloves|400|0.5|200;Gauze|20|15|300";
const PRICES = ["Gauze: Acme 15", "Gloves: Acme 0.5"];

/** One vendor's PDF, with the doubts other than that it is the only one. */
function quote(text: string) {
  const { prices, products, doubts } = read({ "Acme.pdf": text });
  return { prices, quantities: products.map(({ min }) => min), doubts: doubts.filter((code) => code !== "one-vendor") };
}

it.each([
  "before GST|||500;GST (7%)|||35;Total (inc. GST)|||535",
  "Base HT|||500;Montant TVA|||100;Net à payer TTC|||600",
  "net HT|||500;TVA 20%|||100;TTC|||600",
  "VAT 20%|||100;Total|||600",
  "Total|||500;Deposit (50%)|||250;Balance due|||250",
  "Subtotal|||500;Paid to date|||120;Amount due|||380",
  "Total|||500;Previous balance|||70;Total due|||570",
  "Subtotal|||500;Tax 7.7%|||38.5;Round off|||0.5;Total|||539",
  "Total|||500;;VAT No: 123|||Bank: Example",
  "Total|||500;;HSN|Taxable amount|Tax rate|Tax amount;8534|500|9%|45;Total|500||45",
  "Total excl. VAT|||500;VAT|||105;1|21||105",
  "Total section A|1||500;Total of all|1||500",
  ";VAT %||Discount %|Grand total;0||0|500",
])("leaves the prices as they are, and asks nothing, over %s", (footer) => {
  expect(quote(`${HEADER};${LINES};${footer}`)).toMatchObject({ prices: PRICES, doubts: [] });
});

it.each([
  ["in its letterhead", `Total price:|500;;${HEADER};${LINES}`],
  ["with each line's tax", `${HEADER}|VAT;Gloves|400|0.5|200|7%;Gauze|20|15|300|19%;;Total:|571`],
])("is proved by a total %s", (_, text) => {
  expect(quote(text)).toMatchObject({ prices: PRICES, doubts: [] });
});

it.each([
  ["it has no total", `${HEADER};${LINES}`],
  ["the figure is called something else", `Our account:|500;;${HEADER};${LINES}`],
  ["each section has one, as options do", `${HEADER};Gloves|400|0.5|200;Subtotal|||200;Gauze|20|15|300;Subtotal|||300`],
  ["a section has none", `${HEADER};Gloves|400|0.5|200;Subtotal|||200;Gauze|20|15|300`],
  ["a far larger total stands elsewhere", `Contract total:|6,000.00;;${HEADER};${LINES};Total|||500`],
  ["the total is another", `Total price:|620;;${HEADER};${LINES}`],
])("is not proved where %s", (_, text) => {
  expect(quote(text).doubts).toEqual(["pdf-unproved"]);
});

it("buys several tables without a question only if one total counts them all", () => {
  const tables = `${HEADER};${LINES};;Service|Hours|Rate|Amount;Set-up|2|40|80;Lessons|3|20|60`;
  const whole = quote(`${tables};Total|||640`);
  expect([whole.prices.length, whole.doubts]).toEqual([4, []]);
  expect(quote(`${tables};Total|||140`).doubts).toContain("pdf-several-tables");
});

it("buys a row without a quantity once where the total counts it", () => {
  expect(quote(`${HEADER};Site survey|||45.9;${LINES};Total|||545.9`)).toMatchObject({
    quantities: [1, 400, 20],
    doubts: [],
  });
});

it("takes no line for a total because its amount is the sum of the unit prices above", () => {
  const text = `${HEADER};Monday|8|12.5|100;Tuesday|6|12.5|75;Wednesday|5|12.5|62.5;Thursday|3|12.5|37.5;Total|||275`;
  expect(quote(text)).toMatchObject({ quantities: [8, 6, 5, 3], doubts: [] });
});

it("takes the net price beside a list price, where only free rows have a quantity over 1", () => {
  const text =
    "Product|Term (Months)|List Unit Price|Total Discount|Net Unit Price|Quantity|Total Net Price;" +
    "Support|36|1000|40%|600|1|600;Support term|36|0|0%|0|36|0;Total||||||600";
  const { prices, quantities } = quote(text);
  expect([prices, quantities[0]]).toEqual([["Support: Acme 600"], 1]);
});

it("finds the price of a single line among the labels of its sums", () => {
  const text = "Item|Cost|Qty|Price;Inspection|575|13|7475;|Subtotal||7475;|Total||7475;|Amount paid||7475";
  expect(quote(text)).toMatchObject({ prices: ["Inspection: Acme 575"], doubts: [] });
});

it("buys rows of one name in different units where the total counts both", () => {
  const text = "Description|Unit|Qty|Unit price|Amount;Ø 25 mm|m|40|3|120;Ø 25 mm|each|4|20|80;Total||||200";
  expect(quote(text)).toMatchObject({ quantities: [40, 4], doubts: [] });
});

it("reads sums without quantities only in a PDF or under the title Quotation", () => {
  const table = "Description|Amount;Repair|2500;Calibration|300;Total|2800";
  const prices = ["Calibration: Acme 300", "Repair: Acme 2500"];
  expect([quote(table).prices, read({ Acme: `Quotation;;${table}` }).prices]).toEqual([prices, prices]);
  expect(read({ Acme: `Expenses;;${table}` }).doubts).toEqual(["no-bid-table"]);
});

it.each(["R 15", "S/15.00", "RM 15", "15,00 DH", "USD $15.00", "US $15", "15:-"])("reads the price %s", (price) => {
  expect(quote(`${HEADER};Gauze|20|${price}|300;Total|||300`)).toMatchObject({
    prices: ["Gauze: Acme 15"],
    doubts: [],
  });
});

it.each([
  ["HT|TTC", "200|240", "300|360"],
  ["Total HT|TVA|Total TTC", "200|20%|240", "300|20%|360"],
])("takes the amounts under %s for totals", (heads, gloves, gauze) => {
  const text = `Libellé|Qté|PU|${heads};Gloves|400|0.5|${gloves};Gauze|20|15|${gauze}`;
  expect(quote(text)).toMatchObject({ prices: PRICES, doubts: ["pdf-unproved"] });
});

it("takes a column for the lines' totals where the quote adds it up as it stands", () => {
  const text = "Description|Qty|Price;Gloves|400|200;Gauze|20|300;Total||500";
  expect(quote(text)).toMatchObject({ prices: PRICES, doubts: [] });
});

it("finds no fault in a subtotal without the tax that the prices hold", () => {
  const text = `${HEADER};Gloves|400|0.6|240;Gauze|20|18|360;Subtotal|||500;VAT (20%)|||100;Total|||600`;
  expect(quote(text)).toMatchObject({ prices: PRICES, doubts: [] });
});

it("reads a PDF's list without a header where a total ends it", () => {
  expect(quote("Repair|2500;Calibration|300;Total|2800").prices).toEqual([
    "Calibration: Acme 300",
    "Repair: Acme 2500",
  ]);
});

it("takes no line for a header because its code and unit are usual words", () => {
  const text =
    "Ref|Description|Qty|Unit|Unit price|Amount;a1|Gauze|20||15|300;n1|Gloves|10|U|20|200;a2|Tape|5|U|4|20;Total|||||520";
  expect(quote(text)).toMatchObject({ quantities: [20, 10, 5], doubts: [] });
});
