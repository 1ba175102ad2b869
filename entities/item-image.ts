import { defineEntity, type InferEntity, p } from '@mikro-orm/core';
import { Image } from './image.ts';
import { Item } from './item.ts';

/** One use of an image by an item. */
export const ItemImage = defineEntity({
  name: 'ItemImage',
  tableName: 'item_image',
  properties: {
    item: () => p.manyToOne(Item).primary().deleteRule('cascade'),
    /** Counts from 0, which is the cover. */
    position: p.integer().primary(),
    image: () => p.manyToOne(Image).index(),
    fileName: p.text(),
    /** Degrees clockwise that the user has turned the picture. The original is never touched. */
    rotation: p.smallint().default(0),
  },
  checks: [{ name: 'item_image_rotation_check', expression: 'rotation % 90 = 0' }],
});

export type ItemImage = InferEntity<typeof ItemImage>;
