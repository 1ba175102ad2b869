/**
 * What a backup does with each table. A test fails when the schema has one that is not here.
 * Each comes after those that it refers to.
 *
 * - `records` are backed up. Such a table keeps its line even after a migration has dropped it,
 *   since older databases and archives still hold it.
 * - `derived` tables are made again from the records.
 * - `triggered` tables are derived too, but by PostgreSQL itself. They have no entities.
 * - `transient` tables are empty after a restore.
 */
export const TABLES: Record<string, 'records' | 'derived' | 'triggered' | 'transient'> = {
  collection: 'records',
  custom_field: 'records',
  country: 'records',
  topic: 'records',
  image: 'records',
  item: 'records',
  item_image: 'records',
  operation: 'records',
  item_change: 'records',
  account: 'records',
  api_token: 'records',
  saved_view: 'records',
  item_search: 'derived',
  item_brief: 'triggered',
  tally: 'triggered',
  tally_change: 'triggered',
  session: 'transient',
  password_attempt: 'transient',
  staged_import: 'transient',
  staged_file: 'transient',
};

/** The functions that the migrations create, which a restore must drop before the tables. */
export const FUNCTIONS = [
  'follow_items',
  'follow_country',
  'refresh_briefs',
  'settle_tallies',
  'change_of',
  'briefs_of',
];

/** What else they create, which it must drop after them. */
export const OTHER_OBJECTS = [{ kind: 'collation', name: 'natural_order' }];

export const RECORD_TABLES = Object.keys(TABLES).filter((name) => TABLES[name] === 'records');

export const TRIGGERED_TABLES = Object.keys(TABLES).filter((name) => TABLES[name] === 'triggered');

export const MIGRATION_TABLE = 'migration';
