import type { InputName } from "../../input/inputNames";

const TITLES: Partial<Record<InputName, string>> = {
  Bids: "Bid table",
  Offers: "Offers (a row each)",
  Prices: "Prices (grid)",
  Stock: "Stock (grid)",
  Performance: "Performance (grid)",
  Table_8: "Scores (Table 8)",
  Table_13: "Total stock (Table 13)",
};

export function titleOf(input: InputName): string {
  return TITLES[input] ?? input.replace(/_./, (joint) => ` ${joint[1].toLowerCase()}`);
}
