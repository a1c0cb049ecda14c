/**
 * What a word or a phrase can mean. A header's sense is put together from the concepts of its words, so
 * "Estimated total cost" needs no entry of its own.
 */
export const CONCEPTS = [
  // What a column holds.
  /** The text that says what is bought: description, designation. */
  "description",
  /** The thing itself: item, product, material, service. */
  "item",
  "name",
  /** Identifies goods: code, SKU, catalogue number. */
  "code",
  /** Counts rows, or follows another word: no., position, line. */
  "number",
  "quantity",
  /** Unit of measure. */
  "unit",
  /** Price, cost, rate. */
  "price",
  /** One word for the price of one unit. */
  "unit price",
  /** Heads a column of line totals, or labels a row of sums. */
  "total",
  /** A sum that may also be a quantity or a price: amount, value. */
  "amount",
  /** Labels a row that adds up a part, or carries a sum to the next page. */
  "subtotal",
  "vendor",
  /** Bid, quote, offer, as nouns. */
  "bid",
  "brand",
  "stock",
  "lot",
  "currency",
  /** Pack, box, case, packaging. Also as a unit. */
  "pack",
  /** A column of how many one pack holds. */
  "contents",
  /** The multiple in which to order. */
  "multiple",
  /** The number of units that a price is for. */
  "price basis",
  "min order",
  "minimum spend",
  "score",
  "discount",
  /** Freight, duty, fees, installation: whatever is added to a price, other than tax. */
  "freight",
  "tax",
  /** What is paid when, or rounded away: down payment, paid to date, rounding. It changes no price. */
  "settlement",
  "status",
  "date",
  /** The date from which a price holds. */
  "valid from",
  "delivery date",
  /** A round of bidding, a revision or a version. */
  "round",
  "year",
  /** Site, ward, location: where the goods go. */
  "site",
  /** Size, strength, colour: what tells two lines of one name apart. */
  "size",
  /** Remarks and specifications. */
  "note",
  /** Payment terms, lead time, warranty, validity. */
  "term",
  /** Telephone, address, signature, prepared by: what stands around a table. */
  "contact",
  /** Months, hours: a price may be paid again for each. */
  "period",
  /** Beds, users, loads: things that are counted. */
  "count",
  /** Any other word that heads figures and names no firm: weight, floor, margin, the months. */
  "figure",

  // What qualifies it.
  /** The buyer's own figure: estimate, budget, target, ceiling. */
  "estimate",
  /** Last, previous, current, paid. */
  "past",
  /** Our, engineer's, official. */
  "ours",
  /** Lowest, highest, average, winning, awarded. */
  "picked",
  /** The buyer's arithmetic: saving, difference, rank. */
  "working",
  "min",
  "max",
  /** As in "from quantity". */
  "from",
  "per",
  /** Piece, each. Also as a unit. */
  "piece",
  /** Required, ordered, annual. */
  "needed",
  /** Offered, quoted, proposed. */
  "offered",
  /** List, catalogue, original: a price before discounts. */
  "list",
  /** Net, discounted. */
  "net",
  /** Gross, where it means with tax. */
  "gross",
  /** Revised, final, negotiated. */
  "revised",
  /** Delivered, landed: a price with its freight. */
  "landed",
  "including",
  /** Without, excluding, plus. */
  "excluding",
  /** Once for the whole order: per order, flat, per shipment. */
  "per order",
  /** No tax is owed. */
  "exempt",
  "percent",
  /** Thousands, as in "in thousands". */
  "thousands",
  /** Articles, prepositions and other words that change nothing. */
  "filler",

  // What a cell says.
  /** Plainly nothing: none, n/a, no bid. */
  "no bid",
  /** No price, in words that leave a doubt: not quoted, on request, declined. */
  "declined",
  /** Costs nothing more: included, free. */
  "free",
  "unlimited",
  /** The bid must not win: disqualified, withdrawn, expired, out of scope. */
  "out",
  /** The goods may not be had: discontinued, out of stock. */
  "gone",
  /** The bid stands: submitted, valid, compliant. */
  "admitted",
  /** The line may not be meant: alternate, optional, deleted. */
  "optional",
  "all or none",
  /** The same as above. */
  "ditto",
  "yes",
  "no",

  // Names of firms, and letterheads.
  /** Ltd, GmbH, ООО, 有限公司. */
  "legal form",
  /** Usual in firms' names: medical, trading, construction. */
  "trade",
  /** Labels who sends a quote. */
  "sender",
  /** Labels who gets it. */
  "addressee",
] as const;

export type Concept = (typeof CONCEPTS)[number];

/**
 * One language's words, model-written. Each concept has its words and phrases with commas between them. Case, accents
 * and punctuation do not matter. A word that ends in * stands for itself with any ending of up to four letters.
 */
export interface Lexicon {
  /** Whether words may be written together, as in German or Chinese. */
  readonly joinsWords?: boolean;
  readonly words: Readonly<Partial<Record<Concept, string>>>;
}
