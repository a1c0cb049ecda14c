import type { Workbook } from "../../excel/workbook";
import type { Session } from "./session";
import { firstViewOf } from "./state";
import type { Visibility } from "./visibility";

const LEAST_PAUSE_MS = 300;

async function showFirstView(session: Session): Promise<void> {
  const checked = await session.refreshUnlessEmpty();
  const { view, message, activity } = session.store.get();
  if (checked && view === "start" && !message && !activity) session.store.set({ view: firstViewOf(checked) });
}

/** Checks the workbook now and after it changes, while the pane is open. The longer a check takes, the longer it waits. */
export async function keepChecked(session: Session, workbook: Workbook, visibility: Visibility): Promise<void> {
  let pause = LEAST_PAUSE_MS;
  let timer: number | undefined;
  const refresh = async (): Promise<void> => {
    if (!visibility.isShown) return;
    if (session.store.get().activity) return schedule();
    const started = performance.now();
    await session.attempt(() => session.refreshUnlessEmpty());
    pause = Math.min(5_000, Math.max(LEAST_PAUSE_MS, performance.now() - started));
  };
  const schedule = (): void => {
    window.clearTimeout(timer);
    timer = window.setTimeout(() => void refresh(), pause);
  };

  // Excel raises no event when a name changes, but the user comes back to the pane afterwards.
  window.addEventListener("focus", schedule);
  visibility.onShown(schedule);
  await Promise.all([showFirstView(session), workbook.watch(schedule)]);
}
