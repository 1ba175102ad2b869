import { defineEntity, type InferEntity, p } from '@mikro-orm/core';

/** One stored file, however many items use it. */
export const Image = defineEntity({
  name: 'Image',
  tableName: 'image',
  properties: {
    id: p.integer().primary(),
    /** SHA-256 of the original's bytes, which is also its key in file storage. */
    hash: p.text().unique(),
    mediaType: p.text(),
    byteSize: p.integer(),
    /** In pixels after EXIF rotation, so width and height may be swapped against the file's. */
    width: p.integer(),
    height: p.integer(),
    createdAt: p.datetime().defaultRaw('now()'),
  },
});

export type Image = InferEntity<typeof Image>;
