import { sql } from 'kysely';
import type { CustomValues } from '#entities/custom-values.ts';

export interface ImageUse {
  image_id: number;
  file_name: string;
  rotation: number;
}

/** An item as the history records it. The keys are stored in `item_change`, so they never change. */
export interface ItemState {
  collection_id: number;
  name: string;
  summary: string | null;
  description: string | null;
  reference: string | null;
  date_text: string | null;
  year: number | null;
  year_end: number | null;
  country_id: number | null;
  topic_ids: number[];
  price_amount: string | null;
  price_currency: string | null;
  quantity: number;
  custom: CustomValues;
  deleted_at: string | null;
  images: ImageUse[];
}

/** Stands in for the parts of a state that a change did not touch. */
export const BLANK_STATE: ItemState = {
  collection_id: 0,
  name: '',
  summary: null,
  description: null,
  reference: null,
  date_text: null,
  year: null,
  year_end: null,
  country_id: null,
  topic_ids: [],
  price_amount: null,
  price_currency: null,
  quantity: 1,
  custom: {},
  deleted_at: null,
  images: [],
};

export const STATE_COLUMNS = [
  'collection_id',
  'name',
  'summary',
  'description',
  'reference',
  'date_text',
  'year',
  'year_end',
  'country_id',
  'topic_ids',
  'price_amount',
  'price_currency',
  'quantity',
  'custom',
  'deleted_at',
] as const satisfies (keyof ItemState)[];

export type StateColumn = (typeof STATE_COLUMNS)[number];

/** A column as the history stores it. The amount is text, since JSON would give back a float. */
export function stateValue(row: string, column: StateColumn): string {
  return `${row}.${column}${column === 'price_amount' ? '::text' : ''}`;
}

export const IMAGES_JSON = sql`(
  select coalesce(jsonb_agg(
    jsonb_build_object('image_id', image_id, 'file_name', file_name, 'rotation', rotation)
    order by position
  ), '[]')
  from item_image where item_id = item.id
)`;

/** The whole state of `item`. */
export const STATE_JSON = sql`jsonb_build_object(
  ${sql.raw(STATE_COLUMNS.map((column) => `'${column}', ${stateValue('item', column)}`).join(', '))},
  'images', ${IMAGES_JSON}
)`;
