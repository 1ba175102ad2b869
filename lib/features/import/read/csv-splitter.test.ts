import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { toCsv } from '../../../../testing/import-files.ts';
import { csvSplitter } from './csv-splitter.ts';

const split = (text: string) => [...csvSplitter(',')(text, true)];

test('gives the same cells wherever the chunks are cut', async () => {
  const cell = fc.string({ unit: fc.constantFrom('a', '"', ',', '\t', '\n', '\r', ' ', '😀') });
  const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { maxLength: 5 });
  const delimiter = fc.constantFrom(',', '\t', '|', '^');
  const lineEnd = fc.constantFrom('\n', '\r\n', '\r', '\r\r\n');
  const size = fc.integer({ min: 1, max: 9 });

  const property = fc.property(table, delimiter, lineEnd, size, (rows, mark, end, length) => {
    const chunks = toCsv(rows, mark, end).match(new RegExp(`.{1,${length}}`, 'gsu')) ?? [];
    const splitChunk = csvSplitter(mark);
    const records = [...chunks, ''].flatMap((chunk) => [...splitChunk(chunk, chunk === '')]);
    expect(records.map(({ cells }) => cells)).toEqual(rows);
  });
  await fc.assert(property, { numRuns: 1000 });
});

test('numbers a record by the line on which it starts', () => {
  expect(split('a\r\n"b\r\nc"\r\n\r\nd').map(({ row }) => row)).toEqual([1, 2, 4, 5]);
});

test('keeps stray quotes, and ignores spaces round quoted cells', () => {
  expect(split('7" single,"Blue" Mauritius, "a, b" ,')[0]?.cells).toEqual([
    '7" single',
    '"Blue" Mauritius',
    'a, b',
    '',
  ]);
});

test('does not let an unclosed quote swallow the rows up to the next quote', () => {
  expect(() => split('a\n"never closed\nb\n"c, d"\n')).toThrow('opens on line 2');
});

test('gives up on an unclosed quote without reading the rest of the file', () => {
  const splitChunk = csvSplitter(',');
  expect(() => [...splitChunk(`"${'a,b\n'.repeat(300_000)}`, false)]).toThrow('line 1');
});

test.each([
  [
    'closed by a later inch mark',
    'a\tb\n"x\t1\ny\t2\n7"\t3\n',
    [
      ['"x', '1'],
      ['y', '2'],
      ['7"', '3'],
    ],
  ],
  [
    'never closed',
    'a\tb\n1\t"x\n2\ty',
    [
      ['1', '"x'],
      ['2', 'y'],
    ],
  ],
  ['closed in its own line', 'a\tb\n"x\t7"\n', [['"x', '7"']]],
  ['round two lines of a note', 'a\tb\n1\t"x\ny"\n', [['1', 'x\ny']]],
  ['round a tab', 'a\tb\n"x\ty"\t1\n', [['x\ty', '1']]],
])('reads a quote in TSV that is %s, wherever the chunks are cut', (_how, text, rows) => {
  for (let length = 1; length <= text.length; length += 1) {
    const splitChunk = csvSplitter('\t');
    const chunks = [...text.match(new RegExp(`.{1,${length}}`, 'gs')), ''];
    const records = chunks.flatMap((chunk) => [...splitChunk(chunk, chunk === '')]);
    expect(records.slice(1).map(({ cells }) => cells)).toEqual(rows);
  }
});

test('doubts a quoted cell of CSV whose lines look like rows, and not one of prose', () => {
  expect(split('a,b\n"x,1\ny,2\nz",3\n')[1].doubt).toContain('look like rows');
  expect(split('a,b\n1,"one\ntwo, three"\n')[1].doubt).toBeUndefined();
});
