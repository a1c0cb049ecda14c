import { grid, read } from "./files";

const correctionsIn = (corrections: readonly string[]) => [
  ["Where", "Is", "Name"],
  ...corrections.map((text) => text.split(/=|(?<=table):/)),
];

const Need = "Description|Quantity;Nitrile gloves M|1000;Syringe 5 ml|500";
const Bolt = "Description|Unit price;Nitrile gloves M|0.09;Syringe 5 ml|0.2";
const ofAcme = ({ prices }) => prices.filter((text: string) => text.includes("Acme"));

describe("a strength in a column of its own", () => {
  const need = "Description|Strength|Quantity;Paracetamol tablet|500 mg|1000;Ibuprofen tablet|400 mg|500";
  const quotes = {
    Acme: "Description|Strength|Unit price;Paracetamol tablet|250 mg|0.01;Ibuprofen tablet|0.4 g|0.2",
    Bolt: "Description|Unit price;PARACETAMOL TAB 500MG|0.03;IBUPROFEN TAB 400MG|0.15",
  };
  const right = ["Ibuprofen tablet: Acme 0.2", "Ibuprofen tablet: Bolt 0.15", "Paracetamol tablet: Bolt 0.03"];

  it("must agree with a list's, and with Demand's", () => {
    expect(read({ Need: need, ...quotes })).toMatchObject({ prices: right, doubts: [] });
    expect(read(quotes, { Demand: grid(need) })).toMatchObject({ prices: right, doubts: [] });
  });

  it("must agree in a long table too", () => {
    const Bids =
      "Description|Strength|Vendor|Unit price;Paracetamol tablet|250 mg|Acme|0.01;Ibuprofen tablet|400 mg|Acme|0.2;Paracetamol tablet|500 mg|Bolt|0.03;Ibuprofen tablet|400 mg|Bolt|0.15";
    expect(read({ Tab: Bids }, { Demand: grid(need) }).prices).toEqual(right);
  });

  it("keeps two sizes apart where there is no need", () => {
    const { prices, doubts } = read({
      Acme: "Description|Size|Qty|Unit price;Nitrile gloves|M|10|1;Nitrile gloves|L|20|2",
      Bolt: "Description|Qty|Unit price;GLOVE NITR LG|20|3;GLOVE NITR MED|10|4",
    });
    expect([prices, doubts]).toEqual([
      [
        "Nitrile gloves (L): Acme 2",
        "Nitrile gloves (L): Bolt 3",
        "Nitrile gloves (M): Acme 1",
        "Nitrile gloves (M): Bolt 4",
      ],
      [],
    ]);
  });
});

describe("a pack in a description", () => {
  it("gives way to the unit each, unless the quantities count packs", () => {
    const each = read({
      Need,
      Bolt,
      Acme: "Description|UOM|Unit price;GLOVE NITR MED 100/BX|EA|0.1;SYR 5ML 100/BX|EA|0.21",
    });
    const boxes = read({
      Need,
      Bolt,
      Acme: "Description|Qty|UOM|Unit price;GLOVE NITR MED 100/BX|10|EA|10;SYR 5ML 100/BX|5|EA|21",
    });
    for (const found of [each, boxes])
      expect(ofAcme(found)).toEqual(["Nitrile gloves M: Acme 0.1", "Syringe 5 ml: Acme 0.21"]);
  });

  it("is the box in which a line is needed", () => {
    const found = read({
      Need: "Description|Quantity|Unit;Nitrile gloves M|10|box;Syringe 5 ml|5|box",
      Acme: "Description|Unit price;GLOVE NITR MED 100/BX|8;SYR 5ML 100/BX|21",
      Bolt: "Description|Unit price;Nitrile gloves M|9;Syringe 5 ml|20",
    });
    expect([ofAcme(found), found.doubts]).toEqual([["Nitrile gloves M: Acme 8", "Syringe 5 ml: Acme 21"], []]);
  });
});

it("keeps a vendor's own code off the line, and a row's number off both", () => {
  const { products, offers } = read({
    Need,
    Acme: "Code|Description|Unit price;AC-17|Nitrile gloves M|0.1;AC-18|SYR 5ML|0.3",
    Bolt: "No.|Description|Unit price;1|Nitrile gloves M|0.09;2|Syringe 5 ml|0.2",
  });
  expect(products.map(({ code }) => code)).toEqual([undefined, undefined]);
  expect(offers.flatMap(({ code }) => code ?? []).sort()).toEqual(["AC-17", "AC-18"]);
});

