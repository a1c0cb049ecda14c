import { quoted } from "../input/cells/cells";
import { allOf, oneOf, someOf } from "../method/words";
import { catalogue, warning } from "./catalogue";

const MOST_NAMED = 4;

/** The rows by their labels, or as "This row" where they have none. */
function rowsCalled(labels: readonly string[]): string {
  const named = labels.filter(Boolean).map(quoted);
  return named.length > 0 ? someOf(named, "row", MOST_NAMED) : labels.length > 1 ? "These rows" : "This row";
}

const plural = (labels: readonly unknown[], one: string, many: string): string => (labels.length > 1 ? many : one);
const columnCalled = (header: string): string => (header ? quoted(header) : "this column");

const added = (labels: readonly string[]): string => `The quote adds ${rowsCalled(labels)} to its lines.`;
const takenFor = (labels: readonly string[], what: string): string =>
  `${plural(labels, "It was", "Each was")} taken for ${what}. What is it?`;
const afterTotal = (labels: readonly string[], what: string): string =>
  `${rowsCalled(labels)} ${plural(labels, "stands", "stand")} after the quote's last total, and ${plural(labels, "was", "were")} not counted. ${plural(labels, "Is it", "Are they")} ${what}?`;

const OUTCOMES = {
  out: "so the bid may still win",
  "all or none": "so the vendor may win only a part",
  minimum: "so the order may be smaller than that",
  stock: "so the order may be larger than that",
  basis: "so each price was taken to be for the line's own unit",
  scale: "so the figures were taken as they stand",
  totals: "so the figures were taken for unit prices",
  charge: "so the prices were compared as they stand",
  delivery: "so prices without delivery were compared with rivals' that include it",
} as const;

const TAKEN_FOR = {
  vendor: "It was taken for one",
  baseline: "It was taken for your own estimate or last price",
  none: "It was left out",
} as const;

