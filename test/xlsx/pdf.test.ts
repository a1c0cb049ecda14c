import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { LIMITS } from "../../src/input/limits";
import { openFiles } from "../../src/xlsx/open";
import { decimalMarkIn, inReadingOrder, nameOver, unwrapped } from "../../src/xlsx/pdf/text";
import { JAPANESE_FIRM, pdfOf, SCANNED_PAGE, type Printed, type Step } from "../support/pdf";

const open = (pages: Step[][], options?) => openFiles([{ name: "Acme.pdf", bytes: pdfOf(pages, options) }]);
const sheetOf = async (pages: Step[][], options?) => (await open(pages, options)).files[0].sheets[0];
const gridOf = async (pages: Step[][], options?) => (await sheetOf(pages, options)).rows.map((row) => row.join("|"));

const PLACES = [40, 80, -380, -470, -560];
const line = (...texts: string[]): Printed[] =>
  texts.flatMap((text, c) => (text ? [[PLACES[c], text] as Printed] : []));
const HEADER = line("No", "Description", "Qty", "Unit price", "Amount");
const HEAD = "No|Description|Qty|Unit price|Amount";
const GLOVES = line("1", "Gloves", "400", "0.12", "48.00");
const GAUZE = line("2", "Gauze", "90", "14.50", "1,305.00");
const ITEMS = ["1|Gloves|400|0.12|48.00", "2|Gauze|90|14.50|1,305.00"];

it.each([false, true])(
  "keeps the letterhead above the table and the terms below (printed sideways: %s)",
  async (turned) => {
    const page: Step[] = [
      [
        [40, "Acme Ltd"],
        [-560, "Quote 17"],
      ],
      30,
      HEADER,
      GLOVES,
      GAUZE,
      20,
      [
        [400, "Subtotal"],
        [-560, "1,353.00"],
      ],
      [
        [400, "VAT 20%"],
        [-560, "270.60"],
      ],
      30,
      [[40, "Payment within 30 days."]],
    ];
    const sheet = await sheetOf([page], { turned });
    expect(sheet).toMatchObject({ sheet: "Acme", file: { name: "Acme.pdf", isPdf: true } });
    expect(sheet.rows.map((row) => row.join("|"))).toEqual([
      "Acme Ltd||||Quote 17",
      "",
      HEAD,
      ...ITEMS,
      "|Subtotal|||1,353.00",
      "|VAT 20%|||270.60",
      "",
      "Payment within 30 days.",
    ]);
  },
);

it("gives every row back, wherever its figures stand among its wrapped lines", async () => {
  const words = fc.constantFrom("sterile, boxed", "Size 7 Long", "latex free", "Made in Spain");
  const rows = fc.array(fc.array(words, { maxLength: 2 }), { minLength: 1, maxLength: 12 });
  const setting = fc.constantFrom("first", "middle", "last");
  const parting = fc.constantFrom<Step[]>([17], ["rule", 16], [30]);
  await fc.assert(
    fc.asyncProperty(rows, setting, parting, async (wrapped, level, between) => {
      const texts = wrapped.map((more, i) => [`Catheter ${i + 10} Fr`, ...more]);
      const figures = (i) => [`${i + 1}`, `${5 * i + 5}`, "2.00", `${10 * i + 10}.00`];
      const body = texts.flatMap((own, i): Step[] => {
        const [number, ...rest] = figures(i);
        const at = { first: 0, middle: (own.length - 1) / 2, last: own.length - 1 }[level];
        if (at === 0.5) return [...between, line("", own[0]), 6, line(number, "", ...rest), 6, line("", own[1])];
        return [...between, ...own.map((text, j) => (j === at ? line(number, text, ...rest) : line("", text)))];
      });
      const right = texts.map((own, i) => figures(i).toSpliced(1, 0, own.join(" ")).join("|"));
      const grid = await gridOf([[HEADER, ...body, ...between, line("", "Total", "", "", "9,999.00")]]);
      expect(grid).toEqual([HEAD, ...right, "|Total|||9,999.00"]);
    }),
    { numRuns: 60 },
  );
});

