import { type ReactNode, useEffect, useRef } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { fieldErrors, FormError } from '#app/_ui/labelled.tsx';
import { shortcutName } from '#app/_ui/use-shortcuts.ts';
import { FieldInput } from './field-input.tsx';
import type { ItemForm } from './use-item-form.ts';

interface FormLayoutProps {
  title: string;
  form: ItemForm;
  error: Error | null;
  isSaving: boolean;
  onSave: () => void;
  onCancel: () => void;
  /** Shown above the fields. */
  pictures?: ReactNode;
  /** The name of the field that has the focus at first. */
  firstField?: string;
  /** A second way to save, which leads to another form. It is told which field had the focus. */
  onward?: { label: string; onSave: (fieldName: string | undefined) => void };
}

/** As after Tab, typing replaces a short value, and adds to a long text. */
function prepareForTyping(control: unknown): void {
  if (control instanceof HTMLInputElement) control.select();
  if (control instanceof HTMLTextAreaElement) control.selectionStart = control.value.length;
}

export function FormLayout({
  title,
  form,
  error,
  isSaving,
  onSave,
  onCancel,
  pictures,
  firstField,
  onward,
}: FormLayoutProps): ReactNode {
  const element = useRef<HTMLFormElement>(null);
  const failure = form.problem ?? error;
  const errors = fieldErrors(failure);
  const isPlaced = form.fields.some(({ name }) => errors[name] !== undefined);

  const lastField = useRef(firstField);

  useEffect(() => {
    const wanted = `[data-name="${CSS.escape(firstField ?? '')}"] :is(input, textarea, select)`;
    const find = (selector: string): HTMLElement | null | undefined =>
      element.current?.querySelector<HTMLElement>(selector);
    const control = failure
      ? find('[aria-invalid=true]')
      : (find(wanted) ?? find('[data-name] input'));
    control?.focus();
    if (!failure && firstField) prepareForTyping(control);
  }, [failure, firstField]);

  function saveOnward(): void {
    if (!isSaving) (onward?.onSave ?? onSave)(lastField.current);
  }

  return (
    <form
      ref={element}
      aria-label={title}
      noValidate
      className="flex h-full min-h-0 flex-col"
      onSubmit={(event) => {
        event.preventDefault();
        if (!isSaving) onSave();
      }}
      onKeyDown={(event) => {
        if (shortcutName(event) !== 'Ctrl+Enter' || event.defaultPrevented) return;
        event.preventDefault();
        saveOnward();
      }}
    >
      <h2 className="flex h-12 shrink-0 items-center border-b px-5 font-semibold">{title}</h2>
      {pictures}
      <div className="min-h-0 flex-1 space-y-3.5 overflow-y-auto px-5 py-4">
        {form.fields.map((field) => (
          <div
            key={field.name}
            data-name={field.name}
            onFocus={() => (lastField.current = field.name)}
          >
            <FieldInput
              field={field}
              typed={form.typedIn(field)}
              error={errors[field.name]}
              onChange={(typed) => form.type(field, typed)}
            />
          </div>
        ))}
      </div>
      <div className="space-y-2 border-t bg-panel px-5 py-3">
        {/* An error for a field that this page does not know must still be seen. */}
        {failure && !isPlaced && <FormError error={new Error(failure.message)} />}
        <div className="flex flex-wrap gap-2">
          <Button type="submit" tone="primary" disabled={isSaving}>
            Save
          </Button>
          {onward && (
            <Button title="Ctrl+Enter" disabled={isSaving} onClick={saveOnward}>
              {onward.label}
            </Button>
          )}
          <Button tone="quiet" className="ml-auto" onClick={onCancel}>
            Cancel
          </Button>
        </div>
      </div>
    </form>
  );
}
