import { expect, it } from 'vitest';
import { moveFor, placeAfter, typedCharacter } from './cell-keys.ts';

/** The caret is at the bar. */
function caretIn(text, isRightToLeft = false) {
  const at = text.indexOf('|');
  return { value: text.replace('|', ''), selectionStart: at, selectionEnd: at, isRightToLeft };
}

it.each([
  ['ArrowLeft', '|ab', 'previous'],
  ['ArrowLeft', 'a|b', undefined],
  ['ArrowRight', 'a|b', undefined],
  ['ArrowRight', 'ab|', 'next'],
  ['ArrowUp', 'a|\nb', 'up'],
  ['ArrowUp', 'a\n|b', undefined],
  ['ArrowDown', 'a|\nb', undefined],
  ['ArrowDown', 'a\n|b', 'down'],
])('%s in %j leads to %s', (key, text, move) => {
  expect(moveFor({ key }, caretIn(text))).toBe(move);
});

it('leaves an arrow to the text while it selects, repeats or runs from right to left', () => {
  expect(moveFor({ key: 'ArrowLeft', shiftKey: true }, caretIn('|ab'))).toBeUndefined();
  expect(moveFor({ key: 'ArrowLeft', repeat: true }, caretIn('|ab'))).toBeUndefined();
  expect(moveFor({ key: 'ArrowLeft' }, caretIn('|مصر', true))).toBeUndefined();
});

it('goes from the end of a row to the next, and stops at the table’s edges', () => {
  const size = { row: 2, column: 3 };
  expect(placeAfter({ row: 0, column: 2 }, 'next', size)).toEqual({ row: 1, column: 0 });
  expect(placeAfter({ row: 0, column: 2 }, 'up', size)).toBeUndefined();
  expect(placeAfter({ row: 1, column: 0 }, 'down', size)).toBeUndefined();
});

it.each([
  [{ key: 'w' }, 'w'],
  [{ key: '7' }, '7'],
  [{ key: 'É', shiftKey: true }, 'É'],
  [{ key: 'G', shiftKey: true }, 'G'],
  [{ key: 'g' }, undefined],
  // With Caps Lock on.
  [{ key: 'G' }, undefined],
  [{ key: '?', shiftKey: true }, undefined],
  [{ key: 'c', ctrlKey: true }, undefined],
  [{ key: ' ' }, undefined],
  [{ key: 'Delete' }, undefined],
])('%j types %s into a closed cell', (event, typed) => {
  expect(typedCharacter(event)).toBe(typed);
});
