import { sql } from 'kysely';
import type { CustomValues } from '#entities/custom-values.ts';
import { STORED_NAMES } from '#lib/fields/item/item-fields.ts';
import {
  columnsOf,
  type ColumnValues,
  DECIMAL_COLUMNS,
} from '#lib/storage/columns/field-columns.ts';

export interface ImageUse {
  image_id: number;
  file_name: string;
  rotation: number;
}

/** An item as the history records it, by column. These are stored in `item_change`, and never renamed. */
export interface ItemState extends ColumnValues {
  collection_id: number;
  country_id: number | null;
  topic_ids: number[];
  custom: CustomValues;
  deleted_at: string | null;
  images: ImageUse[];
}

/** Stands in for the parts of a state that a change did not touch. */
export const BLANK_STATE: ItemState = {
  collection_id: 0,
  country_id: null,
  topic_ids: [],
  custom: {},
  deleted_at: null,
  images: [],
};

export const STATE_COLUMNS = [
  'collection_id',
  ...STORED_NAMES.flatMap(columnsOf),
  'custom',
  'deleted_at',
];

/** A column as the history stores it. A decimal is text, since JSON would give back a float. */
export function stateValue(row: string, column: string): string {
  return `${row}.${column}${DECIMAL_COLUMNS.includes(column) ? '::text' : ''}`;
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
