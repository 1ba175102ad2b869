import { defineEntity, p } from '@mikro-orm/core';

const IMPORT_STATES = ['waiting', 'running', 'cancelling', 'failed', 'stored'] as const;

/** An import in the browser's wizard. In the database, so that any server can take its next step. */
export const StagedImport = defineEntity({
  name: 'StagedImport',
  tableName: 'staged_import',
  properties: {
    id: p.uuid().primary().defaultRaw('gen_random_uuid()'),
    usedAt: p.datetime().defaultRaw('now()'),
    /** Of all its uploads, which have a limit together. */
    fileCount: p.integer().default(0),
    byteCount: p.bigint().defaultRaw('0'),
    state: p.enum(IMPORT_STATES).default('waiting'),
    /** How many times it has been started, which tells a run from the one that took its place. */
    run: p.integer().default(0),
    /** When the server that runs it last gave a sign of life. */
    heardAt: p.datetime().nullable(),
    rowsDone: p.integer().nullable(),
    rowsTotal: p.integer().nullable(),
    /** As JSON, but not `jsonb`, which refuses some characters that a warning may quote. */
    outcome: p.text().nullable(),
  },
});
