// Runs after tsc. Joins the library and the command line into dist/node/core.js, since finding and compiling their
// hundreds of modules takes longer than a small tender does, and points their entries at it.
const { rmSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const { buildSync } = require("esbuild");
const { compileCore, exportsOf, writeCache } = require("../dist/node/codeCache");

const root = path.join(__dirname, "..");
const ENTRIES = ["index", "cli/program"];
// The benchmark times the planner alone, as it is shipped.
const MODULES = [...ENTRIES, "planning/planTender"];

function write(name, lines) {
  writeFileSync(path.join(root, "dist/node", name), ['"use strict";', ...lines, ""].join("\n"));
}

function build(options) {
  const usual = { absWorkingDir: root, platform: "node", target: "node20", write: false, logLevel: "error" };
  return buildSync({ ...usual, ...options });
}

function writeCore() {
  const [{ text }] = build({
    stdin: {
      contents: MODULES.map((name) => `exports["${name}"] = () => require("./src/${name}");`).join("\n"),
      resolveDir: root,
    },
    bundle: true,
    // Users' fixes to a dependency must reach it, and most are loaded only for some files.
    packages: "external",
    minifyWhitespace: true,
    lineLimit: 200,
    // HiGHS's thread must start from its own module.
    define: { __filename: "HIGHS_THREAD.file" },
    banner: { js: 'const HIGHS_THREAD = { get file() { return require.resolve("./highsThread.js"); } };' },
  }).outputFiles;
  // Code from V8's cache cannot call import(), so an ordinary module does that for it.
  const imports = new Set();
  const code = text.replace(/\bimport\(\s*("[^"]+")\s*\)/g, (_, spelt) => {
    const name = spelt.replaceAll("\\\n", "");
    imports.add(`exports[${name}] = () => import(${name});`);
    return `require("./imports.js")[${name}]()`;
  });
  if (/\bimport\(/.test(code)) throw new Error("An import() of a package is left in the bundle.");
  write("imports.js", imports);
  write("core.js", [code]);
}

/** Each export is spelt out, so that an ES module can import it by name. */
function writeEntry(entry) {
  const { outputs } = build({ entryPoints: [`src/${entry}.ts`], format: "esm", metafile: true }).metafile;
  const top = entry.includes("/") ? ".." : ".";
  write(`${entry}.js`, [
    'Object.defineProperty(exports, "__esModule", { value: true });',
    `const core = require("${top}/codeCache.js").loadCachedCore() ?? require("${top}/core.js");`,
    `const own = core["${entry}"]();`,
    ...Object.values(outputs)[0].exports.map((name) => `exports.${name} = own.${name};`),
  ]);
}

/** V8 compiles a function when it is first called, so a few small tenders are awarded before its work is kept. */
async function fillCache() {
  const core = compileCore();
  const entries = exportsOf(core);
  entries["cli/program"]();
  const { optimizeWorkbook, starterWorkbook } = entries.index();
  const caseStudy = await starterWorkbook("case study");
  const bidTable = Buffer.from("Item,Qty,Unit,Alder,Birch\nGloves,10,box,4.5,4.2\nMasks,20,each,1.1,1.3\n");
  for (const [bytes, settings] of [
    [caseStudy, {}],
    [caseStudy, { Objective: "best value", "Max vendors": 4, "Lambda values": 0.5, "Budget curve points": 3 }],
    [bidTable, {}],
  ]) {
    const optimized = await optimizeWorkbook(bytes, { settings });
    if (!optimized.ok) throw optimized.cause ?? new Error(optimized.report.problems[0].message);
    await optimized.workbook();
  }
  writeCache(core);
}

// V8 tells sources apart only by their length, so an old cache must not outlive a build that fails.
rmSync(path.join(root, "dist/node/core.cache"), { force: true });
writeCore();
ENTRIES.forEach(writeEntry);
void fillCache();
