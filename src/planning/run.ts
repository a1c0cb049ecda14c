import type { Settings } from "../method/tender";
import { loadHighs } from "./solvers/highs";
import type { Solver } from "./solvers/mip";
import type { Progress } from "./plan";

export interface RunOptions {
  /** Called before each plan, and at the end of each stage. */
  readonly onProgress?: (progress: Progress) => void;
  /** Checked before each plan. Once it is aborted, the run rejects with its reason. */
  readonly signal?: AbortSignal;
  /** Leaves out what each award rule costs. Default: false. */
  readonly skipsRuleCosts?: boolean;
  /** Default: the npm package `highs`, as Node finds it. */
  readonly loadHighs?: () => Promise<Solver>;
}

/** What all the solves of one run share: the clock, the progress report and HiGHS. */
export class Run {
  readonly started = performance.now();
  readonly deadline: number;
  highsFailed = false;
  private loading?: Promise<Solver | null>;

  constructor(
    private readonly settings: Settings,
    private readonly options: RunOptions,
  ) {
    this.deadline = this.started + settings.timeLimit * 1000;
  }

  get hasTime(): boolean {
    return performance.now() < this.deadline;
  }

  /** The deadline for the next of `solves` solves. It gets more than its share, since most take far less. */
  deadlineForOneOf(solves: number): number {
    const now = performance.now();
    return now + (this.deadline - now) * Math.min(1, 2 / (solves + 1));
  }

  report(progress: Progress): void {
    this.options.onProgress?.(progress);
    this.options.signal?.throwIfAborted();
  }

  /** Null if the settings forbid HiGHS or it cannot be loaded. */
  async highs(): Promise<Solver | null> {
    if (this.settings.solver === "yalps") return null;
    this.loading ??= (this.options.loadHighs ?? loadHighs)().catch(() => null);
    const solver = await this.loading;
    if (!solver) this.highsFailed = true;
    return solver;
  }
}
