import type { OddCell } from "./cells";

/** `what` is what belongs in the cell, such as "price". */
export function describeOdd({ kind, text }: OddCell, what: string): string {
  switch (kind) {
    case "error":
      return `This cell shows ${text} where the ${what} belongs. Mend its formula, or type the ${what}.`;
    case "date":
      return `This cell holds a date or a time where the ${what} belongs. Set its format to General or Text, and type the ${what} again.`;
    case "unsaved":
      return `The formula for this ${what} was saved without its result. Open the workbook in Excel, save it, and try again.`;
  }
}
