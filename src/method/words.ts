// Messages are in English, so their numbers are too. Starting Intl takes Node as long as a small tender's plans, so the
// usual cases do without it.

/** As Intl.NumberFormat writes it in English, with `least` to `most` decimals, after moving the point `shift` places. */
export function formatDecimals(value: number, least: number, most = least, shift = 0): string {
  if (!Number.isFinite(value)) return value.toLocaleString("en");
  // Rounding the digits, and not the binary value, takes 1.005 to 1.01.
  const [mantissa = "", exponent] = Math.abs(value).toExponential().split("e");
  const [digits, kept] = [mantissa.replace(".", ""), Number(exponent) + shift + 1 + most];
  const rounded = BigInt(digits.padEnd(kept, "0").slice(0, Math.max(0, kept))) + BigInt(digits.charAt(kept) >= "5");
  const all = String(rounded).padStart(most + 1, "0");
  const whole = all.slice(0, all.length - most).replace(/\B(?=(\d{3})+$)/g, ",");
  const decimals = all
    .slice(all.length - most)
    .replace(/0+$/, "")
    .padEnd(least, "0");
  return `${value < 0 || Object.is(value, -0) ? "-" : ""}${whole}${decimals && "."}${decimals}`;
}

export function formatMoney(amount: number): string {
  return formatDecimals(amount, Math.round(amount * 100) % 100 === 0 ? 0 : 2);
}

export function formatNumber(value: number): string {
  return formatDecimals(value, 0, 4);
}

export function formatShare(share: number): string {
  return `${formatDecimals(share, 0, 2, 2)}%`;
}

function listed(words: readonly string[], last: string): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${last} ${words.at(-1)}`;
}

export function allOf(words: readonly string[]): string {
  return listed(words, "and");
}

export function oneOf(words: readonly string[]): string {
  return listed(words, "or");
}

let collator: Intl.Collator | undefined;

/** Alphabetically, with Vendor 2 before Vendor 10. */
export function compareNames(a: string, b: string): number {
  const partsOf = (name: string): string[] => (/^[ -~]*$/.test(name) && name.toLowerCase().match(/\d+|./g)) || [];
  const [own, other] = [partsOf(a), partsOf(b)];
  const at = own.findIndex((part, i) => part !== other[i]);
  const [first = "", second = ""] = [own[at], other[at]];
  if (/^[a-z] [a-z]$/.test(`${first} ${second}`)) return first < second ? -1 : 1;
  if (/^[1-9]\d{0,14} [1-9]\d{0,14}$/.test(`${first} ${second}`)) return Number(first) - Number(second);
  return (collator ??= new Intl.Collator("en", { numeric: true })).compare(a, b);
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
