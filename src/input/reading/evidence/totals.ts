import { canReach } from "../../pricing/workings";
import { isHinted, isMeant, type Column, type Said } from "../propose/columns";
import type { Outline } from "../propose/outlines";
import { CHARGES, isOneOf, type Charge, type Role } from "../roles";
import { at, comesTo, holdsMostly, tally, type Series } from "./arithmetic";
import { spreadOver } from "./likeness";

/** A total that the table works out from a price. */
export interface Extension {
  readonly price: Column;
  readonly total: Column;
  /** A further column that the sum takes, and as what. */
  readonly through?: readonly [Column, Role];
  /** Whether every quantity is 1, so that it proves little. */
  readonly isTrivial: boolean;
}

interface Part extends Said {
  readonly column: Column;
}

const MOST_ROWS = 200;
const ADDED: readonly Charge[] = ["discount", "freight", "tax"];

function mayBeMoney(part: Part): boolean {
  const { pin, isNumeric } = part.column;
  if (pin && pin.is !== "ignore") return isNumeric && ["price", "total", "baseline", "baseline total"].includes(pin.is);
  return isNumeric && !isMeant(part, "quantity", "code", "units per pack", "pack size", "times", "min order");
}

function chargeOf(part: Part): Charge | undefined {
  const said = part.column.pin?.is ?? part.hint?.meaning;
  return isOneOf(CHARGES, said) && ADDED.includes(said) ? said : undefined;
}

/** In a long table, a line's quantity may stand only in its first row. */
export function quantitiesOf({ quantity, vendor }: Outline): Series | null {
  if (!quantity || !vendor) return quantity?.values ?? null;
  let last = NaN;
  return Float64Array.from(quantity.values, (value) => (Number.isNaN(value) ? last : (last = value)));
}

/** Finds the extensions among columns. Each pair of columns is tried once, whichever group asks. */
export class Extensions {
  private readonly plain = new Map<Column, Map<Column, boolean>>();
  private readonly rows: readonly number[];
  readonly quantities: Series | null;

  constructor(outline: Outline) {
    this.rows = spreadOver(outline.lines, MOST_ROWS);
    this.quantities = quantitiesOf(outline);
  }

  get isTrivial(): boolean {
    const { quantities } = this;
    return !quantities || this.rows.every((row) => !(at(quantities, row) > 0) || at(quantities, row) === 1);
  }

  /** Whether every line that has this price has the quantity 1. */
  private isTrivialFor({ values }: Column): boolean {
    const { quantities } = this;
    return (
      !quantities ||
      this.rows.every((row) => !(at(values, row) > 0 && at(quantities, row) > 0) || at(quantities, row) === 1)
    );
  }

  private holds(
    price: Column,
    total: Column,
    test: (each: number, count: number, all: number, row: number) => boolean,
  ): boolean {
    const [{ quantities }, isTrivial] = [this, this.isTrivialFor(price)];
    const outcome = (row: number): boolean | null => {
      const [each, count, all] = [at(price.values, row), quantities ? at(quantities, row) : 1, at(total.values, row)];
      if (!(each > 0 && all > 0 && count > 0)) return null;
      const comesOut = test(each, count, all, row);
      // Equal figures for a quantity of 1 may be chance, but unequal ones count against.
      return count === 1 && !isTrivial && comesOut && each === all ? null : comesOut;
    };
    return holdsMostly(tally(this.rows, outcome));
  }

  isPlain(price: Column, total: Column): boolean {
    const known = this.plain.get(price) ?? new Map<Column, boolean>();
    if (!known.has(total)) {
      const isOrdered = !this.isTrivialFor(price) || price.index < total.index;
      this.plain.set(price, known.set(total, price !== total && isOrdered && this.holds(price, total, comesTo)));
    }
    return known.get(total) as boolean;
  }

  private through(price: Column, total: Column, parts: readonly Part[]): Extension["through"] | null {
    const others = parts.filter(({ column }) => column !== price && column !== total && column.isNumeric);
    const reaches = (charges: readonly (readonly [Column, Charge])[]): boolean =>
      this.holds(price, total, (each, count, all, row) =>
        canReach(
          all,
          count,
          each,
          charges.flatMap(([{ values }, charge]) =>
            Number.isNaN(at(values, row)) ? [] : [{ charge, value: at(values, row) }],
          ),
        ),
      );
    const charges = others.flatMap((part) => {
      const charge = chargeOf(part);
      return charge ? [[part.column, charge] as const] : [];
    });
    if (charges.length > 0 && reaches(charges)) return undefined;
    for (const part of others) {
      const { column } = part;
      const by = (count: (needed: number, own: number) => number): boolean =>
        this.holds(price, total, (each, needed, all, row) => comesTo(each, count(needed, at(column.values, row)), all));
      // A column of ones would bear out any other column as the line's quantity.
      const isTelling = this.rows.some((row) => at(price.values, row) > 0 && at(column.values, row) !== 1);
      if (!isTelling) continue;
      if (isHinted(part, "quantity", "stock") && by((_, own) => own)) return [column, "quantity"];
      const mayCount = !isMeant(part, "price", "total", "amount", "code") && !isHinted(part, "aside");
      if (mayCount && by((needed, own) => needed * own)) return [column, "times"];
      // Rounded up, any large figure would make one pack of the whole quantity.
      const fillsPacks = this.rows.some((row) => at(this.quantities ?? [], row) > at(column.values, row));
      if (
        ((mayCount || isMeant(part, "price")) && by((needed, own) => needed / own)) ||
        (mayCount && fillsPacks && by((needed, own) => Math.ceil(needed / own)))
      )
        return [column, "units per pack"];
      const mayBeCharge = !part.sense || isMeant(part, "price", "product") || part.sense.concepts.has("freight");
      const charge = mayBeCharge ? ADDED.find((kind) => reaches([[column, kind]])) : undefined;
      if (charge && !this.isTrivial) return [column, charge];
    }
    return null;
  }

  /** `shared` are columns outside the group that a sum may take too. */
  among(parts: readonly Part[], shared: readonly Part[] = [], isThorough = true): Extension[] {
    const money = parts.filter((part) => mayBeMoney(part) && !chargeOf(part));
    // In some languages one word is both the quantity and the amount.
    const counts = parts.filter((part) => part.column.isNumeric && !part.column.pin && isMeant(part, "quantity"));
    const pairs = money.flatMap((price) => {
      const isTrivial = this.isTrivialFor(price.column);
      return [...money, ...(isTrivial ? [] : counts)]
        .filter(
          (total) =>
            total !== price && !(isTrivial && isMeant(total, "price", "later year")) && !isMeant(price, "total"),
        )
        .map((total) => ({ price: price.column, total: total.column, isTrivial }));
    });
    const plain = pairs.filter(({ price, total }) => this.isPlain(price, total));
    if (plain.length > 0 || !isThorough || money.length > 6) return plain;
    return pairs.flatMap((pair) => {
      const through =
        pair.price.index < pair.total.index && !counts.some(({ column }) => column === pair.total)
          ? this.through(pair.price, pair.total, [...parts, ...shared])
          : null;
      return through === null ? [] : [{ ...pair, through }];
    });
  }
}
