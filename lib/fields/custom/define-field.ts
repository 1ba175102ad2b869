import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { foldTerm } from '#lib/basics/text/term-spelling.ts';
import {
  type CustomFieldDefinition,
  customFieldKey,
  freeFieldKey,
  type KnownField,
} from './custom-field-definition.ts';

export function labelTaken(label: string): Problem {
  const message = 'is already that of another field';
  return new Problem('invalid', `The label ${quoted(label)} ${message}.`, {
    fields: { label: message },
  });
}

export function sameLabel(first: { label: string }, second: { label: string }): boolean {
  return foldTerm(first.label) === foldTerm(second.label);
}

/** A current field that has the same label, but another type. */
export function rivalOf(
  field: Omit<KnownField, 'key'>,
  known: KnownField[],
): KnownField | undefined {
  return known.find(
    (each) => !each.isRemoved && sameLabel(each, field) && each.type !== field.type,
  );
}

/** The key of the field with the same label and type, even a removed one, or else a free key. */
export function keyAmong(
  field: Omit<CustomFieldDefinition, 'key'> & { key?: string },
  known: KnownField[],
): string {
  const namesakes = known.filter((each) => sameLabel(each, field) && each.type === field.type);
  const same = namesakes.find(({ isRemoved }) => !isRemoved) ?? namesakes[0];
  if (same !== undefined) return same.key;

  const taken = new Set(known.map(({ key }) => key));
  return freeFieldKey(field.key ?? customFieldKey(field.label), taken);
}
