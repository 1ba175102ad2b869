import { formatDate } from '#lib/basics/dates/years.ts';
import { toMoney } from '#lib/basics/money/money.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import type { ItemState } from '#lib/writes/operations/item-state.ts';

/** The names behind the ids in a state. */
export type Names = Record<'collection' | 'country' | 'topic', Record<string, string>>;

export interface FieldChange {
  /** A field's name, `custom.KEY`, or `trash`. */
  field: string;
  before: string | null;
  after: string | null;
}

function describeDate({ date_text: dateText, year, year_end: yearEnd }: ItemState): string | null {
  const years = formatDate({ year, yearEnd });
  return dateText === null || dateText === years ? years : `${dateText} (${years ?? 'no year'})`;
}

/** Each field of a state in plain words. */
function describeState(state: ItemState, names: Names): Map<string, string | null> {
  const { price_amount: amount, price_currency: currency } = state;
  const images = state.images.map(({ file_name: name, rotation }) =>
    rotation ? `${name} (turned ${rotation}°)` : name,
  );
  const custom = Object.entries(state.custom).map(
    ([key, value]) =>
      [customPath(key), typeof value === 'string' ? value : value ? 'Yes' : 'No'] as const,
  );
  const builtIn = {
    trash: state.deleted_at === null ? 'No' : 'Yes',
    collection: names.collection[state.collection_id] ?? null,
    name: state.name,
    summary: state.summary,
    dateText: describeDate(state),
    country: names.country[state.country_id ?? 0] ?? null,
    topics: state.topic_ids.map((id) => names.topic[id]).join(' · ') || null,
    price: amount && currency && `${toMoney(amount, currency).amount} ${currency}`,
    quantity: String(state.quantity),
    reference: state.reference,
    description: state.description,
    images: images.join(', ') || null,
  };
  return new Map([...Object.entries(builtIn), ...custom]);
}

export function describeChange(before: ItemState, after: ItemState, names: Names): FieldChange[] {
  const [was, isNow] = [describeState(before, names), describeState(after, names)];
  return [...new Set([...was.keys(), ...isNow.keys()])]
    .map((field) => ({ field, before: was.get(field) ?? null, after: isNow.get(field) ?? null }))
    .filter((change) => change.before !== change.after);
}