it("makes one table of several pages, without their heads, feet and carried sums", async () => {
  const framed = (page: number, height: number, ...steps: Step[]): Step[] => [
    [[40, "Acme Ltd"]],
    40,
    HEADER,
    ...steps,
    600 - height,
    [
      [40, "Bank of Leeds"],
      [-560, `Page ${page} of 3`],
    ],
  ];
  const carried = line("", "Carried forward", "", "", "48.00");
  const pages = [
    framed(1, 24, GLOVES, carried),
    framed(2, 24, carried, GAUZE),
    framed(3, 24, line("", "in boxes"), line("3", "Tape", "1", "2.00", "2.00")),
  ];
  expect(await gridOf(pages)).toEqual([
    "Acme Ltd",
    "",
    HEAD,
    ITEMS[0],
    "2|Gauze in boxes|90|14.50|1,305.00",
    "3|Tape|1|2.00|2.00",
    "",
    "Bank of Leeds||||Page 1 of 3",
  ]);
});

it("keeps a section's heading and a parent apart from the priced rows under them", async () => {
  const children = [line("", "Pump", "2", "5.00", "10.00"), line("", "Hose", "3", "1.00", "3.00")];
  expect(
    await gridOf([[HEADER, GLOVES, [[80, "Lot B", "bold"]], GAUZE, line("3", "Suction kit"), ...children]]),
  ).toEqual([HEAD, ITEMS[0], "|Lot B", ITEMS[1], "3|Suction kit", "|Pump|2|5.00|10.00", "|Hose|3|1.00|3.00"]);
});

it("joins a wrapped header, a currency over its figure, and a sign at the far left of its cell", async () => {
  const page: Step[] = [
    line("", "", "", "Net unit", "Line"),
    line("No", "Description", "Qty", "price", "total"),
    "rule",
    16,
    line("1", "Gloves", "400", "USD", "USD"),
    line("", "", "", "0.12", "48.00"),
    "rule",
    16,
    [...line("2", "Gauze", "90", "14.50", "1,305.00"), [400, "$"], [474, "$"]],
    "rule",
    16,
    line("", "Total", "", "", "1,353.00"),
  ];
  expect(await gridOf([page])).toEqual([
    "No|Description|Qty|Net unit price|Line total",
    "1|Gloves|400|USD 0.12|USD 48.00",
    "2|Gauze|90|$ 14.50|$ 1,305.00",
    "|Total|||1,353.00",
  ]);
});

it("spans each vendor's name over its columns", async () => {
  const row = (...texts: string[]): Printed[] => texts.map((text, c) => [[40, -200, -290, -380, -470, -560][c], text]);
  const names: Printed[] = [
    [295, "Acme Ltd"],
    [490, "Bolt"],
  ];
  const { rows, merges } = await sheetOf([
    [
      names,
      18,
      row("Item", "Qty", "Price", "Total", "Price", "Total"),
      row("Gauze", "2", "1.50", "3.00", "1.25", "2.50"),
    ],
  ]);
  expect(rows[0]).toEqual([null, null, "Acme Ltd", null, "Bolt"]);
  expect(merges.map(({ top, left, width }) => [top, left, width])).toEqual([
    [0, 2, 2],
    [0, 4, 2],
  ]);
});

it("keeps words that stand for a price in rows of their own", async () => {
  const rows = [
    ["", "Cable", "2", "Included", "Included"],
    ["", "Training", "", "", "No charge"],
  ];
  expect(await gridOf([[HEADER, GLOVES, ...rows.map((row) => line(...row)), GAUZE]])).toEqual([
    HEAD,
    ITEMS[0],
    ...rows.map((row) => row.join("|")),
    ITEMS[1],
  ]);
});

it("gives an item the description that runs across the columns under it, and a rate under its price a column", async () => {
  const long = "sterile, single use, for the theatre and for all of the wards here";
  const [gloves, gauze] = [`1|Gloves ${long}|400|0.12|48.00`, `2|Gauze ${long}|90|14.50|1,305.00`];
  expect(await gridOf([[HEADER, GLOVES, [[80, long]], GAUZE, [[80, long]]]])).toEqual([HEAD, gloves, gauze]);
  const under = (text) => line("", "", "", text);
  expect(await gridOf([[HEADER, under("Discount"), 20, GLOVES, under("10%"), 20, GAUZE, under("5%")]])).toEqual([
    "No|Description|Qty|Unit price|Discount|Amount",
    "1|Gloves|400|0.12|10%|48.00",
    "2|Gauze|90|14.50|5%|1,305.00",
  ]);
});

