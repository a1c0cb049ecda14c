import { useMemo, useRef, useState, type ReactElement } from "react";
import { areaOfBlock, contains, overlap, type Area, type Block } from "../../../../input/cells/cells";
import { formatWhere, whereOfArea, type Where } from "../../../../input/reading/correction";
import type { TableFound } from "../../../../input/reading/found";
import type { Checked } from "../../../session/state";
import { Action, Choice } from "../../controls";
import { usePane } from "../../environment";
import { Hint, useLayout } from "../../layout";
import { useOnChange } from "../../useOnChange";
import { changeOfTable } from "./changes";
import { Editor } from "./Editor";
import { Grid } from "./Grid";
import { Proofs } from "./Proofs";
import { areaOf, blockWith, columnsIn, rowsIn, Shown, type Selection } from "./shown";

/** A table, or a sheet on which none was found. */
interface Page {
  readonly key: string;
  readonly title: string;
  readonly block: Block;
  readonly table: TableFound | null;
}

function pagesOf({ bids, inputs }: Checked): Page[] {
  const tables = bids?.tables ?? [];
  const read = tables.flatMap((table): Page[] => {
    const block = blockWith(inputs, table.area);
    const siblings = tables.filter(({ area }) => area.sheet === table.area.sheet);
    const name = siblings.length > 1 ? formatWhere(whereOfArea(table.area)) : table.area.sheet;
    const title = table.vendor && !table.vendor.startsWith(name) ? `${name} (${table.vendor})` : name;
    return block ? [{ key: `${siblings.indexOf(table)} ${block.sheet}`, title, block, table }] : [];
  });
  const inputSheets = Object.values(inputs.blocks).map(({ sheet }) => sheet);
  const unread = (inputs.sheets ?? []).filter(
    ({ sheet }) => !inputSheets.includes(sheet) && !read.some(({ block }) => block.sheet === sheet),
  );
  return [
    ...read,
    ...unread.map((block) => ({ key: `0 ${block.sheet}`, title: `${block.sheet} (not read)`, block, table: null })),
  ];
}

function pageWith(pages: readonly Page[], area: Area): Page | undefined {
  return (
    pages.find(({ table }) => table && overlap(table.area, area)) ??
    pages.find(({ block }) => overlap(areaOfBlock(block), area))
  );
}

interface Props {
  readonly checked: Checked;
  /** Called once the user has pointed at a table, and it is stored. */
  readonly onPointed: (area: Area) => void;
}

/** The cells as they were read, and the means to say otherwise. */
export function TableView({ checked, onPointed }: Props): ReactElement | null {
  const { corrections: given } = checked;
  const { session, workbook, state } = usePane();
  const styles = useLayout();
  const pages = useMemo(() => pagesOf(checked), [checked]);
  const tables = checked.bids?.tables ?? [];
  const [chosen, choose] = useState<{ key: string; selection: Selection | null } | null>(null);
  const editor = useRef<HTMLDivElement>(null);
  const page = pages.find(({ key }) => key === chosen?.key) ?? pages.at(0);
  const shown = useMemo(() => page && new Shown(page.block, page.table), [page]);
  const selection = page?.key === chosen?.key ? (chosen?.selection ?? null) : null;

  const goTo = (where: Where): Page | undefined => {
    const found = pageWith(pages, areaOf(where));
    if (found) choose({ key: found.key, selection: new Shown(found.block, found.table).selectionOf(where) });
    return found;
  };
  useOnChange(state.pointedAt, () => {
    const place = state.pointedAt;
    if (place && pages.some(({ block }) => contains(areaOfBlock(block), place)))
      goTo({ sheet: place.sheet, rows: [place.row, place.row], columns: [place.column, place.column] });
  });

  const pointAt = async (area: Area): Promise<void> => {
    const { add, remove } = changeOfTable({ area, isAcross: false, vendor: "" }, tables, given);
    if (await session.correct(add, remove)) onPointed(area);
  };
  const takeSelection = async (): Promise<void> => {
    const [where, ...others] = (await workbook?.selection()) ?? [];
    if (others.length > 0) throw new Error("Select one range of cells.");
    const found = goTo(where);
    if (found?.table) return;
    const area = found ? overlap(areaOf(where), areaOfBlock(found.block)) : areaOf(where);
    if (!area || [area.height, area.width].some((size) => size < 2 || size === Infinity))
      throw new Error("Select the cells of the whole table in the sheet first.");
    await pointAt(area);
  };
  const fromSheet = workbook && (
    <Action size={page?.table ? "small" : "medium"} run={() => session.attempt(takeSelection)}>
      Use the selection
    </Action>
  );

  if (!page || !shown) return fromSheet ? <div>{fromSheet}</div> : null;

  const range = selection && shown.whereOf(rowsIn(selection), columnsIn(selection));
  const part = range && overlap(areaOf(range), areaOfBlock(page.block));
  const area = part && part.height > 1 && part.width > 1 ? part : shown.filledArea();
  return (
    <div className={styles.beside}>
      <div className={styles.stack}>
        {pages.length > 1 && (
          <Choice
            label="Table"
            options={pages.map(({ key, title }) => [key, title] as const)}
            value={page.key}
            onChange={(key) => choose({ key, selection: null })}
          />
        )}
        <Grid
          key={page.key}
          shown={shown}
          selection={selection}
          onSelect={(own) => choose({ key: page.key, selection: own })}
          onChoose={() => editor.current?.scrollIntoView({ block: "nearest" })}
        />
        {page.table?.isAcross && <Hint>Each line is a column of your sheet, so the table is shown turned.</Hint>}
        {!page.table && (
          <>
            <Hint>If the table is only a part of these cells, drag over it first.</Hint>
            <div className={styles.buttons}>
              <Action
                appearance={tables.length > 0 || checked.need ? "secondary" : "primary"}
                run={() => pointAt(area)}
              >
                {formatWhere({ ...whereOfArea(area), sheet: "" })} is {tables.length > 0 ? "a table too" : "the table"}
              </Action>
              {fromSheet}
            </div>
          </>
        )}
      </div>
      {page.table && (
        <div className={styles.view}>
          <div ref={editor}>
            <Editor shown={shown} tables={tables} given={given} selection={selection}>
              {fromSheet}
            </Editor>
          </div>
          {page.table.proofs.length > 0 && <Proofs table={page.table} />}
        </div>
      )}
    </div>
  );
}
