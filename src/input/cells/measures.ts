import { convert, getMeasureKind, MeasureKind, type Unit } from "convert";

/** A unit of weight, length, area, volume, time or energy. */
export interface Measure {
  readonly kind: string;
  /** In its kind's base unit. */
  readonly size: number;
}

const BASES: Partial<Record<MeasureKind, readonly [kind: string, base: string]>> = {
  [MeasureKind.Mass]: ["weight", "kg"],
  [MeasureKind.Length]: ["length", "m"],
  [MeasureKind.Area]: ["area", "m2"],
  [MeasureKind.Volume]: ["volume", "l"],
  [MeasureKind.Time]: ["time", "h"],
  [MeasureKind.Energy]: ["energy", "kWh"],
};

// The trade's spellings, without spaces and dots, by the library's name for each.
const SPELLINGS: Readonly<Record<string, RegExp>> = {
  kg: /^(kgs?|kgm|kilos?|kilogramm?e?s?|кг|公斤|千克|กก|كجم|كغ)$/,
  g: /^(g|gr|gms?|grm|gramm?e?s?|г|гр|克)$/,
  mg: /^(mg|мг|毫克)$/,
  mcg: /^(mcg|[uμ]g)$/,
  t: /^(t|mt|tne|tonnes?|tonnen|metricton(ne)?s?|т|тн|吨|ตัน)$/,
  "short ton": /^(short|us)tons?$/,
  "long ton": /^(long|uk|imperial)tons?$/,
  lb: /^(lbs?|pounds?)$/,
  oz: /^(oz|ounces?)$/,
  l: /^(l|lt|ltrs?|lit(er|re|ro)s?|л|升|ลิตร|لتر)$/,
  ml: /^(ml|cc|cm3|мл|毫升)$/,
  microliter: /^([uμ]l|mcl)$/,
  ng: /^ng$/,
  cl: /^cl$/,
  dl: /^dl$/,
  hl: /^hl$/,
  m3: /^(m3|cbm|cum|cubicmet(er|re)s?|м3|立方米)$/,
  "cubic yard": /^(cy|yd3|cuyds?|cubicyards?)$/,
  "cubic foot": /^(cf|cft|ft3|cuft|cubicf(oo|ee)t)$/,
  "US liquid gallon": /^(usgal(lon)?s?|gal(lon)?s?us)$/,
  "imperial gallon": /^((uk|imp|imperial)gal(lon)?s?|gal(lon)?s?(uk|imp))$/,
  m: /^(m|lm|lfm|rm|rmt|mtrs?|(lin(ear)?|running)?met(er|re|ro)s?|м|米|เมตร|متر)$/,
  mm: /^mm$/,
  cm: /^cm$/,
  km: /^km$/,
  ft: /^(ft|lf|lft|linft|rft|(lin(ear)?)?f(oo|ee)t)$/,
  in: /^(in|inch|inches)$/,
  yd: /^(yds?|yards?)$/,
  mile: /^(mi|miles?)$/,
  m2: /^(m2|qm|sqm|sqmtrs?|squaremet(er|re)s?|м2|平方米)$/,
  "square foot": /^(sf|sft|ft2|sqft|squaref(oo|ee)t)$/,
  "square yard": /^(sy|yd2|sqyds?|squareyards?)$/,
  acre: /^(ac|acres?)$/,
  ha: /^(ha|hectares?)$/,
  h: /^(h|hrs?|hours?)$/,
  minute: /^(mins|minutes?)$/,
  kWh: /^kwh$/,
  MWh: /^mwh$/,
};

// These differ between countries or contracts, so each goes only with itself.
const UNFIXED: Readonly<Record<string, RegExp>> = {
  ton: /^(tons?|tn)$/,
  gallon: /^(gals?|gallons?)$/,
  "fluid ounce": /^(floz|fluidounces?)$/,
  pint: /^(pt|pints?)$/,
  quart: /^(qt|quarts?)$/,
  hundredweight: /^(cwt|hundredweight)$/,
  day: /^days?$/,
  week: /^(wks?|weeks?)$/,
  month: /^(mo|mths?|months?)$/,
  "lump sum": /^(ls|lumpsum|sum|job|psch|pauschal|forfait)$/,
};

const LONGEST_MEASURE = 20;

function measureCalled(name: string): Measure | null {
  const known = BASES[getMeasureKind(name) as MeasureKind];
  return known ? { kind: known[0], size: convert(1, name as Unit & "kg").to(known[1] as "kg") } : null;
}

/** `word` is in lower case, without spaces and dots. */
export function measureOf(word: string): Measure | null {
  if (word.length > LONGEST_MEASURE) return null;
  const [unfixed, spelt] = [UNFIXED, SPELLINGS].map((table) =>
    Object.keys(table).find((name) => table[name].test(word)),
  );
  if (unfixed) return { kind: unfixed, size: 1 };
  if (spelt) return measureCalled(spelt);
  return /^(milli|micro|centi|deci|hecto|kilo)(gram|litre|liter|metre|meter)s?$/.test(word)
    ? measureCalled(word)
    : null;
}

export function isUnfixed(kind: string): boolean {
  return Object.hasOwn(UNFIXED, kind);
}
