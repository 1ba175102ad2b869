import type { CustomFieldType } from '#lib/fields/types/custom-types.ts';
import type { CustomFieldDefinition } from './custom-field-definition.ts';

export type NewField = Omit<CustomFieldDefinition, 'key'>;

const field = (label: string, type: CustomFieldType): NewField => ({ label, type, choices: [] });
const choice = (label: string, ...choices: string[]): NewField => ({
  label,
  type: 'choice',
  choices,
});

/** The fields that collectors of each kind usually keep. */
export const STARTER_SETS = {
  Stamps: [
    field('Denomination', 'text'),
    choice('Condition', 'Mint never hinged', 'Mint hinged', 'Unused', 'Used', 'On cover'),
    field('Perforation', 'text'),
    field('Watermark', 'text'),
    field('Certificate', 'boolean'),
    field('Acquired', 'date'),
  ],
  Coins: [
    field('Denomination', 'text'),
    choice('Grade', 'Proof', 'UNC', 'AU', 'XF', 'VF', 'F', 'VG', 'G'),
    field('Mint', 'text'),
    choice('Metal', 'Gold', 'Silver', 'Copper', 'Bronze', 'Brass', 'Nickel', 'Other'),
    field('Weight (g)', 'number'),
    field('Diameter (mm)', 'number'),
    field('Acquired', 'date'),
  ],
  Records: [
    field('Artist', 'text'),
    field('Record label', 'text'),
    choice('Format', 'LP', '12″', '10″', '7″', 'CD', 'Cassette'),
    choice('Media condition', 'M', 'NM', 'VG+', 'VG', 'G', 'P'),
    choice('Sleeve condition', 'M', 'NM', 'VG+', 'VG', 'G', 'P'),
    field('Release page', 'link'),
  ],
  Books: [
    field('Author', 'text'),
    field('Publisher', 'text'),
    field('ISBN', 'text'),
    choice('Binding', 'Hardback', 'Paperback', 'Leather', 'Other'),
    field('Pages', 'number'),
    field('First edition', 'boolean'),
    field('Signed', 'boolean'),
  ],
  Art: [
    field('Artist', 'text'),
    field('Medium', 'text'),
    field('Height (cm)', 'number'),
    field('Width (cm)', 'number'),
    field('Signed', 'boolean'),
    field('Provenance', 'text'),
    field('Acquired', 'date'),
  ],
} satisfies Record<string, NewField[]>;