it("gives a description that is centred beside several prices to each of them", async () => {
  const breaks = [
    line("", "", "10", "2.00", "20.00"),
    line("1", "Gauze", "50", "1.80", "90.00"),
    line("", "", "100", "1.50", "150.00"),
  ];
  expect(await gridOf([[HEADER, "rule", 16, ...breaks, "rule"]])).toEqual([
    HEAD,
    "1|Gauze|10|2.00|20.00",
    "1|Gauze|50|1.80|90.00",
    "1|Gauze|100|1.50|150.00",
  ]);
});

it("takes typed rulings and rows of dots for no text", async () => {
  const typed = [
    "| Description    | Qty | Price |",
    "+----------------+-----+-------+",
    "| Gauze......... |  90 | 14.50 |",
    "| Tape swabs     |1,200|  2.00 |",
  ];
  expect(await gridOf([typed.map((text) => [[40, text]])])).toEqual([
    "Description|Qty|Price",
    "Gauze|90|14.50",
    "Tape swabs|1,200|2.00",
  ]);
});

it("finds a table whose words nobody knows", async () => {
  expect(await gridOf([[line("Zu", "Qorbl", "Vek", "Xam dul", "Plon"), GLOVES, line("", "in boxes"), GAUZE]])).toEqual([
    "Zu|Qorbl|Vek|Xam dul|Plon",
    "1|Gloves in boxes|400|0.12|48.00",
    ITEMS[1],
  ]);
});

it("sees a struck price and a raised footnote mark, and no slanted stamp", async () => {
  const marks: Step = {
    draw: (y) =>
      `440 ${y + 3} m 470 ${y + 3} l S BT /F 6 Tf 560 ${y + 4} Td (1) Tj ET BT /F 40 Tf .7 .7 -.7 .7 200 ${y} Tm (COPY) Tj ET`,
  };
  const { rows, struck } = await sheetOf([[HEADER, GLOVES, GAUZE, marks]]);
  expect(rows.slice(2)).toEqual([[2, "Gauze", 90, "14.50", "1,305.00¹"]]);
  expect(struck).toEqual([{ sheet: "Acme", row: 2, column: 3 }]);
});

it("reads what was typed into a form's field", async () => {
  const page = [HEADER, line("1", "Gloves", "400", "", "48.00"), GAUZE];
  expect(await gridOf([page], { typed: "0.12" })).toEqual([HEAD, ...ITEMS]);
});

it("reads Japanese in a font that the file only names", async () => {
  expect(await gridOf([[JAPANESE_FIRM]])).toEqual(["株式会社山田"]);
});

it("puts Arabic in the order in which it is read, and sets no space into Japanese or a hyphenated code", () => {
  expect(inReadingOrder(`(M 100) ${[..."قفازات"].reverse().join("")}`)).toBe("قفازات (M 100)");
  expect([unwrapped(["滅菌", "手袋"]), unwrapped(["RS-", "PRO", "kit"])]).toEqual(["滅菌手袋", "RS-PRO kit"]);
});

it.each([
  [["$3,500", "10,686.25"], "."],
  [["1.200", "0,125"], ","],
  [["1.200.000"], ","],
  [["1,200", "円"], "."],
  [["Rp 1.200"], ","],
  [["Total (BDT)", "55,000"], "."],
  [["PKR 250,000"], "."],
  [["KWD", "1.250"], undefined],
  [["1.50", "2,50"], undefined],
])("finds the decimal mark of %j", (texts, mark) => {
  expect(decimalMarkIn(texts)).toBe(mark);
});

