import type { EntityManager } from '@mikro-orm/postgresql';
import { Collection } from '#entities/collection.ts';
import { ItemImage } from '#entities/item-image.ts';
import { readableLabel } from '#lib/basics/text/readable-label.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import { shownField } from '#lib/fields/item/find-field.ts';
import { type CollectionDto, getCollection } from '#lib/reads/collections/get-collection.ts';
import type { ColumnName } from '#lib/reads/views/columns.ts';
import { chooseLayout, hasFewItems } from './choose-layout.ts';
import { type Layout, readLayout } from './layout.ts';
import { profileField } from './profile-field.ts';
import { sampleValues } from './sample-values.ts';

/** A collection, with what its pages need to show it as its data suggests. */
export interface LaidOutCollection extends CollectionDto {
  /** The layout that follows from the data. */
  automatic: Layout;
  /** The parts of the layout that someone has chosen instead. */
  chosen: Partial<Layout>;
  /** It has so few items that the next one may well change its layout. */
  isNew: boolean;
  /** The fields that no sampled item has. */
  unused: ColumnName[];
  /** How many characters a field's values have, on average. */
  lengths: Partial<Record<ColumnName, number>>;
}

export async function getLaidOutCollection(
  em: EntityManager,
  slug: string,
): Promise<LaidOutCollection> {
  const collection = await getCollection(em, slug);
  const { id, customFields } = collection;
  const { layout } = await em.findOneOrFail(Collection, id, { fields: ['layout'] });
  const picture = await em.findOne(
    ItemImage,
    { item: { collection: id, deletedAt: null } },
    { fields: ['position'] },
  );
  const profiles = Array.from(await sampleValues(em, collection), ([name, values]) =>
    profileField({ ...shownField(name, customFields), name }, values),
  );
  const isIdentifier = (key: string): boolean =>
    profiles.some(({ name, content }) => name === customPath(key) && content === 'identifier');
  const unused = profiles.flatMap(({ name, filled }) => (filled === 0 ? name : []));
  const isNew = profiles.some(hasFewItems);
  if (picture === null) unused.push('smallImage');
  return {
    ...collection,
    customFields: customFields.map((field) => ({
      ...field,
      // An earlier version's import stored headers as they stood.
      label: readableLabel(field.label),
      ...(isIdentifier(field.key) && { isIdentifier: true }),
    })),
    automatic: chooseLayout(profiles, picture !== null),
    chosen: readLayout(layout, customFields),
    isNew,
    unused: isNew ? [] : unused,
    lengths: Object.fromEntries(profiles.map(({ name, length }) => [name, Math.round(length)])),
  };
}
