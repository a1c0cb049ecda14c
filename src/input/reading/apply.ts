import { bestBy, distinct, groupBy } from "../../method/lists";
import { choice } from "../../method/problem";
import { bidProblem } from "../../problems/bids";
import type { ChargeDatum, ChargeSource, Datum, OfferData, OfferRecord, PriceDatum, RowRecord } from "../bids/records";
import { isBlank, isNothing, isOdd, type Entry } from "../cells/cells";
import { Figures } from "../cells/figures";
import { keyOf, nameAt, readName, textOf, type Name } from "../cells/names";
import type { Context } from "../context";
import { isDitto } from "../lexicon/cellWords";
import { firmIn, looksLikeFirm } from "../lexicon/firms";
import { hintOf, means } from "../lexicon/senses";
import { PRODUCT_AND_BRAND, says } from "../tables/headers";
import { goodsReader, labelsIn, type Goods } from "../tables/labels";
import { footersOf } from "./footers";
import type { Hints } from "./hints";
import { positionOf, type LaidColumn, type LaidLine, type Layout, type Owner } from "./layout";
import type { PriceCells } from "./prices";
import { breakIn } from "./propose/fields";
import { CHARGES, isOneOf, type Role } from "./roles";
import { columnWhere, correctRows } from "./where";

const OFFER_ROLES = {
  stock: "stock",
  minOrder: "min order",
  packSize: "pack size",
  unit: "unit",
  unitsPerPack: "units per pack",
  pricePer: "price per",
  currency: "currency",
  performance: "performance",
  listPrice: "list price",
} as const satisfies Record<keyof OfferData | "listPrice", Role>;

const WORDED: readonly Role[] = [
  "product",
  "code",
  "unit",
  "lot",
  "vendor",
  "brand",
  "currency",
  "detail",
  "version",
  "status",
  "ignore",
];
const NO_NAME: Entry = { cell: null, place: null };

/** What one vendor's columns hold in one row. */
interface Bid {
  readonly vendor: Name | null;
  readonly isBaseline: boolean;
  readonly price: PriceDatum | null;
  offer(goods: Goods): OfferRecord | null;
}

type Draft = { -readonly [Key in keyof OfferRecord]: OfferRecord[Key] };

const NO_DETAILS: readonly Datum[] = [];

/** Reads the cells of a layout into flat records, whatever its shape. It guesses nothing. */
export class RowReader {
  readonly figures: Figures;
  private readonly labelAt: (row: number, column: number) => Entry;
  private readonly goodsOf: ReturnType<typeof goodsReader>;
  private readonly own: Readonly<Partial<Record<Role, LaidColumn>>>;
  private readonly details: readonly LaidColumn[];
  private readonly quantities: readonly LaidColumn[];
  private readonly noBids: ReadonlySet<string>;
  /** The row that describes the last line read, for a ditto mark under it. */
  private described = -1;

  /** In a list of offers, a unit or a code is the offer's own. */
  constructor(
    readonly layout: Layout,
    private readonly hints: Hints,
    private readonly context: Context,
    private readonly isListed = false,
  ) {
    const { grid, columns, lines, reading } = layout;
    const rows = lines.map(({ row }) => row);
    const numeric = columns.filter(({ role }) => !WORDED.includes(role)).map(({ index }) => index);
    this.figures = new Figures(() => grid.cellsAt(rows, numeric), context, grid.block);
    this.own = Object.fromEntries(
      columns.toReversed().flatMap((column) => (column.vendor === "" ? [[column.role, column]] : [])),
    );
    this.details = columns.filter(({ role, vendor }) => role === "detail" && vendor === "");
    this.quantities = columns.filter(({ role }) => role === "quantity");
    this.noBids = new Set(reading.noBids.map((place) => positionOf(grid, place).join()));
    const { product, brand, vendor, quantity } = this.own;
    // In a wide table with quantities every row is a line of its own, so none can go on with the name above.
    const labels =
      quantity && !vendor && !hints.products
        ? []
        : [product, quantity ? undefined : brand, vendor].flatMap((column) => column?.index ?? []);
    this.labelAt = labelsIn(grid, labels.length > 0 ? rows : [], labels, context.problems);
    const hasBrands = columns.some(({ role }) => role === "brand");
    this.goodsOf = goodsReader(
      {
        products: hints.products ?? new Set(),
        labels:
          hasBrands || !hints.products || !product || (!isListed && reading.vendor !== "")
            ? null
            : rows.map((row) => grid.cell(row, product.index)),
        headerNamesBoth: product?.headers.some(({ cell }) => says(cell, PRODUCT_AND_BRAND)) ?? false,
      },
      context.problems,
    );
  }

