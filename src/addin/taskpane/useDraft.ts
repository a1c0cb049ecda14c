import { useRef, useState, type ChangeEvent, type FocusEvent, type KeyboardEvent } from "react";

/**
 * A value that the workbook stores. A change shows at once, is saved after `pauseMs` without another, and then gives
 * way to what the workbook holds, whether or not it could be saved.
 */
export function useDraft<T>(stored: T, save: (value: T) => Promise<unknown>, pauseMs = 0): [T, (value: T) => void] {
  const [draft, setDraft] = useState<{ readonly value: T } | null>(null);
  const timer = useRef<number>(undefined);
  const change = (value: T): void => {
    const next = { value };
    setDraft(next);
    const commit = (): void => void save(value).then(() => setDraft((current) => (current === next ? null : current)));
    window.clearTimeout(timer.current);
    if (pauseMs === 0) commit();
    else timer.current = window.setTimeout(commit, pauseMs);
  };
  return [draft ? draft.value : stored, change];
}

interface Typing {
  readonly value: string;
  readonly isUnreadable: boolean;
  onChange(event: ChangeEvent<HTMLInputElement>): void;
  onBlur(event: FocusEvent<HTMLInputElement>): void;
  onKeyDown(event: KeyboardEvent<HTMLInputElement>): void;
}

/** For a box whose text is saved on Enter, or when the focus leaves it. */
export function useTyped(stored: string, save: (text: string) => Promise<unknown>): Typing {
  const [saved, change] = useDraft(stored, save);
  const [typed, setTyped] = useState<string | null>(null);
  const [isUnreadable, setUnreadable] = useState(false);
  const commit = ({ validity }: HTMLInputElement): void => {
    // The browser gives "" for a number that it cannot read, which must not clear the cell.
    setUnreadable(validity.badInput);
    if (validity.badInput || typed === null) return;
    change(typed);
    setTyped(null);
  };
  return {
    value: typed ?? saved,
    isUnreadable,
    onChange: ({ target }) => setTyped(target.value),
    onBlur: ({ currentTarget }) => commit(currentTarget),
    onKeyDown: ({ key, currentTarget }) => key === "Enter" && commit(currentTarget),
  };
}
