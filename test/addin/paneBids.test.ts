// A buyer's ways from a bid table to an award. Each is walked in Excel and, where it differs, in a browser.
import { useBrowser } from "../support/browser";
import { BIDS, csvOf, drop, figure, openBids, openLine, saved } from "../support/pane";
import { rowStarting } from "../support/workbooks";

const open = useBrowser();
const HOSTS = ["excel", "offline"];
const rowsOf = ({ workbook }, sheet) =>
  workbook
    .sheet(sheet)
    .values.slice(4)
    .filter((row) => row.some((cell) => cell !== null));

it("gives a plain bid table an award with its saving, and no λ or setting that it does not need", async () => {
  const addin = await open();
  const { page } = addin;
  await addin.sees("Have a bid table?");
  expect(await page.getByRole("tab").count()).toBe(0);
  await addin.press("Try a sample bid table");
  await addin.sees("Your bid table");
  await addin.sees("12 lines, 4 vendors, 3 lots.");
  await addin.press("Optimize");
  await addin.sees("Proved to be the best");
  expect([await figure(addin, "Cost"), await figure(addin, "Saving")]).toEqual(["73,962", "8,218"]);
  await addin.sees("Each line to its lowest bid, 4 vendors.");
  await addin.sees(/The cheapest single vendor is .+, at [\d,]+: [\d,]+ more\./);
  await page.getByText("Settings", { exact: true }).click();
  await addin.sees("Time limit");
  for (const view of ["Optimize", "Rules", "Weigh", "Bids"]) {
    await addin.show(view);
    expect(await page.getByRole("main").innerText()).not.toMatch(/λ|lambda|scaling|solver|BWM/i);
  }
  await addin.show("Optimize");
  await openLine(addin, "Dunmore Care", "Saline solution");
  await addin.sees("The runner-up, Birch Supply, asks 0.05 more a unit. It would have won below 1.79.");
});

it("takes the lots to award from the user", async () => {
  const addin = await openBids(open, "excel");
  await addin.page.getByLabel("Dressings").uncheck();
  await addin.sees("2 lines, 3 vendors.");
  await addin.press("Optimize");
  expect([await figure(addin, "Cost"), await figure(addin, "Saving")]).toEqual(["280", "70"]);
  expect(rowsOf(addin, "Settings").map((row) => row.slice(0, 2))).toEqual([["Lots", "Protection"]]);
});

it("adds ratings in one click, and keeps the weight on quality that the slider shows", async () => {
  const addin = await openBids(open, "offline");
  const { page } = addin;
  await addin.show("Weigh");
  await addin.press("Add criteria and ratings");
  for (const [vendor, rating] of Object.entries({ Acme: "5", Bolt: "10", Cole: "5" }))
    for (const criterion of ["Quality", "Delivery", "Service"])
      await page.getByLabel(`${criterion} of ${vendor}`).fill(rating);
  await addin.show("Optimize");
  await addin.press("Optimize");
  await addin.sees("50% weight on quality");
  expect([await figure(addin, "Cost"), await figure(addin, "Quality")]).toEqual(["550", "100.0%"]);
  await page.getByLabel("Weight on quality").press("Home");
  await addin.sees("The award is the same from 0% to 20%.");
  await addin.press("Optimize");
  await addin.isQuiet();
  expect(await figure(addin, "Cost")).toBe("420");
});

it("says whose rating is missing, and leads back to it", async () => {
  const addin = await openBids(open, "offline");
  const box = (name: string) => addin.page.getByLabel(name);
  await addin.show("Weigh");
  await addin.press("Add criteria and ratings");
  for (const vendor of ["Acme", "Bolt", "Cole"])
    for (const criterion of ["Quality", "Delivery", "Service"])
      if (vendor !== "Bolt" || criterion !== "Service") await box(`${criterion} of ${vendor}`).fill("5");
  await addin.press("Optimize");
  await addin.sees("Not ready yet");
  await addin.sees('The rating of Bolt for "Service" is missing.');
  await addin.press("Go to the ratings");
  await box("Service of Bolt").fill("5");
  await addin.press("Optimize");
  expect(await figure(addin, "Cost")).toBe("420");
});

