'use server';

import { checkInput } from '#lib/basics/errors/check-input.ts';
import type { Outcome } from '#lib/basics/errors/outcome.ts';
import { changeField } from '#lib/features/convert/change-field.ts';
import type { Conversion } from '#lib/features/convert/field-change.ts';
import type { NewField } from '#lib/fields/custom/starter-sets.ts';
import { runAction } from '#lib/server/run-action.ts';
import {
  type CollectionSettings,
  editCollection,
  settingsSchema,
  trashCollection,
} from '#lib/writes/collections/edit-collection.ts';
import {
  addFields,
  editField,
  orderFields,
  removeField,
} from '#lib/writes/custom-fields/edit-fields.ts';
import type { Done } from '#lib/writes/operations/operate.ts';

export async function saveSettings(
  slug: string,
  settings: CollectionSettings,
): Promise<Outcome<Done>> {
  return runAction('owner', (context) =>
    editCollection(context, slug, checkInput(settingsSchema, settings)),
  );
}

export async function deleteCollection(slug: string): Promise<Outcome<Done>> {
  return runAction('owner', (context) => trashCollection(context, slug));
}

export async function saveNewFields(slug: string, fields: NewField[]): Promise<Outcome<Done>> {
  return runAction('editor', (context) => addFields(context, slug, fields));
}

export async function saveField(
  slug: string,
  key: string,
  field: NewField,
): Promise<Outcome<Done>> {
  return runAction('editor', (context) => editField(context, slug, key, field));
}

export async function convertField(
  slug: string,
  key: string,
  conversion: Conversion,
): Promise<Outcome<Done>> {
  return runAction('editor', (context) => changeField(context, slug, key, conversion));
}

export async function saveFieldOrder(slug: string, keys: string[]): Promise<Outcome<Done>> {
  return runAction('editor', (context) => orderFields(context, slug, keys));
}

export async function deleteField(slug: string, key: string): Promise<Outcome<Done>> {
  return runAction('editor', (context) => removeField(context, slug, key));
}
