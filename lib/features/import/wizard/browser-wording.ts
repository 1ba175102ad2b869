import { CLASH_ADVICE } from '../update/update-rules.ts';
import { readingOptions } from './reading-options.ts';

const PHRASES = new Map([
  ['give their folder with --images', 'add their folder or a ZIP of it'],
  [
    '--map currency needs a price: add --map price=COLUMN',
    'A currency needs a column for the price',
  ],
  [CLASH_ADVICE, 'Go back, and add a field to the key.'],
  ['with --skip', 'in the list of columns'],
  ...readingOptions().flatMap(({ label, flags }) =>
    flags.map((flag) => [flag, `the option “${label}”`] as const),
  ),
]);

const USERS_TEXT = String.raw`"(?:[^"\\]|\\.)*"|“[^”]*”`;
const COLUMN_CHOICE = String.raw`with --map \S+=COLUMN`;
const SEPARATOR_VALUE = String.raw`(?<=-separator) (?:none|"[^"]*")`;
const MENTION = new RegExp(
  `${USERS_TEXT}|(${COLUMN_CHOICE})|(${[...PHRASES.keys()].join('|')})(?:${SEPARATOR_VALUE})?`,
  'g',
);

/** Replaces the command-line flags in a message with the names of the wizard's controls. */
export function forBrowser(message: string): string {
  const reworded = message.replace(MENTION, (whole, columnChoice?: string, phrase?: string) =>
    columnChoice ? 'in the list of columns' : (PHRASES.get(phrase ?? '') ?? whole),
  );
  return reworded.replace(/(?<=^|\. )the(?= option “)/g, 'The');
}

const SENTENCE = new RegExp(String.raw`(?:${USERS_TEXT}|\.(?! )|[^.])+(?:\. |$)`, 'g');

/** For an import that is over, when the controls that a message would point to are gone. */
export function withoutAdvice(message: string): string {
  const namesFlag = (sentence: string): boolean =>
    sentence.replace(new RegExp(USERS_TEXT, 'g'), '').includes('--');
  const sentences = message.replace(/ \(--[^()"]*\)(?=\.$)/, '').match(SENTENCE) ?? [];
  return (
    sentences
      .filter((sentence) => !namesFlag(sentence))
      .join('')
      .trim() || forBrowser(message)
  );
}
