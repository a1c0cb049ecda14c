import { LIMITS } from "../../../input/limits";
import type { FileHost } from "../../session/fileHost";
import type { Session } from "../../session/session";
import { firstViewOf, hasTender } from "../../session/state";

export function openFile(session: Session, files: FileHost, name: string, bytesOf: () => Promise<Uint8Array>): void {
  void session.exclusively(`Reading ${name}`, async () => {
    // The last file's plans must not pass for this one's, even if it cannot be read.
    files.close();
    session.store.set({ view: "start", checked: null, finished: null, refusal: null });
    await files.open(name, await bytesOf());
    const { checked } = await session.refresh();
    if (!hasTender(checked))
      throw new Error(
        `${name} has no bid table that can be read. It needs a header row, and a row for each line with its description, quantity and the vendors' unit prices.`,
      );
    session.store.set({ view: firstViewOf(checked) });
  });
}

export function openDropped(session: Session, files: FileHost, file: File | undefined): void {
  if (!file) return;
  openFile(session, files, file.name, async () => {
    if (file.size > LIMITS.unpackedMegabytes * 1e6)
      throw new Error(`The file is larger than ${LIMITS.unpackedMegabytes} MB, which is the limit.`);
    return new Uint8Array(await file.arrayBuffer());
  });
}

/** The whole page takes a dropped file, so that a near miss does not make the browser leave the page. */
export function acceptDrops(session: Session, files: FileHost): void {
  window.addEventListener("dragover", (event) => event.preventDefault());
  window.addEventListener("drop", (event) => {
    event.preventDefault();
    openDropped(session, files, event.dataTransfer?.files[0]);
  });
}
