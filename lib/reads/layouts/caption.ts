import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { shownField } from '#lib/fields/item/find-field.ts';
import type { Projection } from '#lib/fields/item/projections.ts';
import type { ColumnName, ShownColumn } from '#lib/reads/views/columns.ts';

/** What a card or a tile shows of an item besides its name. */
export interface Caption {
  subtitle?: ColumnName;
  details: ColumnName[];
  /** Only a card has room for this. */
  corner?: ColumnName;
}

const MOST_DETAILS = 2;

export const captionNames = ({ subtitle, details }: Caption): ColumnName[] =>
  subtitle ? [subtitle, ...details] : details;

/** A caption has no headings, so it takes only the columns whose values speak for themselves. */
export function captionOf(columns: ShownColumn[], customFields: CustomFieldDefinition[]): Caption {
  const names = columns.map(({ name }) => name);
  const among = (...wanted: ColumnName[]): ColumnName[] =>
    wanted.filter((name) => names.includes(name));
  const own = names.filter(
    (name) => isCustomPath(name) && shownField(name, customFields).type.look === 'text',
  );
  const [subtitle, ...others] = [...among('summary'), ...own, ...among('description')];
  const details = [
    ...among('year', 'country', 'topics'),
    ...others.filter(isCustomPath),
    ...among('reference'),
  ].slice(0, MOST_DETAILS);
  const corner = among('price', 'reference').find((name) => !details.includes(name));
  return { subtitle, details, corner };
}

/** What is read to show these fields in a caption. A year is shown as its date was written. */
export function captionProjection(names: ColumnName[]): Projection {
  const fields = names.flatMap((name): Projection =>
    name === 'year' ? ['dateText', name] : [name],
  );
  return [...new Set(['id' as const, 'name' as const, ...fields])];
}
