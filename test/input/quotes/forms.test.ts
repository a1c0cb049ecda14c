import { strFromU8, unzipSync } from "fflate";
import { bidForms, optimizeFiles } from "../../../src";
import { award, CHEAPEST, named, need, NEED, PRICES } from "../../support/forms";
import { fileOf, tablesIn } from "../../support/tables";

/** The cells as hucre reads them, filled in and with the lines in another order. */
async function filled(form, entries: Record<string, Record<string, unknown>>, freight?: number) {
  const rows = (await tablesIn(form.bytes))["Bid form"].map((row) => [...row]);
  const top = rows.findIndex(([first]) => first === "Form ref.");
  const column = (header: string) => rows[top].indexOf(header);
  const lines = rows.splice(top + 1, NEED.length - 1).reverse();
  for (const line of lines)
    for (const [header, value] of Object.entries(entries[line[column("Code")]] ?? {})) line[column(header)] = value;
  rows.splice(top + 1, 0, ...lines);
  if (freight) rows.at(-1)[column("Price")] = freight;
  return rows.map((row) => Array.from(row, (cell) => cell ?? null));
}

async function firstRound(changes = {}, freight?: number) {
  const { forms } = await bidForms([await need()], { vendors: ["Acme", "Bolt"] });
  const [acme, bolt] = await Promise.all([
    filled(forms[0], { ...PRICES.Acme, ...changes }),
    filled(forms[1], PRICES.Bolt, freight),
  ]);
  const text = bolt
    .map((row) => row.map((cell) => `"${String(cell ?? "").replaceAll('"', '""')}"`).join(","))
    .join("\n");
  return [await named("reply", acme), { name: "answer.csv", bytes: Buffer.from(text) }];
}

it("reads forms that were filled in, sorted and saved anew without a question, with the need or without", async () => {
  const returned = await firstRound();
  const right = { cost: expect.closeTo(CHEAPEST), vendors: ["Acme", "Bolt"], doubts: [] };
  expect(await award([await need(), ...returned])).toEqual(right);
  expect(await award(returned)).toEqual(right);
});

it("counts a form's freight and its quantity offered", async () => {
  expect(await award([await need(), ...(await firstRound({}, 5))])).toMatchObject({
    cost: expect.closeTo(CHEAPEST + 5),
    doubts: [],
  });
  const short = await firstRound({ "A-2": { Price: 1.21, "Quantity offered": 150 } });
  expect(await award([await need(), ...short])).toMatchObject({
    cost: expect.closeTo(CHEAPEST + 50 * (1.313 - 1.21)),
    doubts: [],
  });
});

it("reads a form whose header a sort took along", async () => {
  const { forms } = await bidForms([await need()], { vendors: ["Acme"] });
  const rows = await filled(forms[0], PRICES.Acme);
  const top = rows.findIndex(([first]) => first === "Form ref.");
  rows.splice(top + NEED.length - 1, 0, ...rows.splice(top, 1));
  const [, bolt] = await firstRound();
  expect(await award([await need(), await named("reply", rows), bolt])).toMatchObject({
    cost: expect.closeTo(CHEAPEST),
    doubts: [],
  });
});

it("asks for each offer criterion and for the tax, and counts the answers", async () => {
  const Offer_Criteria = [
    ["Criterion", "Weight", "Better"],
    ["Shelf life", 1, "higher"],
  ];
  const tender = { name: "Tender.xlsx", bytes: await fileOf({ Need: NEED, Offer_Criteria }) };
  const { forms } = await bidForms([tender], { vendors: ["Acme", "Bolt"] });
  const answers = (months: number) =>
    Object.fromEntries(NEED.slice(1).map(([code]) => [code, { Price: 1, "Tax rate": 0.2, "Shelf life": months }]));
  const returned = await Promise.all(
    forms.map(async (form, at) => named(`reply ${at}`, await filled(form, answers(12 + 12 * at)))),
  );
  const { report } = await optimizeFiles([tender, ...returned], { settings: { "Count tax": "yes" } });
  const { cost, lines } = report.plans.at(-1);
  expect([report.questions, cost, lines.map(({ vendor }) => vendor)]).toEqual([
    [],
    expect.closeTo(1.2 * 4300),
    ["Bolt", "Bolt", "Bolt"],
  ]);
});

it.each([
  ["form-quantity-changed", { Quantity: 250 }],
  ["form-description-changed", { Description: "Sodium chloride 0.9%, 1 l" }],
  ["form-remark", { Remarks: "From May only" }],
])("points out %s", async (code, change) => {
  const returned = await firstRound({ "A-2": { Price: 1.21, ...change } });
  expect(await award([await need(), ...returned])).toMatchObject({ cost: expect.closeTo(CHEAPEST), doubts: [code] });
});

it("does not buy another size under the line's code", async () => {
  const returned = await firstRound({ "A-2": { Price: 1.21, Description: "Sodium chloride 0.9%, 500 ml" } });
  const { cost, doubts } = await award([await need(), ...returned]);
  expect([cost, doubts.sort()]).toEqual([
    expect.closeTo(CHEAPEST + 200 * (1.313 - 1.21)),
    ["code-with-other-size", "form-description-changed"],
  ]);
});

describe("the next round", () => {
  const next = async (options = {}) => {
    const files = [await need(), ...(await firstRound())];
    return { files, forms: (await bidForms(files, options)).forms };
  };

  it("has no baseline and nothing of a rival's in any part of a form", async () => {
    const { forms } = await next({ showsRanks: true });
    // Every entry of the zip with its name. All are XML, so none can hide a figure from a search of its text.
    const [acme, bolt] = forms.map(({ bytes }) => {
      const parts = Object.entries(unzipSync(bytes)).map(([name, part]) => `${name}\n${strFromU8(part)}`);
      expect(parts.filter((part) => !/^.+\.(xml|rels)\n<\?xml /.test(part))).toEqual([]);
      return parts.join("\n");
    });
    const [ofAcme, ofBolt] = [/acme|\b6\.1\b|0\.061|\b1\.21\b|9130|9\.13/i, /bolt|0\.0591|1\.313/i];
    expect(
      [acme, bolt].map((text) =>
        [/0\.0777|1\.777|17\.77|Estimate/, ofAcme, ofBolt].map((figures) => figures.test(text)),
      ),
    ).toEqual([
      [false, true, false],
      [false, false, true],
    ]);
  });

  it("shows the vendor's own prices as it quoted them, and its ranks only on request", async () => {
    const columnsOf = async (options) => {
      const rows = (await tablesIn((await next(options)).forms[0].bytes))["Bid form"];
      const top = rows.findIndex(([first]) => first === "Form ref.");
      return Object.fromEntries(
        rows[top].map((header, column) => [header, rows.slice(top + 1, top + 4).map((row) => row[column])]),
      );
    };
    expect(await columnsOf({ showsRanks: true })).toMatchObject({
      "Your last price": [6.1, 1.21, 9130],
      "Your rank": [2, 1, 1],
    });
    expect(await columnsOf({})).not.toHaveProperty("Your rank");
  });

  it("replaces only the prices that are given anew, in whatever order the files come", async () => {
    const { files, forms } = await next();
    const again = await named("again", await filled(forms[0], { "007": { Price: 5 } }));
    const right = {
      cost: expect.closeTo(CHEAPEST - 3600 * (0.0591 - 0.05)),
      vendors: expect.arrayContaining(["Acme", "Bolt"]),
      doubts: [],
    };
    expect(await award([...files, again])).toEqual(right);
    expect(await award([again, ...files])).toEqual(right);
  });
});
