import type { Snapshot, Workbook } from "../../excel/workbook";
import { areaOfBlock, type Area } from "../../input/cells/cells";
import type { Revision } from "../../input/corrections/changes";
import type { InputName } from "../../input/inputNames";
import type { Inputs } from "../../input/locate";
import type { SettingName } from "../../input/terms/settingRows";
import type { Overrides } from "../../input/terms/settings";
import type { Choice } from "../../method/problem";
import { messageOf } from "../../method/words";
import type { Sheet } from "../../report/sheets/sheet";
import { isSame } from "../same";
import type { Jobs } from "../worker/jobs";
import { Lane } from "../worker/lane";
import { Store, type Checked, type Message } from "./state";

/** Where the tender lives: in Excel, or in files that were dropped on the page. */
export interface Host extends Pick<
  Workbook,
  "read" | "editSetting" | "editCells" | "appendCells" | "addInputs" | "correct"
> {
  /** Settings that were changed but cannot be written to cells. */
  readonly overrides?: Overrides;
  /** Returns what the user should be told. With null for `shown`, the user stays on the sheet that is open. */
  writeResults(sheets: readonly Sheet[], stamp: string, shown: string | null): Promise<string[]>;
}

export type SettingValues = Readonly<Partial<Record<SettingName, string | number | null>>>;

const STILL_WORKING: Message = { intent: "info", text: "VendorMix is still working. Wait for it, or cancel it." };

function areasOf({ blocks, broken = [] }: Inputs): Checked["areas"] {
  const areas = Object.entries(blocks).map(([input, block]): [InputName, Area] => [
    input as InputName,
    areaOfBlock(block),
  ]);
  return new Map<InputName, Area | null>([...areas, ...broken.map((input) => [input, null] as const)]);
}

function isEmpty({ inputs: { blocks, sheets = [], broken = [] } }: Snapshot): boolean {
  return Object.keys(blocks).length + sheets.length + broken.length === 0;
}

export function wasCancelled(error: unknown): boolean {
  return error instanceof DOMException && error.name === "AbortError";
}

/** The part of a session that reads, checks and changes the workbook, one change at a time. */
export class Editing {
  readonly store = new Store();
  private readonly checking = new Lane();
  private edits: Promise<unknown> = Promise.resolve();
  private reads = 0;

  constructor(readonly host: Host) {}

  /** Reads and checks the workbook. Of two that overlap, the one started later counts. */
  refresh(mayWait = true): Promise<Checked> {
    const read = ++this.reads;
    return this.errand(this.host.read(mayWait).then((snapshot) => this.take(snapshot, read)));
  }

  /** The same, but a workbook that has been empty so far is not checked, so that Start shows without the worker. */
  refreshUnlessEmpty(): Promise<Checked | null> {
    const read = ++this.reads;
    return this.errand(
      this.host.read(true).then((snapshot) => {
        if (this.store.get().checked || !isEmpty(snapshot)) return this.take(snapshot, read);
        this.store.set({ startedEmpty: true });
        return null;
      }),
    );
  }

  /** Runs a job, and shows its failure instead of throwing it. Returns whether it succeeded. */
  async attempt(job: () => Promise<unknown>): Promise<boolean> {
    try {
      await job();
      return true;
    } catch (error) {
      this.store.set({
        message: wasCancelled(error)
          ? { intent: "info", text: "Cancelled. No result was written." }
          : { intent: "error", text: messageOf(error) },
      });
      return false;
    }
  }

  /** For long jobs, of which only one may run. */
  async exclusively(label: string, job: () => Promise<unknown>): Promise<boolean> {
    if (this.store.get().activity) {
      this.store.set({ message: STILL_WORKING });
      return false;
    }
    this.store.set({ activity: { label }, message: null });
    await this.edits;
    const succeeded = await this.attempt(job);
    this.store.set({ activity: null, ...(this.store.get().message === STILL_WORKING && { message: null }) });
    return succeeded;
  }

  /** Changes cells after any earlier change, and checks the workbook again. */
  edit(change: () => Promise<unknown>): Promise<boolean> {
    return this.inTurn(() => {
      this.store.set({ message: null });
      return this.changing(change);
    });
  }

  setSetting(name: SettingName, value: string | number | null): Promise<boolean> {
    return this.setSettings({ [name]: value });
  }

  /** Null gives a setting back to its default. */
  setSettings(values: SettingValues): Promise<boolean> {
    return this.edit(() => this.writeSettings(values));
  }

  /** Writes the corrections and settings of some choices, as one change. */
  apply(...choices: readonly Pick<Choice, "corrections" | "settings">[]): Promise<boolean> {
    return this.edit(async () => {
      const add = choices.flatMap(({ corrections }) => corrections);
      if (add.length > 0) await this.host.correct({ add });
      for (const { settings } of choices) await this.writeSettings(settings);
    });
  }

  /** Both as `--correct` takes them. */
  correct(add: readonly string[], remove: Revision["remove"] = []): Promise<boolean> {
    return this.edit(() => this.host.correct({ add, remove }));
  }

  /** Runs one of the worker's jobs that is no part of planning, such as reading or writing a file. */
  inWorker<T>(job: (jobs: Jobs) => Promise<T>, signal?: AbortSignal): Promise<T> {
    return this.errand(this.checking.run(job, signal));
  }

  protected inTurn(job: () => Promise<unknown>): Promise<boolean> {
    const done = this.edits.then(() => this.attempt(job));
    this.edits = done;
    return this.errand(done);
  }

  protected async writeSettings(values: SettingValues): Promise<void> {
    for (const [name, value] of Object.entries(values)) {
      const { settings } = this.store.get().checked ?? (await this.refresh(false));
      await this.host.editSetting(name as SettingName, value, settings);
    }
  }

  /** A change that fails may be half made, so the workbook is read again either way. Its failure is not kept waiting. */
  protected async changing(change: () => Promise<unknown>): Promise<void> {
    try {
      await change();
    } catch (error) {
      this.refresh().catch(() => undefined);
      throw error;
    }
    await this.refresh();
  }

  private errand<T>(job: Promise<T>): Promise<T> {
    const count = (change: number): void => this.store.set({ errands: this.store.get().errands + change });
    count(1);
    return job.finally(() => count(-1));
  }

  private async take({ inputs, resultsStamp, hasRecord }: Snapshot, read: number): Promise<Checked> {
    const checked = await this.check(inputs, this.host.overrides ?? {});
    if (read === this.reads) this.store.set({ checked, resultsStamp, hasRecord });
    return checked;
  }

  /** Comparing the cells takes far less than reading a tender from them. */
  private async check(inputs: Inputs, overrides: Overrides): Promise<Checked> {
    const last = this.store.get().checked;
    if (last && isSame([last.overrides, last.inputs], [overrides, inputs])) return last;
    const check = await this.checking.run((jobs) => jobs.check(inputs, overrides));
    return { ...check, areas: areasOf(inputs), blocks: inputs.blocks, inputs, overrides };
  }
}