/** What the layout of a table leaves open. Each of these is a question. */
export const readingProblem = catalogue({
  "vendor-or-baseline": warning(
    (name: string, taken: keyof typeof TAKEN_FOR) => `Is ${columnCalled(name)} a vendor? ${TAKEN_FOR[taken]}.`,
  ),
  "all-vendors": warning(
    (names: readonly string[]) =>
      `${plural(names, "Is", "Are")} ${allOf(names.map(quoted))} ${plural(names, "a vendor", "vendors")}, and not your own estimate or working?`,
  ),
  "unnamed-vendors": warning(
    (names: readonly string[]) =>
      `No name stands over some of the prices. Were ${someOf(names.map(quoted), "column", MOST_NAMED)} rightly taken for ${plural(names, "a vendor", "vendors")}?`,
  ),
  "which-quantity": warning(
    (header: string | null) =>
      `Which column holds the quantity to buy? ${header === null ? "None was" : `${header ? quoted(header) : "This one"} was`} taken.`,
  ),
  "which-vendor-column": warning(
    (header: string | null) =>
      `Which column names the vendors? ${header === null ? "None was" : `${header ? quoted(header) : "This one"} was`} taken.`,
  ),
  "which-product-column": warning(
    (header: string | null) =>
      `Which column says what is bought? ${header === null ? "None was" : `${header ? quoted(header) : "This one"} was`} taken.`,
  ),
  "which-direction": warning(() => "Is each line of this table a row, or a column?"),
  "which-price": warning(
    (headers: readonly string[]) =>
      `Which is the unit price: ${oneOf(headers.map(columnCalled))}? The first was taken.`,
  ),
  "price-or-total": warning(
    (header: string) => `Does ${columnCalled(header)} hold unit prices, or a total for each line?`,
  ),
  "totals-disagree": warning(
    (price: string, total: string) =>
      `${columnCalled(total)} is hardly ever the quantity times ${columnCalled(price)}. Which counts?`,
  ),
  "amount-differs": warning(
    (price: string) =>
      `This amount is not the quantity times ${columnCalled(price)}. The amounts add up to the quote's total, and were used. Which count?`,
  ),
  "which-amounts": warning(
    (header: string) =>
      `Several columns add up to a total. Which holds what each line costs? ${header ? quoted(header) : "This one"} was taken.`,
  ),
  "unknown-charge": warning((header: string) => `The totals add ${columnCalled(header)} to the price. What is it?`),
  "further-cost": warning(
    (header: string) => `Is ${columnCalled(header)} a cost on top of the price? It was not counted.`,
  ),
  "break-or-not": warning(
    (header: string) =>
      `Does ${columnCalled(header)} give the quantity from which each price holds? It was not used, so a price may win below it.`,
  ),
  "not-multiplied": warning(
    (header: string) =>
      `Is each price paid as many times as ${columnCalled(header)} says? It was counted once for each unit.`,
  ),
  "row-without-quantity": warning(
    (labels: readonly string[]) =>
      `${rowsCalled(labels)} ${plural(labels, "has", "have")} figures under the prices, but no quantity, and ${plural(labels, "was", "were")} left out. What ${plural(labels, "is it", "are they")}?`,
  ),
  "row-without-name": warning(
    (labels: readonly string[]) =>
      `${rowsCalled(labels)} ${plural(labels, "has", "have")} prices, but no description and no quantity, and ${plural(labels, "was", "were")} left out. Is that right?`,
  ),
  "summing-line": warning(
    (labels: readonly string[]) =>
      `${rowsCalled(labels)} ${plural(labels, "costs", "cost")} as much as the lines above, and ${plural(labels, "was", "were")} taken for their total. Is that right?`,
  ),
  "line-with-parts": warning(
    (labels: readonly string[]) =>
      `${rowsCalled(labels)} ${plural(labels, "costs", "cost")} as much as the parts below, so only those are bought. Is that right?`,
  ),
  "optional-line": warning(
    (labels: readonly string[]) =>
      `Should ${rowsCalled(labels)} be bought? ${plural(labels, "It is", "They are")} marked as an alternate, optional or deleted.`,
  ),
  "row-under-total": warning(
    (labels: readonly string[]) =>
      `${rowsCalled(labels)} ${plural(labels, "stands", "stand")} under the table's total, and ${plural(labels, "was", "were")} left out. Is that right?`,
  ),
  "not-in-total": warning(
    (labels: readonly string[]) =>
      `The quote's total does not count ${rowsCalled(labels)}, so ${plural(labels, "it was", "they were")} left out. Is that right?`,
  ),
  "tax-or-cost": warning((labels: readonly string[]) => `${added(labels)} ${takenFor(labels, "a tax")}`),
  "cost-or-tax": warning((labels: readonly string[]) => `${added(labels)} ${takenFor(labels, "a cost of the order")}`),
  "freight-after-total": warning((labels: readonly string[]) => afterTotal(labels, "owed on top")),
  "discount-after-total": warning((labels: readonly string[]) => afterTotal(labels, "still to be taken off")),
  "total-not-reached": warning(
    (labels: readonly string[]) =>
      `The lines and charges that were read do not come to ${rowsCalled(labels)}, so a charge or a discount may be missing. Does the reading match the quote?`,
  ),
  "pdf-lump-sum": warning(
    (label: string) =>
      `No lines were found that add up to a total, so ${quoted(label)} was taken as one price for the whole quote. Is that right?`,
  ),
  "either-or": warning(() => 'Which of the lines around "or" should be bought?'),
  "sections-or-vendors": warning(
    (labels: readonly string[]) =>
      `${rowsCalled(labels)} price the same lines. Are they vendors, or lots of one vendor?`,
  ),
  "remark-not-applied": warning(
    (text: string, condition: keyof typeof OUTCOMES) =>
      `${quoted(text)} was not applied, ${OUTCOMES[condition]}. Does it change anything?`,
  ),
  "verdicts-not-applied": warning(
    (header: string) =>
      `The yes and no under ${columnCalled(header)} were not applied, so every offer may win. Do they rule any out?`,
  ),
});
