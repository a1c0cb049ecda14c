import fs from "node:fs";
import { unzipSync } from "fflate";
import { writeXlsx } from "hucre/xlsx";
import { optimizeFiles } from "../../src";
import { sampleQuotes } from "../../src/starter/sampleQuotes";
import { writeWorkbook } from "../../src/xlsx/write";
import { useBrowser } from "../support/browser";
import { emptyWorkbook } from "../support/excel/model";
import { dropAll, openBids } from "../support/pane";
import { tablesIn } from "../support/tables";
import { rowStarting, workbookOf } from "../support/workbooks";

const open = useBrowser();
const totalOf = ({ workbook }) => rowStarting(workbook, "Result Order", "Total of all orders")?.at(-1);
const csv = (name, ...lines) => ({ name, bytes: Buffer.from(lines.join("\n")) });
const ACME = csv("Acme.csv", "Item;Qty;Unit price", "Gloves;100;1,250", "Masks;10;4,5");
const BOLT = csv("Bolt.csv", "Item,Qty,Unit price", "Gloves,100,1.3", "Masks,10,4");

async function add(addin, ...files) {
  await addin.isQuiet();
  const start = addin.page.getByRole("tab", { name: "Start" });
  if ((await start.count()) > 0) await start.click();
  const given = files.map(({ name, bytes }) => ({ name, mimeType: "", buffer: Buffer.from(bytes) }));
  await addin.page.locator('input[name="Add quotes"]').setInputFiles(given);
  await addin.isQuiet();
}

it("copies a file into a sheet as it stands, its text staying text and its dollars dollars", async () => {
  const texts = ["=1+1", "+49 Medizin", "1-2", "007", "TRUE", "'quoted", "$5"];
  const rows = [
    ["Quote of", new Date("2026-03-01T00:00:00Z")],
    ["Item", "Qty", "Price", "Cost"],
    ...texts.map((text) => [text, 1, 2, 1]),
  ];
  const style = (own) => ({ value: 2, style: own });
  const bytes = await writeXlsx({
    sheets: [
      {
        name: "Sheet1",
        rows,
        cells: new Map([
          ["2,2", style({ numFmt: "$#,##0.00" })],
          ["3,2", style({ font: { strikethrough: true } })],
        ]),
        merges: [{ startRow: 0, startCol: 1, endRow: 0, endCol: 2 }],
        rowDefs: new Map([[4, { hidden: true }]]),
        columns: [{}, {}, {}, { hidden: true }],
      },
    ],
  });
  const addin = await open();
  addin.excel.systemCurrency = "€";
  await add(addin, { name: "[Final] O'Neil: quote for the spring tender.xlsx", bytes });
  const sheet = addin.workbook.sheets[1];
  expect(sheet.name).toBe("Final  O'Neil  quote for the sp");
  expect(sheet.values).toEqual(rows.with(0, ["Quote of", 46_082]));
  expect([sheet.at("C3").numberFormat, sheet.at("C4").isStruck]).toEqual(["\\$#,##0.00", true]);
  expect(sheet).toMatchObject({ hiddenRows: [4], hiddenColumns: [3], merges: [{ top: 0, left: 1, width: 2 }] });
});

it("awards added quotes as the command line does, also after the workbook was closed and opened", async () => {
  const first = await open();
  await add(first, ACME);
  await add(first, { ...BOLT, name: "Prices.csv" }, ACME);
  expect(await first.status).toContain("Added the sheet Quote Prices. Acme.csv is in this workbook already.");
  const addin = await open({ workbook: first.workbook, isHidden: true });
  await addin.optimize();
  const { report } = await optimizeFiles([ACME, BOLT]);
  expect([totalOf(addin), report.plans[0].cost]).toEqual([165, 165]);
});

it("adds the files that are dropped on the pane, in any of its views", async () => {
  const addin = await open();
  await addin.sees("Add quotes");
  await dropAll(addin, [[ACME.name, ACME.bytes]]);
  await addin.sees("Added the sheet Acme.");
  await addin.show("Optimize");
  await dropAll(addin, [[BOLT.name, BOLT.bytes]]);
  await addin.sees("Added the sheet Bolt.");
  await addin.optimize();
  expect(totalOf(addin)).toBe(165);
});

