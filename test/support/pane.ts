// What the tests of the pane share.
import { Workbook } from "./excel/model";
import { fileOf } from "./tables";

/** The cheapest split costs 420; by lot 440; from one vendor 460 (Acme), 490 (Cole) or 550 (Bolt). */
export const BIDS = [
  ["Description", "Qty", "Unit", "Estimate", "Acme", "Bolt", "Cole"],
  ["Protection"],
  ["Gloves", 100, "each", 2.5, 2, 3, 2.6],
  ["Masks", 20, "each", 5, 5, 4, 4.5],
  ["Dressings"],
  ["Gauze", 50, "each", 3, 3.2, 3.4, 2.8],
];

export const csvOf = (rows: unknown[][]) => Buffer.from(rows.map((row) => row.join(",")).join("\r\n"));

export async function drop({ page }, name: string, bytes: Uint8Array) {
  const dataTransfer = await page.evaluateHandle(
    ([called, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0))], called));
      return transfer;
    },
    [name, Buffer.from(bytes).toString("base64")],
  );
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
}

/** The add-in on sheets without any name: in Excel, or dropped on the page. */
export async function openBids(open, host: string, sheets: Record<string, unknown[][]> = { Tabulation: BIDS }) {
  const workbook = new Workbook();
  for (const [name, rows] of Object.entries(sheets)) workbook.addSheet(name, rows);
  const addin = await open({ host, workbook });
  if (host !== "excel") await drop(addin, "bids.xlsx", await fileOf(sheets));
  await addin.sees("Your bid table");
  return addin;
}

/** The large figure under a name. */
export const figure = ({ page }, name: string) => page.locator(`dt:text-is("${name}") + dd`).innerText();

export async function openLine(addin, vendor: string, line: string) {
  await addin.page.getByRole("button", { name: new RegExp(`^${vendor}.*Show`) }).click();
  await addin.press(line);
}
