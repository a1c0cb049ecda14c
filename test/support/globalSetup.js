// Builds what the tests run, and finds a browser for them.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { BASE_URL, SITE } = require("./site");

// The headless shell comes first, since it opens a page sooner than a whole browser.
const BROWSERS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "microsoft-edge"];
const INSTALLED_BROWSERS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  "C:/Program Files/Google/Chrome/Application/chrome.exe",
  "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe",
];

function findBrowser(wanted) {
  // Scripts may still say `bundled`, which leaves the choice to us.
  if (wanted && wanted !== "bundled") return wanted;
  const folders = process.env.PATH.split(path.delimiter);
  const onPath = BROWSERS.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const found = [...onPath, ...INSTALLED_BROWSERS].find((file) => fs.existsSync(file));
  if (!found) throw new Error("The tests need Chrome, Edge or Chromium. Install one, or set BROWSER_PATH.");
  return found;
}

module.exports = async () => {
  process.env.BROWSER_PATH = findBrowser(process.env.BROWSER_PATH);
  if (process.env.SKIP_BUILD) return;
  const run = (script, ...args) =>
    execFileSync(process.execPath, [require.resolve(script), ...args], { stdio: "inherit" });
  run("typescript/bin/tsc", "-p", "tsconfig.node.json", "--noCheck");
  run("../../scripts/bundle.js");
  run("webpack/bin/webpack.js", "--mode", "production", "--env", `baseUrl=${BASE_URL}`, "--env", `out=${SITE}`);
};
