import type { QuotesAdded } from "../../../excel/quotes";
import type { Workbook } from "../../../excel/workbook";
import type { Problem } from "../../../method/problem";
import { allOf, counted, someOf } from "../../../method/words";
import type { Book } from "../../../report/sheets/sheet";
import type { GivenFile } from "../../../xlsx/book";
import { refusalOfSizes } from "../../../xlsx/sizes";
import type { FileHost } from "../../session/fileHost";
import type { Session } from "../../session/session";
import { firstViewOf, hasQuotes, type Message } from "../../session/state";
import type { Environment } from "../environment";

/** A file of the user's, or a sample. */
export type Offered = File | { readonly name: string; readonly book: Book };

function labelOf(offered: readonly Offered[]): string {
  return `Reading ${offered.length === 1 ? offered[0].name : counted(offered.length, "file")}`;
}

function messagesOf(problems: readonly Problem[]): string[] {
  return problems.map(({ message }) => message);
}

async function load(session: Session, offered: readonly Offered[]): Promise<GivenFile[]> {
  const refusal = refusalOfSizes(offered.map((file) => ({ name: file.name, size: "size" in file ? file.size : 0 })));
  if (refusal) throw new Error(refusal.message);
  const bytesOf = async (file: Offered): Promise<Uint8Array> => {
    if ("book" in file) return session.inWorker((jobs) => jobs.writeFile(file.book));
    const buffer = await file.arrayBuffer().catch((cause: unknown) => {
      throw new Error(`${file.name} could not be opened. If it is a folder, choose the files in it.`, { cause });
    });
    return new Uint8Array(buffer);
  };
  return Promise.all(offered.map(async (file) => ({ name: file.name, bytes: await bytesOf(file) })));
}

async function showWhatWasRead(session: Session, message: Message | null = null): Promise<void> {
  const checked = await session.refresh();
  session.store.set({ view: firstViewOf(checked), message });
}

/** On the browser page: the files take the place of those that are open. */
export function openFiles(session: Session, files: FileHost, offered: readonly Offered[]): void {
  void session.exclusively(labelOf(offered), async () => {
    // The last file's plans must not pass for this one's, even if it cannot be read.
    files.close();
    session.forget();
    await files.open(await load(session, offered));
    await showWhatWasRead(session);
    if (session.store.get().view === "start")
      throw new Error(`No table was found in ${allOf(offered.map(({ name }) => name))}.`);
  });
}

function newsOf({ added, known }: QuotesAdded, problems: readonly Problem[]): Message {
  const sheets = added.flatMap((own) => own.sheets);
  const notes = [...known.map((file) => `${file} is in this workbook already.`), ...messagesOf(problems)];
  const done = sheets.length > 0 ? [`Added the sheet${sheets.length === 1 ? "" : "s"} ${allOf(sheets)}.`] : [];
  return { intent: notes.length > 0 ? "info" : "success", text: [...done, ...notes].join(" ") };
}

async function copyInto(workbook: Workbook, session: Session, given: readonly GivenFile[]): Promise<Message> {
  const opened = await session.inWorker((jobs) => jobs.openFiles(given, true));
  if (Array.isArray(opened)) throw new Error([...messagesOf(opened), "Nothing was added."].join(" "));
  return newsOf(await workbook.addQuotes(opened.files), opened.problems);
}

/** The files join what is there: as sheets in Excel, and among the open files on the browser page. */
export function addQuotes({ session, workbook, files }: Environment, offered: readonly Offered[]): void {
  void session.exclusively(labelOf(offered), async () => {
    const given = await load(session, offered);
    if (workbook) return showWhatWasRead(session, await copyInto(workbook, session, given));
    await files?.add(given);
    return showWhatWasRead(session);
  });
}

/** Quotes are often dropped one by one, and the next may as well begin another tender. Only the user knows. */
function dropOnPage(session: Session, files: FileHost, dropped: readonly File[]): void {
  const { checked } = session.store.get();
  const names = dropped.map(({ name }) => name);
  const isOpenAgain = files.names.every((name) => names.includes(name));
  if (isOpenAgain || !checked || !(checked.need || hasQuotes(checked))) return openFiles(session, files, dropped);
  const text = `Should ${someOf(names, "file", 3)} be compared with what is open, or take its place?`;
  const actions = [
    { label: "Compare", run: (): void => addQuotes({ session, files }, dropped) },
    { label: "Replace", run: (): void => openFiles(session, files, dropped) },
  ];
  session.store.set({ message: { intent: "info", text, actions } });
}

/** The whole page takes dropped files, so that a near miss does not make the browser leave the page. */
export function acceptDrops(session: Session, files?: FileHost, workbook?: Workbook): void {
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes("Files") ?? false;
  window.addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
  window.addEventListener("drop", (event) => {
    const dropped = [...(event.dataTransfer?.files ?? [])];
    if (dropped.length === 0) return;
    event.preventDefault();
    if (files) dropOnPage(session, files, dropped);
    else addQuotes({ session, workbook }, dropped);
  });
}
