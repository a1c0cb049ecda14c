import { bidProblem } from "../../problems/bids";
import { oneOf } from "../../method/words";
import { isBlank, type Cell } from "../cells/cells";
import type { Ledger } from "../cells/figures";
import { keyOf, nameAt, type Name } from "../cells/names";
import { GivenRoles } from "./givenRoles";
import { LEVEL_WORDS, says, wording } from "../tables/headers";
import { readList } from "../tables/list";
import { ROLES, type Role } from "./roles";
import type { Table } from "../tables/table";
import { senseOf } from "../lexicon/senses";
import type { InputName } from "../inputNames";

/** What the other inputs say about a table of offers. */
export interface Hints {
  readonly roles: GivenRoles;
  /** The keys of the vendors that another input names. */
  readonly vendors: ReadonlySet<string>;
  /** The keys of the products in Demand. Null if there is no Demand. */
  readonly products: ReadonlySet<string> | null;
  /** Which of the offers' criteria a header names, if any. */
  readonly criterionIn: (heading: Cell) => number | undefined;
  /** Whether the table is known to hold prices, as the grid Prices is. */
  readonly holdsPrices?: boolean;

  readonly hasOtherSheets?: boolean;
}

const ROLE_FIELDS = {
  column: {
    title: "Column",
    words: wording("columns? (name|header)?|headers?|headings?"),
    required: true,
    isText: true,
  },
  role: { title: "Role", words: wording("roles?|meaning|use"), required: true, isText: true },
};

function roleCalled(cell: Cell): Role | undefined {
  const wanted = [
    keyOf(cell),
    keyOf(senseOf(cell)?.meaning ?? null),
    /^(ignored|skip|unused)$/.test(keyOf(cell)) && "ignore",
  ];
  return wanted.map((key) => ROLES.find((role) => keyOf(role) === key)).find(Boolean);
}

export function readGivenRoles(table: Table | null, ledger: Ledger): GivenRoles {
  const { problems } = ledger;
  const list = table && readList(table, ROLE_FIELDS, ledger);
  if (!list) return new GivenRoles();
  const roles = new Map<string, { header: Name; role: Role }>();
  // Every cell here is a header's text, so no row is a total.
  for (const row of list.table.rowsFrom(list.headerRow + 1).filter((other) => !list.isEmpty(other, "role"))) {
    const [header, { cell, place }] = [nameAt(list.entry(row, "column")), list.entry(row, "role")];
    const role = roleCalled(cell);
    if (!role) problems.add(bidProblem("unknown-role", place, cell, oneOf(ROLES)));
    else if (header.key === "") problems.add(bidProblem("role-without-header", header.place));
    else if ((roles.get(header.key)?.role ?? role) !== role)
      problems.add(bidProblem("two-roles", header.place, header.text));
    else roles.set(header.key, { header, role });
  }
  return new GivenRoles([...roles.values()]);
}

const HEADER_ROWS = 10;

/** The keys of the names under a table's header for vendors, or else at the head of its rows or columns. */
function vendorsNamedIn(table: Table): string[] {
  for (const side of table.bothWays) {
    const rows = side.rowsFrom(0);
    for (const row of rows.slice(0, HEADER_ROWS)) {
      const column = side.columns.find((other) => says(side.cell(row, other), LEVEL_WORDS.vendor));
      const below = column === undefined ? [] : [...side.cellsAt(side.rowsFrom(row + 1), [column])];
      if (below.length > 0) return below.filter((cell) => !isBlank(cell)).map(keyOf);
    }
  }
  const heads = table.bothWays.flatMap((side) => [...side.cellsAt(side.rowsFrom(0), [0])]);
  return heads.filter((cell) => typeof cell === "string" && !senseOf(cell)).map(keyOf);
}

const NAMING_VENDORS: readonly InputName[] = [
  "Vendor_Ratings",
  "Vendor_Scores",
  "Vendor_Terms",
  "Discounts",
  "Rebates",
  "Award_Rules",
  "Adjustments",
  "Packages",
];
const OVER_GRID = 3;

export function hintsOf(
  roles: GivenRoles,
  products: Hints["products"],
  criterionIn: Hints["criterionIn"],
  tableOf: (input: InputName) => Table | null,
): Hints {
  const tablesOf = (inputs: readonly InputName[]): Table[] => inputs.flatMap((input) => tableOf(input) ?? []);
  const overGrids = tablesOf(["Stock", "Performance"]).flatMap((grid) => [
    ...grid.cellsAt(grid.rowsFrom(0).slice(0, OVER_GRID), grid.columns),
  ]);
  const vendors = [
    ...tablesOf(NAMING_VENDORS).flatMap(vendorsNamedIn),
    ...overGrids.filter((cell) => typeof cell === "string" && !senseOf(cell)).map(keyOf),
  ];
  return { roles, products, criterionIn, vendors: new Set(vendors) };
}
