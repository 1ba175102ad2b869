import * as fc from 'fast-check';
import { toMoney } from '#lib/basics/money/money.ts';
import { distinctTerms, tidyTerm } from '#lib/basics/text/term-spelling.ts';

/** Texts that spreadsheets or the importer's guesses are likely to alter. */
const TRAPS = [
  ...['00412', '0', '1.250', '1,5', '1E+05', '04/02/2021', '2021-02-04', '12345678901234567890'],
  ...['=1+1', '="007"', '+49 30', '-5', '@home', "'=A1", "'t", '-', 'N/A', 'None', 'NULL', 'yes'],
  ...[
    'boat, sailing',
    'a|b',
    'a\\|b',
    '\\',
    ';',
    '"',
    '""',
    '\t',
    '\n',
    '\r\n',
    '\r',
    ' ',
    'sep=;',
  ],
  ...['Total', 'Source: me', 'name', 'EUR', 'mm', '<b>&amp;</b>', '_x0041_', '_x000D_', '\u0007'],
  ...['Cérès', 'Ã©', '切手', '🦆', 'https://example.org/a?b=1', '<![CDATA[x]]>', '```', '$&'],
];

const piece = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...TRAPS) },
  fc.string({ unit: 'grapheme', maxLength: 6 }),
);
const text = fc
  .array(piece, { minLength: 1, maxLength: 3 })
  .map((pieces) => pieces.join(''))
  .filter((joined) => joined.trim() !== '');
const line = text.map((written) => written.trim().replace(/\s*[\r\n]\s*/g, ' '));
const orBlank = (value) => fc.option(value, { freq: 3 });

const year = fc
  .oneof(fc.integer({ min: -999_999, max: 9_999 }), fc.integer({ min: -100, max: 2_030 }))
  .filter((value) => value !== 0);

/** The years are chosen apart from the text, as when the owner overrides their reading. */
const date = fc
  .tuple(
    orBlank(fc.oneof(fc.constantFrom('c.1801–10', '63 BC', '1840'), line)),
    orBlank(year),
    year,
  )
  .map(([dateText, start, end]) => ({
    dateText,
    year: start,
    yearEnd: start !== null && end > start ? end : null,
  }));

const currency = fc.oneof(
  fc.constantFrom('EUR', 'USD', 'JPY', 'KWD', 'DEM'),
  fc.constantFrom(...Intl.supportedValuesOf('currency')),
);
const price = fc
  .tuple(fc.stringMatching(/^(\d{1,3}|\d{9,15})(\.\d{1,4})?$/), currency)
  .map(([amount, code]) => toMoney(amount, code));

const CHOICES = ['VF', 'None', 'N/A', '-', '1', 'a, b'];
const calendarDate = fc
  .date({ min: new Date('1800-01-01'), max: new Date('2100-01-01'), noInvalidDate: true })
  .map((day) => day.toISOString().slice(0, 10));

const CUSTOM_VALUES = {
  note: ['text', text],
  amount: ['number', fc.stringMatching(/^-?(0|[1-9]\d{0,3}|[1-9]\d{8,19})(\.\d{1,6})?$/)],
  bought: ['date', calendarDate],
  état: ['choice', fc.constantFrom(...CHOICES)],
  mint: ['boolean', fc.boolean()],
  source: ['link', fc.webUrl({ withQueryParameters: true })],
  paid: ['money', price],
  tags: ['list', fc.array(line, { minLength: 1, maxLength: 3 }).map(distinctTerms)],
};

/** One field of every type. */
export const CUSTOM_FIELDS = Object.entries(CUSTOM_VALUES).map(([key, [type]]) => ({
  key,
  label: key,
  type,
  choices: type === 'choice' ? CHOICES : [],
}));

const custom = fc.record(
  Object.fromEntries(Object.entries(CUSTOM_VALUES).map(([key, [, value]]) => [key, value])),
  { requiredKeys: [], noNullPrototype: true },
);

const values = fc.record({
  name: line,
  summary: orBlank(line),
  description: orBlank(text),
  reference: orBlank(line),
  country: orBlank(line.map(tidyTerm)),
  topics: fc.array(line, { maxLength: 3 }).map(distinctTerms),
  price: orBlank(price),
  quantity: fc.nat(1_000_000_000),
  custom,
});

export const arbitraryItem = fc.tuple(values, date).map(([own, dated]) => ({ ...own, ...dated }));
