'use server';

import {
  type CollectionSettings,
  editCollection,
  trashCollection,
} from '#lib/collections/edit-collection.ts';
import { addFields, editField, orderFields, removeField } from '#lib/custom/edit-fields.ts';
import type { NewField } from '#lib/custom/starter-sets.ts';
import type { Outcome } from '#lib/errors/outcome.ts';
import type { Done } from '#lib/history/operate.ts';
import { runAction } from '#lib/server/run-action.ts';

export async function saveSettings(
  slug: string,
  settings: CollectionSettings,
): Promise<Outcome<Done>> {
  return runAction('owner', (catalogue) => editCollection(catalogue, slug, settings));
}

export async function deleteCollection(slug: string): Promise<Outcome<Done>> {
  return runAction('owner', (catalogue) => trashCollection(catalogue, slug));
}

export async function saveNewFields(slug: string, fields: NewField[]): Promise<Outcome<Done>> {
  return runAction('editor', (catalogue) => addFields(catalogue, slug, fields));
}

export async function saveField(
  slug: string,
  key: string,
  field: NewField,
): Promise<Outcome<Done>> {
  return runAction('editor', (catalogue) => editField(catalogue, slug, key, field));
}

export async function saveFieldOrder(slug: string, keys: string[]): Promise<Outcome<Done>> {
  return runAction('editor', (catalogue) => orderFields(catalogue, slug, keys));
}

export async function deleteField(slug: string, key: string): Promise<Outcome<Done>> {
  return runAction('editor', (catalogue) => removeField(catalogue, slug, key));
}
