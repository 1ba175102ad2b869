import type { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { named } from '#lib/basics/text/wording.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { fieldLabel } from './find-field.ts';

/** Checks the values for one of several items. A refusal names the item, and the field by its label. */
export function checkValuesOf<Output>(
  item: { name: string; customFields: CustomFieldDefinition[] },
  schema: z.ZodType<Output>,
  values: unknown,
): Output {
  try {
    return checkInput(schema, values);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const [name = '', fault = ''] = Object.entries(error.fields)[0] ?? [];
    const reason = name === '' ? error.message : `${fieldLabel(name, item.customFields)} ${fault}.`;
    throw new Problem('invalid', `${named(item.name)}: ${reason} Nothing was changed.`);
  }
}
