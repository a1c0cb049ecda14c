// Serves the add-in over HTTPS and, where Excel can be installed, sideloads it until the server is stopped.
const { spawn } = require("node:child_process");
const { serve, stop } = require("./server");

const HAS_EXCEL = process.platform === "win32" || process.platform === "darwin";
// Through npx, since these tools need a native binary that most checkouts can do without.
const SIDELOADER = "npx --yes office-addin-debugging@6";
const ON_THE_WEB = `
There is no desktop Excel for this system. To use the add-in in Excel on the web:
  1. Open https://localhost:3000/ in your browser, and accept its certificate.
  2. In Excel on the web, choose Home > Add-ins > More Settings > Upload My Add-in, and upload manifest.xml.
  3. If the browser asks whether Excel may reach your local network, allow it.`;

function run(command) {
  return new Promise((resolve, reject) =>
    spawn(command, { shell: true, stdio: "inherit" }).on("close", (status) =>
      status === 0 ? resolve() : reject(new Error(`This failed: ${command}`)),
    ),
  );
}

async function start() {
  if (HAS_EXCEL) await run("npx --yes office-addin-dev-certs@2 install");
  await serve(require("../webpack.config")({}, { mode: "development" }), async () => {
    if (HAS_EXCEL) await run(`${SIDELOADER} start manifest.xml desktop --app excel --no-debug`);
    else console.log(ON_THE_WEB);
    console.log("\nStop with Ctrl+C, or with npm stop in another terminal.");
  });
  if (HAS_EXCEL) await run(`${SIDELOADER} stop manifest.xml`);
}

start().catch((error) => {
  console.error(error.message);
  stop();
  process.exit(1);
});
