import {
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useId,
  useLayoutEffect,
  useRef,
} from 'react';
import { shortcutName } from '#app/_ui/use-shortcuts.ts';
import type { ItemInput } from '#lib/fields/item/item-input.ts';
import { focusOn, GRID_ID } from '../_state/focus-targets.ts';
import { type Move, moveFor } from './cell-keys.ts';
import { CellNote } from './cell-note.tsx';
import { isProse, readClipboard, singleValue } from './clipboard.ts';
import { useCellDraft } from './use-cell-draft.ts';
import { type OpenCell, useCells } from './use-cell-editing.ts';

/** A conflict's question waits for this pause in the typing, so that it catches no keys. */
const PAUSE_MS = 800;

interface CellEditorProps {
  cell: OpenCell;
  isOnRight: boolean;
  isTicked: boolean;
  /** Gives the function that opens the cell in that direction, unless the table ends there. */
  toward: (move: Move) => (() => void) | undefined;
  onFill?: (values: ItemInput) => void;
  onPaste: (block: string) => void;
}

/** For the browser's own undo, which an assignment to the value would lose. */
function insertText(text: string): void {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing has replaced it
  document.execCommand('insertText', false, text);
}

export function CellEditor(props: CellEditorProps): ReactNode {
  const { cell, toward, onFill } = props;
  const { label, control } = cell.field.form;
  const hasLines = control === 'text';
  const { close, saves } = useCells();
  const draft = useCellDraft(cell);
  const box = useRef<HTMLTextAreaElement>(null);
  const noteId = useId();

  // Before the next key comes, so that fast typing loses none.
  useLayoutEffect(() => {
    box.current?.focus({ preventScroll: true });
    box.current?.select();
  }, []);
  useLayoutEffect(() => {
    box.current?.parentElement?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [draft.failure]);

  function finish(end: () => void): void {
    end();
    close();
    focusOn(GRID_ID);
  }
  const isQuestionDue = !draft.isChanged && saves.unsaved.some(({ clash }) => clash);
  const giveWay = useEffectEvent(() => finish(draft.save));
  useEffect(() => {
    const timer = isQuestionDue ? setTimeout(giveWay, PAUSE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isQuestionDue]);

  function go(move: Move, staysAtEdge: boolean): void {
    const openNext = toward(move);
    if ((staysAtEdge && !openNext) || (draft.isChanged && !draft.read())) return;
    if (openNext === undefined) finish(draft.save);
    else draft.save();
    openNext?.();
  }
  function fill(): void {
    const value = draft.read();
    if (value === undefined) return;
    finish(props.isTicked ? draft.discard : draft.save);
    onFill?.(value.values);
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    // Safari ends a composition before it sends the Enter that confirms it, which has this code.
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    if (event.nativeEvent.isComposing || event.keyCode === 229) return;
    const { key, currentTarget: text } = event;
    const { value, selectionStart, selectionEnd } = text;
    const isRightToLeft = text.matches(':dir(rtl)');
    const move = moveFor(event, { value, selectionStart, selectionEnd, isRightToLeft });

    if (key === 'Enter' && hasLines && (event.shiftKey || event.altKey)) insertText('\n');
    else if (move !== undefined) go(move, key.startsWith('Arrow'));
    else if (key === 'Enter') finish(draft.save);
    else if (key === 'Escape') finish(draft.discard);
    else if (shortcutName(event) === 'Ctrl+d' && onFill) fill();
    else return;
    event.preventDefault();
  }

  function onPaste(event: ClipboardEvent<HTMLTextAreaElement>): void {
    const copied = readClipboard(event.clipboardData);
    if (copied === undefined) return;
    // The details would take a spreadsheet's picture of its cells for one of the item's.
    event.stopPropagation();
    const { value, selectionStart, selectionEnd } = event.currentTarget;
    const single = singleValue(copied);
    const replacesAll = selectionEnd - selectionStart === value.length;
    if (single === undefined && hasLines && isProse(copied, replacesAll)) return;
    event.preventDefault();
    if (single === undefined) finish(draft.discard);
    if (single === undefined) props.onPaste(copied.text);
    else insertText(single);
  }

  return (
    <div role="gridcell" className="flex h-max scroll-mt-12 scroll-mb-3 flex-col pt-3">
      <textarea
        ref={box}
        rows={1}
        dir="auto"
        aria-label={label}
        aria-invalid={draft.failure !== undefined}
        aria-describedby={noteId}
        className="field pointer-events-auto resize-none px-1.75 shadow-md"
        value={draft.text}
        onChange={({ target }) => draft.setText(target.value)}
        onKeyDown={onKeyDown}
        onPaste={onPaste}
        onBlur={({ target }) => {
          // A visit to another window, to copy something, is not leaving the cell.
          if (document.activeElement === target) return;
          draft.save();
          close();
        }}
      />
      <CellNote
        id={noteId}
        label={label}
        hint={cell.field.hint(draft.text, cell.shown)}
        failure={draft.failure}
        choices={draft.choices}
        onChoose={(choice) => finish(() => draft.save(choice))}
        onFill={onFill && fill}
        isOnRight={props.isOnRight}
      />
    </div>
  );
}
