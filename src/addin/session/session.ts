import { proxy } from "comlink";
import { isBlank } from "../../input/cells/cells";
import type { Reading } from "../../input/readTender";
import type { Choice } from "../../method/problem";
import type { Tender } from "../../method/tender";
import type { Plan, Progress } from "../../planning/plan";
import { ORDER_SHEET } from "../../report/order/orderSheet";
import { AWARD_SHEET } from "../../report/record/awardSheet";
import type { Finished } from "../worker/award";
import { Lane } from "../worker/lane";
import { Editing, wasCancelled } from "./editing";
import { errorsOf, firstViewOf, NO_TENDER, type Checked, type View } from "./state";

const READING = "Reading the workbook";
const SLIDER_PAUSE_MS = 400;

interface Optimizing {
  /** Leaves the user in the view, and on the sheet, that is open. */
  readonly stays?: boolean;
  /** The result sheet to show in any case. */
  readonly shows?: string;
}

/** Without the cells, which planning does not need. */
function readingOf(checked: Checked): Reading {
  return Object.assign({ ...checked, checked: checked.read }, { inputs: undefined, blocks: undefined });
}

/** What the ribbon and the pane share: one state, and one thing done to the workbook at a time. */
export class Session extends Editing {
  private readonly planning = new Lane();
  private readonly asking = new Lane();
  private following: AbortController | null = null;
  private sliderTimer: number | undefined;

  /** The last file's plans must not pass for the next one's, even if that cannot be read. */
  forget(): void {
    this.stopFollowingUp();
    window.clearTimeout(this.sliderTimer);
    this.store.set(NO_TENDER);
  }

  /** The main job. It is done once the award is written, and what the rules cost and the like follow. */
  optimize({ stays = false, shows }: Optimizing = {}): Promise<boolean> {
    const show = (view: View): void => this.store.set(stays ? {} : { view });
    return this.withWantedPlan(async () => {
      const checked = await this.refreshUnlessCancelled();
      this.store.set({ checked, refusal: null });
      if (firstViewOf(checked) === "start") {
        return this.store.set({
          view: "start",
          message: { intent: "info", text: "This workbook has no tender yet. Choose how to start." },
        });
      }
      if (errorsOf(this.store.get()).length > 0) return show("check");

      show("optimize");
      const { signal, onProgress } = this.startStep("Planning");
      const { finished: earlier, hasRecord } = this.store.get();
      const { inputs, overrides } = checked;
      const keepsRecord = hasRecord || earlier?.hasRecord || checked.settings.settings.objective === "points";
      const given = {
        earlier: earlier && { ...earlier, sheets: [] },
        source: keepsRecord ? { inputs, overrides } : null,
      };
      const outcome = await this.planning.run(
        (jobs) => jobs.award(readingOf(checked), given, proxy(onProgress)),
        signal,
      );
      if ("result" in outcome) return this.publish(outcome, shows ?? (stays ? null : outcome.sheets[0].name));
      this.store.set({ refusal: { stamp: checked.tender?.stamp ?? "", problems: outcome } });
      return show("check");
    });
  }

  /** Writes the result sheets again, after a change that leaves the plans as they are. */
  redraw(): Promise<boolean> {
    return this.optimize({ stays: true, shows: ORDER_SHEET });
  }

  /** Answers questions, or takes a remedy. An award that is there is brought up to date. */
  async answer(...choices: readonly Choice[]): Promise<boolean> {
    if (!(await this.apply(...choices))) return false;
    const state = this.store.get();
    const hasAward = state.finished !== null || state.resultsStamp !== null;
    return !hasAward || !state.checked?.tender || this.optimize({ stays: true });
  }

  /** Shows another of the plans at once, and makes it the order when the user has stopped moving the slider. */
  choosePlan(lambda: number): void {
    this.store.set({ wantedLambda: lambda });
    window.clearTimeout(this.sliderTimer);
    this.sliderTimer = window.setTimeout(() => {
      const { activity, wantedLambda } = this.store.get();
      if (wantedLambda === null) return;
      if (activity) this.choosePlan(wantedLambda);
      else void this.redraw();
    }, SLIDER_PAUSE_MS);
  }

  /** Adds the record for the file and the bidders' debriefs. */
  explain(): Promise<boolean> {
    return this.replacingAward(async () => {
      const { inputs, overrides, tender } = await this.refreshUnlessCancelled();
      const { finished } = this.store.get();
      if (!finished || tender?.stamp !== finished.stamp)
        throw new Error("The inputs have changed since these plans were made. Optimize again first.");
      const { signal, onProgress } = this.startStep("Explaining the award");
      const explained = await this.planning.run(
        (jobs) => jobs.explain({ ...finished, sheets: [] }, { inputs, overrides }, proxy(onProgress)),
        signal,
      );
      await this.publish(explained, AWARD_SHEET);
    });
  }