  datum(row: number, column: LaidColumn): Datum;
  datum(row: number, column: LaidColumn | undefined): Datum | undefined;
  datum(row: number, column: LaidColumn | undefined): Datum | undefined {
    if (!column) return undefined;
    const { grid } = this.layout;
    const { index, headers } = column;
    return {
      cell: grid.cell(row, index),
      place: grid.place(row, index),
      headers,
      format: grid.format(row, index),
      figures: this.figures,
    };
  }

  /** A ditto mark stands for the line above. So does an empty description beside a size. */
  private descriptionOf({ row, first, captions }: LaidLine): Entry {
    const { grid, reading } = this.layout;
    const { product, code } = this.own;
    if (captions.product) return captions.product;
    if (!product) return code ? grid.entry(first, code.index) : { cell: "The whole tender", place: grid.place(row, 0) };
    const label = this.labelAt(first, product.index);
    const isSized = !code && this.details.some(({ index }) => !grid.isEmpty(row, index));
    if (this.described >= 0 && (isBlank(label.cell) ? isSized : isDitto(label.cell)))
      return this.labelAt(this.described, product.index);
    this.described = first;
    const named = reading.rows[row]?.name;
    return !isBlank(label.cell)
      ? label
      : code && !grid.isEmpty(first, code.index)
        ? grid.entry(first, code.index)
        : { ...label, cell: named || null };
  }

  /** Null, with an error, if a name is missing or unusable. */
  goodsAt(line: LaidLine): Goods | null {
    const { problems } = this.context;
    const { reading } = this.layout;
    const label = this.descriptionOf(line);
    if (isBlank(label.cell) && !this.isListed) {
      const choices = [
        choice("Leave it out", correctRows(reading, [line.row], "ignore")),
        choice("Further offers for the line above", correctRows(reading, [line.row], "more")),
        choice("Buy it without a name", correctRows(reading, [line.row], "line", `Row ${(label.place?.row ?? 0) + 1}`)),
      ];
      problems.group({ ...bidProblem("line-without-name", label.place), choices });
      return null;
    }
    const product = readName(label, "product", problems);
    const made = this.own.brand ? this.labelAt(line.row, this.own.brand.index) : NO_NAME;
    if (isOdd(made.cell)) return readName(made, "brand", problems) as null;
    return product && this.goodsOf(product, label.cell, made);
  }

  /** Where each vendor gives a quantity and the line none, the one that most give, else the largest. */
  private quantityAt(line: LaidLine, ofLine: (column: LaidColumn | undefined) => Datum | undefined): Datum | undefined {
    const { grid } = this.layout;
    const { row, captions } = line;
    const given = this.quantities.filter(({ index }) => grid.hasFigure(row, index));
    const usual =
      this.own.quantity ??
      bestBy(
        groupBy(given, ({ index }) => grid.figure(row, index)),
        ([count, { length }]) => length - 1 / (1 + count),
      )?.[1][0] ??
      this.quantities[0];
    const datum = captions.quantity ? { ...captions.quantity, figures: this.figures } : ofLine(usual);
    const times =
      this.own.times && usual ? grid.figure(row, this.own.times.index) * grid.figure(row, usual.index) : NaN;
    return datum && times > 0 ? { ...datum, cell: times } : datum;
  }

