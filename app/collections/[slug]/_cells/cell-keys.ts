import { SHORTCUTS } from '#app/_ui/shortcuts.ts';

export type Move = 'up' | 'down' | 'previous' | 'next';

export type Key = Pick<
  KeyboardEvent,
  'key' | 'shiftKey' | 'altKey' | 'ctrlKey' | 'metaKey' | 'repeat'
>;

export interface Caret extends Pick<
  HTMLTextAreaElement,
  'value' | 'selectionStart' | 'selectionEnd'
> {
  isRightToLeft: boolean;
}

/** Where a key leads from an open cell. Undefined if it belongs to the text. */
export function moveFor(event: Key, caret: Caret): Move | undefined {
  const { key, shiftKey, repeat } = event;
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  if (key === 'Tab') return shiftKey ? 'previous' : 'next';
  if (key === 'Enter') return shiftKey ? 'up' : 'down';
  if (shiftKey) return undefined;

  const { value, selectionStart: start, selectionEnd: end } = caret;
  if (key === 'ArrowUp') return value.slice(0, start).includes('\n') ? undefined : 'up';
  if (key === 'ArrowDown') return value.slice(end).includes('\n') ? undefined : 'down';

  // A key that is held down stops at the end of the text.
  if (repeat || start !== end) return undefined;
  const [atLeft, atRight] = caret.isRightToLeft ? [value.length, 0] : [0, value.length];
  if (key === 'ArrowLeft' && start === atLeft) return 'previous';
  return key === 'ArrowRight' && start === atRight ? 'next' : undefined;
}

export interface Place {
  row: number;
  column: number;
}

/** The place after a move, or undefined at the table's edge. A row's end leads to the next row. */
export function placeAfter(from: Place, move: Move, size: Place): Place | undefined {
  const steps = { up: -size.column, down: size.column, previous: -1, next: 1 };
  const index = from.row * size.column + from.column + steps[move];
  if (index < 0 || index >= size.row * size.column) return undefined;
  return { row: Math.floor(index / size.column), column: index % size.column };
}

/** What a key types into a closed cell. A shortcut keeps its key, but not its letter with Shift. */
export function typedCharacter(
  event: Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'shiftKey'>,
): string | undefined {
  const { key, shiftKey } = event;
  if (event.ctrlKey || event.metaKey || !/^\S$/u.test(key)) return undefined;
  const name = shiftKey ? key.toUpperCase() : key.toLowerCase();
  return Object.hasOwn(SHORTCUTS, name) ? undefined : key;
}
