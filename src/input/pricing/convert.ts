import { groupBy, indices, largest } from "../../method/lists";
import type { Place } from "../../method/problem";
import type { Clause, Offer, Product, Quote, Settings } from "../../method/tender";
import { chargeProblem } from "../../problems/charges";
import { priceProblem } from "../../problems/prices";
import { describeNames } from "../bids/offerNames";
import type { Datum, LineRecord, OfferRecord, PriceDatum } from "../bids/records";
import { isNothing, isUnlimited, quoted } from "../cells/cells";
import { isPercentage, looksLikeNumber, type Figure } from "../cells/figures";
import { PIECES } from "../cells/units";
import { priceKindOf } from "../lexicon/cellWords";
import type { Problems } from "../problems";
import { firstUnitOf } from "./breaks";
import { withoutClaims } from "./charges/priceClaims";
import { priceOf, type Priced } from "./prices";
import { sharesLeft } from "./sharesOff";
import { converted, SAME, sizesOf, unitInHeaders, type Size } from "./sizes";
import { stockInWords } from "./stockWords";
import { roundedDown, roundedUp, stepOf, tidied, tidiedPrice } from "./steps";

/** An offer's figures in its product's unit and the tender's currency. */
export interface Terms extends Pick<Offer, "price" | "stock" | "quote" | "charges" | "earlierPrice"> {
  /** Its first price, before any charges. */
  readonly quoted: number;
  /** What is paid where another price is quoted in place of that one. */
  readonly paidAt: (quoted: number) => number;
  /** The step of its product. */
  readonly step: number;
  readonly isPackage: boolean;
}

/** What an offer asks, before any charges. Prices are for one of its product's units, in the tender's currency. */
export interface Asked {
  readonly record: OfferRecord;
  readonly product: Priced;
  readonly size: Size;
  readonly quote: Quote;
  readonly price: number;
  readonly laterYears: readonly number[];
  /** How many of the product's units its row is for. Never 0. */
  readonly units: number;
}

export interface Converted {
  /** In the order of the lines and the offers that were given. */
  readonly products: readonly Product[];
  readonly terms: readonly Terms[];
  readonly asked: readonly Asked[];
  readonly clauses: readonly OfferClause[];
}

type OfferClause = Clause<"Min order" | "Pack size" | "Discounts">;

const NO_YEARS: readonly number[] = [];
const asQuoted = (price: number): number => price;

const QUANTITY: Figure = { what: "quantity", kind: "quantity", takesUnit: true };

/** The Max is null if it is empty. */
function rangeOf({ name, min: least, max: most }: LineRecord, problems: Problems): { min: number; max: number | null } {
  const min = tidied(least.figures.required(least, QUANTITY));
  const stated = most && (isUnlimited(most.cell) ? Infinity : most.figures.optional(most, QUANTITY));
  const max = typeof stated === "number" ? tidied(stated) : null;
  if (max !== null && min > max) problems.add(priceProblem("min-above-max", least.place, name.text, min, max));
  return { min, max };
}

/** A package's size to six digits and never more than it holds, so that quantities have a last decimal place. */
function packed(size: Size, { name, unit }: Priced, place: Place | null, problems: Problems): Size {
  if (!size.isPackage || Number.isInteger(size.size) || Number.isNaN(size.size)) return size;
  const rounded = roundedDown(size.size, Math.max(1e-6, Math.min(1, 10 ** (Math.floor(Math.log10(size.size)) - 5))));
  if (rounded > 0 && (unit?.kind !== PIECES || Math.abs(rounded - size.size) < 1e-12))
    return { ...size, size: rounded };
  problems.add(priceProblem("package-in-fractions", place, quoted(size.text), quoted(unit?.text ?? ""), name));
  return { ...size, size: NaN };
}

function isPriced({ cell }: PriceDatum): boolean {
  return cell === 0 || ["figure", "free"].includes(priceKindOf(cell));
}

class Converter {
  readonly terms: Terms[] = [];
  readonly asked: Asked[] = [];
  readonly clauses: OfferClause[] = [];
  private readonly sharesLeft: ReadonlyMap<OfferRecord, number>;

  constructor(
    private readonly offers: readonly OfferRecord[],
    private readonly roundsUp: boolean,
    private readonly problems: Problems,
  ) {
    this.sharesLeft = sharesLeft(offers, problems);
  }

  /** One of the offer's prices. */
  private priceIn(price: PriceDatum, offer: OfferRecord, size: Size, product: Priced): ReturnType<typeof priceOf> {
    const { currency, pricePer } = offer;
    return priceOf({ price: withoutClaims(price), currency, pricePer }, size, product, this.problems);
  }

