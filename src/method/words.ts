// Messages are in English, so their numbers are too.
const whole = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const cents = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const fine = new Intl.NumberFormat("en", { maximumFractionDigits: 4 });
const percent = new Intl.NumberFormat("en", { style: "percent", maximumFractionDigits: 2 });
const list = new Intl.ListFormat("en-GB");
const alternatives = new Intl.ListFormat("en-GB", { type: "disjunction" });

export function formatMoney(amount: number): string {
  return (Math.round(amount * 100) % 100 === 0 ? whole : cents).format(amount);
}

export function formatNumber(value: number): string {
  return fine.format(value);
}

export function formatShare(share: number): string {
  return percent.format(share);
}

export function allOf(words: readonly string[]): string {
  return list.format(words);
}

export function oneOf(words: readonly string[]): string {
  return alternatives.format(words);
}

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function capitalised<Word extends string>(word: Word): Capitalize<Word> {
  return (word.charAt(0).toUpperCase() + word.slice(1)) as Capitalize<Word>;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The first few names, and how many more there are. */
export function someOf(names: readonly string[], noun: string, most = 12): string {
  return allOf(names.length > most ? [...names.slice(0, most), counted(names.length - most, `more ${noun}`)] : names);
}
