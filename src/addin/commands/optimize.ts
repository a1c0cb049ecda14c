import { isExcelRecentEnough } from "../../excel/workbook";
import { addressOf } from "../../method/problem";
import type { Session } from "../session/session";
import { errorsOf, type State } from "../session/state";
import type { Visibility } from "../session/visibility";

export const TOO_OLD =
  "This Excel is too old for VendorMix. It needs Excel 2021 or later, Microsoft 365 or Excel on the web.";

const LONG_RUN_MS = 3_000;
const PANE_DELAY_MS = 2_000;
const MAX_DIALOG_TEXT = 600;

function after<T>(ms: number, value: T): Promise<T> {
  return new Promise((resolve) => setTimeout(() => resolve(value), ms));
}

/** Opens the pane. Where Excel refuses that, or never answers, a dialog shows `text`. */
async function reveal(visibility: Visibility, text: string | null): Promise<void> {
  const answer = Office.addin.showAsTaskpane().then(
    () => "shown",
    () => "refused",
  );
  const outcome = await Promise.race([answer, after(PANE_DELAY_MS, "silent")]);
  if (outcome === "shown") return visibility.set(true);
  if (text === null || (outcome === "silent" && visibility.isShown)) return;
  // After the #, the text is not sent to the server.
  const url = new URL(
    `message.html#${new URLSearchParams({ text: text.slice(0, MAX_DIALOG_TEXT) }).toString()}`,
    location.href,
  );
  Office.context.ui.displayDialogAsync(url.href, { height: 30, width: 30, displayInIframe: true });
}

function newsIn(state: State): string | null {
  const [error] = errorsOf(state);
  return state.message?.text ?? (error ? `${error.cell ? `${addressOf(error.cell)}: ` : ""}${error.message}` : null);
}

async function run(session: Session, visibility: Visibility): Promise<void> {
  if (!isExcelRecentEnough()) return void reveal(visibility, TOO_OLD);
  await session.optimize();
  const news = newsIn(session.store.get());
  if (news !== null) void reveal(visibility, news);
}

/**
 * The ribbon's Optimize button. Excel may hold the pane back until the command is complete, so the command never waits
 * for the pane, and a long run goes on without it in the shared runtime.
 */
export async function optimizeFromRibbon(
  session: Session,
  visibility: Visibility,
  event: Office.AddinCommands.Event,
): Promise<void> {
  try {
    if (await Promise.race([run(session, visibility), after(LONG_RUN_MS, "long")])) void reveal(visibility, null);
  } finally {
    event.completed();
  }
}
