import type { Field } from '#lib/fields/item/find-field.ts';
import type { ColumnName } from '#lib/reads/views/columns.ts';

/** What a field's values are to a reader. `opaque` ones, such as addresses and hashes, are for programs. */
export type Content = 'words' | 'prose' | 'list' | 'figure' | 'identifier' | 'opaque';

/** How a field is filled in a sample of the items. Shares run from 0 to 1. */
export interface Profile {
  name: ColumnName;
  values: (string | null)[];
  content: Content;
  /** The share of the items that have a value. */
  filled: number;
  /** The chance that two values differ. */
  variety: number;
  /** The share of the values that repeat an earlier one. */
  recurring: number;
  /** The share of the values that are among the dozen commonest. */
  common: number;
  /** In characters, on average. */
  length: number;
}

const HANDFUL = 12;
const PROSE_LENGTH = 110;
const FEWEST_SERIALS = 5;

const OPAQUE = /^(\w+:\/\/|\/|[\da-f-]{24,}$)|^\S+\.(jpe?g|png|gif|tiff?|webp|pdf)$/i;
const CODE = /^\S*\d\S*$/;
/** The last word of a label that names a number and counts nothing, in a few languages. */
const NUMBER_WORD =
  /(\b|_)(id|identifier|no|nr|num|n[uú]m[eé]ro|number|code|isbn|ean|upc|sku)\W*$|nummer$|#/i;
const NUMBER_SUFFIX = /\p{Ll}(I[dD]|N[or])$/u;

/** Serial numbers hardly repeat, and are nearly all of one length. Amounts are neither. */
function areSerials(values: string[], recurring: number): boolean {
  const byLength = Map.groupBy(values, ({ length }) => length);
  const usual = Math.max(...Array.from(byLength.values(), ({ length }) => length));
  return values.length >= FEWEST_SERIALS && recurring < 0.05 && usual >= 0.7 * values.length;
}

function contentOf(field: Field, values: string[], recurring: number, length: number): Content {
  const { label, type } = field;
  const isNamedSo = NUMBER_WORD.test(label) || NUMBER_SUFFIX.test(label);
  const areMostly = (pattern: RegExp): boolean =>
    values.filter((value) => pattern.test(value)).length > 0.7 * values.length;
  if (type.shape.def.type === 'array') return 'list';
  if (type.look === 'link' || areMostly(OPAQUE)) return 'opaque';
  if (type.look === 'figure') {
    const areWhole = values.every((value) => /^\d+$/.test(value));
    return areWhole && (isNamedSo || areSerials(values, recurring)) ? 'identifier' : 'figure';
  }
  if (isNamedSo ? areMostly(/\d/) : recurring < 0.2 && areMostly(CODE)) return 'identifier';
  if (type.look === 'text' && areMostly(/^\P{L}*$/u)) return 'figure';
  return length > PROSE_LENGTH ? 'prose' : 'words';
}

export function profileField(
  field: Field & { name: ColumnName },
  values: (string | null)[],
): Profile {
  const given = values.filter((value) => value !== null);
  const groups = Map.groupBy(given, (value) => value).values();
  const shares = Array.from(groups, ({ length }) => length / given.length).sort((a, b) => b - a);
  const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);
  const recurring = (given.length - shares.length) / (given.length || 1);
  const length = sum(given.map((value) => value.length)) / (given.length || 1);
  return {
    name: field.name,
    values,
    content: contentOf(field, given, recurring, length),
    filled: given.length / (values.length || 1),
    variety: given.length === 0 ? 0 : 1 - sum(shares.map((each) => each ** 2)),
    recurring,
    common: sum(shares.slice(0, HANDFUL)),
    length,
  };
}
