import type { ImportOptions } from '../import-options.ts';
import type { ImportAnswer } from '../import-question.ts';

export interface ReadingOption {
  label: string;
  /** The option's command-line flags, which messages also use. */
  flags: string[];
  answers: ImportAnswer[];
  /** Whether an answer may give the file other columns. */
  changesColumns?: boolean;
}

/** Pairs each text with a value of one option. */
function answers<Name extends keyof ImportOptions>(
  name: Name,
  values: [string, ImportOptions[Name]][],
): ImportAnswer[] {
  return values.map(([text, value]) => ({ text, options: { [name]: value } }));
}

const asWritten = (texts: string[]): [string, string][] => texts.map((text) => [text, text]);

const SEPARATORS = Object.entries({ Comma: ',', Semicolon: ';', Bar: '|' });

const LIST_SEPARATORS: [string, string][] = [
  ...SEPARATORS,
  ['Slash', '/'],
  ['Line break', '\n'],
  ['None', 'none'],
];

const ENCODINGS = [
  ...['utf-8', 'utf-16le', 'utf-16be', 'windows-1250', 'windows-1251', 'windows-1252'],
  ...['windows-1253', 'windows-1254', 'windows-1255', 'windows-1256', 'windows-1257'],
  ...[
    'macintosh',
    'iso-8859-2',
    'koi8-r',
    'cp850',
    'cp866',
    'shift_jis',
    'gb18030',
    'big5',
    'euc-kr',
  ],
];

const HEADER_ROWS = Array.from({ length: 30 }, (_, at): [string, number] => [
  `Row ${at + 1}`,
  at + 1,
]);

/** The options of the command line as the wizard offers them. Left alone, each is guessed. */
export function readingOptions(sheets: string[] = []): ReadingOption[] {
  return [
    {
      label: 'Sheet',
      flags: ['--sheet'],
      answers: answers('sheet', asWritten(sheets)),
      changesColumns: true,
    },
    {
      label: 'Header',
      flags: ['--header-row', '--no-header'],
      answers: [...answers('header', [['None', false]]), ...answers('headerRow', HEADER_ROWS)],
      changesColumns: true,
    },
    {
      label: 'Encoding',
      flags: ['--encoding'],
      answers: answers('encoding', asWritten(ENCODINGS)),
      changesColumns: true,
    },
    {
      label: 'Delimiter',
      flags: ['--delimiter'],
      answers: answers('delimiter', [...SEPARATORS, ['Tab', '\t']]),
      changesColumns: true,
    },
    {
      label: 'Decimal mark',
      flags: ['--decimal'],
      answers: answers('decimal', [
        ['Point: 1,234.50', '.'],
        ['Comma: 1.234,50', ','],
      ]),
    },
    {
      label: 'Date order',
      flags: ['--date-order'],
      answers: answers('dateOrder', [
        ['Day first', 'dmy'],
        ['Month first', 'mdy'],
      ]),
    },
    {
      label: 'Currency',
      flags: ['--currency'],
      answers: answers('currency', asWritten(Intl.supportedValuesOf('currency'))),
    },
    {
      label: 'Topic separator',
      flags: ['--topic-separator'],
      answers: answers('topicSeparator', LIST_SEPARATORS),
    },
    {
      label: 'List separator',
      flags: ['--list-separator'],
      answers: answers('listSeparator', LIST_SEPARATORS),
    },
    {
      label: 'Last rows',
      flags: ['--no-footer'],
      answers: answers('footer', [['Always items', false]]),
    },
    {
      label: 'N/A and dashes',
      flags: ['--literal', '--no-literal'],
      answers: answers('literal', [
        ['Keep as text', true],
        ['Read as blank', false],
      ]),
    },
  ];
}
