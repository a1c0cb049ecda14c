import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { TableFound } from "../../../../input/reading/found";
import { counted } from "../../../../method/words";
import { CellLink, useFirst, useSearch } from "../../controls";
import { Hint, Section, useLayout } from "../../layout";
import { withCents } from "../../wording";

const useStyles = makeStyles({
  agrees: { color: tokens.colorPaletteGreenForeground1 },
  differs: { color: tokens.colorPaletteRedForeground1, fontWeight: tokens.fontWeightSemibold },
});

/** Each vendor's total as we add it, and as the table prints it. */
export function Proofs({ table: { proofs, noBids } }: { table: TableFound }): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  const [found, search] = useSearch(proofs, ({ vendor }) => vendor, "Find a vendor");
  const [shown, more] = useFirst(found, 8);
  const isPrinted = proofs.some(({ printed }) => printed !== null);
  return (
    <Section title={proofs.length > 1 ? "Each vendor's total" : "The vendor's total"}>
      {search}
      <table className={layout.table}>
        <thead>
          <tr>
            <th>Vendor</th>
            <th>As we add it</th>
            {isPrinted && <th>As printed</th>}
          </tr>
        </thead>
        <tbody>
          {shown.map(({ vendor, lines, added, printed, cell, agrees }) => (
            <tr key={vendor}>
              <th scope="row">
                {vendor}
                <Hint>{counted(lines, "line")}</Hint>
              </th>
              <td>{withCents(added)}</td>
              {isPrinted && (
                <td>
                  {printed === null ? "None" : <CellLink place={cell}>{withCents(printed)}</CellLink>}
                  {printed !== null && (
                    <Hint>
                      <span className={agrees ? styles.agrees : styles.differs}>
                        {agrees ? "✓ Agrees" : "≠ Differs"}
                      </span>
                    </Hint>
                  )}
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {more}
      {!isPrinted && <Hint>The table prints no totals to check these against.</Hint>}
      {noBids.length > 0 && <Hint>A price that is no bid cannot win, but is added here as in your table.</Hint>}
    </Section>
  );
}