  priceToWin(tender: Tender, plan: Plan, offer: number, signal: AbortSignal): Promise<number | null | undefined> {
    return this.asking.run((jobs) => jobs.priceToWin(tender, plan, offer), signal);
  }

  /** What the award would cost after a choice. Null if there would be none, and undefined if that is not known. */
  costAfter({ inputs, overrides }: Checked, choice: Choice, signal: AbortSignal): Promise<number | null | undefined> {
    // It takes seconds at most, so one that has begun is left to finish, which spares starting the worker again.
    return this.asking.run((jobs) =>
      signal.aborted ? Promise.resolve(undefined) : jobs.costAfter({ inputs, overrides }, choice),
    );
  }

  /** A job that first writes the slider's position to the workbook, if that has not been done yet. */
  private async withWantedPlan(job: () => Promise<void>): Promise<boolean> {
    const { wantedLambda, checked, activity } = this.store.get();
    const succeeded = await this.replacingAward(async () => {
      if (wantedLambda !== null) {
        const hasWeight = !isBlank(checked?.settings.entries["Quality weight"].cell ?? null);
        const share = `${Number((100 * wantedLambda).toPrecision(12))}%`;
        await this.writeSettings(hasWeight ? { "Quality weight": share } : { "Chosen lambda": wantedLambda });
        if (hasWeight && checked?.settings.cells["Chosen lambda"]) await this.writeSettings({ "Chosen lambda": null });
      }
      await job();
    });
    if (!activity && this.store.get().wantedLambda === wantedLambda) this.store.set({ wantedLambda: null });
    return succeeded;
  }

  private refreshUnlessCancelled(): Promise<Checked> {
    const { signal } = this.startStep(READING);
    return new Promise((resolve, reject) => {
      signal.addEventListener("abort", () => reject(signal.reason as Error));
      this.refresh(false).then(resolve, reject);
    });
  }

  /** What follows the last award is stopped first, so that its sheets cannot be written over the next one's. */
  private replacingAward(job: () => Promise<void>): Promise<boolean> {
    if (!this.store.get().activity) this.stopFollowingUp();
    return this.exclusively(READING, job);
  }

  private startStep(label: string): { signal: AbortSignal; onProgress: (progress: Progress) => void } {
    const controller = new AbortController();
    const cancel = (): void => controller.abort();
    this.store.set({ activity: { label, cancel } });
    const onProgress = (progress: Progress): void => {
      // A report may arrive after the plans that it is about.
      if (this.store.get().activity?.cancel === cancel) this.store.set({ activity: { label, progress, cancel } });
    };
    return { signal: controller.signal, onProgress };
  }

  private async publish(finished: Finished, shown: string | null): Promise<void> {
    this.store.set({ activity: { label: "Writing the result sheets. If you are editing a cell, press Enter." } });
    await this.changing(() => this.write(finished, shown));
    if (finished.isPartial) void this.followUp(finished);
  }

  private async write(finished: Finished, shown: string | null): Promise<void> {
    const notes = await this.host.writeResults(finished.sheets, finished.stamp, shown);
    this.store.set({
      finished,
      resultsStamp: finished.stamp,
      ...(notes.length > 0 && { message: { intent: "info", text: notes.join(" ") } }),
    });
  }

  /** Works out the rest in the background, and writes it unless the tender has changed meanwhile. */
  private async followUp(partial: Finished): Promise<void> {
    const controller = (this.following = new AbortController());
    const { signal } = controller;
    this.store.set({ isFollowingUp: true });
    await this.attempt(async () => {
      const whole = await this.planning
        .run((jobs) => jobs.followUp({ ...partial, sheets: [] }), signal)
        .catch((error: unknown) => (wasCancelled(error) ? null : Promise.reject(error as Error)));
      await this.inTurn(async () => {
        const { finished, checked } = this.store.get();
        if (whole && !signal.aborted && finished === partial && checked?.tender?.stamp === partial.stamp)
          await this.changing(() => this.write(whole, null));
      });
    });
    if (this.following === controller) this.stopFollowingUp();
  }

  stopFollowingUp(): void {
    this.following?.abort();
    this.following = null;
    this.store.set({ isFollowingUp: false });
  }
}
