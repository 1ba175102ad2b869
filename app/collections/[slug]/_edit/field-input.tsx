import type { ChangeEvent, ReactNode, SyntheticEvent } from 'react';
import { type ControlIds, Labelled } from '#app/_ui/labelled.tsx';
import { Select } from '#app/_ui/select.tsx';
import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { type Typed, UNREADABLE } from '#lib/fields/types/field-type.ts';
import { DateInput } from './date-input.tsx';
import type { FormField } from './form-fields.ts';
import { PriceInput } from './price-input.tsx';
import { TermInput } from './term-input.tsx';
import { TopicsInput } from './topics-input.tsx';

interface FieldInputProps {
  field: FormField;
  typed: Typed;
  error?: string;
  onChange: (typed: Typed) => void;
}

function Control({
  field,
  typed,
  onChange,
  ids,
}: FieldInputProps & { ids: ControlIds }): ReactNode {
  const [value = ''] = typed;
  const path = isCustomPath(field.name) ? field.name : undefined;
  const box = {
    ...ids,
    value,
    className: 'field',
    autoComplete: 'off',
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      onChange(typed.with(0, target.value)),
  };
  /** The browser reports an impossible or half-typed date as blank, and fires no change between them. */
  function readDay({ currentTarget: input }: SyntheticEvent<HTMLInputElement>): void {
    onChange(input.validity.badInput ? ['', UNREADABLE] : [input.value]);
  }
  switch (field.control) {
    case 'line':
      return <input {...box} dir="auto" />;
    case 'text':
      return path ? (
        <TermInput
          {...ids}
          kind={path}
          isMultiline
          value={value}
          onChange={(text) => onChange([text])}
        />
      ) : (
        <textarea
          {...box}
          dir="auto"
          rows={1}
          className={field.name === 'description' ? 'field min-h-24' : 'field'}
        />
      );
    case 'number':
      return <input {...box} inputMode="decimal" />;
    case 'day':
      return (
        <input
          {...box}
          type="date"
          max="9999-12-31"
          onChange={readDay}
          onBlur={readDay}
          onKeyUp={readDay}
        />
      );
    case 'choice': {
      const choices = [...new Set(['', ...(field.choices ?? []), value])];
      const options = choices.map((choice) => [choice, choice || 'Not set'] as const);
      return (
        <Select
          {...ids}
          value={value}
          options={options}
          onChange={(choice) => onChange([choice])}
        />
      );
    }
    case 'price':
      return <PriceInput ids={ids} typed={typed} onChange={onChange} />;
    case 'country':
      return (
        <TermInput {...ids} kind="country" value={value} onChange={(text) => onChange([text])} />
      );
    case 'topics':
      return <TopicsInput ids={ids} topics={typed} onChange={onChange} />;
    case 'list':
      return <TopicsInput ids={ids} topics={typed} onChange={onChange} list={path} />;
    case 'date':
      return <DateInput ids={ids} typed={typed} onChange={onChange} />;
  }
}

export function FieldInput(props: FieldInputProps): ReactNode {
  return (
    <Labelled label={props.field.label} error={props.error}>
      {(ids) => <Control {...props} ids={ids} />}
    </Labelled>
  );
}
