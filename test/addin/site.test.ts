import fs from "node:fs";
import path from "node:path";
import config from "../../webpack.config";
import { useBrowser } from "../support/browser";
import { reportOf } from "../support/fixtures";
import { BASE_URL, SITE } from "../support/site";
import { SMALL } from "../support/tables";
import { workbookOf } from "../support/workbooks";

const open = useBrowser();
const built = (name: string) => fs.readFileSync(path.join(SITE, name));
const all = (pattern: RegExp) => [...built("manifest.xml").toString().matchAll(pattern)].map(([, found]) => found);
const functions = () => JSON.parse(built("functions.json").toString()).functions;

describe("the manifest", () => {
  it("is well-formed, and keeps its id and the functions' bare names", async () => {
    const { page } = await open({ host: "offline" });
    const elements = await page.evaluate(
      (xml) =>
        [...new DOMParser().parseFromString(xml, "text/xml").querySelectorAll("parsererror, Id, Namespace")].map(
          (found) => found.textContent,
        ),
      built("manifest.xml").toString(),
    );
    expect(elements).toEqual(["40724187-7c7a-4039-9eb6-88abed60424e"]);
  });

  it("defines every resource id that it uses, and no other", () => {
    expect(new Set(all(/resid="([^"]+)"/g))).toEqual(new Set(all(/<bt:\w+ id="([^"]{1,32})"/g)));
  });

  it("points only at files that were built", () => {
    const urls = all(/DefaultValue="(\w+:[^"]+)"/g);
    expect(urls.length).toBeGreaterThan(10);
    expect(
      urls.filter((url) => !url.startsWith(BASE_URL) || !fs.existsSync(path.join(SITE, url.slice(BASE_URL.length)))),
    ).toEqual([]);
  });

  it("has icons of the sizes that it names", () => {
    const sizeOf = (png: Buffer) => [png.readUInt32BE(16), png.readUInt32BE(20)];
    const icons = all(/\/(assets\/[^"]+)"/g);
    expect(icons.map((name) => sizeOf(built(name)))).toEqual(
      icons.map((name) => Array(2).fill(Number(/\d+/.exec(name)[0]))),
    );
    expect(all(/size="(\d+)"/g)).toEqual(all(/size="\d+" resid="\w+\.(\d+)"/g));
  });

  it("names only actions and functions that are registered", async () => {
    const addin = await open();
    const actions = all(/<FunctionName>(\w+)</g);
    expect(actions).toHaveLength(1);
    await addin.page.evaluate((action) => window.excel.press(action), actions[0]);
    await addin.sees("This workbook has no tender yet");
    for (const { id, parameters } of functions()) {
      const given = parameters.map(({ dimensionality }) => (dimensionality === "matrix" ? [["?"]] : null));
      expect(await addin.calculate(id, ...given)).toEqual({
        error: "#VALUE!",
        message: expect.stringMatching(/Enter|Add|header/),
      });
    }
  });
});

it("describes the six functions, each with help that exists", () => {
  const signature = ({ name, parameters, options }) =>
    `${name}(${parameters.map((one) => (one.optional ? `[${one.name}]` : one.name)).join(", ")})${options?.cancelable ? " cancelable" : ""}`;
  expect(functions().map(signature)).toEqual([
    "FBWM(best_to_others)",
    "BWM(best_to_others, others_to_worst)",
    "BWM.CONSISTENCY(best_to_others, others_to_worst)",
    "SAW(ratings, weights, [directions], [worst_ratings], [best_ratings])",
    "BUDGETRANGE(offers, demand) cancelable",
    "ORDERPLAN(offers, demand, lambda, [budget], [scaling]) cancelable",
  ]);
  for (const { helpUrl, result, parameters, description } of functions()) {
    const [page, anchor] = helpUrl.split("#");
    expect([page, result.dimensionality]).toEqual([`${BASE_URL}help.html`, "matrix"]);
    expect(built("help.html").toString()).toContain(`id="${anchor}"`);
    for (const text of [description, ...parameters.map((one) => one.description)]) expect(text).toMatch(/\w+ \w+/);
  }
});

it("asks for no data types, which Excel 2021 lacks", () => {
  expect(Object.keys(JSON.parse(built("functions.json").toString()))).toEqual(["functions"]);
});

it("fetches, once it has started, only files that are named by their contents and that a new build keeps", async () => {
  const addin = await open({ workbook: workbookOf({ ...SMALL, Settings: [["Solver", "highs"]] }) });
  await addin.optimize();
  const { keep } = config().output.clean;
  expect(addin.hasLoadedHighs).toBe(true);
  expect(addin.served.filter((name) => !keep.test(name) && !name.endsWith(".png"))).toEqual(["index.html", "addin.js"]);
});

it.each(["excel", "browser"])(
  "shows Start after at most a tenth more than the first release's page (%s)",
  async (host) => {
    const addin = await open({ host });
    await addin.sees("Try a sample bid table");
    await addin.isIdle();
    expect(addin.served.reduce((bytes, name) => bytes + built(name).length, 0)).toBeLessThan(1.1 * 1_083_000);
  },
);

it("checks a tender without the planner's download, and says what to do if that fails", async () => {
  const addin = await open({ workbook: workbookOf(SMALL), withheld: /^planning\./ });
  await addin.show("Check");
  await addin.sees("2 products, 2 vendors, 4 offers.");
  await addin.press("Optimize");
  await addin.sees("Check the connection and try again.");
});

it("has no trace of localhost", () => {
  const files = fs.readdirSync(SITE, { recursive: true }).filter((name) => fs.statSync(path.join(SITE, name)).isFile());
  expect(files.filter((name) => built(name).includes("localhost"))).toEqual([]);
});

it("ships the case study and an empty tender", async () => {
  expect((await reportOf(built("case-study.xlsx"))).budgetRange).toEqual({ min: 60_759, max: 83_445 });
  expect((await reportOf(built("empty-tender.xlsx"))).problems[0].cell).toMatch(/^Demand!/);
});