describe("rounds", () => {
  const [first, second] = [
    "Description|Unit price;Nitrile gloves M|0.07;Syringe 5 ml|0.1",
    "Description|Unit price;Nitrile gloves M|0.08;Syringe 5 ml|0.11",
  ];

  it.each([
    ["Acme round 1", "Acme round 2"],
    ["Acme", "Acme_v2"],
    ["Acme first", "Acme final"],
    ["Acme 2027-01-14", "Acme 2027-02-03"],
  ])("are told by the files' names %s and %s", (earlier, later) => {
    const found = read({ Need, [later]: second, [earlier]: first, Bolt });
    expect([ofAcme(found), found.doubts]).toEqual([["Nitrile gloves M: Acme 0.08", "Syringe 5 ml: Acme 0.11"], []]);
  });

  it("are asked for where one firm has two spellings, and the answer joins them", () => {
    const files = {
      Need,
      a: `Supplier:|Acme Ltd;Date:|2027-01-01;${first}`,
      b: `Supplier:|ACME LIMITED;Date:|2027-01-09;${second}`,
      Bolt,
    };
    const { questions, doubts } = read(files);
    expect(doubts).toEqual(["one-vendor-twice"]);
    const answered = questions[0].choices.map(({ corrections }) =>
      read(files, {
        Corrections: correctionsIn(corrections),
      }),
    );
    expect(answered.map((found) => [found.offers.length, found.doubts])).toEqual([
      [6, []],
      [4, []],
    ]);
  });
});

it("buys both rows of one text where the quote's total counts both", () => {
  const quote = (a: number, b: number) =>
    `Description|Qty|Unit price|Amount;Support|10|${a}|${10 * a};Licence|3|7|21;Support|20|${b}|${20 * b};Total|||${10 * a + 20 * b + 21}`;
  const outcomeOf = ({ products, doubts }) => [products.map(({ min }) => min), doubts];
  expect(outcomeOf(read({ Acme: quote(5, 5), Bolt: quote(6, 7) }))).toEqual([[10, 3, 20], []]);
  // A lower price for more may be a price break, which the vendor's program added up with the rest.
  expect(outcomeOf(read({ Acme: quote(5, 4), Bolt: quote(6, 3) }))).toEqual([[10, 3, 20], ["repeated-quantities"]]);
});

it("takes no list of parts in a vendor's PDF for the need", () => {
  const quote = "Description|Qty|Unit price|Amount;Server|2|500|1000;Switch|3|70|210;Total|||1210";
  const { products } = read({ "Acme.pdf": `${quote};;;Description|Qty;Server|1;Fan|4;Cable|8;Disk|6`, Bolt: quote });
  expect(products.map(({ name, min }) => `${name} ${min}`)).toEqual(["Server 2", "Switch 3"]);
});

describe("several tables in one PDF", () => {
  const table = (...rows: [string, number, number][]) =>
    `Description|Qty|Unit price|Amount;${rows.map(([name, count, price]) => `${name}|${count}|${price}|${count * price};`).join("")}Total|||${rows.reduce((total, [, count, price]) => total + count * price, 0)}`;
  const goods = [
    ["Server", 2, 500],
    ["Switch", 3, 70],
    ["Rack", 4, 90],
  ] as const;
  const work = [
    ["Support", 12, 30],
    ["Training", 2, 400],
    ["Cabling", 5, 45],
  ] as const;
  // Each has its own columns, or it would go on with the one before.
  const inTurn = (text: string, at: number) =>
    text.replace(
      /(^|;)([^|;]+)/g,
      (whole, _start, name) => whole + (name === "Description" ? "|Note" : "|").repeat(at),
    );
  const pdfOf = (...tables: string[]) => ({
    "scan.pdf": `Acme Ltd;;${tables.map(inTurn).join(";;These terms apply.;;")}`,
  });
  const pdf = (...tables: string[]) => read(pdfOf(...tables));

  it("are asked about where they may be versions, and each answer closes the question", () => {
    const tables = [table(...goods), table(...goods.map(([name, count, price]) => [name, count, price - 5]))];
    const { choices } = pdf(...tables).questions.find(({ code }) => code === "pdf-several-tables");
    const answered = choices.map(({ corrections }) =>
      read(pdfOf(...tables), { Corrections: correctionsIn(corrections) }),
    );
    expect(answered.map(({ products, doubts }) => [products.length, doubts])).toEqual([
      [6, []],
      [3, []],
      [3, []],
    ]);
    expect(answered.slice(1).map(({ offers }) => offers[0].price)).toEqual([500, 495]);
  });

  it.each([
    ["in parts", [table(...goods), table(...work)]],
    ["whole and then in parts", [table(...goods, ...work), table(...goods), table(...work)]],
  ])("are the sender's, and count once: %s", (_, tables) => {
    const { products, offers } = pdf(...tables);
    expect([products.map(({ min }) => min), [...new Set(offers.map(({ vendor }) => vendor))]]).toEqual([
      [2, 3, 4, 12, 2, 5],
      ["Acme Ltd"],
    ]);
  });
});

