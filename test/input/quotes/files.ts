import { readTender } from "../../../src/input/readTender";
import { questionsIn } from "../../../src/method/problem";
import { inputsOf } from "../../support/tables";

export const grid = (text: string) =>
  text
    .split(";")
    .map((row) => row.split("|").map((cell) => (cell === "" ? null : /^[\d.]+$/.test(cell) ? Number(cell) : cell)));

/** Each is a file's only sheet, with ";" between its rows and "|" between its cells. */
export function read(files: Record<string, string>, named = {}) {
  const sheets = Object.entries(files).map(([name, text]) => {
    const isPdf = name.endsWith(".pdf");
    return { sheet: name.replace(".pdf", ""), top: 0, left: 0, rows: grid(text), file: { name, isPdf } };
  });
  const { checked, problems } = readTender({ blocks: inputsOf(named).blocks, sheets });
  const { products = [], offers = [] } = checked?.tender ?? {};
  return {
    products,
    offers,
    prices: offers.map(({ product, vendor, price }) => `${product}: ${vendor} ${Number(price.toPrecision(9))}`).sort(),
    doubts: problems.filter(({ severity }) => severity !== "notice").map(({ code }) => code),
    questions: questionsIn(problems),
  };
}
