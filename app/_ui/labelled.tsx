import { type ReactNode, useId } from 'react';
import { Problem } from '#lib/basics/errors/problem.ts';
import { type OptionProps, Select } from './select.tsx';

/** The attributes that link a control to its label and its error. */
export interface ControlIds {
  id: string;
  /** Needed because an open list of suggestions hides the label from screen readers. */
  'aria-labelledby': string;
  'aria-invalid': boolean;
  'aria-describedby': string;
}

interface LabelledProps {
  label: string;
  /** Completes a sentence that starts with the label: "must not be empty". */
  error?: string;
  hint?: string;
  children: (ids: ControlIds) => ReactNode;
}

export function Labelled({ label, error, hint, children }: LabelledProps): ReactNode {
  const id = useId();
  return (
    <div className="min-w-0">
      <label id={`${id}-label`} htmlFor={id} className="mb-1 block text-xs font-medium text-soft">
        <bdi>{label}</bdi>
      </label>
      {children({
        id,
        'aria-labelledby': `${id}-label`,
        'aria-invalid': error !== undefined,
        'aria-describedby': `${id}-note`,
      })}
      <p
        id={`${id}-note`}
        aria-live="polite"
        className={`mt-1 text-xs empty:hidden ${error ? 'text-danger' : 'text-faint'}`}
      >
        {error === undefined ? hint : `${label} ${error}.`}
      </p>
    </div>
  );
}

export function fieldErrors(error: Error | null | undefined): Problem['fields'] {
  return error instanceof Problem ? error.fields : {};
}

/** A failure that belongs to no one field. */
export function FormError({ error }: { error: Error | null | undefined }): ReactNode {
  if (!error || Object.keys(fieldErrors(error)).length > 0) return null;
  return (
    <p role="alert" className="wrap-anywhere text-danger">
      {error.message}
    </p>
  );
}

type TextFieldProps = Omit<LabelledProps, 'children'> & {
  value: string;
  onChange: (value: string) => void;
  type?: 'text' | 'email' | 'password';
  autoComplete?: string;
};

export function TextField({
  value,
  onChange,
  type,
  autoComplete = 'off',
  ...labelled
}: TextFieldProps): ReactNode {
  return (
    <Labelled {...labelled}>
      {(ids) => (
        <input
          {...ids}
          type={type}
          dir="auto"
          autoComplete={autoComplete}
          className="field"
          value={value}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Labelled>
  );
}

type SelectFieldProps<Value> = Omit<LabelledProps, 'children'> & OptionProps<Value>;

export function SelectField<Value extends string>({
  value,
  options,
  onChange,
  ...labelled
}: SelectFieldProps<Value>): ReactNode {
  return (
    <Labelled {...labelled}>
      {(ids) => <Select {...ids} value={value} options={options} onChange={onChange} />}
    </Labelled>
  );
}
