import { execSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";

const ROOT = path.resolve(__dirname, "..");
const MINUTES = 60_000;
// What npm tells its scripts would make the npm that is started here work on this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/i.test(name)),
);
const run = (command: string, cwd: string) => execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" });

let folder, source;
beforeAll(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "vendormix-"));
  source = path.join(folder, "source");
  const isSource = (file) => !/^(\.git|node_modules|dist|demo|coverage)$/.test(path.relative(ROOT, file));
  fs.cpSync(ROOT, source, { recursive: true, filter: isSource });
  // For a git URL npm installs every development tool, which takes a minute and which npm ci has just shown to work.
  const manifest = JSON.parse(fs.readFileSync(path.join(source, "package.json"), "utf8"));
  const tools = Object.entries(manifest.devDependencies).filter(([name]) =>
    /^(typescript|esbuild|@types\/(node|papaparse))$/.test(name),
  );
  fs.writeFileSync(
    path.join(source, "package.json"),
    JSON.stringify({ ...manifest, devDependencies: Object.fromEntries(tools) }),
  );
  run(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false commit -q -m "Copy"',
    source,
  );
});
afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));

function install(name: string, what: string) {
  const project = path.join(folder, name);
  fs.mkdirSync(project);
  fs.writeFileSync(path.join(project, "package.json"), "{}");
  run(`npm install --prefer-offline --no-audit --no-fund "${what}"`, project);
  return project;
}

function expectCaseStudy(project: string) {
  run("npx --no vendormix new study.xlsx --case-study", project);
  const bin = path.join("node_modules", ".bin", "vendormix");
  const plansWith = (flags) => JSON.parse(run(`${bin} optimize study.xlsx --json ${flags}`, project)).plans;
  expect(
    plansWith("--lambda 0,0.1")
      .map(({ cost }) => cost)
      .slice(0, 2),
  ).toEqual([61_174, 61_254]);
  expect(plansWith("--lambda 1 --set Solver=highs")).toMatchObject([{ solver: "highs", status: "optimal" }]);
}

it(
  "runs from npm pack's tarball, which holds only the core and its types, and serves programs written for each release",
  () => {
    // The tests' setup has just compiled it, and the install from git runs all of `prepare` on a clean copy.
    fs.cpSync(path.join(ROOT, "dist/node"), path.join(source, "dist/node"), { recursive: true });
    fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(source, "node_modules"), "junction");
    const pack = `npm pack --ignore-scripts --silent --json --pack-destination "${folder}"`;
    const [{ filename, files }] = JSON.parse(run(pack, source));
    const others = files
      .map((file) => file.path)
      .filter((name) => !/^dist\/node\/(?!addin|excel).*\.(js|d\.ts)$/.test(name));
    expect(others.sort()).toEqual(["LICENSE", "README.md", "dist/node/core.cache", "package.json"]);

    const project = install("packed", path.join(folder, filename));
    expectCaseStudy(project);
    fs.copyFileSync(path.join(__dirname, "fixtures/released/use.mts"), path.join(project, "use.mts"));
    fs.cpSync(path.join(__dirname, "fixtures/released/second"), path.join(project, "second"), { recursive: true });
    run(
      `node "${require.resolve("typescript/bin/tsc")}" --strict --skipDefaultLibCheck --module nodenext --target es2022 use.mts second/use.mts`,
      project,
    );
    expect(run("node use.mjs", project)).toContain("All as released.");
    expect(run("node use.mjs", path.join(project, "second"))).toContain("All as released.");
  },
  5 * MINUTES,
);

it("runs from a git URL", () => expectCaseStudy(install("cloned", `git+${pathToFileURL(source).href}`)), 10 * MINUTES);
