import { Input, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { areaOfBlock, isOdd, type Block, type Entry } from "../../../input/cells/cells";
import { cornerOf } from "../../../input/locate";
import type { Place } from "../../../method/problem";
import type { Level } from "../../../method/tender";
import { capitalised } from "../../../method/words";
import { CellLink } from "../controls";
import { usePane } from "../environment";
import { Hint, Section } from "../layout";
import { useTyped } from "../useDraft";
import { ratingCells } from "./ratingCells";

const MAX_CRITERIA = 4;
const MAX_ROWS = 60;

const useStyles = makeStyles({
  table: {
    width: "100%",
    tableLayout: "fixed",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& th, & td": { padding: "2px 0 2px 4px", fontWeight: tokens.fontWeightRegular },
    "& thead th:not(:first-child)": { width: "50px", verticalAlign: "bottom" },
    "& tr > :first-child": { paddingLeft: 0, textAlign: "left" },
    "& input": { padding: 0, textAlign: "center", appearance: "textfield" },
    "& input::-webkit-inner-spin-button": { display: "none" },
  },
});

function Rating({ label, entry: { cell, place } }: { label: string; entry: Entry }): ReactElement {
  const { session } = usePane();
  const { isUnreadable, ...typing } = useTyped(isOdd(cell) ? "" : String(cell ?? ""), (text) =>
    session.edit(() => session.host.editCells([{ place: place as Place, value: text === "" ? null : Number(text) }])),
  );
  return (
    <Input
      {...typing}
      aria-label={label}
      aria-invalid={isUnreadable}
      type="number"
      min={0}
      step="any"
      style={{ width: "100%" }}
    />
  );
}

interface Props {
  readonly block: Block;
  readonly level: Level;
  readonly criteria: readonly string[];
}

/** A small table of ratings is filled in here, and any other in its sheet. */
export function Ratings({ block, level, criteria }: Props): ReactElement {
  const { workbook } = usePane();
  const styles = useStyles();
  const rows = criteria.length <= MAX_CRITERIA && block.rows.length <= MAX_ROWS && ratingCells(block, level, criteria);
  const sheet = <CellLink place={cornerOf(areaOfBlock(block))}>{block.sheet}</CellLink>;
  if (!rows || rows.length === 0) return <Hint>The ratings are on the sheet {sheet}.</Hint>;
  return (
    <Section title="Ratings">
      <Hint>
        Give each {level} a mark for each criterion, usually from 0 to 10.
        {workbook && <> They are kept on the sheet {sheet}.</>}
      </Hint>
      <table className={styles.table}>
        <thead>
          <tr>
            {[capitalised(level), ...criteria].map((title, j) => (
              <th key={j}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, entries }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              {entries.map((entry, j) => (
                <td key={j}>
                  <Rating label={`${criteria[j]} of ${name}`} entry={entry} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Section>
  );
}
