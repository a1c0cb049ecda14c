import { currencyCalled } from "./numberText";
import { remembering } from "./remembering";
import { isUnit } from "./units";

/** What a header says beyond the name of its column. */
export interface HeaderText {
  /** Without the parts that were understood. */
  readonly bare: string;
  /** "" where it says nothing. */
  readonly currency: string;
  /** Such as "t", "100 pcs" or "unit". */
  readonly unit: string;
  /** 1000 for k€, 0.01 for cents. */
  readonly scale: number;
  /** The words in brackets that were not understood. */
  readonly unknown: readonly string[];
}

type Said = Partial<Pick<HeaderText, "currency" | "unit" | "scale">>;

const SCALES: readonly (readonly [RegExp, number])[] = [
  [/^(k|t|tsd\.?|thousands?|['’]?000['’]?s?|x? ?1[,.' ]?000s?)$/i, 1e3],
  [/^(m|mn|mio\.?|millions?)$/i, 1e6],
  [/^(cents?|ct|¢|pence)$/i, 0.01],
];
/** They change nothing that we count. */
const HARMLESS =
  /^(net|optional|required|if any|annual|yearly|(per |\/ ?)(year|annum|yr)|p\.? ?a\.?|est\.?|estimated|approx\.?|in figures|figures|fixed|once|one-off|flat|per order|(ex|exc|excl|excluding|without|before|plus)\.? (vat|tax|gst)|excl\.?|(?!p)\p{L}|\d\d?|\p{L} ?[x×*] ?\p{L})$/iu;
/** Outside brackets, a rarer code is more likely a part of a name. */
const USUAL_CODES =
  /^(USD|EUR|GBP|JPY|CHF|CNY|RMB|INR|AUD|CAD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|RON|ZAR|SGD|HKD|AED|MXN|BRL|KRW)$/;

function scaleOf(word: string): number | undefined {
  return SCALES.find(([spelling]) => spelling.test(word.trim()))?.[1];
}

/** "EUR", "k€", "€ 000", "in thousands" or "cents". */
function moneyIn(text: string): Said | null {
  const words = text.trim().replace(/^(in|en)\s+/i, "");
  if (currencyCalled(words)) return { currency: currencyCalled(words) };
  if (scaleOf(words) && !/^([tm]|ct|1[,.' ]?000)$/i.test(words)) return { scale: scaleOf(words) };
  // MRP and TTL are no millions of rupiah and no thousands of lira.
  if (/^[A-Z]{3}$/.test(words)) return null;
  for (let cut = 1; cut < words.length; cut++) {
    const halves = [words.slice(0, cut), words.slice(cut).replace(/^\s*of\s/, "")];
    for (const [scale, currency] of [halves, halves.toReversed()])
      if (
        scaleOf(scale) &&
        currencyCalled(currency) &&
        !/\p{Ll}{3}$/u.test(currency.trim().replace(/^(euro|dollar)s?$/i, ""))
      )
        return { scale: scaleOf(scale), currency: currencyCalled(currency) };
  }
  return null;
}

function saidBy(piece: string): Said | null {
  const [, before, unit] = /^(.*?)\s*(?:\/|\bper\b|\bje\b|\bpro\b)\s*(.+)$/i.exec(piece) ?? [];
  const money = unit === undefined ? null : before === "" ? {} : moneyIn(before);
  if (money && /^(year|annum|yr)$/i.test(unit)) return money;
  if (money && (isUnit(unit) || /^uom$/i.test(unit))) return { ...money, unit };
  const alone = piece.replace(/^(in|for)\s+/i, "");
  // "Acme (IN)" is a place, "(100)" could be anything, and "(ct)" a count or cents.
  const isPlain = /^(?!KG|EA|LB)\p{Lu}{1,2}$|^[\d\s.,-]+$|^ct$/u.test(alone);
  return moneyIn(piece) ?? (!isPlain && isUnit(alone) ? { unit: alone } : null);
}

/** The tail of a header without brackets, as in "Price per kg", "Price €/t" and "Quantity in kg". */
function withoutTail(text: string): [string, Said] {
  for (const { index } of text.matchAll(/[\s,/]+|(?<=\p{L})(?=\p{Sc})/gu)) {
    const [head, tail] = [text.slice(0, index), text.slice(index).replace(/^[\s,]+/, "")];
    const isMarked =
      /^(\/|(per|in|je|pro)\s|(cents|pence)$)|^\S{0,3}\p{Sc}/iu.test(tail) ||
      USUAL_CODES.test(tail.replace(/^[kT](?=\w{3})|\s*(\/|per\s).*$/g, ""));
    const isMeasured =
      /\b(qty|quantity|volume|demand|stock)\.?$/i.test(head) && !/^(units?|no\.?|nos|number|items?|count)$/i.test(tail);
    const said = head.trim() !== "" && (isMarked || isMeasured) && saidBy(tail);
    if (said) return [head, said];
  }
  return [text, {}];
}

function read(header: string): HeaderText {
  const said: Said = {};
  const unknown: string[] = [];
  const text = header.replace(/\s+/g, " ").replace(/[([]([^)\]]*)[)\]]/g, (whole, inside: string) => {
    const pieces = inside.split(/[,;] |;/).map((piece) => piece.trim());
    const understood = pieces.map(saidBy);
    Object.assign(said, ...understood);
    unknown.push(...pieces.filter((piece, i) => !understood[i] && piece !== "" && !HARMLESS.test(piece)));
    return understood.some(Boolean) ? "" : whole;
  });
  const alone =
    /^\s*[^([]/.test(header) && header.length <= 12 && /\p{Sc}|^[A-Z]{3}\b|^per /u.test(header)
      ? saidBy(text.trim())
      : null;
  const [bare, tail] = alone ? ["", alone] : withoutTail(text.trim());
  return { bare: bare.replace(/\s+/g, " ").trim(), currency: "", unit: "", scale: 1, ...tail, ...said, unknown };
}

const MAX_HEADER = 120;

export const splitHeader = remembering((header): HeaderText =>
  header.length > MAX_HEADER ? { bare: header, currency: "", unit: "", scale: 1, unknown: [] } : read(header),
);
