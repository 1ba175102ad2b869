import { distinctTerms } from '#lib/basics/text/term-spelling.ts';
import type { CustomFieldType } from '#lib/fields/types/custom-types.ts';
import { isCustomField } from '../import-field.ts';
import type { ColumnProfile, ValueKind } from '../values/column-profile.ts';
import type { Column } from '../values/profile-table.ts';

const MOST_CHOICES = 12;
const LONGEST_CHOICE = 40;

/** Fewer rows than this for each value, and the repeats may be chance. */
const ROWS_PER_CHOICE = 10;

const NEEDS: Partial<Record<CustomFieldType, ValueKind>> = {
  number: 'number',
  date: 'date',
  boolean: 'flag',
  link: 'link',
  money: 'price',
};

/** The type that the file gives the column, unless a cell does not fit it. */
export function declaredType({ declaration, profile }: Column): CustomFieldType | undefined {
  const type = declaration?.type;
  if (type === 'choice') return profile.distinct && type;
  const kind = type && NEEDS[type];
  return kind === undefined || profile.fits.has(kind) ? type : undefined;
}

/** A type that every cell fits, so that none is lost. Text fits anything. */
export function guessCustomType({ header, profile }: Column, isLiteral: boolean): CustomFieldType {
  const { fits, filled, samples, blankWord } = profile;
  if (samples.every((text) => text === 'None') || (isLiteral && blankWord)) return 'text';
  if (isLiteral && isCustomField(header) && profile.hasLooseText) return 'text';
  if (fits.has('link')) return 'link';

  // Vitrine's export spells each type one way, so any other spelling there is text.
  if (!isCustomField(header) || fits.has('stored-form')) {
    if (fits.has('boolean')) return 'boolean';
    if (fits.has('number') && fits.has('measure')) return 'number';
    if (fits.has('date')) return 'date';
  }
  const choices = choicesOf(profile);
  const repeatsOften = choices.length > 1 && filled >= choices.length * ROWS_PER_CHOICE;
  return repeatsOften && !fits.has('number') ? 'choice' : 'text';
}

/** Empty if the values are too many or too long, or would have to be respelled to be choices. */
function choicesOf({ distinct }: ColumnProfile): string[] {
  if (!distinct || distinct.size > MOST_CHOICES) return [];
  const choices = distinctTerms(distinct);
  const areTidy = choices.every(
    (choice) => distinct.has(choice) && choice.length <= LONGEST_CHOICE,
  );
  return areTidy && choices.length === distinct.size ? choices : [];
}
