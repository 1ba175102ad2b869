import type { CustomFieldType } from '#entities/custom-values.ts';

export interface CustomFieldDefinition {
  /** Names the field in `custom.KEY`, and never changes. */
  key: string;
  label: string;
  type: CustomFieldType;
  /** The values a choice field offers; empty for other types. */
  choices: string[];
}

const KEY_LENGTH = 60;

/** The key for a new field, made from its label: `Face value (€)` gives `face_value`. */
export function customFieldKey(label: string): string {
  const words = label
    .normalize('NFKC')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['field'];
  return Array.from(words.join('_')).slice(0, KEY_LENGTH).join('');
}
