// Nothing runs this file: it holds if it compiles, and the type checker reads it with the source.
import type { Insertable, Selectable } from 'kysely';
import type { Database } from './kysely.ts';

type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;
type Holds<Claim extends true> = Claim;

type Row<Table extends keyof Database> = Selectable<Database[Table]>;
type NewRow<Table extends keyof Database> = Insertable<Database[Table]>;

export type Claims = [
  Holds<Same<Row<'item'>['collection_id'], number>>,
  Holds<Same<Row<'item'>['country_id'], number | null>>,
  Holds<Same<Row<'item'>['topic_ids'], number[]>>,
  Holds<Same<Row<'item'>['price_amount'], string | null>>,
  Holds<Same<Row<'item_search'>['item_id'], number>>,
  Holds<Same<Row<'collection'>['is_husk'], boolean>>,
  Holds<Same<Row<'staged_import'>['byte_count'], string>>,
  Holds<Same<Row<'custom_field'>['choices'], string[]>>,
  Holds<Same<NewRow<'custom_field'>['choices'], string>>,
  Holds<Same<NewRow<'topic'>['id'], number | undefined>>,
  // Formulas and one-to-many relations are not columns.
  Holds<Same<keyof Row<'item'> & ('topics' | 'cover' | 'shown_custom' | 'images'), never>>,
];
