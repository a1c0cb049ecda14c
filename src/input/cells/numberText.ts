import { remembering } from "./remembering";

export type DecimalMark = "." | ",";

/** A number that was typed as text. */
export interface NumberText {
  /** Its value under each decimal mark that fits it. 1,234 has two different ones. */
  readonly values: Readonly<Partial<Record<DecimalMark, number>>>;
  /** A sign or a code, in capitals; "" if there is none. */
  readonly currency: string;
  readonly isPercentage: boolean;
}

const CODES = new Set(Intl.supportedValuesOf("currency"));
const SIGNS: Readonly<Record<string, RegExp>> = {
  "€": /^(EUR|EUROS?)$/,
  "£": /^GBP$/,
  $: /^(USD|CAD|AUD|NZD|SGD|HKD|TWD|BBD|BMD|BSD|BZD|BND|FJD|GYD|JMD|KYD|LRD|NAD|SBD|SRD|TTD|XCD|MXN|BRL|ARS|CLP|COP|[A-Z]+\$)$/,
  "¥": /^(JPY|CNY)$/,
  "₹": /^(INR|RS)$/,
  FR: /^CHF$/,
  KR: /^(SEK|NOK|DKK|ISK)$/,
  ZŁ: /^PLN$/,
  KČ: /^CZK$/,
  FT: /^HUF$/,
  LEI: /^RON$/,
  RS: /^(INR|PKR|LKR|NPR|MUR)$/,
  "₩": /^KRW$/,
  "₺": /^TRY$/,
  "₽": /^RUB$/,
  "₪": /^ILS$/,
  "₱": /^PHP$/,
  "₦": /^NGN$/,
  "฿": /^THB$/,
  "₫": /^VND$/,
  "₴": /^UAH$/,
};
const COUNTING_WORDS = /^(PCS?|PIECES?|UNITS?|EA|EACH)$/;
const PARTS =
  /^([-+]?)\s*([^\d\s.,+-]*)\.?\s*?([-+]?)\s*([.,]?\d(?:[\d.,' ]*\d)?)(?:[.,]-*)?(e[-+]?\d+)?\s*([^\d\s.,+-]*)\.?(-?)$/i;

const FORMS: Readonly<Record<DecimalMark, RegExp>> = {
  // The second choice is the Indian grouping, 12,34,567.
  ".": /^([1-9]\d{0,2}([,' ])\d{3}(\2\d{3})*|[1-9]\d?(,\d\d)+,\d{3}|\d*)(\.\d+)?$/,
  ",": /^([1-9]\d{0,2}([.' ])\d{3}(\2\d{3})*|\d*)(,\d+)?$/,
};

function isCurrency(word: string): boolean {
  return CODES.has(word) || Object.hasOwn(SIGNS, word) || /^([A-Z]{0,3}\p{Sc}|EUROS?|RS)$/u.test(word);
}

const NAMES: Readonly<Record<string, string | undefined>> = {
  EURO: "EUR",
  EUROS: "EUR",
  DOLLAR: "$",
  DOLLARS: "$",
  "US DOLLAR": "USD",
  "US DOLLARS": "USD",
  STERLING: "GBP",
  "POUND STERLING": "GBP",
  YEN: "JPY",
  RMB: "CNY",
  YUAN: "CNY",
  RUPEES: "RS",
  US$: "USD",
  C$: "CAD",
  CA$: "CAD",
  A$: "AUD",
  AU$: "AUD",
  NZ$: "NZD",
  S$: "SGD",
  HK$: "HKD",
  R$: "BRL",
  MX$: "MXN",
  KSH: "KES",
  KSHS: "KES",
  USH: "UGX",
  TSH: "TZS",
  BIRR: "ETB",
  DHS: "AED",
  "GH₵": "GHS",
  РУБ: "RUB",
  Р: "RUB",
  ГРН: "UAH",
  元: "CNY",
  人民币: "CNY",
  円: "JPY",
  원: "KRW",
  บาท: "THB",
  RP: "IDR",
  Đ: "VND",
  VNĐ: "VND",
  ĐỒNG: "VND",
  TL: "TRY",
  ZL: "PLN",
  ريال: "SAR",
  درهم: "AED",
  جنيه: "EGP",
  BAHT: "THB",
  RM: "MYR",
  "S/": "PEN",
  DT: "TND",
  DH: "MAD",
  FCFA: "XAF",
  CFA: "XOF",
  TK: "BDT",
  ЛВ: "BGN",
  ТГ: "KZT",
};
// These are codes and signs too, but in small letters they are words and units.
const WORDS = /^(all|top|try|cup|mop|gel|pen|mad|bob|sos|kgs|Kgs|KGS|ft|FT|[Rr]m|[Dd]t|dh)$/;

/** The code or sign that a text is, in capitals; "" if it is none. */
export function currencyCalled(typed: string): string {
  const text = typed.normalize("NFKC").trim().replace(/\.$/, "");
  const word = text.toUpperCase();
  if (WORDS.test(text) || /^[KMT]\p{Sc}$/u.test(word)) return "";
  return (Object.hasOwn(NAMES, word) && NAMES[word]) || (isCurrency(word) ? word : "");
}

export function isSameCurrency(a: string, b: string): boolean {
  const covers = (sign: string, code: string): boolean => Object.hasOwn(SIGNS, sign) && SIGNS[sign].test(code);
  return a === b || covers(a, b) || covers(b, a) || (covers("€", a) && covers("€", b));
}

const MAX_LENGTH = 60;
// After 10, a raised digit may be a power.
const FOOTNOTE_MARK = /\s*[*^†‡]+\s*$|(?<=\d\s?)(?<!^\s*10)⁽?[¹²³⁰⁴-⁹]+[⁾)]?\s*$/;

/** Null if the text is not a number under either decimal mark. */
export function parseNumberText(typed: string): NumberText | null {
  // Most of a CSV file's cells.
  if (/^\d{1,15}\.(\d\d?|\d{4,15})$/.test(typed))
    return { values: { ".": Number(typed) }, currency: "", isPercentage: false };
  return typed.length > MAX_LENGTH ? null : parseWritten(typed);
}

/** Nobody prices in thousandths of these, so "Rp 55.000" leaves no doubt. */
const WITHOUT_CENTS = /^(IDR|VND|KRW|JPY|CLP|COP|UGX|TZS|₫|₩)$/;

/** Two letters and a whole number are more likely an article's code than a sum in ringgit or dinars. */
const CODE_LIKE = /^(RM|DT|DH|TK|CFA)-?\d+$/i;

const parseWritten = remembering((typed: string): NumberText | null => {
  const unmarked = typed.replace(FOOTNOTE_MARK, "");
  if (/[²³¹⁰-₉¼-¾]/.test(unmarked) || CODE_LIKE.test(unmarked)) return null;
  const plain = unmarked
    .normalize("NFKC")
    .replace(/[٠-٩۰-۹๐-๙]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/٫/g, ".")
    .replace(/٬/g, ",")
    .replace(/\p{Cf}/gu, "")
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/[’‘`´]/g, "'")
    .trim()
    // Without its cents or a space, "R12" is more likely a code than a sum in rand.
    .replace(/^R(?: (?=[\d ,.]+$)|(?=[\d ,.]+[.,]\d\d$))/, "ZAR ")
    .replace(/^([A-Z]{3}) ?(\p{Sc})/u, (both, code: string, sign: string) => (isSameCurrency(code, sign) ? code : both))
    .replace(/^US \$/, "US$")
    .replace(/^(-?S\/)\./, "$1")
    .replace(/(?<=\d):-$/, " KR")
    .replace(/^'|(?<=\d)\s?(\/[-=]|-\/)(?=$| )/g, "");
  // Accountants put a negative amount in brackets. The point of "Fr. 5" is no decimal mark.
  const parts = PARTS.exec(
    plain
      .replace(/^(\p{Sc}?) ?\((.*)\)$/u, "-$1$2")
      .replace(/^(\p{L}+)\./u, "$1 ")
      .replace(/^([-+]?\p{Sc}?)\.(?=\d)/u, "$10."),
  );
  if (!parts) return null;
  const [, outerSign, before, innerSign, digits, exponent = "", after, lastSign] = parts;
  const words = [before, after]
    .map((word) => word.toUpperCase())
    .filter((word) => word !== "" && !COUNTING_WORDS.test(word));
  const currencies = words.filter((word) => word !== "%");
  if (!currencies.every((word) => currencyCalled(word) || [before, after].includes("Ft"))) return null;

  const isPercentage = currencies.length < words.length;
  const sign = [outerSign, innerSign, lastSign].includes("-") ? -1 : 1;
  const values: Partial<Record<DecimalMark, number>> = {};
  for (const mark of [".", ","] as const) {
    if (!FORMS[mark].test(digits)) continue;
    const decimal = digits
      .split(mark)
      .map((part) => part.replace(/\D/g, ""))
      .join(".");
    // Shifting the exponent keeps 7% at 0.07, which dividing by 100 would not.
    values[mark] = sign * Number(`${decimal}e${Number(exponent.slice(1)) - (isPercentage ? 2 : 0)}`);
  }
  const currency = currencies.includes("FT") ? "HUF" : currencyCalled(currencies.at(-1) ?? "");
  const { ".": withPoint = NaN, ",": withComma = NaN } = values;
  if (WITHOUT_CENTS.test(currency) && withPoint !== withComma && !Number.isNaN(withPoint + withComma))
    return {
      values: Math.abs(withPoint) > Math.abs(withComma) ? { ".": withPoint } : { ",": withComma },
      currency,
      isPercentage,
    };
  return Object.keys(values).length > 0 ? { values, currency, isPercentage } : null;
});