it.each(HOSTS)("prices a rule, a scenario and a barred vendor (%s)", async (host) => {
  const addin = await openBids(open, host);
  const { page } = addin;
  await addin.show("Rules");
  await page.getByLabel("Award by").selectOption("Lot: one vendor each");
  await addin.sees("Costs 20 more: 440 in all.");
  await addin.isQuiet();
  await addin.press("Add a rule");
  await page.getByLabel("Figure").fill("1");
  await page.getByLabel("when").selectOption("in a new scenario");
  await page.getByLabel("called").fill("One vendor");
  await addin.press("Add the rule");
  await addin.sees("+20 · 1 vendor");
  await addin.press("Adopt One vendor");
  await page.getByRole("button", { name: "Adopt Base" }).waitFor();
  await addin.isQuiet();
  await addin.show("Optimize");
  expect(await figure(addin, "Cost")).toBe("460");

  await openLine(addin, "Acme", "Gloves");
  await addin.press("Bar Acme");
  await addin.sees("Costs 30 more: 490 in all.");
  await addin.sees("Cole wins at 2.60");
  if (host === "excel") {
    expect(rowsOf(addin, "Award Rules")).toEqual([
      ["vendors", null, 1, null, null, "One vendor"],
      ["units", null, 0, "Acme", "Gloves"],
    ]);
    expect(rowStarting(addin.workbook, "Settings", "Scenario")[1]).toBe("One vendor");
  }
  await page.getByRole("button", { name: /^Remove/ }).click();
  await addin.sees("Acme wins at 2.00");
});

it("offers to add the rates of the currencies in a dropped .csv, and shows a line in its vendor's currency", async () => {
  const addin = await open({ host: "offline" });
  const rows = [
    ["Description", "Qty", "Acme (EUR)", "Bolt (USD)"],
    ["Gloves", 100, 2, 2.2],
    ["Masks", 20, 4, 6],
  ];
  await drop(addin, "bids.csv", csvOf(rows));
  await addin.page.getByLabel("Compare prices in").selectOption("EUR");
  await addin.page.getByLabel("1 USD is worth").fill("0.8");
  await addin.press("Add the rates");
  await addin.press("Optimize");
  expect(await figure(addin, "Cost (EUR)")).toBe("256");
  await addin.page.getByRole("button", { name: /^Bolt/ }).click();
  await addin.sees("2.20 USD");
  const [file] = await Promise.all([addin.page.waitForEvent("download"), addin.press("Download results")]);
  expect(file.suggestedFilename()).toBe("bids-results.xlsx");
});

it("lets the user tick the sheets of a bid in parts", async () => {
  const [header, , gloves, masks, , gauze] = BIDS;
  const alternates = [header, gauze, ["Tape", 10, "each", 2, 1, 1.5, 2]];
  const addin = await openBids(open, "excel", { Base: [header, gloves, masks], Alternates: alternates });
  await addin.sees("One question");
  await addin.page.getByRole("checkbox", { name: "Alternates" }).check();
  await addin.press("Optimize");
  expect([await figure(addin, "Cost"), rowStarting(addin.workbook, "Settings", "Bid sheets")[1]]).toEqual([
    "150",
    "Alternates",
  ]);
});

it("awards by published points where best value takes another bid, and shows paid beside evaluated", async () => {
  const addin = await openBids(open, "offline", {
    Tab: [
      ["Description", "Qty", "Estimate", "Acme", "Bolt"],
      ["Cleaning", 1, 114_000, 120_000, 144_000],
    ],
    Vendor_Scores: [
      ["Vendor", "Score"],
      ["Acme", 0.6],
      ["Bolt", 0.9],
    ],
    Adjustments: [
      ["Vendor", "Amount", "Reason"],
      ["Bolt", 1_000, "Changing vendor"],
    ],
    Settings: [["Quality weight", "40%"]],
  });
  const { page } = addin;
  await addin.press("Optimize");
  await addin.sees("This is no points formula.");
  expect(await figure(addin, "Cost")).toBe("120,000");
  await addin.show("Weigh");
  await page.getByLabel("Points, as published").click();
  await addin.sees("The published formula");
  await addin.show("Optimize");
  await addin.press("Optimize");
  expect(await page.getByRole("table").innerText()).toMatch(/Bolt[^]*145,000\.00\s+85\.66[^]*Acme[^]*84\.00/);
  expect([await figure(addin, "Paid"), await figure(addin, "Evaluated")]).toEqual(["144,000", "145,000"]);
  await openLine(addin, "Bolt", "Cleaning");
  await addin.sees("goes to Bolt with 85.66 points. Next is Acme with 84.00 points.");
  await addin.press("‹ Back to the award");
  expect((await saved(addin, "Download results")).sheets).toHaveProperty(["Result Award"]);
});
