import { useFormats } from '#app/_ui/formats.ts';
import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { useCollection } from '../_state/collection.tsx';
import { type FormField, formFields } from './form-fields.ts';

/** The built-in fields that the collection does not use come after its own. */
export function useFormFields(): FormField[] {
  const collection = useCollection();
  const unused = new Set<string>(
    collection.unused.map((name) => (name === 'year' ? 'dateText' : name)),
  );
  const isLast = ({ name }: FormField): number => Number(unused.has(name) && !isCustomPath(name));
  return formFields(collection, useFormats().decimalMark).sort(
    (first, second) => isLast(first) - isLast(second),
  );
}
