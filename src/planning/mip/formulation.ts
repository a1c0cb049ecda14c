import { groupBy, sum } from "../../method/lists";
import type { Tender } from "../../method/tender";
import type { Row, Term } from "../solvers/mip";

export interface Column {
  upper: number;
  /** Who is paid for this column, and per unit of it how much for goods and how much in fees. */
  vendor: string;
  price: number;
  fee: number;
  performance: number;
}

/** One column less a multiple of another. */
export function difference(column: number, times: number, other: number): Term[] {
  return [
    [column, 1],
    [other, -times],
  ];
}

/** The tender's MIP while the rules add to it. It starts with a column per offer and a row per product. */
export class Formulation {
  readonly columns: Column[] = [];
  readonly rows: Row[] = [];
  readonly vendors: readonly string[];
  private readonly columnOfOffer = new Map<number, number>();
  private readonly byProduct: Map<string, number[]>;
  private readonly byVendor: Map<string, number[]>;
  private readonly charged = new Map<string, Set<number>>();
  private readonly switches = new Map<string, number>();

  /** `offers` are the indices of the tender's offers, in the order of their columns. */
  constructor(
    readonly tender: Tender,
    readonly offers: readonly number[],
  ) {
    this.byProduct = groupBy(offers, (offer) => tender.offers[offer].product);
    this.byVendor = groupBy(offers, (offer) => tender.offers[offer].vendor);
    this.vendors = [...this.byVendor.keys()];
    const products = new Map(tender.products.map((product) => [product.name, product]));
    for (const offer of offers) {
      const { product, vendor, price, stock, performance } = tender.offers[offer];
      const column = this.addColumn(Math.min(stock, products.get(product)?.max ?? 0));
      this.columns[column].performance = performance;
      this.charge(column, vendor, price);
      this.columnOfOffer.set(offer, column);
    }
    for (const { name, min, max } of tender.products) {
      this.between(
        this.offersOfProduct(name).map((offer) => [this.unitsOf(offer), 1]),
        min,
        max,
      );
    }
  }

  addColumn(upper: number): number {
    return this.columns.push({ upper, vendor: "", price: 0, fee: 0, performance: 0 }) - 1;
  }

  between(terms: readonly Term[], lower: number, upper: number): void {
    this.rows.push({ terms: terms.filter(([, factor]) => factor !== 0), lower, upper });
  }

  atLeast(terms: readonly Term[], lower: number): void {
    this.between(terms, lower, Infinity);
  }

  atMost(terms: readonly Term[], upper: number): void {
    this.between(terms, -Infinity, upper);
  }

  /** Makes each unit of a column count as spend at a vendor. */
  charge(column: number, vendor: string, price: number): void {
    Object.assign(this.columns[column], { vendor, price });
    this.charged.set(vendor, (this.charged.get(vendor) ?? new Set<number>()).add(column));
  }

  /** Makes each unit of a column count as cost, but not as spend. */
  chargeFee(column: number, vendor: string, fee: number): void {
    Object.assign(this.columns[column], { vendor, fee });
  }

  offersOfProduct(product: string): readonly number[] {
    return this.byProduct.get(product) ?? [];
  }

  offersOfVendor(vendor: string): readonly number[] {
    return this.byVendor.get(vendor) ?? [];
  }

  /** The column of an offer's quantity. */
  unitsOf(offer: number): number {
    return this.columnOfOffer.get(offer) as number;
  }

  /** The most that stock and demand allow of an offer: the bound for every on/off row. */
  mostOf(offer: number): number {
    return this.columns[this.unitsOf(offer)].upper;
  }

  forbid(offer: number): void {
    this.columns[this.unitsOf(offer)].upper = 0;
  }

  unitsAt(vendor: string): Term[] {
    return this.offersOfVendor(vendor).map((offer) => [this.unitsOf(offer), 1]);
  }

  spendAt(vendor: string): Term[] {
    return [...(this.charged.get(vendor) ?? [])].map((column) => [column, this.columns[column].price]);
  }

  /** A column that is 1 exactly if the vendor is used. */
  switchOf(vendor: string): number {
    const known = this.switches.get(vendor);
    if (known !== undefined) return known;
    const used = this.addColumn(1);
    this.switches.set(vendor, used);
    for (const offer of this.offersOfVendor(vendor)) {
      this.atMost(difference(this.unitsOf(offer), this.mostOf(offer), used), 0);
    }
    this.atLeast([...this.unitsAt(vendor), [used, -1]], 0);
    return used;
  }

  /** An upper limit on a sum over one vendor's columns. One that cannot be reached adds nothing. */
  limitVendor(vendor: string, terms: readonly Term[], limit: number): void {
    if (sum(terms.map(([column, factor]) => Math.max(0, factor) * this.columns[column].upper)) <= limit) return;
    const used = this.switches.get(vendor);
    if (used === undefined) this.atMost(terms, limit);
    else this.atMost([...terms, [used, -limit]], 0);
  }
}
