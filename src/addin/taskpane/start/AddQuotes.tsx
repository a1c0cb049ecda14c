import type { ReactElement } from "react";
import { usePane } from "../environment";
import { FilePicker } from "./FilePicker";
import { addQuotes } from "./openFile";

export function AddQuotes({ isPrimary = false }: { isPrimary?: boolean }): ReactElement {
  const pane = usePane();
  return (
    <div>
      <FilePicker
        label="Add quotes"
        appearance={isPrimary ? "primary" : undefined}
        onPick={(offered) => addQuotes(pane, offered)}
      />
    </div>
  );
}
