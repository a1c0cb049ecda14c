import { referenceToColumns } from "../report/references";
import type { Book } from "../report/sheet";
import type { StarterOptions } from "../starter/inputSheet";
import { drawSheet } from "./draw";
import { Refusal, refuseIfStructureProtected } from "./failures";
import { freeSheetName } from "./ranges";
import { locate } from "./sources";

export type Starter = (options: StarterOptions) => Book;

/** Adds input sheets beside those that are there. If that fails, it takes them away again. */
export async function addBook(
  context: Excel.RequestContext,
  starter: Starter,
  taken: readonly string[],
): Promise<Book> {
  const { worksheets, names, protection } = context.workbook;
  const structure = protection.load("protected");
  await context.sync();
  refuseIfStructureProtected(structure.protected);
  const book = starter({ isLive: true, sheetName: (title) => freeSheetName(title, taken) });
  try {
    // All are added first, since their formulas point at each other.
    const sheets = book.sheets.map(({ name }) => worksheets.add(name));
    for (const [i, layout] of book.sheets.entries()) await drawSheet(context, sheets[i], layout);
    for (const name of book.names) names.add(name.name, `=${referenceToColumns(name)}`);
    await context.sync();
    return book;
  } catch (error) {
    const added = [
      ...book.names.map(({ name }) => names.getItemOrNullObject(name)),
      ...book.sheets.map(({ name }) => worksheets.getItemOrNullObject(name)),
    ];
    await context.sync();
    for (const item of added) if (!item.isNullObject) item.delete();
    await context.sync();
    throw error;
  }
}

/** Inserts a whole tender, unless the workbook has one. */
export async function insertTender(context: Excel.RequestContext, starter: Starter): Promise<void> {
  const { found, broken, sheets } = await locate(context);
  // A sheet that happens to be called Settings or Stock is no tender.
  const [taken] = [
    ...broken,
    ...found
      .filter(({ kind, input }) => kind !== "sheet" || input === "Offers" || input === "Prices")
      .map(({ input }) => input),
  ];
  if (taken)
    throw new Refusal(`This workbook already has ${taken}, and a workbook holds one tender. Start in a new workbook.`);
  const book = await addBook(context, starter, sheets);
  context.workbook.worksheets.getItem(book.sheets[0].name).activate();
  await context.sync();
}
