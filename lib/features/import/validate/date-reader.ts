import {
  type DateReading,
  readDate,
  readDoubtfulDate,
  saysUndated,
} from '#lib/basics/dates/read-date.ts';
import { formatYearSpan } from '#lib/basics/dates/years.ts';
import { quoted } from '#lib/basics/errors/problem.ts';
import { columnsFor, type Mapping } from '../map/map-columns.ts';
import type { Cell } from '../read/table.ts';
import { trimmedText } from '../values/cell-values.ts';
import { type FieldReader, type RowInProgress, valueCell } from './field-reader.ts';

interface DateCell extends DateReading {
  /** Null for a bare year, which needs no text beside it. */
  text: string | null;
}

const NO_DATE: DateCell = { text: null, year: null, yearEnd: null };

const BARE_YEAR = /^-?(?:\d+|\d[,.'’\s]\d{3})(?:[.,]0+)?$/;

const DOUBTS = {
  'counts-down': 'Its years count down, and it does not say BC',
  'far-future': 'That is far in the future, so it may be of another calendar',
};

/** Reads the date's text and years from whichever of their three columns the file has. */
export function dateReaders(mapping: Mapping): FieldReader[] {
  const [textColumn] = columnsFor(mapping, 'dateText');
  const [yearColumn] = columnsFor(mapping, 'year');
  const [endColumn] = columnsFor(mapping, 'yearEnd');
  if (!textColumn && !yearColumn && !endColumn) return [];

  // In Vitrine's own files a blank year is the owner's decision, not a gap to fill from the text.
  const yearsAreFinal = mapping.isOwn && yearColumn !== undefined && endColumn !== undefined;

  const read: FieldReader = (item) => {
    const stated = readCell(valueCell(item, yearColumn));
    const written = readCell(valueCell(item, textColumn));
    const isTextFinal = yearsAreFinal && textColumn !== undefined;
    const text = isTextFinal ? trimmedText(item.cells[textColumn.index]) : written.text;

    const year = stated.year ?? (yearsAreFinal ? null : written.year);
    const impliedEnd = !yearsAreFinal && written.year === year ? written.yearEnd : null;
    item.draft.year = year;
    item.draft.yearEnd = stated.yearEnd ?? impliedEnd;
    item.draft.dateText = joinTexts([text, stated.text], '; ');

    const unread = stated.text ?? (yearsAreFinal ? null : written.text);
    if (year === null && unread !== null && !saysUndated(unread)) {
      item.warn(
        `No year can be read from ${quoted(unread)}. It is kept as the date's text.`,
        'no year',
      );
    }
    if (!yearsAreFinal) warnOfDoubt(item, stated.year === null ? written : stated);
    readEnd(item, valueCell(item, endColumn));
  };
  return [read];
}

function warnOfDoubt({ warn }: RowInProgress, { text, year, yearEnd, doubt }: DateCell): void {
  if (doubt === undefined || year === null) return;
  const years = formatYearSpan(year, yearEnd ?? year);
  warn(`The date ${quoted(text ?? years)} is read as ${years}. ${DOUBTS[doubt]}.`, doubt);
}

function readEnd({ draft, warn }: RowInProgress, cell: Cell | undefined): void {
  const end = readCell(cell);
  const last = end.yearEnd ?? end.year;
  if (last === null ? end.text === null : last === draft.year) return;

  if (last !== null && draft.year !== null && last > draft.year) {
    draft.yearEnd = last;
    return;
  }
  const text = trimmedText(cell);
  draft.dateText = `${draft.dateText ?? draft.year ?? ''}–${text}`;
  warn(
    `${quoted(text)} is not a year after the first. It is kept in the date's text.`,
    'no end year',
  );
}

function readCell(cell: Cell | undefined): DateCell {
  const text = trimmedText(cell);
  // Several catalogues write 0 for a year that they do not know.
  if (/^0*$/.test(text)) return NO_DATE;
  if (typeof cell === 'object' && cell.kind === 'date') return { ...readDate(cell.value), text };

  const span = readDoubtfulDate(text);
  return { ...span, text: span.year !== null && BARE_YEAR.test(text) ? null : text };
}

function joinTexts(texts: (string | null)[], separator: string): string | null {
  return [...new Set(texts)].filter(Boolean).join(separator) || null;
}
