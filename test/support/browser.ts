import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { chromium, type Browser, type Page } from "playwright-core";
import { parseCells } from "../../src/xlsx/references";
import type { Workbook } from "./excel/model";
import { SimulatedExcel } from "./excel/server";
import { BASE_URL, SITE } from "./site";

const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_FILES = path.resolve(__dirname, "../../node_modules/@microsoft/office-js/dist");
const SUB_PATH = new URL(BASE_URL).pathname;
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm", ".png": "image/png" };
const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 60_000);

const OFFLINE = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];
// Pages live for seconds, so further processes and optimised code cost more than they save.
const FRUGAL = [
  "--disable-gpu",
  "--disable-software-rasterizer",
  "--in-process-gpu",
  "--enable-features=NetworkServiceInProcess2",
  "--js-flags=--no-turbofan --no-maglev --no-script-streaming --single-threaded-gc",
];

export interface Options {
  workbook?: Workbook;
  /** `browser` loads office.js outside Excel, and `offline` cannot fetch it. Default: excel. */
  host?: "excel" | "browser" | "offline";
  theme?: "light" | "dark" | "contrast";
  apiVersion?: number;
  /** Starts the add-in without its pane, as the ribbon or a function in a cell does. */
  isHidden?: boolean;
  /** Files of the site that the server does not deliver. */
  withheld?: RegExp;
}

/** A page and the server behind it. Tests take turns on it, since a page that has run the scripts before starts far sooner. */
class Stage {
  addin: Addin | null = null;
  page: Page;
  origin: string;
  private readonly server = http.createServer((request, response) => {
    const { pathname } = new URL(request.url, this.origin);
    const name = pathname.slice(SUB_PATH.length);
    const file = path.join(SITE, name);
    this.addin?.served.push(name);
    if (!pathname.startsWith(SUB_PATH) || !fs.existsSync(file) || this.addin?.withheld?.test(name))
      response.writeHead(404).end();
    else
      response
        .writeHead(200, { "content-type": TYPES[path.extname(file)] ?? "application/octet-stream" })
        .end(fs.readFileSync(file));
  });

  constructor(readonly kind: string) {}

  async build(browser: Browser, { host, theme, apiVersion, isHidden }: Options) {
    await new Promise((resolve) => this.server.listen(0, "127.0.0.1", resolve));
    this.origin = `http://127.0.0.1:${this.server.address().port}`;
    // In Excel the system's theme stays light, so that only Office's own can make the pane dark.
    const colorScheme = theme === "contrast" || (theme === "dark" && host !== "excel") ? "dark" : "light";
    const context = await browser.newContext({
      viewport: { width: 320, height: 720 },
      deviceScaleFactor: process.env.SCREENSHOTS ? 2 : 1,
      colorScheme,
      forcedColors: theme === "contrast" ? "active" : "none",
      reducedMotion: "reduce",
    });
    context.on("request", (request) => this.addin?.requests.push({ url: request.url(), method: request.method() }));
    await context.route(
      (url) => url.origin !== this.origin,
      (route) => {
        const file = path.join(OFFICE_FILES, route.request().url().slice(OFFICE_CDN.length));
        return host !== "offline" && route.request().url().startsWith(OFFICE_CDN) && fs.existsSync(file)
          ? route.fulfill({ path: file })
          : route.abort();
      },
    );
    this.page = await context.newPage();
    this.page.setDefaultTimeout(PATIENCE_MS);
    this.page.on("pageerror", (error) => this.addin?.errors.push(error.message));
    if (host !== "excel") return this;
    await this.page.exposeFunction(
      "executeInExcel",
      (request, flags) => this.addin?.excel.execute(request, flags) ?? new Promise(() => undefined),
    );
    const background = theme === "dark" ? 0x262626 : 0xffffff;
    await this.page.addInitScript((settings) => (window.simulatedExcel = settings), {
      apiVersion,
      isHidden,
      background,
    });
    await this.page.addInitScript({ path: path.join(__dirname, "excel/bridge.js") });
    return this;
  }

  /** Ends the add-in that is on it, with its workers. */
  async clear() {
    this.addin = null;
    await this.page.goto(`${this.origin}${SUB_PATH}message.html`);
  }

  close() {
    this.server.closeAllConnections();
    this.server.close();
  }
}

class Addin {
  readonly excel = new SimulatedExcel();
  readonly requests: { url: string; method: string }[] = [];
  readonly served: string[] = [];
  readonly errors: string[] = [];
  readonly page: Page;
  readonly origin: string;

  constructor(
    stage: Stage,
    readonly withheld?: RegExp,
  ) {
    [stage.addin, this.page, this.origin] = [this, stage.page, stage.origin];
  }

  get workbook() {
    return this.excel.workbook;
  }

