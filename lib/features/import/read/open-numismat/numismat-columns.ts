import type { Declaration } from '../table.ts';
import { type Select, textOf } from './numismat-database.ts';

export interface NumismatColumn {
  /** In the table `coins`. */
  name: string;
  header: string;
  declaration: Declaration;
}

/** Each holds the id of a row in `photos`. */
export const PHOTO_COLUMN = /img$|^photo\d$/;

/** A thumbnail made from the photos, and the position in OpenNumismat's list. */
const DERIVED = ['image', 'sort_id'];

const FIELDS = new Map<string, Declaration['field']>(
  Object.entries({
    title: 'name',
    subjectshort: 'summary',
    note: 'description',
    catalognum1: 'reference',
    year: 'year',
    country: 'country',
    payprice: 'price',
    quantity: 'quantity',
  } as const),
);

const MONEY = /^(?:price\d|totalpayprice|saleprice|totalsaleprice)$/;

/** Many labels, such as "Date", rely on the part of the form that they are in. Settings name it. */
const GROUPS: [names: RegExp, setting: string, usual: string][] = [
  [/^(?:pay|totalpay|buying_)/, 'market_buy', 'Buy'],
  [/^(?:sale|totalsale)/, 'market_sale', 'Sale'],
  [/^price\d/, 'classification_price', 'Price'],
  [/^catalognum/, 'classification_catalogue', 'Catalogue'],
  [/var$|^varietydesc/, 'classification_variation', 'Variation'],
  [/^obverse/, 'design_obverse', 'Obverse'],
  [/^reverse/, 'design_reverse', 'Reverse'],
  [/^edge/, 'design_edge', 'Edge'],
  [/^real_/, 'coin_state', 'State'],
  [/^subject$/, 'design', 'Design'],
];

function typeOf(name: string, sqlType: string): Declaration['type'] {
  if (MONEY.test(name)) return 'money';
  if (name === 'status') return 'choice';
  if (/date$|^(?:crea|upda)tedat$/.test(name)) return 'date';
  return /^(?:INTEGER|NUMERIC)/i.test(sqlType) ? 'number' : undefined;
}

/** The columns of `coins` under the user's labels, which `fields` has by their positions. */
export function numismatColumns(select: Select, settings: Map<string, string>): NumismatColumn[] {
  const titles = select('fields', 'select id, title from fields');
  const labels = new Map(titles.map(({ id, title }) => [Number(id), textOf(title)]));

  return select('coins', `select cid, name, type from pragma_table_info('coins')`)
    .map(({ cid, name: written, type }) => {
      const name = textOf(written);
      const label = (labels.get(Number(cid)) ?? '') || name;
      const [, setting, usual] = GROUPS.find(([names]) => names.test(name)) ?? [];
      const group = setting && (settings.get(`${setting}_group_title`) ?? usual);
      return {
        name,
        header: group ? `${label} (${group})` : label,
        declaration: { field: FIELDS.get(name) ?? 'custom', type: typeOf(name, textOf(type)) },
      } as const;
    })
    .filter(({ name }) => !DERIVED.includes(name));
}