  read(cells: PriceCells): RowRecord[] {
    const { layout, own } = this;
    const { grid, reading } = layout;
    const vendorAt = (row: number): string | null =>
      (own.vendor && keyOf(this.labelAt(row, own.vendor.index).cell)) || null;
    const captioned = new Map(
      layout.lines.flatMap(({ row, captions }) =>
        captions.vendor ? [[row, keyOf(firmIn(captions.vendor.cell))] as const] : [],
      ),
    );
    const footerAt = footersOf(
      layout,
      (row, column) => this.datum(row, column),
      (row) => captioned.get(row) ?? vendorAt(row),
    );
    const readers = layout.owners.map((owner) => this.bidReader(owner, cells, footerAt));
    const hasNames = layout.owners.some(({ name }) => name);
    return layout.lines.flatMap((line): RowRecord[] => {
      const { row, lot } = line;
      const bids = readers.map((read) => read(line));
      const priced = bids.filter(({ price }) => price);
      // In a long table, the line's own cells may stand only in its first row.
      const head = own.product
        ? positionOf(grid, this.labelAt(line.first, own.product.index).place ?? grid.corner)[0]
        : line.first;
      const ofLine = (column: LaidColumn | undefined): Datum | undefined =>
        this.datum(column && grid.isEmpty(row, column.index) ? head : row, column);
      const quantity = this.quantityAt(line, ofLine);
      const baseline =
        cells.priceOf(this.datum(row, own.baseline), this.datum(row, own["baseline total"]), null) ??
        priced.find(({ isBaseline }) => isBaseline)?.price ??
        undefined;
      // A row without a price counts only as a line to buy, or as a name that Table 8 goes by.
      const isNamed =
        !own.product ||
        !grid.isEmpty(head, own.product.index) ||
        (own.code !== undefined && !grid.isEmpty(head, own.code.index));
      const isNeeded =
        priced.length > 0 || (isNamed && (quantity ? !isBlank(quantity.cell) : hasNames || baseline !== undefined));
      const goods = isNeeded ? this.goodsAt(line) : null;
      if (!goods) return [];
      return [
        {
          product: goods.product,
          brand: goods.brand,
          layout,
          figures: this.figures,
          row,
          first: line.first,
          lot,
          given: reading.rows[row]?.name || undefined,
          code: this.isListed ? "" : textOf(ofLine(own.code)?.cell),
          details: this.details.length > 0 ? this.details.map((column) => ofLine(column) as Datum) : NO_DETAILS,
          quantity,
          max: ofLine(own.max),
          unit: line.captions.unit
            ? { ...line.captions.unit, figures: this.figures }
            : this.isListed
              ? undefined
              : ofLine(own.unit),
          currency: this.datum(row, own.currency),
          from: this.datum(row, own["from quantity"]),
          version: this.datum(row, own.version),
          baseline,
          vendor: bids.length === 1 && !bids[0]?.isBaseline ? (bids[0]?.vendor ?? null) : null,
          // The copy has no spare room, which over a catalogue's rows would add up to more than their offers take.
          offers: priced.flatMap((bid) => (bid.isBaseline ? [] : (bid.offer(goods) ?? []))).slice(),
        },
      ];
    });
  }

  private chargesOf(owner: Owner): { column: LaidColumn; source: ChargeSource }[] {
    const { columns, reading } = this.layout;
    const isOwn = (column: LaidColumn): boolean =>
      owner.own.includes(column) || (column.vendor === "" && !owner.own.some(({ role }) => role === column.role));
    return columns.filter(isOwn).flatMap((column) => {
      const { role, heading, index, vendor, isGiven = false, manner } = column;
      const isCharge = isOneOf(CHARGES, role) && this.hints.criterionIn(heading.cell) === undefined;
      return isCharge
        ? [
            {
              column,
              source: {
                charge: role,
                label: heading,
                where: columnWhere(reading, index),
                name: vendor,
                isGiven,
                manner,
              },
            },
          ]
        : [];
    });
  }

