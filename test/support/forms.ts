// A need, and what two vendors enter in their bid forms.
import { optimizeFiles } from "../../src";
import { fileOf } from "./tables";

export const NEED = [
  ["Code", "Description", "Quantity", "Unit", "Estimate"],
  ["007", "Nitrile gloves, medium", 3600, "each", 0.0777],
  ["A-2", "Sodium chloride 0.9%, 1000 ml", 200, "each", 1.777],
  ["A-3", "=Lime", 500, "kg", 17.77],
];
export const PRICES = {
  Acme: {
    "007": { Price: 6.1, "Units per pack": 100 },
    "A-2": { Price: 1.21 },
    "A-3": { Price: 9130, "Your unit": "t" },
  },
  Bolt: { "007": { Price: 0.0591 }, "A-2": { Price: 1.313 }, "A-3": {} },
};
export const CHEAPEST = 3600 * 0.0591 + 200 * 1.21 + 500 * 9.13;

export const named = async (name: string, rows: unknown[][]) => ({
  name: `${name}.xlsx`,
  bytes: await fileOf({ Sheet1: rows }),
});
export const need = () => named("Need", NEED);

export async function award(files) {
  const { report } = await optimizeFiles(files);
  const doubts = report.problems.filter(({ severity }) => severity !== "notice").map(({ code }) => code);
  return { cost: report.plans?.[0].cost, vendors: report.comparison?.vendors.map(({ name }) => name), doubts };
}
