import { defineEntity, p } from '@mikro-orm/core';
import { StagedImport } from './staged-import.ts';

/** An upload that has arrived whole, and waits to be imported. */
export const StagedFile = defineEntity({
  name: 'StagedFile',
  tableName: 'staged_file',
  properties: {
    id: p.integer().primary(),
    import: () => p.manyToOne(StagedImport).deleteRule('cascade').index(),
    role: p.text().$type<'table' | 'picture' | 'archive'>(),
    /** Its path within the files and folders that the user dropped. */
    name: p.text(),
    /** Its key in file storage. */
    key: p.text(),
    /** The files in it, if it is an archive. A preview then need not fetch the archive. */
    contents: p.array().defaultRaw(`'{}'`),
  },
});