  /** A bid that is a share off a list price, or else off the baseline, becomes a price. */
  private firstPriceOf(offer: OfferRecord, size: Size, product: Priced, baseline: number): ReturnType<typeof priceOf> {
    const left = this.sharesLeft.get(offer);
    if (left === undefined) return this.priceIn(offer.price, offer, size, product);
    const { listPrice } = offer;
    const hasList = listPrice !== undefined && !isNothing(listPrice.cell);
    if (!hasList && baseline === 0) this.problems.group(chargeProblem("share-without-list-price", offer.price.place));
    const { price, quote } = hasList
      ? this.priceIn({ ...listPrice, basis: "unit" }, offer, size, product)
      : {
          price: baseline || NaN,
          quote: { unit: size.text, size: size.size, price: baseline * size.size, per: 1, currency: "", rate: 1 },
        };
    return { price: tidiedPrice(price * left), quote: { ...quote, price: tidiedPrice(quote.price * left) } };
  }

  private earlierPriceOf(offer: OfferRecord, size: Size, product: Priced): number | undefined {
    const { earlier } = offer;
    const isPrice = earlier && looksLikeNumber(earlier.cell) && !isPercentage(earlier);
    return isPrice ? this.priceIn(earlier, offer, size, product).price : undefined;
  }

  /** Null if the year has no price. */
  private laterPriceIn(price: PriceDatum, offer: OfferRecord, size: Size, product: Priced): number | null {
    if (!isPriced(price)) return null;
    return price.cell === 0 || priceKindOf(price.cell) === "free" ? 0 : this.priceIn(price, offer, size, product).price;
  }

  /** Rivals are compared over the same years, so an offer's last price stands for those that it lacks. */
  private laterYearsOf({ record, size, product, price }: Asked, count: number): readonly number[] {
    const later = (record.laterYears ?? []).map((own) => this.laterPriceIn(own, record, size, product));
    const prices = indices(count).map(
      (year) => later[year] ?? later.slice(0, year).findLast((own) => own !== null) ?? price,
    );
    const years = later.filter((own) => own !== null).length;
    if (years < count && record.price.basis !== "free")
      this.problems.group(
        chargeProblem("year-without-price", record.price.place, describeNames(record), years + 1, count + 1),
      );
    return prices;
  }

  /** Adds the offer's later price breaks, and returns the least that its first allows to order. */
  private addBreaks(offer: number, size: Size, product: Priced, step: number): number {
    const record = this.offers[offer];
    if (!record.breaks) return 0;
    const [first, ...later] = record.breaks;
    for (const { from, price } of later)
      this.clauses.push({
        rule: "Discounts",
        offer,
        from: firstUnitOf(from, { ...size, step }),
        price: this.priceIn(price, record, size, product).price,
        cell: price.place,
      });
    // "From 1" sets no minimum, even where less than one can be bought.
    return first && first.from > 1 ? first.from * size.size : 0;
  }