  private bidReader(owner: Owner, cells: PriceCells, footerAt: ReturnType<typeof footersOf>): (line: LaidLine) => Bid {
    const { layout, hints, context } = this;
    const { grid } = layout;
    const isOffers = (column: LaidColumn | undefined): LaidColumn | undefined =>
      column && (column.vendor !== "" || this.isListed) ? column : undefined;
    const [price, total, earlier, names] = [
      owner.column("price"),
      owner.column("total"),
      owner.column("earlier price"),
      owner.column("vendor"),
    ];
    const [brand, code, offered] = (["brand", "code", "quantity"] as const).map((role) =>
      owner.own.find((column) => column.role === role && (column.vendor !== "" || (this.isListed && role === "code"))),
    );
    const further = Object.entries(OFFER_ROLES).flatMap(([key, role]) => {
      const column = role === "unit" ? isOffers(owner.column(role)) : owner.column(role);
      return column ? [[key as keyof typeof OFFER_ROLES, column] as const] : [];
    });
    const all = (role: Role): LaidColumn[] => owner.own.filter((column) => column.role === role);
    const [charges, totals, years, breaks] = [
      this.chargesOf(owner),
      all("total"),
      all("later year"),
      all("price break"),
    ];
    const counted = offered ?? this.own.quantity;
    // The vendor's own column comes last, and so wins over one that all share.
    const rated = distinct([...layout.columns.filter(({ vendor }) => vendor === ""), ...this.besides(owner)]).flatMap(
      (column) => {
        const criterion = hints.criterionIn(column.heading.cell);
        return criterion === undefined ? [] : [[criterion, column] as const];
      },
    );
    const cellAt = (row: number, column: LaidColumn | undefined): Datum | undefined => {
      const isBarred =
        this.noBids.size > 0 && [price, total, column].some((own) => this.noBids.has(`${row},${own?.index}`));
      return isBarred ? undefined : this.datum(row, column);
    };

    return ({ row, captions }) => {
      const named = names
        ? this.labelAt(row, names.index)
        : captions.vendor && { ...captions.vendor, cell: firmIn(captions.vendor.cell) };
      const vendor = named && (!owner.name || !isBlank(named.cell)) ? nameAt(named) : owner.name;
      const isBaseline = named !== undefined && !this.isListed && namesBaseline(named, hints);
      const priceAt = (column: LaidColumn | undefined, sum?: LaidColumn): PriceDatum | null =>
        cells.priceOf(cellAt(row, column), cellAt(row, sum), isBaseline ? null : vendor);
      const before = earlier ? priceAt(earlier) : null;
      const steps =
        price && breaks.length > 0
          ? [price, ...breaks].flatMap((column) => {
              const own = priceAt(column);
              return own ? [{ from: breakIn(textOf(column.heading.cell)) ?? 1, price: own }] : [];
            })
          : [];
      const found =
        steps[0]?.price ?? (before && price && grid.isEmpty(row, price.index) ? before : priceAt(price, total));
      const offer = (goods: Goods): OfferRecord | null => {
        if (!found || !vendor || (named && !owner.name && !readName(named, "vendor", context.problems))) return null;
        const made = brand && grid.entry(row, brand.index);
        const record: Draft = {
          product: goods.product,
          brand: made ? nameAt(isNothing(made.cell) ? { ...made, cell: null } : made) : goods.brand,
          vendor,
          code: code ? textOf(grid.cell(row, code.index)) : "",
          price: found,
        };
        for (const [key, column] of further) record[key] = this.datum(row, column);
        if (offered && !record.stock && grid.hasFigure(row, offered.index)) record.offered = this.datum(row, offered);
        if (rated.length > 0)
          record.ratings = new Map(rated.map(([criterion, column]) => [criterion, this.datum(row, column)]));
        if (before && before !== found) record.earlier = before;
        if (steps.length > 0) record.breaks = steps;
        if (years.length > 0)
          record.laterYears = years.map((column) => ({ ...this.datum(row, column), basis: "unit" }));
        const footer = footerAt(row, owner, vendor);
        if (footer) record.footer = footer;
        if (charges.length > 0 || footer) {
          record.charges = charges.flatMap(({ column, source }): ChargeDatum[] =>
            grid.isEmpty(row, column.index) ? [] : [{ ...this.datum(row, column), source }],
          );
          record.quantity = this.datum(row, counted);
          record.totals = totals
            .filter(({ index }) => grid.hasFigure(row, index))
            .map((column) => this.datum(row, column));
        }
        return record;
      };
      return { vendor, isBaseline, price: found, offer };
    };
  }

  /** A vendor's columns, and the unread ones among or right after them. A correction cannot say whose those are. */
  private besides({ own }: Owner): LaidColumn[] {
    const { columns } = this.layout;
    if (own.every(({ vendor }) => vendor === "") || own.some(({ role }) => role === "ignore")) return [...own];
    const next =
      columns.find(({ index, vendor }) => index > (own.at(-1)?.index ?? 0) && vendor !== "")?.index ?? columns.length;
    return columns.slice(own[0]?.index, next).filter((column) => column.vendor === "" || own.includes(column));
  }
}

/** A long table may list the buyer's estimate among its bidders. */
function namesBaseline({ cell }: Entry, hints: Hints): boolean {
  if (hints.vendors.has(keyOf(cell)) || hints.roles.peek(cell) === "vendor") return false;
  const hint = looksLikeFirm(cell) ? null : hintOf(cell);
  return (
    hints.roles.peek(cell) === "baseline" ||
    means(cell, "baseline", "baseline total") ||
    (hint?.meaning === "baseline" && hint.concepts.has("estimate") && hint.known > 0.6)
  );
}
