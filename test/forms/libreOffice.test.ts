import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { bidForms } from "../../src";
import { columnLetters } from "../../src/method/problem";
import { award, CHEAPEST, need, NEED, PRICES } from "../support/forms";
import { runMacro, SOFFICE } from "../support/libreOffice";
import { tablesIn } from "../support/tables";

const FILTERS = { xlsx: "Calc MS Excel 2007 XML", xls: "MS Excel 97", ods: "calc8" };

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "vendormix-forms-"));
afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
const urlOf = (name: string) => pathToFileURL(path.join(folder, name)).href;

const SETTING = `Function Setting(key, value)
  Dim own As New com.sun.star.beans.PropertyValue
  own.Name = key
  own.Value = value
  Setting = own
End Function`;

/** What a vendor does, in Basic: open the form, type its prices, sort the lines by their description, and save. */
async function stepsOf({ vendor, bytes }, reply: string) {
  const rows = (await tablesIn(bytes))["Bid form"];
  const top = rows.findIndex(([first]) => first === "Form ref.");
  const column = (header: string) => rows[top].indexOf(header);
  const typed = Object.entries(PRICES[vendor]).flatMap(([code, entries]) =>
    Object.entries(entries).map(([header, value]) => {
      const row = rows.findIndex((cells) => cells[column("Code")] === code);
      return `sheet.getCellByPosition(${column(header)}, ${row}).setFormula("${value}")`;
    }),
  );
  const table = `A${top + 1}:${columnLetters(rows[top].length - 1)}${top + NEED.length}`;
  return [
    `book = StarDesktop.loadComponentFromURL("${urlOf(`${vendor}.xlsx`)}", "_blank", 0, Array(Setting("Hidden", True)))`,
    "sheet = book.Sheets.getByIndex(0)",
    ...typed,
    `keys(0).Field = ${column("Description")}`,
    "keys(0).IsAscending = False",
    `sheet.getCellRangeByName("${table}").sort(Array(Setting("SortFields", keys()), Setting("ContainsHeader", True)))`,
    ...Object.entries(FILTERS).map(
      ([ending, filter]) =>
        `book.storeToURL("${urlOf(`${reply}.${ending}`)}", Array(Setting("FilterName", "${filter}")))`,
    ),
    "book.close(True)",
  ];
}

(SOFFICE ? it : it.skip)("reads forms that LibreOffice filled in, sorted and saved without a question", async () => {
  const { forms } = await bidForms([await need()], { vendors: ["Acme", "Bolt"] });
  for (const { vendor, bytes } of forms) fs.writeFileSync(path.join(folder, `${vendor}.xlsx`), bytes);
  const replies = ["reply", "answer"];
  const steps = await Promise.all(forms.map((form, at) => stepsOf(form, replies[at])));
  const main = ["Sub Main", "Dim keys(0) As New com.sun.star.table.TableSortField", ...steps.flat(), "End Sub"];
  runMacro(folder, [SETTING, ...main].join("\n"));
  const returned = (name: string) => ({ name, bytes: fs.readFileSync(path.join(folder, name)) });

  const { bytes } = returned("reply.xlsx");
  expect(strFromU8(unzipSync(bytes)["docProps/app.xml"])).toContain("LibreOffice");
  const codes = (await tablesIn(bytes))["Bid form"].flat().filter((cell) => cell in PRICES.Acme);
  expect(codes).toEqual(["A-2", "007", "A-3"]);

  const right = { cost: expect.closeTo(CHEAPEST), vendors: ["Acme", "Bolt"], doubts: [] };
  for (const ending of Object.keys(FILTERS)) {
    const files = replies.map((reply) => returned(`${reply}.${ending}`));
    expect([ending, await award([await need(), ...files]), await award(files)]).toEqual([ending, right, right]);
  }
});
