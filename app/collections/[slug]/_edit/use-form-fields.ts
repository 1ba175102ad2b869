import { useFormats } from '#app/_ui/formats.ts';
import { useCollection } from '../_state/collection.tsx';
import { type FormField, formFields } from './form-fields.ts';

export function useFormFields(): FormField[] {
  return formFields(useCollection(), useFormats().decimalMark);
}