it("never throws, and loses no figure, whatever stands on a page", async () => {
  const texts = fc.constantFrom(
    "Qty",
    "Price",
    "Total",
    "Description",
    "Gauze swabs",
    "$",
    "USD",
    "-",
    "12",
    "3.50",
    "VAT 20%",
  );
  const printed = fc.uniqueArray(fc.tuple(fc.constantFrom(40, 150, 260, -440, -560), texts), {
    selector: ([x]) => x,
    minLength: 1,
  });
  const page = fc.array(fc.oneof({ weight: 5, arbitrary: printed }, fc.constantFrom<Step>("rule", 20, 40)), {
    maxLength: 25,
  });
  await fc.assert(
    fc.asyncProperty(page, async (steps) => {
      const count = (all: unknown) => JSON.stringify(all).split("3.50").length;
      expect(count(await gridOf([[GLOVES, ...steps]]))).toBe(count(steps));
    }),
    { numRuns: 100 },
  );
});

describe("a PDF that cannot be read in full", () => {
  const locked = `/ID [<00> <00>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <${"ab".repeat(32)}> /U <${"cd".repeat(32)}> >>`;

  it.each([
    ["file-picture", () => pdfOf([SCANNED_PAGE])],
    ["file-password", () => pdfOf([[HEADER]], { trailer: locked })],
    ["file-damaged", () => pdfOf([[HEADER]]).subarray(0, 60)],
    ["pdf-garbled", () => pdfOf([[[[40, "\x01\x01\x01 1"]]]])],
    ["pdf-too-long", () => pdfOf(Array(LIMITS.pdfPages + 1).fill([]))],
  ])("is refused by name with %s", async (code, bytes) => {
    expect(await openFiles([{ name: "Acme.pdf", bytes: bytes() }])).toMatchObject([
      { code, message: expect.stringContaining("Acme.pdf") },
    ]);
  });

  it("names a scanned page, and not an empty one", async () => {
    expect((await open([[HEADER, GLOVES], [], SCANNED_PAGE])).problems).toMatchObject([
      { code: "pdf-pages-scanned", message: expect.stringContaining("page 3 is") },
    ]);
  });
});

it("gives a head that stands beside its cells to their column", async () => {
  const header: Printed[] = [
    [40, "No"],
    [80, "Description"],
    [200, "Qty"],
    ...line("", "", "", "Unit price", "Amount"),
  ];
  const long = line("2", "Gauze swabs of a long description", "90", "14.50", "1,305.00");
  expect((await gridOf([[header, GLOVES, long]]))[0]).toBe(HEAD);
});

it("parts a unit from the quantity after it", async () => {
  const counted = (row: Printed[]): Printed[] => [...row, [320, "Nos"]];
  const header: Printed[] = [...line("No", "Description", "", "Unit price", "Amount"), [-380, "Total quantity"]];
  const rows = await gridOf([[header, "rule", counted(GLOVES), "rule", counted(GAUZE), "rule"]]);
  expect(rows.slice(1).map((row) => row.split("|").filter((cell) => /^(400|90|Nos)$/.test(cell)).length)).toEqual([
    2, 2,
  ]);
});

it("takes no line beyond a ruling for an item's description", async () => {
  const section = (text): Step[] => [[[80, text, "bold"]], "rule", 16];
  const item = (...texts): Step[] => [line(...texts), "rule", 16];
  const rows = await gridOf([
    [
      HEADER,
      "rule",
      16,
      ...section("Protection"),
      ...item("1", "Nitrile gloves", "400", "0.12", "48.00"),
      ...section("Wound care"),
      ...item("2", "Gauze swabs", "90", "14.50", "1,305.00"),
    ],
  ]);
  expect(rows.slice(1)).toEqual([
    "|Protection",
    "1|Nitrile gloves|400|0.12|48.00",
    "|Wound care",
    "2|Gauze swabs|90|14.50|1,305.00",
  ]);
});

it("reads a text once that is printed again in pieces", async () => {
  const title: Printed[] = [
    [40, "Acme Ltd Quotation"],
    [40, "Acme"],
    [94, "Quotation"],
  ];
  expect((await gridOf([[title, 30, HEADER, GLOVES, GAUZE]]))[0]).toBe("Acme Ltd Quotation");
});

