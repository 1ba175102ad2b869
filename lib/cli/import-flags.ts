import type { Command } from 'commander';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { type ImportOptions, parseImportOptions } from '#lib/features/import/import-options.ts';

/** The values that commander collects for the options of `addImportFlags`. */
export interface ImportFlags {
  map?: string[];
  skip?: string[];
  type?: string[];
  key?: string[];
  images?: string;
  currency?: string;
  sheet?: string;
  encoding?: string;
  delimiter?: string;
  decimal?: string;
  dateOrder?: string;
  header?: boolean;
  headerRow?: string;
  footer?: boolean;
  topicSeparator?: string;
  listSeparator?: string;
  literal?: boolean;
  allWarnings?: boolean;
}

/** Names for the characters that are awkward to type in a shell. */
const CHARACTER_NAMES = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['newline', '\n'],
  ['\\n', '\n'],
  ['space', ' '],
  ['comma', ','],
  ['semicolon', ';'],
  ['pipe', '|'],
  ['dot', '.'],
  ['point', '.'],
]);

export function addImportFlags(command: Command): Command {
  return command
    .option('--map <field=column>', 'read a field from this column (repeatable)', collect)
    .option('--skip <column>', 'leave this column out (repeatable)', collect)
    .option(
      '--type <key=type>',
      'the type of a custom field, such as money or list (repeatable)',
      collect,
    )
    .option(
      '--key <field>',
      'update the items that match by this, such as reference, id or custom.KEY (repeatable)',
      collect,
    )
    .option('--images <dir>', 'the folder or ZIP archive with the pictures that the file names')
    .option('--currency <code>', 'the currency of prices that name none, such as EUR')
    .option('--sheet <name>', 'the sheet of a workbook, by name or number')
    .option('--encoding <name>', 'the text encoding, such as windows-1250 or macintosh')
    .option('--delimiter <character>', 'what separates cells, such as semicolon or tab')
    .option('--decimal <mark>', 'the decimal mark: dot or comma')
    .option('--date-order <order>', 'dmy if the day comes first, mdy if the month does')
    .option('--topic-separator <text>', 'what separates the topics in a cell, or none')
    .option('--list-separator <text>', 'what separates the values of a list field, or none')
    .option('--header-row <number>', 'the row that holds the headers')
    .option('--no-header', 'the file has no header; give --map column numbers')
    .option('--no-footer', 'the last rows are items, even if they look like a footer')
    .option('--literal', 'keep text such as N/A instead of reading it as blank')
    .option('--no-literal', "read such text as blank even under Vitrine's own headers")
    .option('--all-warnings', 'print every warning, and not one line for those of a kind');
}

export function toImportOptions(flags: ImportFlags): ImportOptions {
  return parseImportOptions({
    map: flags.map && toColumnMap(flags.map),
    skip: flags.skip,
    type: flags.type && toTypes(flags.type),
    imagesDir: flags.images,
    currency: flags.currency?.toUpperCase(),
    sheet: flags.sheet,
    encoding: flags.encoding,
    delimiter: toCharacter(flags.delimiter),
    decimal: toCharacter(flags.decimal),
    dateOrder: flags.dateOrder?.toLowerCase(),
    header: flags.header,
    headerRow: flags.headerRow === undefined ? undefined : Number(flags.headerRow),
    footer: flags.footer,
    topicSeparator: toCharacter(flags.topicSeparator),
    listSeparator: toCharacter(flags.listSeparator),
    literal: flags.literal,
  });
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function toCharacter(value: string | undefined): string | undefined {
  return value && (CHARACTER_NAMES.get(value.toLowerCase()) ?? value);
}

function toColumnMap(pairs: string[]): ImportOptions['map'] {
  const columns = new Map<string, string | string[]>();
  for (const pair of pairs) {
    const [, field, column] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
    if (field === undefined || column === undefined) {
      throw new Problem('malformed', `--map takes FIELD=COLUMN, not ${quoted(pair)}.`);
    }
    const earlier = columns.get(field);
    columns.set(field, earlier === undefined ? column : [earlier, column].flat());
  }
  return Object.fromEntries(columns);
}

function toTypes(pairs: string[]): Record<string, string> {
  const types = new Map<string, string>();
  for (const pair of pairs) {
    const [, key, type] = /^(.+)=([^=]+)$/s.exec(pair) ?? [];
    if (key === undefined || type === undefined) {
      throw new Problem('malformed', `--type takes KEY=TYPE, not ${quoted(pair)}.`);
    }
    if (types.has(key)) throw new Problem('malformed', `--type names ${quoted(key)} twice.`);
    types.set(key, type.toLowerCase());
  }
  return Object.fromEntries(types);
}