it("adds nothing if one file cannot be read, if a write fails, or where quotes would not be read", async () => {
  const addin = await open();
  await add(addin, ACME, { name: "Scan.xlsx", bytes: Buffer.from([0x50, 0x4b, 3, 4, 0]) });
  expect(await addin.status).toMatch(/^Scan\.xlsx.* Nothing was added\./);
  addin.excel.refused = /^Activate$/;
  await add(addin, ACME, BOLT);
  expect(await addin.status).toMatch(/Excel reported a failure/);
  expect([addin.workbook.sheetNames, addin.workbook.names]).toEqual([["Sheet1"], []]);
  addin.excel.workbook = workbookOf();
  await add(addin, ACME);
  expect(await addin.status).toMatch(/takes its prices from Offers/);
});

it("takes the three sample quotes to an order, in Excel and on the browser page", async () => {
  const files = await Promise.all(
    sampleQuotes().map(async ({ name, book }) => ({ name, bytes: await writeWorkbook(book) })),
  );
  const { report } = await optimizeFiles(files);
  // Each line at its lowest price: gloves from Birch, the 5 ml syringe from Alder, and so on.
  const cheapest = 1140 + 684 + 840 + 704 + 832 + 1224;
  expect([report.plans[0].cost, report.questions]).toEqual([expect.closeTo(cheapest), []]);

  const addin = await open({ workbook: emptyWorkbook() });
  await addin.press("Try three sample quotes");
  await addin.sees("Added the sheets Alder Medical, Birch Supply and Cedar Health.");
  await addin.optimize();
  expect(totalOf(addin)).toBeCloseTo(cheapest);
  expect(addin.workbook.sheetNames.slice(4)).toEqual(["Result Comparison", "Result Order"]);

  const page = await open({ host: "offline" });
  await page.press("Try three sample quotes");
  await page.press("Optimize");
  await page.sees("5,424");
});

it("lets a late quote join those that are open on the browser page", async () => {
  const addin = await open({ host: "offline" });
  const chosen = [ACME, BOLT].map(({ name, bytes }) => ({ name, mimeType: "", buffer: bytes }));
  await addin.page.locator('input[name="Choose files"]').setInputFiles(chosen);
  await addin.page.getByRole("tab", { name: "Bids" }).waitFor();
  await add(addin, csv("Cord.csv", "Item,Qty,Unit price", "Gloves,100,1.12", "Masks,10,5"));
  await addin.press("Optimize");
  await addin.sees(/\b152\b/);
});

it("asks on the browser page whether a dropped file joins the need or the quotes that are open", async () => {
  const addin = await open({ host: "offline" });
  const dropOne = ({ name, bytes }) => dropAll(addin, [[name, bytes]]);
  const addButton = addin.page.getByRole("button", { name: "Add quotes" });
  await dropOne(csv("Need.csv", "Description,Quantity", "Gloves,100", "Masks,10"));
  await addButton.waitFor();
  for (const quote of [ACME, BOLT]) {
    await dropOne(quote);
    await addin.press("Compare");
    await addin.isQuiet();
  }
  await addin.sees("2 lines, 2 vendors.");
  await dropOne(BOLT);
  await addin.press("Replace");
  await addin.sees("Only one vendor was found");
  expect(await addButton.count()).toBe(1);
});

it("gives the vendors' files as one .zip file, and on a Mac, where a download does nothing, in windows", async () => {
  const addin = await openBids(open, "excel");
  await addin.optimize();
  await addin.page.getByText("A file for each vendor").click();
  const [zipped] = await Promise.all([addin.page.waitForEvent("download"), addin.press("Get the files")]);
  const files = unzipSync(fs.readFileSync(await zipped.path()));
  expect(Object.keys(files)).toContain("For Acme.xlsx");

  await addin.isQuiet();
  await addin.page.evaluate(() => {
    const context = Object.create(Office.context, { platform: { value: "Mac" } });
    window.Office = Object.create(Office, { context: { value: context } });
  });
  await addin.press("Get the files");
  await addin.sees("Each workbook is open in a new window");
  expect(await Promise.all(addin.excel.windows.map(tablesIn))).toEqual(
    await Promise.all(Object.values(files).map(tablesIn)),
  );
});
