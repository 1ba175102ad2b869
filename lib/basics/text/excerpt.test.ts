import { expect, it } from 'vitest';
import { excerpt } from './excerpt.ts';

const around = (text, part) =>
  excerpt(text, [text.indexOf(part), text.indexOf(part) + part.length]);

it('keeps a short text whole, on one line', () => {
  expect(around('Struck in\nLyon', 'Lyon')).toBe('Struck in Lyon');
});

it('cuts a long text between words', () => {
  const text = `${'before '.repeat(9)}Lyon${' afterwards'.repeat(9)}`;
  expect(around(text, 'Lyon')).toBe(`…before Lyon${' afterwards'.repeat(5)}…`);
});

it('never cuts a character in half', () => {
  const text = `${'𠮷'.repeat(40)}の切手の${'𠮷'.repeat(40)}`;
  expect(around(text, '切手')).toBe(`…${'𠮷'.repeat(6)}の切手の${'𠮷'.repeat(29)}…`);
});
