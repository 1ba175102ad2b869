import type { CustomFieldType } from '#lib/fields/types/custom-types.ts';
import type { Declaration } from '../table.ts';
import type { XmlElement } from './xml-elements.ts';

/** By the number that Tellico gives a type. */
const KINDS = new Map(
  Object.entries({
    1: 'line',
    2: 'paragraph',
    3: 'choice',
    4: 'boolean',
    6: 'number',
    7: 'link',
    8: 'table',
    9: 'table',
    10: 'picture',
    11: 'derived',
    12: 'date',
    14: 'number',
  } as const),
);

export type TellicoKind = NonNullable<ReturnType<typeof KINDS.get>>;

const TYPES: Record<TellicoKind, CustomFieldType> = {
  line: 'text',
  paragraph: 'text',
  choice: 'choice',
  boolean: 'boolean',
  number: 'number',
  link: 'link',
  table: 'text',
  picture: 'text',
  derived: 'text',
  date: 'date',
};

const FLAGS = { several: 1, derived: 32 };

/** By Tellico's names, which stay the same in every language. Other fields go by their titles. */
const FIELDS = new Map<string, Declaration['field']>(
  Object.entries({
    title: 'name',
    subtitle: 'summary',
    description: 'description',
    comments: 'description',
    year: 'year',
    pub_year: 'year',
    vintage: 'year',
    country: 'country',
    keyword: 'topics',
    genre: 'topics',
    pur_price: 'price',
    quantity: 'quantity',
    scott: 'reference',
    pur_date: 'custom',
    cdate: 'custom',
    mdate: 'custom',
  } as const),
);

export interface TellicoField {
  name: string;
  title: string;
  kind: TellicoKind;
  hasSeveral: boolean;
  /** How a derived value is made of others, such as `%{year} %{type}`. */
  template?: string;
  declaration: Declaration;
}

export function toField({ attributes, children }: XmlElement): TellicoField {
  const { name = '', title = name, type = '', allowed, description } = attributes;
  const flags = Number(attributes.flags ?? 0);
  const kind = KINDS.get(type) ?? 'line';
  const hasSeveral = (flags & FLAGS.several) !== 0 && kind !== 'table';
  const property = children.find((child) => child.attributes.name === 'template')?.text;
  const derivedBy = flags & FLAGS.derived ? property : undefined;
  const declaration: Declaration = {
    field: kind === 'picture' ? 'images' : FIELDS.get(name),
    // Tellico declares the date of purchase as a line of text.
    type: name === 'pur_date' ? undefined : hasSeveral ? 'list' : TYPES[kind],
    choices: kind === 'choice' ? allowed?.split(';') : undefined,
  };
  const template = kind === 'derived' ? description : derivedBy;
  return { name, title, kind, hasSeveral, template, declaration };
}

/** For a value whose field the file does not declare, as when it asks for the default fields. */
export function undeclaredField({ name, children }: XmlElement): TellicoField {
  const hasSeveral = children.some((child) => `${child.name}s` === name);
  const own = hasSeveral ? name.slice(0, -1) : name;
  const declaration = { field: FIELDS.get(own) };
  return { name: own, title: own, kind: 'line', hasSeveral, declaration };
}
