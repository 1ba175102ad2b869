import sharp from 'sharp';
import { addPerson } from '#lib/accounts/people.ts';
import { createToken } from '#lib/accounts/tokens.ts';
import { createCollection, trashCollection } from '#lib/collections/edit-collection.ts';
import { addFields, removeField } from '#lib/custom/edit-fields.ts';
import type { Catalogue } from '#lib/db/storage.ts';
import { addImage, arrangeImages } from '#lib/editing/edit-images.ts';
import { addItem, updateItem } from '#lib/editing/edit-item.ts';
import { trashItem } from '#lib/trash/trash-item.ts';
import { addSavedView } from '#lib/views/edit-saved-views.ts';

export function picture(background: string): Promise<Buffer> {
  const create = { width: 12, height: 8, channels: 3, background } as const;
  return sharp({ create }).png().toBuffer();
}

export async function addStamps(catalogue: Catalogue): Promise<void> {
  await createCollection(catalogue, { name: 'Stamps', currency: 'GBP' });
  await addFields(catalogue, 'stamps', [
    { label: 'Grade', type: 'choice', choices: ['Fine', 'Very fine'] },
    { label: 'Weight', type: 'number', choices: [] },
    { label: 'Bought', type: 'date', choices: [] },
    { label: 'Mint', type: 'boolean', choices: [] },
    { label: 'Dealer', type: 'text', choices: [] },
  ]);
  const { id } = await addItem(catalogue, 'stamps', {
    name: 'Penny Blak',
    description:
      'A "quote", a back\\slash, a\ttab,\nO’Brien\'s line, a\u2028separator, 切手 and 🐧',
    reference: '00412',
    dateText: 'c.1840–41',
    country: 'United Kingdom',
    topics: ['queens', 'boat, sailing'],
    price: { amount: '999999999999999.9999' },
    custom: { grade: 'Fine', weight: '5.90', bought: '2021-02-04', mint: false, dealer: 'Gibbs' },
  });
  await updateItem(catalogue, { id, version: 1 }, { name: 'Penny Black' });
  for (const colour of ['black', 'red', 'blue']) {
    await addImage(catalogue, id, await picture(colour), `${colour}.png`);
  }
  // The blue picture stays only in the history.
  await arrangeImages(catalogue, { id, version: 5 }, [
    { position: 1, rotation: 90 },
    { position: 0, rotation: 0 },
  ]);
  await removeField(catalogue, 'stamps', 'dealer');

  await addItem(catalogue, 'stamps', { name: 'Unknown' });
  const forgery = await addItem(catalogue, 'stamps', { name: 'Forgery', topics: ['queens'] });
  await addImage(catalogue, forgery.id, await picture('green'), 'green.png');
  await trashItem(catalogue, forgery.id);
}

export const OWNER = { email: 'owner@example.test', password: 'a long password' };

/** Puts something in every table, with the values that are most easily lost on the way. */
export async function fillCatalogue(catalogue: Catalogue): Promise<void> {
  await addStamps(catalogue);
  await addSavedView(catalogue, 'stamps', 'Fine queens', 'topic=queens&custom.grade=Fine');
  await createCollection(catalogue, { name: 'Coins' });
  await addItem(catalogue, 'coins', { name: 'Denarius', dateText: '63 BC', country: 'Rome' });
  await trashCollection(catalogue, 'coins');
  await addPerson(catalogue.em, { ...OWNER, role: 'owner' });
  await createToken(catalogue.em, OWNER.email, { name: 'Reports', access: 'read' });
}
