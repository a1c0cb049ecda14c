// The development server, in the foreground so that its errors are seen.
const fs = require("node:fs");
const path = require("node:path");

/** The server runs for as long as this file is there. A process id could by then be another program's. */
const RUNNING = path.resolve(process.env.VENDORMIX_RUNNING ?? path.join(__dirname, "../dist/running"));

/** Resolves once the server has been stopped, by Ctrl+C or by `stop`. */
async function serve(config, onListening) {
  const [webpack, Server] = [require("webpack"), require("webpack-dev-server")];
  const server = new Server({ ...config.devServer, setupExitSignals: false }, webpack(config));
  await server.start();
  fs.mkdirSync(path.dirname(RUNNING), { recursive: true });
  fs.writeFileSync(RUNNING, "");
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, stop);
  await onListening(server.server.address().port);
  while (fs.existsSync(RUNNING)) await new Promise((resolve) => setTimeout(resolve, 200));
  await server.stop();
}

/** Returns whether a server was running. */
function stop() {
  const wasRunning = fs.existsSync(RUNNING);
  fs.rmSync(RUNNING, { force: true });
  return wasRunning;
}

module.exports = { serve, stop };
