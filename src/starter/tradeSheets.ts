import { FORMATS } from "../report/look";
import type { Value } from "../report/sheet";
import { atLeast, choiceOf, FIRST_ROW, nameColumn, type InputColumn, type InputSheet } from "./inputSheet";

type Rows = readonly (readonly Value[])[];

export function money(title: string): InputColumn {
  // Shows the fractions of a cent that consumables are priced in.
  return { title, format: "#,##0.00##", check: atLeast(0) };
}

export function units(title: string, least = 0): InputColumn {
  return { title, format: FORMATS.count, check: atLeast(least, "whole") };
}

function offerNameColumns(hasBrands: boolean): InputColumn[] {
  return ["Product", ...(hasBrands ? ["Brand"] : []), "Vendor"].map(nameColumn);
}

export function demandSheet(rows: Rows): InputSheet {
  return {
    title: "Demand",
    inputs: ["Demand"],
    help: "How many units of each product to buy. An empty Max equals the Min.",
    columns: [nameColumn("Product"), units("Min"), units("Max")],
    rows,
  };
}

export function offersSheet(rows: Rows, hasBrands: boolean): InputSheet {
  const stock = `${hasBrands ? "E" : "D"}${FIRST_ROW}`;
  const formula = `=IF(ISNUMBER(${stock}),AND(${stock}>=0,${stock}=INT(${stock})),${stock}="unlimited")`;
  return {
    title: "Offers",
    inputs: ["Offers"],
    help: "The price of one unit, and how many the vendor can supply. Leave the price empty where there is no offer. Min order and Pack size are optional.",
    columns: [
      ...offerNameColumns(hasBrands),
      money("Price"),
      {
        title: "Stock",
        format: FORMATS.count,
        check: { allows: { kind: "custom", formula }, message: "Enter a whole number, or the word unlimited." },
      },
      units("Min order"),
      units("Pack size", 1),
    ],
    rows,
  };
}

export function ruleSheets(hasBrands: boolean): InputSheet[] {
  const status = { title: "Status", format: FORMATS.count, check: choiceOf(["required", "excluded"]) };
  return [
    {
      title: "Vendor Terms",
      inputs: ["Vendor_Terms"],
      help: "Optional. A fixed cost is paid once if the vendor is used, and Min spend holds only then. Status is required or excluded.",
      columns: [
        nameColumn("Vendor"),
        money("Fixed cost"),
        money("Min spend"),
        money("Max spend"),
        units("Max units"),
        status,
      ],
      rows: [],
    },
    {
      title: "Discounts",
      inputs: ["Discounts"],
      help: "Optional. A row for each step: from this quantity on, the offer has this unit price.",
      columns: [...offerNameColumns(hasBrands), units("From quantity", 1), money("Price")],
      rows: [],
    },
  ];
}
