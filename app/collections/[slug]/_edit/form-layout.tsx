import { type ReactNode, useEffect, useRef } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { fieldErrors, FormError } from '#app/_ui/labelled.tsx';
import { FieldInput } from './field-input.tsx';
import type { ItemForm } from './use-item-form.ts';

interface FormLayoutProps {
  title: string;
  form: ItemForm;
  error: Error | null;
  isSaving: boolean;
  onSave: () => void;
  onCancel: () => void;
  /** Further buttons. */
  children?: ReactNode;
}

export function FormLayout({
  title,
  form,
  error,
  isSaving,
  onSave,
  onCancel,
  children,
}: FormLayoutProps): ReactNode {
  const element = useRef<HTMLFormElement>(null);
  const failure = form.problem ?? error;
  const errors = fieldErrors(failure);
  const isPlaced = form.fields.some(({ name }) => errors[name] !== undefined);

  useEffect(() => {
    element.current?.querySelector<HTMLElement>(failure ? '[aria-invalid=true]' : 'input')?.focus();
  }, [failure]);

  return (
    <form
      ref={element}
      aria-label={title}
      noValidate
      className="flex h-full flex-col"
      onSubmit={(event) => {
        event.preventDefault();
        if (!isSaving) onSave();
      }}
    >
      <h2 className="flex h-12 shrink-0 items-center border-b px-5 font-semibold">{title}</h2>
      <div className="min-h-0 flex-1 space-y-3.5 overflow-y-auto px-5 py-4">
        {form.fields.map((field) => (
          <FieldInput
            key={field.name}
            field={field}
            typed={form.typedIn(field)}
            error={errors[field.name]}
            onChange={(typed) => form.type(field, typed)}
          />
        ))}
      </div>
      <div className="space-y-2 border-t bg-panel px-5 py-3">
        {/* An error for a field that this page does not know must still be seen. */}
        {failure && !isPlaced && <FormError error={new Error(failure.message)} />}
        <div className="flex flex-wrap gap-2">
          <Button type="submit" tone="primary" disabled={isSaving}>
            Save
          </Button>
          {children}
          <Button tone="quiet" className="ml-auto" onClick={onCancel}>
            Cancel
          </Button>
        </div>
      </div>
    </form>
  );
}
