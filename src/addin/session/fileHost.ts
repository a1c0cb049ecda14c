import type { Snapshot } from "../../excel/workbook";
import type { Inputs } from "../../input/locate";
import type { SettingName } from "../../input/terms/settingRows";
import type { Overrides } from "../../input/terms/settings";
import type { Book } from "../../report/sheet";
import { Lane } from "../worker/lane";
import type { Host } from "./session";

/** A workbook that was opened in a browser. It is never changed, so settings last only as long as the page. */
export class FileHost implements Host {
  name = "";
  overrides: Overrides = {};
  private inputs: Inputs = { blocks: {} };
  private readonly lane = new Lane();

  close(): void {
    [this.name, this.inputs, this.overrides] = ["", { blocks: {} }, {}];
  }

  async open(name: string, bytes: Uint8Array): Promise<void> {
    const inputs = await this.lane.run((jobs) => jobs.readFile(bytes));
    if ("severity" in inputs) throw new Error(inputs.message);
    [this.name, this.inputs] = [name, inputs];
  }

  fileOf(book: Book): Promise<Uint8Array> {
    return this.lane.run((jobs) => jobs.writeFile(book));
  }

  read(): Promise<Snapshot> {
    return Promise.resolve({ inputs: this.inputs, resultsStamp: null });
  }

  /** The results wait in the session until the user downloads them. */
  writeResults(): Promise<string[]> {
    return Promise.resolve([]);
  }

  editSetting(name: SettingName, value: string | number | null): Promise<void> {
    this.overrides = { ...this.overrides, [name]: value };
    return Promise.resolve();
  }
}