it("takes no letter in a firm's name for a round", () => {
  expect(read({ Need, "Firm R Ltd": Bolt, "Firm Ltd": Bolt.replace("0.09", "0.1") }).doubts).toEqual([]);
});

it("says that no row is a line, and not that there are no prices", () => {
  expect(read({ Need, Acme: "Description|Unit price;Syringe 20 ml|1;Nitrile gloves S|2" }).doubts).toEqual([
    "nothing-matched",
  ]);
});

describe("a quantity without a unit, beside the vendors' packs", () => {
  const quotes = {
    Acme: "Description|Unit price;NITRILE GLOVES M 100/BX|6.2",
    Bolt: "Description|Unit price;Gloves, nitrile, M, box of 200|13",
  };
  const need = (quantity) => ({ Need: `Description|Quantity;Nitrile gloves M|${quantity}`, ...quotes });
  const counting = (what) => ({ Settings: [["Bare quantities", what]] });

  it("is asked about where it fills no whole pack", () => {
    const [question, ...others] = read(need(40)).questions;
    expect([question.code, others]).toEqual(["pieces-or-packs", []]);
    expect(question.choices.map(({ settings }) => settings["Bare quantities"])).toEqual(["pieces", "packs"]);
  });

  it.each([
    ["pieces", 0.062, 0.065],
    ["packs", 6.2, 6.5],
  ])("counts %s once the buyer says so", (what, acme, bolt) => {
    expect(read(need(40), counting(what))).toMatchObject({
      prices: [`Nitrile gloves M: Acme ${acme}`, `Nitrile gloves M: Bolt ${bolt}`],
      questions: [],
    });
  });

  it("counts pieces where it fills whole packs, has a unit, or a rival prices the piece", () => {
    const Cole = "Description|Unit price;Nitrile gloves M|0.07";
    const Need = "Description|Unit|Quantity;Nitrile gloves M|each|40";
    for (const files of [need(1000), { ...need(40), Need }, { ...need(40), Cole }])
      expect(read(files).questions).toEqual([]);
  });
});

describe("a quote with both Item and Description", () => {
  const Need = "Description|Quantity;Paracetamol 500 mg tablet|1000;Syringe 5 ml|500";
  const Bolt = "Description|Unit price;Paracetamol 500 mg tablet|0.03;Syringe 5 ml|0.2";

  it("is matched by the two together, so that another strength in either keeps it out", () => {
    const Acme =
      "Item|Description|Unit price;Paracetamol 250 mg|Paracetamol tablet, white|0.01;Syringe|Sterile, 5 ml|0.1";
    expect(ofAcme(read({ Need, Bolt, Acme }))).toEqual(["Syringe 5 ml: Acme 0.1"]);
  });

  it("is sure where Item has the line's own name", () => {
    const Acme =
      "Item|Description|Unit price;Paracetamol 500 mg tablet|From our own works|0.01;Syringe 5 ml|Ships at once|0.1";
    const outcome = read({ Need, Bolt, Acme });
    expect([ofAcme(outcome).length, outcome.doubts]).toEqual([2, []]);
  });
});
