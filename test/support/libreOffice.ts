// Runs a Basic macro in a headless LibreOffice, with a profile of its own.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";

const INSTALLED = [
  "/Applications/LibreOffice.app/Contents/MacOS/soffice",
  "C:/Program Files/LibreOffice/program/soffice.com",
];
const ON_PATH = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, "soffice"));

/** Undefined where LibreOffice is not installed. */
export const SOFFICE = [...ON_PATH, ...INSTALLED].find((file) => fs.existsSync(file));

const LIBRARY = 'xmlns:library="http://openoffice.org/2000/library"';

function profileWith(basic: string) {
  const code = basic.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return {
    // Else the first start puts its own empty macros in the place of these.
    "registrymodifications.xcu": `<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Setup/Office"><prop oor:name="ooSetupInstCompleted"><value>true</value></prop></item></oor:items>`,
    "basic/script.xlc": `<library:libraries ${LIBRARY}><library:library library:name="Standard" library:link="false"/></library:libraries>`,
    "basic/Standard/script.xlb": `<library:library ${LIBRARY} library:name="Standard"><library:element library:name="Test"/></library:library>`,
    "basic/Standard/Test.xba": `<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Test" script:language="StarBasic">${code}</script:module>`,
  };
}

/** Runs `Sub Main`. The profile is made in `folder`. */
export function runMacro(folder: string, basic: string) {
  for (const [name, text] of Object.entries(profileWith(basic))) {
    const file = path.join(folder, "profile/user", name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, `<?xml version="1.0" encoding="UTF-8"?>\n${text}`);
  }
  const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
  execFileSync(SOFFICE, [profile, "--headless", "--norestore", "macro:///Standard.Test.Main"], {
    stdio: "pipe",
    timeout: 120_000,
  });
}
