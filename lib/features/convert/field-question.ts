import { named } from '#lib/basics/text/wording.ts';
import { OpenQuestion } from '#lib/features/import/import-question.ts';
import type { ColumnProfile } from '#lib/features/import/values/column-profile.ts';

/** An import's question, without its talk of columns, rows and flags. */
export function aboutField({ question }: OpenQuestion, profile: ColumnProfile): OpenQuestion {
  const { answers } = question;
  const { decimal, dateOrder } = answers[0]?.options ?? {};
  const doubt = (decimal && profile.decimal.doubt) ?? (dateOrder && profile.dateOrder.doubt);
  const text = doubt ? `What does ${named(doubt.text)} mean?` : 'Which currency is meant?';
  const options = answers.map(({ options }) => JSON.stringify(options)).join(' or ');
  return new OpenQuestion(`${text} The values can be read in several ways: add ${options}.`, {
    text,
    answers,
  });
}
