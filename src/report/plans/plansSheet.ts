import type { Offer } from "../../method/tender";
import { offersByProduct } from "../../method/value";
import { tally } from "../../planning/model/tally";
import { Columns, type Column } from "../sheets/columns";
import { haveOneUnit } from "../order/orders";
import { describeLegend, planColumns, shownPlans, type PlanFigures } from "./planColumns";
import type { Result } from "../result";
import { addQuestions, resultSheet } from "../sheets/draft";
import type { Sheet } from "../sheets/sheet";

interface Item extends PlanFigures {
  readonly label: string;
  readonly offer?: Offer;
}

/** The paper's Table 14. */
export function plansSheet({ tender, planning, problems }: Result): Sheet {
  const { products, offers } = tender;
  const shown = shownPlans(tender, planning.plans);
  const plans = shown.map(({ plan }) => plan);
  const tallies = plans.map(tally);
  const used = new Set(plans.flatMap(({ lines }) => lines.map(({ offer }) => offer)));
  const units = new Map(products.map(({ name, unit }) => [name, unit]));
  const items: Item[] = [
    ...[...offersByProduct(offers).values()]
      .flatMap((own) => own.filter((offer) => used.has(offer)))
      .map((offer) => ({
        label: offers[offer].product,
        offer: offers[offer],
        figures: tallies.map(({ ofOffer }) => ofOffer.get(offer) ?? 0),
      })),
    ...(haveOneUnit(tender, products) ? [{ label: "Units", figures: plans.map((plan) => plan.units) }] : []),
    { label: "Cost", figures: plans.map(({ cost }) => cost), isMoney: true },
  ];
  const name = { minWidth: 10, maxWidth: 26, isOptional: true };
  const names: Column<Item>[] = [
    { title: "Product", cellOf: ({ label }) => label, minWidth: 10, maxWidth: 40 },
    { title: "Brand", cellOf: ({ offer }) => offer?.brand, ...name },
    { title: "Vendor", cellOf: ({ offer }) => offer?.vendor, ...name },
    { title: "Sold as", cellOf: ({ offer }) => offer?.quote?.unit, ...name },
    { title: "Unit", cellOf: ({ offer }) => offer && units.get(offer.product), isOptional: true, maxWidth: 14 },
  ];
  const columns = new Columns([...names, ...planColumns(shown)], items);

  const sheet = resultSheet("Result Plans", columns.widths, problems);
  sheet.note(`A row for each offer that some plan uses. ${describeLegend(tender)}`);
  sheet.gap();
  sheet.freezeThroughNextRow(columns.indexOf(names[2]) + 1);
  columns.addHeader(sheet);
  for (const item of items) columns.addRow(sheet, item.offer ? "body" : "total", item);
  addQuestions(sheet, problems);
  return sheet.build();
}
