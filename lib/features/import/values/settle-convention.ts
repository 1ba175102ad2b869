import type { DateOrder } from '#lib/basics/dates/read-calendar-date.ts';
import { quoted } from '#lib/basics/errors/problem.ts';
import type { DecimalMark } from '#lib/basics/money/read-number.ts';
import { type ImportAnswer, OpenQuestion } from '../import-question.ts';
import type { Warn } from '../read/table.ts';
import type { Evidence, CellExample } from './convention.ts';
import type { Column } from './profile-table.ts';

/** A question about how a column is written. */
export interface Question<Convention extends string> {
  evidence: (column: Column) => Evidence<Convention>;
  /** Whether another column's cells can serve as evidence. */
  isEvidence: (column: Column) => boolean;
  /** The answer to use when no cell depends on it. */
  anyAnswer: Convention;
  /** The answer that is customary for this spelling, though not certain. */
  customary?: (text: string) => Convention | undefined;
  describe: Record<Convention, string>;
  ask: (text: string) => string;
  /** Builds an answer button that shows what the ambiguous cell would mean. */
  offer: (convention: Convention, value: string) => ImportAnswer;
  option: string;
}

export const DECIMAL_MARK: Question<DecimalMark> = {
  evidence: ({ profile }) => profile.decimal,
  isEvidence: ({ profile }) => profile.fits.has('number') || profile.fits.has('price'),
  anyAnswer: '.',
  describe: { '.': 'a decimal point', ',': 'a decimal comma' },
  ask: (text) =>
    text.includes('.')
      ? 'Is the dot a decimal point (--decimal dot), or does it group thousands (--decimal comma)?'
      : 'Is the comma a decimal mark (--decimal comma), or does it group thousands (--decimal dot)?',
  offer: (decimal, value) => ({
    text: `${Number(value)}, with ${DECIMAL_MARK.describe[decimal]}`,
    options: { decimal },
  }),
  option: '--decimal',
};

export const DATE_ORDER: Question<DateOrder> = {
  evidence: ({ profile }) => profile.dateOrder,
  isEvidence: () => true,
  anyAnswer: 'dmy',
  // The countries that put the month first do not write dates with dots.
  customary: (text) => (text.includes('.') ? 'dmy' : undefined),
  describe: { dmy: 'the day first', mdy: 'the month first' },
  ask: () => 'Does the day come first (--date-order dmy), or the month (--date-order mdy)?',
  offer: (dateOrder, value) => ({
    text: new Date(value).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' }),
    options: { dateOrder },
  }),
  option: '--date-order',
};

interface ConventionContext<Convention> {
  /** The user's answer, if there is one. */
  given: Convention | undefined;
  /** All the columns of the file. */
  columns: Column[];
  warn: Warn;
}

/** Decides from the option, the column's cells or the other columns. Otherwise throws a question. */
export function settleConvention<Convention extends string>(
  question: Question<Convention>,
  column: Column,
  { given, columns, warn }: ConventionContext<Convention>,
): Convention {
  const { proofs, doubt } = question.evidence(column);
  const name = `Column ${quoted(column.header)}`;
  const proven = proofs.size === 1 ? [...proofs.keys()][0] : undefined;

  if (doubt && given === undefined && proven === undefined) {
    const implied = proofs.size === 0 ? impliedAnswer(question, doubt, columns) : undefined;
    if (implied === undefined) {
      const cell = `${quoted(doubt.text)} in row ${doubt.row}`;
      const readings = Object.entries(doubt.readings) as [Convention, string][];
      throw new OpenQuestion(`${name} is ambiguous: see ${cell}. ${question.ask(doubt.text)}`, {
        text: `${name} can be read in two ways. What does ${cell} mean?`,
        answers: readings.map(([convention, value]) => question.offer(convention, value)),
      });
    }
    const reading = `${name} is read with ${question.describe[implied.answer]}, ${implied.reason}.`;
    warn({ message: `${reading} If that is wrong, use ${question.option}.` });
    return implied.answer;
  }

  const answer = given ?? [...proofs.keys()][0] ?? question.anyAnswer;
  for (const [convention, { row, text }] of proofs) {
    if (convention === answer) continue;
    const reading = `${quoted(text)} can only be read with ${question.describe[convention]}`;
    warn({ row, message: `${name} is not written one way: ${reading}, and so it is.` });
  }
  return answer;
}

function impliedAnswer<Convention extends string>(
  question: Question<Convention>,
  doubt: CellExample,
  columns: Column[],
): { answer: Convention; reason: string } | undefined {
  const comparable = columns.filter(question.isEvidence);
  const answers = new Set(
    comparable.flatMap((other) => [...question.evidence(other).proofs.keys()]),
  );
  const [agreed] = answers;
  if (agreed !== undefined && answers.size === 1) {
    return { answer: agreed, reason: 'like the rest of the file' };
  }
  const customary = question.customary?.(doubt.text);
  return customary && { answer: customary, reason: `as is usual for ${quoted(doubt.text)}` };
}
