import { useBrowser } from "../support/browser";
import { fixture } from "../support/fixtures";
import { drop, saved } from "../support/pane";
import { fileOf, OFFERS, SMALL, withCell } from "../support/tables";
import { resultsOfFile } from "../support/workbooks";

const open = useBrowser();

const download = (addin) => saved(addin, "Download results");

it.each(["browser", "offline"])("plans a dropped file and offers the results for download (%s)", async (host) => {
  const addin = await open({ host });
  await drop(addin, "Tender 2027.xlsx", fixture("paper/as-printed"));
  await addin.press("Optimize");
  expect(await download(addin)).toEqual({
    bytes: expect.anything(),
    name: "Tender 2027-results.xlsx",
    sheets: await resultsOfFile(fixture("paper/as-printed")),
  });
  expect(addin.strayRequests).toEqual([]);
});

it("lets no script, office.js included, connect to another origin or open a frame there", async () => {
  const addin = await open({ host: "browser" });
  const blocked = await addin.page.evaluate(
    (url) =>
      new Promise((resolve) => {
        const directives = new Set();
        addEventListener(
          "securitypolicyviolation",
          ({ effectiveDirective }) => directives.add(effectiveDirective).size === 2 && resolve([...directives].sort()),
        );
        fetch(url).catch(() => undefined);
        document.body.append(Object.assign(document.createElement("iframe"), { src: url }));
      }),
    // The tests' own server, under another origin.
    addin.origin.replace("127.0.0.1", "localhost"),
  );
  expect([blocked, addin.strayRequests]).toEqual([["connect-src", "frame-src"], []]);
});

it("plans the case study with a budget and another plan chosen", async () => {
  const addin = await open({ host: "offline" });
  await addin.press("Open the case study");
  await addin.page.getByText("What the case study's letters mean").click();
  for (const term of ["D1 to D5.", "λ (lambda).", "S1.", "S2."]) await addin.sees(term);
  await addin.page.getByLabel("Budget", { exact: true }).fill("65000");
  await addin.press("Optimize");
  await addin.page.getByLabel("Cost ↔ Performance", { exact: true }).press("End");
  const expected = await resultsOfFile(fixture("paper/as-printed"), { Budget: 65_000, "Chosen lambda": 1 });
  expect((await download(addin)).sheets["Result Order"]).toEqual(expected["Result Order"]);
});

it("lists a file's problems, and forgets the plans of the file before", async () => {
  const addin = await open({ host: "offline" });
  await drop(addin, "good.xlsx", await fileOf(SMALL));
  await addin.press("Optimize");
  await addin.sees("Download results");
  await drop(addin, "bad.xlsx", await fileOf({ ...SMALL, Offers: withCell(OFFERS, 1, 3, "<b>soon</b>") }));
  await addin.sees('"<b>soon</b>" cannot be read as the price');
  await addin.show("Optimize");
  expect(await addin.page.getByText("Download results").count()).toBe(0);
  await drop(addin, "notes.txt", Buffer.from("Hello"));
  await addin.sees("is not an .xlsx");
});
