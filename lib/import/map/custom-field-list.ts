import {
  type CustomFieldDefinition,
  customFieldKey,
  freeFieldKey,
} from '#lib/collections/custom-field-definition.ts';
import { formatCount, LIMITS } from '#lib/config/limits.ts';
import { Problem } from '#lib/errors/problem.ts';
import { foldTerm } from '#lib/terms/term-spelling.ts';
import { firstCharacters } from '#lib/text/shorten.ts';

type FieldShape = Pick<CustomFieldDefinition, 'type' | 'choices'>;

/** The custom fields of one import. Each serves one column, and no two share a key. */
export interface CustomFieldList {
  /** The collection's field of this label or key, unless another column has taken it. */
  findExisting: (name: string) => CustomFieldDefinition | undefined;
  /** Takes the collection's field of this name, or else makes a new one. */
  take: (name: string, shape: FieldShape, label?: string) => CustomFieldDefinition;
  /** Takes or makes a text field. A field of another type that has the name is left alone. */
  takeText: (label: string) => CustomFieldDefinition;
  all: () => CustomFieldDefinition[];
}

export function customFieldList(existing: CustomFieldDefinition[]): CustomFieldList {
  const taken = new Map<string, CustomFieldDefinition>();
  const keys = new Set(existing.map(({ key }) => key));

  function findExisting(name: string): CustomFieldDefinition | undefined {
    const free = existing.filter(({ key }) => !taken.has(key));
    return (
      free.find(({ key }) => key === name) ??
      free.find(({ label }) => foldTerm(label) === foldTerm(name)) ??
      free.find(({ key }) => key === customFieldKey(name))
    );
  }

  function newKey(name: string): string {
    const key = freeFieldKey(customFieldKey(name), keys);
    keys.add(key);
    if (keys.size <= LIMITS.customFields) return key;
    throw new Problem(
      'invalid',
      `The collection would have more than the limit of ${formatCount(LIMITS.customFields)} ` +
        'custom fields. Leave columns out with --skip.',
    );
  }

  function create(name: string, shape: FieldShape, label = name): CustomFieldDefinition {
    return { key: newKey(name), label: firstCharacters(label, LIMITS.labelLength), ...shape };
  }

  /** A copy, so that the import can add choices without changing the caller's definition. */
  function claim(field: CustomFieldDefinition): CustomFieldDefinition {
    const copy = { ...field, choices: [...field.choices] };
    taken.set(copy.key, copy);
    return copy;
  }

  return {
    findExisting,
    take: (name, shape, label) => claim(findExisting(name) ?? create(name, shape, label)),
    takeText: (label) => {
      const field = findExisting(label);
      return claim(field?.type === 'text' ? field : create(label, { type: 'text', choices: [] }));
    },
    all: () => [...taken.values()],
  };
}
