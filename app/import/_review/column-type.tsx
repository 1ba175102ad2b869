import type { ReactNode } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import { Select } from '#app/_ui/select.tsx';
import type { Reading, Unfit } from '#lib/features/import/wizard/preview-import.ts';
import {
  CUSTOM_TYPE_NAMES,
  CUSTOM_TYPES,
  type CustomFieldType,
} from '#lib/fields/types/custom-types.ts';

const TYPES = CUSTOM_TYPE_NAMES.map((name) => [name, CUSTOM_TYPES[name].title] as const);

interface TypeSelectProps {
  header: string;
  type: CustomFieldType;
  onChange: (type: CustomFieldType) => void;
}

export function TypeSelect({ header, type, onChange }: TypeSelectProps): ReactNode {
  return (
    <Select aria-label={`Type of ${header}`} options={TYPES} value={type} onChange={onChange} />
  );
}

export function UnfitNote({ unfit, reading }: { unfit: Unfit; reading: Reading }): ReactNode {
  const { count, counted } = useFormats();
  const { checkedRows, rowCount } = reading;
  const among = checkedRows < rowCount ? ` in the first ${count(checkedRows)} rows` : '';
  const [does, is] = unfit.count === 1 ? ['does', 'is'] : ['do', 'are'];
  return (
    <p className="text-xs wrap-anywhere">
      <strong className="font-medium">
        {counted(unfit.count, 'value')}
        {among} {does} not fit
      </strong>
      , and {is} kept as written in a field beside it:{' '}
      <bdi className="text-soft">{unfit.examples.join(' · ')}</bdi>
    </p>
  );
}
