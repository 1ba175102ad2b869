import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { useUnloadWarning } from '#app/_ui/use-unload-warning.ts';
import { foldTerm } from '#lib/basics/text/term-spelling.ts';
import type { CellValue } from './cell-fields.ts';
import { type OpenCell, useCells } from './use-cell-editing.ts';

export interface CellDraft {
  text: string;
  setText: (text: string) => void;
  failure: string | undefined;
  /** The field's choices that begin with what has been typed. */
  choices: string[];
  /** Undefined, and the reason is shown, if the text is refused. */
  read: () => CellValue | undefined;
  /** Saves the text if it has changed. One that is refused stays in the cell, with the reason. */
  save: (text?: string) => void;
  isChanged: boolean;
  discard: () => void;
}

/** The text in an open cell. Unless it is discarded, it is saved however the cell closes. */
export function useCellDraft(cell: OpenCell): CellDraft {
  const { row, shown, field } = cell;
  const { saves } = useCells();
  const [{ text, failure }, setDraft] = useState({ text: cell.text, failure: cell.failure });
  const isOver = useRef(false);

  const before = field.textOf(shown);
  const isChanged = text !== before;
  const choices = (field.form.choices ?? []).filter(
    (choice) => !isChanged || foldTerm(choice).startsWith(foldTerm(text)),
  );
  // The start of one choice stands for all of it.
  const [completed = text] = isChanged && text.trim() !== '' && choices.length === 1 ? choices : [];

  function discard(): void {
    isOver.current = true;
    if (cell.failure !== undefined) saves.discard(cell);
  }
  function save(wanted = completed): void {
    if (isOver.current) return;
    discard();
    if (wanted === before) return;
    const value = field.read(wanted, shown);
    const outcome = typeof value === 'string' ? { failure: value } : { value };
    saves.save({ row, field, text: wanted, ...outcome });
  }

  const saveOnUnmount = useEffectEvent(() => {
    if (text !== cell.text) save();
  });
  useEffect(() => () => saveOnUnmount(), []);
  useUnloadWarning(isChanged);

  return {
    text,
    setText: (typed) => setDraft({ text: typed, failure: undefined }),
    failure,
    choices,
    isChanged,
    read() {
      const value = field.read(completed, shown);
      if (typeof value !== 'string') return value;
      setDraft({ text, failure: value });
      return undefined;
    },
    save,
    discard,
  };
}
