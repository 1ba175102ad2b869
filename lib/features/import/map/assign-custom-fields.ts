import { distinctTerms } from '#lib/basics/text/term-spelling.ts';
import { customKey, customPath } from '#lib/fields/custom/custom-path.ts';
import type { CustomFieldType } from '#lib/fields/types/custom-types.ts';
import { isCustomField } from '../import-field.ts';
import type { Column } from '../values/profile-table.ts';
import { bareName } from './chosen-types.ts';
import { declaredType, guessCustomType } from './guess-custom-type.ts';
import type { MapContext, Mapping } from './map-columns.ts';
import { evidentField } from './score-column.ts';
import { suggestType } from './suggest-type.ts';

interface TypeContext extends Pick<MapContext, 'collection' | 'takesSuggestions'> {
  /** Those that the user chose. */
  types: Map<Column, CustomFieldType>;
}

/** Gives a custom field to each column that is mapped to one, and to each that has no field yet. */
export function assignCustomFields(open: Column[], mapping: Mapping, context: TypeContext): void {
  const { fieldOf, customFieldOf, suggestedTypes, customFields, isLiteral, isExport } = mapping;
  const { types, collection, takesSuggestions } = context;

  function assign(column: Column, name: string): void {
    const stated = isExport ? column.profile.stated : undefined;
    const declared = declaredType(column);
    const guessed = stated ?? declared ?? guessCustomType(column, isLiteral);
    // What an export holds as text was text.
    const suggested = isExport || declared ? undefined : suggestType(column, guessed);
    const chosen = types.get(column);
    const type = chosen ?? (takesSuggestions ? suggested : undefined) ?? guessed;
    const choices = type === declared ? distinctTerms(column.declaration?.choices ?? []) : [];
    const shape = { type, choices, isChosen: chosen !== undefined };

    const field = customFields.take(name, shape, bareName(column.header));
    customFieldOf.set(column, field);
    fieldOf.set(column, customPath(field.key));
    const isNew = !collection?.customFields.some(({ key }) => key === field.key);
    if (isNew && !chosen && suggested && suggested !== type) suggestedTypes.set(column, suggested);
    const evident =
      isNew && !chosen && open.includes(column) && !mapping.isOwn && evidentField(column);
    if (evident) mapping.suggestedFields.set(column, evident);
  }

  // The keys that the user names are taken first, so that no other column gets them.
  for (const [column, field] of [...fieldOf]) {
    if (isCustomField(field)) assign(column, customKey(field));
  }
  for (const column of open.filter((candidate) => !fieldOf.has(candidate))) {
    const { filled, blankWord } = column.profile;
    const name = bareName(column.header);
    const hasValues = filled > 0 || (isLiteral && blankWord !== undefined);
    // An empty column makes no new field, but in an update it clears an existing one.
    if (hasValues || types.has(column) || customFields.findExisting(name)) assign(column, name);
  }
}