  productOf(line: LineRecord, own: readonly number[]): Product {
    const { problems } = this;
    const offers = own.map((offer) => this.offers[offer]);
    const { min, max } = rangeOf(line, problems);
    const found = sizesOf(line, offers, problems);
    const priced: Priced = { name: line.name.text, unit: found.unit, min };
    const sizes = found.sizes.map((size, i) => packed(size, priced, offers[i].unit?.place ?? null, problems));
    const least = stepOf([min, max ?? 0]);
    const isWhole = least === 1 && (!found.unit || found.unit.kind === PIECES);
    const inUnits = (datum: Datum | undefined, { size }: Size, figure: Omit<Figure, "kind">): number | null => {
      if (!datum) return null;
      const stated = unitInHeaders(datum);
      const value = datum.figures.optional(datum, {
        ...figure,
        kind: isWhole && size === 1 ? "count" : "quantity",
        takesUnit: true,
      });
      const isOwn =
        !stated ||
        (stated.container && stated.size === 1) ||
        (stated.kind === PIECES && stated.size === 1 && size === 1);
      return (
        value &&
        value *
          (isOwn
            ? size
            : converted(stated, found.unit ?? (stated.kind === PIECES ? null : stated), priced.name, problems))
      );
    };

    const packs = offers.map(({ packSize, unitsPerPack }, i) => {
      const { size, isPackage } = sizes[i];
      const multiple = inUnits(packSize, sizes[i], { what: "Pack size", min: isWhole ? 1 : 1e-6 });
      // "Box of 100" beside a Pack size of 100 says the same thing twice, and a Pack size of 1 says nothing.
      const isIdle =
        multiple === null || (isPackage ? !unitsPerPack && multiple === size * size : multiple === size && size !== 1);
      return isIdle ? (isPackage ? size : null) : tidied(multiple);
    });
    const step = Math.min(least, stepOf(packs.map((pack) => pack ?? 0)));
    const baseline =
      line.baseline && !isNothing(line.baseline.cell)
        ? priceOf({ price: line.baseline, currency: line.currency }, SAME, priced, problems).price
        : 0;
    const years = largest([0, ...offers.map(({ laterYears }) => (laterYears?.findLastIndex(isPriced) ?? -1) + 1)]);
    const smallestOrders = offers.map((offer, i) => {
      const pack = packs[i] ?? least;
      const stated = inUnits(offer.minOrder, sizes[i], { what: "Min order" }) ?? 0;
      const firstBreak = this.addBreaks(own[i], sizes[i], priced, step);
      const minOrder = roundedUp(Math.max(stated, firstBreak), step);
      if (minOrder > step) {
        const { place = null } = (firstBreak > stated ? offer.price : offer.minOrder) ?? {};
        this.clauses.push({ rule: "Min order", offer: own[i], value: minOrder, cell: place });
      }
      if (pack > step)
        this.clauses.push({
          rule: "Pack size",
          offer: own[i],
          value: pack,
          cell: (sizes[i].isPackage ? (offer.unitsPerPack ?? offer.unit) : offer.packSize)?.place ?? null,
        });
      const stock =
        stockInWords(offer.stock, problems) ??
        roundedDown(inUnits(offer.stock, sizes[i], { what: "stock", max: Infinity }) ?? 0, step);
      const { price, quote } = this.firstPriceOf(offer, sizes[i], priced, baseline);
      if (price === 0 && offer.price.basis !== "free")
        problems.group(priceProblem("price-of-zero", offer.price.place, describeNames(offer)));
      const terms: Terms = { price, quoted: price, paidAt: asQuoted, stock, step, isPackage: sizes[i].isPackage };
      const isPlain = quote.size === 1 && quote.per === 1 && quote.currency === "";
      const earlierPrice = this.earlierPriceOf(offer, sizes[i], priced);
      this.terms[own[i]] =
        isPlain && earlierPrice === undefined
          ? terms
          : { ...terms, ...(!isPlain && { quote }), ...(earlierPrice !== undefined && { earlierPrice }) };
      // A vendor's own quantity, below the line's, is its stock.
      const isShort = offer.quantity?.cell === offer.stock?.cell && stock > 0 && stock < min;
      const units = isShort ? stock : min || (max && max < Infinity ? max : 1);
      const asked = { record: offer, product: priced, size: sizes[i], quote, price, units, laterYears: NO_YEARS };
      this.asked[own[i]] = years > 0 ? { ...asked, laterYears: this.laterYearsOf(asked, years) } : asked;
      return roundedUp(Math.max(minOrder, pack), pack);
    });

    const room = this.roundsUp && min > 0 ? largest([step, ...smallestOrders]) - step : 0;
    return {
      name: priced.name,
      min,
      max: max ?? tidied(min + room),
      ...(max === Infinity && { maxCell: line.max?.place }),
      ...(step < 1 && { step }),
      ...(line.code && { code: line.code }),
      ...(line.details && { details: line.details }),
      ...(found.unit?.text && { unit: found.unit.text }),
      ...(line.lot && { lot: line.lot }),
      ...(baseline > 0 && { baseline }),
    };
  }
}

/** Reads the records' figures, in each product's unit and the tender's currency. */
export function convert(
  lines: readonly LineRecord[],
  offers: readonly OfferRecord[],
  { objective }: Settings,
  problems: Problems,
): Converted {
  const byProduct = groupBy(offers.keys(), (offer) => offers[offer].product.key);
  const converter = new Converter(offers, objective !== "paper", problems);
  const products = lines.map((line) => converter.productOf(line, byProduct.get(line.name.key) ?? []));
  const empty = offers.filter(({ stock }) => stock && isNothing(stock.cell));
  if (empty.length > 0) {
    const found = priceProblem("empty-stock", empty[0].stock?.place, empty.length);
    problems.add(
      found,
      empty.map(({ stock }) => stock?.place ?? null),
    );
  }
  const clauses = converter.clauses.sort((a, b) => (a.rule === b.rule ? a.offer - b.offer : a.rule < b.rule ? -1 : 1));
  return { products, terms: converter.terms, asked: converter.asked, clauses };
}
