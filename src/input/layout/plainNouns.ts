import type { Cell } from "../cells/cells";
import { splitHeader } from "../cells/headerText";
import { measureOf } from "../cells/measures";

// Words that head figures in a buyer's table. Those that are also usual names, such as Delta or May, are left out.
const TIME =
  "hours?|hrs|days?|weeks?|wks|months|mths|years|yrs|term|duration|periods?|frequency|visits|shifts|deliveries|times";
const COUNTED =
  "beds|patients|staff|users|seats|licen[cs]es|sites|rooms|headcount|fte|orders|procedures|tests|samples?|cycles|uses|pallets|cases|boxes|packs|cartons";
const MEASURED =
  "length|width|height|depth|diameter|thickness|gauge|area|size|weight|volume|density|distance|mileage|voltage|watts|kw|temperature|concentration|dose|age|life|lifetime|time|minutes|yield|waste|wastage|coverage|tolerance|threshold";
const RANKED =
  "points|marks|priority|criticality|risk|tier|level|grade|stage|phase|version|rev|revision|weighting|factor|multiplier|index|cpi";
const STOCKED =
  "order|ordered|received|issued|backorder(ed)?|outstanding|balance|remaining|used|shortfall|rop|eoq|usage|par";
const PLACED = "room|floor|bin|shelf|aisle|zone|building|fund|org|dept|code|sheet";
const DATED =
  "year|month|quarter|q[1-4]|jan(uary)?|feb(ruary)?|mar|apr|jun|jul|aug|sept?(ember)?|oct(ober)?|nov(ember)?|dec(ember)?";
const ACCOUNTED =
  "margin|markup|inflation|uplift|escalation|contingency|overheads?|profit|labou?r|installation|maintenance|training|deposit|reimbursement|revenue|sales|loss|gain|benefit|npv|tco";
const WORKED = "calc|helper|column|col|other|misc|adjusted|adjustment|evaluated|normali[sz]ed|weighted|result|mode|std";
const FILLER = /^(\d+|no|number|of|per|on|in|to|the|net|gross|useful|contract|rental|lease|hire|annual|avg|total|man)$/;

const wordIn = (...lists: string[]): RegExp => new RegExp(`^(${lists.join("|")})$`);
const [SPAN, COUNT] = [wordIn(TIME), wordIn(TIME, COUNTED)];
const NOUN = wordIn(TIME, COUNTED, MEASURED, RANKED, STOCKED, PLACED, DATED, ACCOUNTED, WORKED);

/** None unless the whole header is such nouns. A bare measure, as in "Kg", is one too. */
function nounsOf(cell: Cell): string[] {
  if (typeof cell !== "string" || splitHeader(cell).currency) return [];
  const text = cell.toLowerCase().replace(/(?<=mark)-/, "");
  const words = (text.match(/\b(q[1-4]|m[23])\b|\p{L}+|\d+/gu) ?? []).filter((word) => !FILLER.test(word));
  // A vendor's initials may spell a measure: CF, SY.
  const isMeasure = (word: string, i: number): boolean =>
    measureOf(word) !== null && (i > 0 || word === "kg" || word.length > 5);
  const isUnitSign = (word: string, i: number): boolean => i > 0 && word.length <= 2 && text.includes(`(${word})`);
  return words.every((word, i) => NOUN.test(word) || isMeasure(word, i) || isUnitSign(word, i)) ? words : [];
}

/** Whether a header says what its figures are, and so names nobody: "Hours", "Floor", "Net weight (kg)". */
export function namesNobody(cell: Cell): boolean {
  return nounsOf(cell).length > 0;
}

/** Such as "Beds" or "Hours per year", which may be how many are needed. */
export function namesCount(cell: Cell): boolean {
  return COUNT.test(nounsOf(cell)[0] ?? "");
}

/** Such as "Months" or "Visits per year", for each of which a price may be paid again. */
export function namesSpan(cell: Cell): boolean {
  const nouns = nounsOf(cell);
  return nouns.some((noun) => SPAN.test(noun)) && !/^(age|life|lifetime)$/.test(nouns[0]);
}

export const NOT_MULTIPLIED =
  "was not used, so each price counts once for each unit. If it is paid that many times, multiply the quantity by it.";
