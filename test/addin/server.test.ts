import { execFileSync, spawn } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { eventually } from "../support/browser";

const ROOT = path.resolve(__dirname, "../..");
const started = [];
let folder;

beforeEach(() => void (folder = fs.mkdtempSync(path.join(os.tmpdir(), "vendormix-"))));
afterEach(() => {
  for (const child of started.splice(0)) child.kill("SIGKILL");
  fs.rmSync(folder, { recursive: true });
});

/** The project's server and its settings, on a free port and for one line of source. */
async function serving(source: string) {
  fs.writeFileSync(path.join(folder, "entry.js"), source);
  const script = `
    const { mode, stats, devServer } = require("./webpack.config")({}, { mode: "development" });
    const config = { mode, stats, entry: process.argv[1], devServer: { ...devServer, host: "127.0.0.1", port: 0, server: "http" } };
    require("./scripts/server").serve(config, (port) => console.log("port", port));`;
  const options = { cwd: ROOT, env: { ...process.env, VENDORMIX_RUNNING: path.join(folder, "running") } };
  const child = spawn(process.execPath, ["-e", script, path.join(folder, "entry.js")], options);
  started.push(child);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  await eventually(() => expect(output).toMatch(/port \D*\d+[^]*compiled|compiled[^]*port /));
  const port = Number(/port \D*(\d{4,})/.exec(output)[1]);
  const get = (headers) =>
    new Promise((resolve, reject) =>
      http
        .get({ host: "127.0.0.1", port, path: "/main.js", headers, agent: false }, (reply) => resolve(reply.resume()))
        .on("error", reject),
    );
  return { child, output, get, stop: () => execFileSync(process.execPath, ["scripts/stop.js"], options).toString() };
}

it("answers the cross-site requests of Excel on the web but no other host's name, and ends on npm stop", async () => {
  const { child, get, stop } = await serving("1;");
  const reply = await get({ host: "localhost", "sec-fetch-mode": "no-cors", "sec-fetch-site": "cross-site" });
  expect([reply.statusCode, reply.headers["access-control-allow-origin"]]).toEqual([200, "*"]);
  expect((await get({ host: "example.org" })).statusCode).toBe(403);
  expect(stop()).toMatch(/is stopping/);
  await eventually(() => expect(child.exitCode).toBe(0));
  expect(stop()).toMatch(/No server/);
});

it("shows build errors, and ends on Ctrl+C", async () => {
  const { child, output } = await serving('import "./missing";');
  expect(output).toMatch(/Can't resolve '.\/missing'/);
  child.kill("SIGINT");
  await eventually(() => expect(child.exitCode).toBe(0));
});
