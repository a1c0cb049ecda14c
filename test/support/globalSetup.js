// Builds what the tests run, and finds a browser for them.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { BASE_URL, SITE } = require("./site");

const BROWSERS = ["chromium", "chromium-browser", "google-chrome", "microsoft-edge"];
const INSTALLED_BROWSERS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  "C:/Program Files/Google/Chrome/Application/chrome.exe",
  "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe",
];

async function bundledBrowser() {
  if (process.platform !== "linux")
    throw new Error("The tests need Chrome, Edge or Chromium. Install one, or set BROWSER_PATH.");
  // Only where it believes itself on a bare server does the package also unpack the libraries that Chromium needs.
  process.env.AWS_EXECUTION_ENV = "AWS_Lambda_nodejs20.x";
  const { default: chromium } = await import("@sparticuz/chromium");
  return chromium.executablePath();
}

/** The bundled one opens a page in half the time of an installed one. */
async function findBrowser(wanted) {
  if (wanted && wanted !== "bundled") return wanted;
  if (wanted || (process.platform === "linux" && process.arch === "x64")) return bundledBrowser();
  const onPath = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    BROWSERS.map((name) => path.join(folder, name)),
  );
  return [...onPath, ...INSTALLED_BROWSERS].find((file) => fs.existsSync(file)) ?? bundledBrowser();
}

module.exports = async () => {
  process.env.BROWSER_PATH = await findBrowser(process.env.BROWSER_PATH);
  if (process.env.SKIP_BUILD) return;
  const run = (script, ...args) =>
    execFileSync(process.execPath, [require.resolve(script), ...args], { stdio: "inherit" });
  run("typescript/bin/tsc", "-p", "tsconfig.node.json", "--noCheck");
  run("webpack/bin/webpack.js", "--mode", "production", "--env", `baseUrl=${BASE_URL}`, "--env", `out=${SITE}`);
};
