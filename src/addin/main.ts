import { isExcelRecentEnough, workbook } from "../excel/workbook";
import { optimizeFromRibbon, TOO_OLD } from "./commands/optimize";
import { FileHost } from "./session/fileHost";
import { Session } from "./session/session";
import { Visibility } from "./session/visibility";
import { keepChecked } from "./session/watch";
import type { Environment } from "./taskpane/environment";

const root = document.getElementById("root") as HTMLElement;

/** React and Fluent UI arrive on their own, so that neither the functions nor the ribbon wait for them. */
async function showPane(environment: Environment): Promise<void> {
  try {
    const { mount } = await import(/* webpackChunkName: "pane" */ "./taskpane/mount");
    mount(root, environment);
  } catch {
    root.textContent = "The pane could not be loaded. Check the connection, then close it and open it again.";
  }
}

function startInBrowser(): Promise<void> {
  const files = new FileHost();
  return showPane({ session: new Session(files), files });
}

async function startWithOffice(): Promise<void> {
  const session = new Session(workbook);
  const visibility = new Visibility();
  // The manifest names this action. No element may have it as its id.
  Office.actions.associate(
    "optimizeTender",
    (event: Office.AddinCommands.Event) => void optimizeFromRibbon(session, visibility, event),
  );
  // Loading this module registers the functions, which needs office.js.
  await import(/* webpackMode: "eager" */ "./functions/functions");
  const start = await Office.onReady();
  if (start.host !== Office.HostType.Excel) return startInBrowser();
  if (!isExcelRecentEnough()) {
    root.textContent = TOO_OLD;
    return;
  }
  await Promise.all([
    showPane({ session, workbook }),
    session.attempt(() => visibility.follow(start)),
    visibility.whenShown.then(() => session.attempt(() => keepChecked(session, workbook, visibility))),
  ]);
}

void (typeof Office === "undefined" ? startInBrowser() : startWithOffice());
