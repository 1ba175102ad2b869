import { z } from 'zod';
import { Problem } from '#lib/basics/errors/problem.ts';
import { expecting } from '#lib/basics/parameters/parameters.ts';
import { CUSTOM_TYPE_NAMES } from '#lib/fields/types/custom-types.ts';
import { currencyCode } from '#lib/fields/types/value-rules.ts';

const text = z.string().min(1, 'must not be empty');

/** A header, or a position counted from 1. */
const column = text;

export const NO_SEPARATOR = 'none';

/** Any text, or `none` to keep each cell whole. */
const separator = text;

/** Everything is optional: each option answers a question that a file may leave open. */
export const importOptionsSchema = z
  .strictObject({
    /** From a field, such as `name` or `custom.grade`. Topics and images may have several columns. */
    map: z.record(z.string(), z.union([column, z.array(column).min(1)])),
    skip: z.array(column),
    /** From the key of a custom field, or the header of its column. */
    type: z.record(
      z.string(),
      z.enum(CUSTOM_TYPE_NAMES, { error: expecting(`one of ${CUSTOM_TYPE_NAMES.join(', ')}`) }),
    ),
    /** A folder or ZIP archive on the server, so a browser must never be allowed to choose it. */
    imagesDir: text,
    currency: currencyCode,
    /** For a new collection, if neither the file nor `currency` names one. The browser sends it. */
    localCurrency: currencyCode,
    /** A name, or a position counted from 1. */
    sheet: text,
    encoding: text,
    delimiter: z.string().regex(/^[^"\r\n]$/, 'must be one character, such as ; or tab'),
    decimal: z.enum(['.', ','], 'must be . or ,'),
    dateOrder: z.enum(['dmy', 'mdy'], 'must be dmy or mdy'),
    /** False if the file has no header. */
    header: z.boolean(),
    headerRow: z.int('must be a row number').min(1, 'must be a row number'),
    /** False if the last rows are items, however much they look like a footer. */
    footer: z.boolean(),
    topicSeparator: separator,
    listSeparator: separator,
    /** Whether text such as `N/A` is kept. By default it is, only under Vitrine's own headers. */
    literal: z.boolean(),
  })
  .partial();

export type ImportOptions = z.infer<typeof importOptionsSchema>;

/** Checks options from outside, and names a wrong one as the command line spells it. */
export function parseImportOptions(input: unknown): ImportOptions {
  const result = importOptionsSchema.safeParse(input);
  if (result.success) return result.data;

  const complaints = result.error.issues.map(({ path: [option], message }) =>
    option === undefined ? message : `${flagName(String(option))} ${message}`,
  );
  throw new Problem('malformed', `${complaints.join('; ')}.`);
}

/** Ids are never guessed, but `--key id` implies that the column named `id` holds them. */
export function withKeyColumn(options: ImportOptions, key: string[]): ImportOptions {
  return key.includes('id') ? { ...options, map: { id: 'id', ...options.map } } : options;
}

function flagName(option: string): string {
  if (option === 'imagesDir') return '--images';
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}
