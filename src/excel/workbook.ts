import type { InputName } from "../input/inputNames";
import type { Inputs } from "../input/locate";
import type { SettingName } from "../input/terms/settingRows";
import type { SettingsRead } from "../input/terms/settings";
import type { Place } from "../method/problem";
import type { Sheet } from "../report/sheet";
import { SUMMARY_SHEET } from "../report/summarySheet";
import { addInputs, appendCells, editCells, editSetting, nameSelection, selectCell, type Edit } from "./edit";
import { describeFailure, now, whenFree } from "./failures";
import { readInputs } from "./read";
import { stampOfResults, writeResults } from "./results";
import { insertTender, type Starter } from "./starter";

export type { Edit, Starter };

export interface Snapshot {
  readonly inputs: Inputs;
  /** Of the tender that the result sheets show: null if there are none, and "" if they are incomplete. */
  readonly resultsStamp: string | null;
}

async function explained<T>(job: Promise<T>): Promise<T> {
  try {
    return await job;
  } catch (error) {
    throw new Error(describeFailure(error), { cause: error });
  }
}

async function snapshot(context: Excel.RequestContext): Promise<Snapshot> {
  return { inputs: await readInputs(context), resultsStamp: await stampOfResults(context, SUMMARY_SHEET) };
}

/** All that the add-in asks of Excel. Every failure has a message for the user. */
export const workbook = {
  read: (mayWait: boolean): Promise<Snapshot> => explained((mayWait ? whenFree : now)(snapshot)),
  // By now the user may be typing again, and a finished result is worth waiting for.
  writeResults: (sheets: readonly Sheet[], stamp: string): Promise<string[]> =>
    explained(whenFree((context) => writeResults(context, sheets, stamp))),
  insert: (starter: Starter): Promise<void> => explained(now((context) => insertTender(context, starter))),
  nameSelection: (input: InputName): Promise<string> => explained(now((context) => nameSelection(context, input))),
  select: (place: Place): Promise<void> => explained(now((context) => selectCell(context, place))),
  editCells: (edits: readonly Edit[]): Promise<void> => explained(now((context) => editCells(context, edits))),
  appendCells: (input: InputName, edits: readonly Edit[]): Promise<void> =>
    explained(now((context) => appendCells(context, input, edits))),
  addInputs: (starter: Starter): Promise<void> => explained(now((context) => addInputs(context, starter))),
  editSetting: (name: SettingName, value: Edit["value"], current: SettingsRead): Promise<void> =>
    explained(now((context) => editSetting(context, name, value, current))),

  watch: (onChange: () => void): Promise<void> =>
    explained(
      whenFree(async (context) => {
        const handler = (): Promise<void> => Promise.resolve(onChange());
        context.workbook.worksheets.onChanged.add(handler);
        context.workbook.worksheets.onDeleted.add(handler);
        await context.sync();
      }),
    ),
};

export type Workbook = typeof workbook;

export function isExcelRecentEnough(): boolean {
  return Office.context.requirements.isSetSupported("ExcelApi", "1.12");
}
