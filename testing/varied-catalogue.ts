import sharp from 'sharp';
import { addPerson } from '#lib/features/accounts/people.ts';
import { createToken } from '#lib/features/accounts/tokens.ts';
import { rememberImport } from '#lib/features/import/store/import-destination.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { createCollection, trashCollection } from '#lib/writes/collections/edit-collection.ts';
import { changeLayout } from '#lib/writes/collections/edit-layout.ts';
import { addFields, removeField } from '#lib/writes/custom-fields/edit-fields.ts';
import { addImage, arrangeImages } from '#lib/writes/editing/edit-images.ts';
import { addItem, updateItem } from '#lib/writes/editing/edit-item.ts';
import { addSavedView } from '#lib/writes/saved-views/edit-saved-views.ts';
import { trashItem } from '#lib/writes/trash/trash-item.ts';

export function picture(background: string): Promise<Buffer> {
  const create = { width: 12, height: 8, channels: 3, background } as const;
  return sharp({ create }).png().toBuffer();
}

export async function addStamps(context: RequestContext): Promise<void> {
  await createCollection(context, { name: 'Stamps', currency: 'GBP' });
  await addFields(context, 'stamps', [
    { label: 'Grade', type: 'choice', choices: ['Fine', 'Very fine'] },
    { label: 'Weight', type: 'number', choices: [] },
    { label: 'Bought', type: 'date', choices: [] },
    { label: 'Mint', type: 'boolean', choices: [] },
    { label: 'Dealer', type: 'text', choices: [] },
    { label: 'Paid', type: 'money', choices: [] },
    { label: 'Marks', type: 'list', choices: [] },
  ]);
  const { id } = await addItem(context, 'stamps', {
    name: 'Penny Blak',
    description:
      'A "quote", a back\\slash, a\ttab,\nO’Brien\'s line, a\u2028separator, 切手 and 🐧',
    reference: '00412',
    dateText: 'c.1840–41',
    country: 'United Kingdom',
    topics: ['queens', 'boat, sailing'],
    price: { amount: '999999999999999.9999' },
    custom: {
      grade: 'Fine',
      weight: '5.90',
      bought: '2021-02-04',
      mint: false,
      dealer: 'Gibbs',
      paid: { amount: '12.50', currency: 'EUR' },
      marks: ['Red cross', 'Plate 1, worn'],
    },
  });
  await updateItem(context, { id, version: 1 }, { name: 'Penny Black' });
  for (const colour of ['black', 'red', 'blue']) {
    await addImage(context, id, await picture(colour), `${colour}.png`);
  }
  // The blue picture stays only in the history.
  await arrangeImages(context, { id, version: 5 }, [
    { position: 1, rotation: 90 },
    { position: 0, rotation: 0 },
  ]);
  await removeField(context, 'stamps', 'dealer');

  await addItem(context, 'stamps', { name: 'Unknown' });
  const forgery = await addItem(context, 'stamps', { name: 'Forgery', topics: ['queens'] });
  await addImage(context, forgery.id, await picture('green'), 'green.png');
  await trashItem(context, forgery.id);
}

export const OWNER = { email: 'owner@example.test', password: 'a long password' };

/** Puts something in every table, with the values that are most easily lost on the way. */
export async function fillCatalogue(context: RequestContext): Promise<void> {
  await addStamps(context);
  await addSavedView(context, 'stamps', 'Fine queens', 'topic=queens&custom.grade=Fine');
  await changeLayout(context.em, await getCollection(context.em, 'stamps'), { sort: '-year' });
  const { id } = await getCollection(context.em, 'stamps');
  const choices = { headers: ['Title', 'No.'], options: { map: { name: ['Title'] } } };
  await rememberImport(context.em, id, { choices }, { key: 'reference' });
  await createCollection(context, { name: 'Coins' });
  await addItem(context, 'coins', { name: 'Denarius', dateText: '63 BC', country: 'Rome' });
  await trashCollection(context, 'coins');
  await addPerson(context.em, { ...OWNER, role: 'owner' });
  await createToken(context.em, OWNER.email, { name: 'Reports', access: 'read' });
}