  async start({ workbook, host, apiVersion }: Options) {
    Object.assign(this.excel, { apiVersion, ...(workbook && { workbook }) });
    this.excel.onChange = ({ id }, source) =>
      this.excel.isListening &&
      void this.page.evaluate((change) => window.excel.reportChange(...change), [id, source]).catch(() => undefined);
    await this.page.goto(`${this.origin}${SUB_PATH}index.html`);
    if (host !== "excel") return;
    await this.page.waitForFunction(() => window.excel.isReady());
    // Makes office.js refuse any call that is newer than the API set of this Excel.
    await this.page.evaluate(() => (OfficeExtension.CommonUtility._doApiNotSupportedCheck = true));
  }

  /** Presses the ribbon's Optimize, and waits until the add-in completes the event. */
  pressOptimize() {
    return this.page.evaluate(() => window.excel.press("optimizeTender"));
  }

  /** The same, and then waits for a long run, which outlasts the event. */
  async optimize() {
    await this.pressOptimize();
    await this.isQuiet();
  }

  /** The cells that a function spills, or { error, message }. */
  async calculate(name: string, ...given) {
    // Excel passes null for an argument that is left out.
    const { functions } = JSON.parse(fs.readFileSync(path.join(SITE, "functions.json"), "utf8"));
    const parameters = functions.find(({ id }) => id === name).parameters.map((_, i) => given[i] ?? null);
    const result = await this.page.evaluate(
      ([called, values]) => window.excel.calculate(called, values),
      [name, parameters],
    );
    const [succeeded, value, code] = result;
    return succeeded ? value : { error: code === 7 ? "#VALUE!" : code, message: value };
  }

  /** As the user would, in the sheet. */
  type(sheetName: string, address: string, ...values) {
    const sheet = this.workbook.sheet(sheetName);
    const { top, left } = parseCells(sheetName, address);
    values.forEach((value, i) => sheet.write(top, left + i, value));
    this.workbook.undo.push(address);
    this.excel.onChange(sheet);
  }

  press(name: string) {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  show(view: string) {
    return this.page.getByRole("tab", { name: view }).click();
  }

  sees(text: string | RegExp) {
    return this.page.getByText(text).first().waitFor();
  }

  /** Waits until no job is running, and the check that follows a change has had its turn. */
  async isIdle() {
    for (let seen = -1; seen !== this.excel.syncs; await this.isQuiet()) {
      seen = this.excel.syncs;
      await this.page.waitForTimeout(400);
    }
  }

  /** Waits until the add-in has nothing under way. */
  async isQuiet() {
    await this.page.waitForFunction(
      () => document.querySelector("#root main")?.ariaBusy === "false" || /too old for/.test(document.body.innerText),
      null,
      { polling: 20 },
    );
  }

  get hasLoadedHighs() {
    return this.served.some((name) => name.endsWith(".wasm"));
  }

  /** Every request but plain fetches of the add-in's own files and of office.js. */
  get strayRequests() {
    const isOurs = (url) => url.startsWith(OFFICE_CDN) || url.startsWith(`${this.origin}/`);
    const isPlainFile = (url) => /\.(html|js|png|wasm)(\?[\da-f]+)?$/.test(url);
    return this.requests.filter(({ url, method }) => method !== "GET" || !isOurs(url) || !isPlainFile(url));
  }

  get status() {
    return this.page.getByRole("status").first().innerText();
  }
}

/** Returns the function that opens the built add-in. Each test fails if the page threw or misused Excel's API. */
export function useBrowser() {
  let browser: Browser;
  const stages: Stage[] = [];
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: process.env.BROWSER_PATH,
      args: [...OFFLINE, ...FRUGAL],
    });
  });
  afterEach(async () => {
    const used = stages.filter(({ addin }) => addin);
    const faults = used.flatMap(({ addin: { errors, excel } }) => [...excel.misuses, ...errors]);
    await Promise.all(used.map((stage) => stage.clear()));
    expect(faults).toEqual([]);
  });
  afterAll(async () => {
    await browser.close();
    for (const stage of stages) stage.close();
  });
  return async ({ workbook, withheld, ...rest }: Options = {}) => {
    const options = { host: "excel", theme: "light", apiVersion: 14, isHidden: false, ...rest } as Options;
    const kind = JSON.stringify(options);
    let stage = stages.find((own) => own.kind === kind && !own.addin);
    if (!stage) stages.push((stage = await new Stage(kind).build(browser, options)));
    const addin = new Addin(stage, withheld);
    await addin.start({ ...options, workbook });
    return addin;
  };
}

/** Waits for something that the add-in does in its own time. */
export async function eventually(assertion: () => unknown) {
  for (const deadline = Date.now() + PATIENCE_MS; ; await new Promise((resolve) => setTimeout(resolve, 25))) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
