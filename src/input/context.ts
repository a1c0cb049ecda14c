import { Currencies } from "./cells/currencies";
import type { InputName } from "./inputNames";
import type { Inputs } from "./locate";
import { Problems } from "./problems";
import type { Guesser } from "./reading/choose";
import { Table } from "./tables/table";

/** What the readers of all inputs share. */
export class Context {
  readonly problems = new Problems();
  readonly currencies = new Currencies(this.problems);

  constructor(
    readonly inputs: Inputs,
    /** Takes the place of `guessesIn`, for a host that remembers its answers. */
    readonly guesser?: Guesser,
  ) {
    for (const found of inputs.problems ?? []) this.problems.add(found);
  }

  /** Null if the workbook has no such input, or nothing in it. */
  table(input: InputName): Table | null {
    const block = this.inputs.blocks[input];
    const table = block && new Table(input, block);
    return table && table.rowsFrom(0, table.height, 1).length > 0 ? table : null;
  }

  /** Whether an input is there but could not be fetched, which has been reported. */
  isBroken(...inputs: InputName[]): boolean {
    return inputs.some((input) => this.inputs.broken?.includes(input));
  }
}
