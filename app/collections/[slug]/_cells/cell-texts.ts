import { dateReadings } from '#lib/basics/dates/read-calendar-date.ts';
import { readDate } from '#lib/basics/dates/read-date.ts';
import { joinList, splitList } from '#lib/basics/text/split-list.ts';
import { distinctTerms, foldTerm } from '#lib/basics/text/term-spelling.ts';
import { readBoolean } from '#lib/features/import/values/cell-values.ts';
import type { Control, Typed } from '#lib/fields/types/field-type.ts';
import { yearTexts } from '../_edit/form-fields.ts';

/** A cell holds one text, be it typed or pasted, where the form's control may have several boxes. */
interface CellText {
  write: (typed: Typed) => string;
  /** Gives what the form would hold, or a fault. `held` is what it holds for the item now. */
  read: (text: string, held: Typed, choices: string[]) => Typed | string;
  /** Said under the open cell. */
  hint?: (typed: Typed) => string;
}

const FIRST_BOX: CellText = {
  write: ([text = '']) => text,
  read: (text, held) => held.with(0, text),
};

const LIST: CellText = {
  write: (values) => values.map((value) => joinList([value])).join(' | '),
  read: (text) => distinctTerms(splitList(text, '|')),
  hint: () => 'Put | between values.',
};

function yearsIn(text: string): string {
  return yearTexts(readDate(text)).filter(Boolean).join(' to ');
}

/** A spreadsheet writes TRUE where the choice is Yes. */
function findChoice(text: string, choices: string[]): string | undefined {
  const answer = readBoolean(text.trim());
  return (
    choices.find((choice) => foldTerm(choice) === foldTerm(text)) ??
    choices.find((choice) => answer !== undefined && readBoolean(choice) === answer)
  );
}

export const CELL_TEXTS: Record<Control, CellText> = {
  line: FIRST_BOX,
  text: { ...FIRST_BOX, read: (text) => [text.replace(/\r\n?/g, '\n')] },
  number: FIRST_BOX,
  country: FIRST_BOX,
  topics: LIST,
  list: LIST,
  price: { ...FIRST_BOX, hint: ([, currency = '']) => `In ${currency}, unless you name another.` },
  day: {
    ...FIRST_BOX,
    read(text) {
      // 04/02/2021 could be either of two days, and is left for the field's rule to refuse.
      const { dmy, mdy } = dateReadings(text);
      return [(dmy && mdy && dmy !== mdy ? undefined : (dmy ?? mdy)) ?? text.trim()];
    },
  },
  choice: {
    ...FIRST_BOX,
    read(text, _held, choices) {
      const choice = text.trim() === '' ? '' : findChoice(text, choices);
      return choice === undefined ? `must be one of ${choices.join(', ')}` : [choice];
    },
  },
  date: {
    ...FIRST_BOX,
    // Years that were set by hand stay, unless the text is cleared or now says other years.
    read: (text, [before = '', ...years]) =>
      text.trim() !== '' && yearsIn(text) === yearsIn(before) ? [text, ...years] : [text],
    hint([text = '', ...set]) {
      const years = set.length > 0 ? set.filter(Boolean).join(' to ') : yearsIn(text);
      if (years === text.trim()) return '';
      return years === '' ? 'No year found, so the item will have none.' : `Read as ${years}.`;
    },
  },
};