it("mends an amount with a space at its decimal mark, and parts a total from its label", async () => {
  const rows = await gridOf([
    [HEADER, GLOVES, line("2", "Gauze", "90", "14. 50", "1,305.00"), [[-560, "Total: 1353"]]],
  ]);
  expect(rows.slice(1)).toEqual([...ITEMS, "|Total:|||1353"]);
});

it("takes the points of round amounts in pesos for thousands, but not those of thousandths", () => {
  expect([decimalMarkIn(["$26.000", "$6.500"]), decimalMarkIn(["$0.125", "$1.500"])]).toEqual([",", "."]);
});

it("finds a header whose heads each stand on a line of their own", async () => {
  const header: Step[] = [[[-560, "Amount"]], 6, [[80, "Description"]], 6, [[-560, "(EUR)"]], 20];
  const rows = await gridOf([[...header, line("", "Repair", "", "", "2,500"), line("", "Visit", "", "", "1,300")]]);
  expect(rows).toEqual(["Description|Amount (EUR)", "Repair|2,500", "Visit|1,300"]);
});

it.each([
  ["", "pdf-too-dense"],
  ["/Subtype /Image", undefined],
])("refuses a stream that unpacks beyond the limit, unless it is a picture (%s)", async (kind, code) => {
  const packed = deflateSync(Buffer.alloc(LIMITS.pdfStreamMegabytes * 1e6 + 1e5, " "));
  const head = `\n99 0 obj\n<< ${kind} /Filter /FlateDecode /Length ${packed.length} >>\nstream\n`;
  const parts = [pdfOf([[HEADER, GLOVES, GAUZE]]), Buffer.from(head), packed, Buffer.from("\nendstream\nendobj\n")];
  expect((await openFiles([{ name: "Acme.pdf", bytes: Buffer.concat(parts) }]))[0]?.code).toBe(code);
});

it("gives a head that stands between two columns to the one that is aligned away from it", async () => {
  const header: Printed[] = [
    [40, "Description"],
    [230, "Qty"],
    [305, "Acme"],
    [405, "Bolt"],
  ];
  const item = (text, ...figures): Printed[] => [[40, text], ...figures.map((figure, c) => [-300 - 100 * c, figure])];
  const rows = await gridOf([[header, item("Gloves", "400", "0.12", "0.14"), item("Gauze", "9", "14.50", "13.25")]]);
  expect(rows).toEqual(["Description|Qty|Acme|Bolt", "Gloves|400|0.12|0.14", "Gauze|9|14.50|13.25"]);
});

it("keeps a vendor's number and telephone apart from its wrapped name", () => {
  expect(nameOver(["Bidder 2", "Acme", "Medical Ltd", "+00 555 0100"])).toBe(
    "Bidder 2\nAcme Medical Ltd\n+00 555 0100",
  );
});

it("sets words that wrap under a figure aside, and drops a flag for tax", async () => {
  const page = [HEADER, line("1", "Gloves", "400", "0.12", "48.00T"), line("", "", "", "in stock"), 20, GAUZE];
  expect(await gridOf([page])).toEqual([HEAD, `${ITEMS[0]}|in stock`, ITEMS[1]]);
});

it("makes a row of each total that stands under its label", async () => {
  const box = [line("", "Subtotal", "Shipping", "Tax", "Total"), line("", "1,353.00", "20.00", "0.00", "1,373.00")];
  expect((await gridOf([[HEADER, GLOVES, GAUZE, 40, ...box]])).slice(-4)).toEqual([
    "Subtotal|1,353.00",
    "Shipping|20.00",
    "Tax|0.00",
    "Total|1,373.00",
  ]);
});

it("joins a row whose prices stand at the foot of a long description", async () => {
  const pump = [line("3", "Pump", "2"), 30, line("", "with a hose"), 30, line("", "and a stand", "", "5.00", "10.00")];
  expect((await gridOf([[HEADER, GLOVES, GAUZE, ...pump]])).at(-1)).toBe("3|Pump with a hose and a stand|2|5.00|10.00");
});

it("takes round amounts for thousands unless the money has three decimals", () => {
  const marks = [["83,000"], ["S/. 2,500"], ["83,000", "Prices in KWD"]].map(decimalMarkIn);
  expect(marks).toEqual([".", ".", undefined]);
});
