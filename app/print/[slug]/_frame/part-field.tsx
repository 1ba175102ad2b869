import type { ReactNode } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import { SelectField } from '#app/_ui/labelled.tsx';
import { LIMITS } from '#lib/basics/limits.ts';
import type { Printout } from '#lib/features/print/load-printout.ts';
import { PrintNote } from './print-note.tsx';
import type { PrintSettings } from './use-print-settings.ts';

interface PartFieldProps {
  printout: Printout<unknown>;
  settings: PrintSettings;
}

export function PartField({ printout, settings }: PartFieldProps): ReactNode {
  const { count, items } = useFormats();
  const { part, itemCount } = printout;
  if (part.count === 1) return null;
  const numbers = Array.from({ length: part.count }, (_, index) => index + 1);
  return (
    <>
      <SelectField
        label="Part"
        value={settings.part ?? '1'}
        options={numbers.map((each) => [String(each), `${count(each)} of ${count(part.count)}`])}
        onChange={(chosen) => settings.change({ part: chosen })}
      />
      <PrintNote>
        These {items(itemCount)} come in {count(part.count)} parts of up to{' '}
        {count(LIMITS.printedItems)}. Print each in turn.
      </PrintNote>
    </>
  );
}
