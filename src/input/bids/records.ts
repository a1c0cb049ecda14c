import type { Entry } from "../cells/cells";
import type { Figures } from "../cells/figures";
import type { Name } from "../cells/names";
import type { OfferNames } from "./offerNames";

/** A cell as it stands, with all that is needed to read it. */
export interface Datum extends Entry {
  /** The reader of its table's numbers. */
  readonly figures: Figures;
}

export interface PriceDatum extends Datum {
  /** `total` is for the line's whole Min, in the line's unit. `free` stands for a word such as "included". */
  readonly basis: "unit" | "total" | "free";
}

/** A row of Demand, or a line of a bid table. A missing datum means that there is no such column. */
export interface LineRecord {
  /** Unique among the lines. */
  readonly name: Name;
  /** "" if there is none. */
  readonly code: string;
  /** Its size, strength or site, for the order. */
  readonly details?: string;
  readonly lot: string;
  readonly min: Datum;
  readonly max?: Datum;
  readonly unit?: Datum;
  readonly baseline?: PriceDatum;
  /** The baseline's, where a column gives it. */
  readonly currency?: Datum;
}

/** The further columns that an offer may have. */
export interface OfferData {
  readonly stock?: Datum;
  readonly minOrder?: Datum;
  readonly packSize?: Datum;
  /** The offer's own, and never the line's. */
  readonly unit?: Datum;
  readonly unitsPerPack?: Datum;
  readonly pricePer?: Datum;
  readonly currency?: Datum;
  readonly performance?: Datum;
}

/** An offer, whether it stood in Offers, in the grids or in a bid table. Its product's key is its line's. */
export interface OfferRecord extends OfferNames, OfferData {
  /** The vendor's own; "" if there is none. */
  readonly code: string;
  readonly price: PriceDatum;
  /** The cells under the headers that Offer_Criteria names, by the criterion's place there. */
  readonly ratings?: ReadonlyMap<number, Datum>;
}
