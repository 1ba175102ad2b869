import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Formats, useFormats } from '#app/_ui/formats.ts';
import { SelectField } from '#app/_ui/labelled.tsx';
import { Select } from '#app/_ui/select.tsx';
import { Tick } from '#app/_ui/tick.tsx';
import { KEY_NAMES } from '#lib/features/import/update/update-rules.ts';
import type { ImportPreview } from '#lib/features/import/wizard/preview-import.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import { fieldLabel } from '#lib/fields/item/find-field.ts';
import type { Choices } from '../draft.ts';
import type { ChangeChoices } from './use-choices.ts';

interface KeyChoiceProps {
  preview: ImportPreview | undefined;
  choices: Choices;
  onChange: ChangeChoices;
}

/** The fields that both the file and the collection have. */
function offeredNames({ columns, existingFields }: ImportPreview): string[] {
  const custom = existingFields.map(({ key }) => customPath(key));
  const isInFile = (name: string): boolean =>
    columns.some(({ header, field }) => (name === 'id' ? header : field) === name);
  return [...KEY_NAMES, ...custom].filter(isInFile);
}

function describeProposal(
  { proposal, reading }: ImportPreview,
  { count, counted }: Formats,
): string | undefined {
  if (!proposal?.found) return proposal && 'As in the last import.';
  const { matched, rows, alike } = proposal.found;
  const first = rows < (reading?.rowCount ?? 0) ? 'first ' : '';
  const there = `${count(matched)} of the ${first}${counted(rows, 'row')} ${matched === 1 ? 'is' : 'are'} in the collection already.`;
  return alike === 0
    ? there
    : `${there} No field tells ${count(alike)} from others, so pair those in order.`;
}

/** Whether rows update the items that are there, and by which fields they find them. */
export function KeyChoice({ preview, choices, onChange }: KeyChoiceProps): ReactNode {
  const formats = useFormats();
  const key = choices.key ?? preview?.proposal?.key ?? [];
  const pairInOrder = choices.pairInOrder ?? preview?.proposal?.pairInOrder ?? false;
  const offered = preview ? offeredNames(preview) : [];
  const others = offered.filter((name) => !key.includes(name));
  const labelOf = (name: string): string => fieldLabel(name, preview?.existingFields ?? []);
  const setKey = (next: string[]): void => onChange({ key: next, pairInOrder });

  const same = new Intl.ListFormat('en-GB').format(key.map(labelOf));
  const singles = offered.map(
    (name) => [name, `Update those with the same ${labelOf(name)}`] as const,
  );
  const isSingle = key.length === 1 && offered.includes(key.join());
  const current =
    key.length === 0 || isSingle
      ? []
      : [[key.join(), `Update those with the same ${same}`] as const];
  return (
    <>
      <SelectField
        label="Items already there"
        hint={choices.key === undefined && preview ? describeProposal(preview, formats) : undefined}
        options={[['', 'Leave them, and add every row'], ...current, ...singles]}
        value={key.join()}
        onChange={(names) => setKey(names === '' ? [] : names.split(','))}
      />
      {key.length > 0 && (
        <div
          role="group"
          aria-label="Key"
          className="col-span-full flex flex-wrap items-center gap-2"
        >
          <span className="text-soft">Match by</span>
          {key.map((name) => (
            <button
              key={name}
              type="button"
              aria-label={`Remove ${labelOf(name)} from the key`}
              onClick={() => setKey(key.filter((other) => other !== name))}
              className="flex h-7 max-w-full items-center gap-1 rounded-md bg-tint pr-1.5 pl-2 font-medium hover:bg-hover"
            >
              <bdi className="truncate">{labelOf(name)}</bdi>
              <X className="size-3.5 shrink-0 text-soft" />
            </button>
          ))}
          {others.length > 0 && (
            <div className="w-36">
              <Select
                aria-label="Add a field to the key"
                options={[
                  ['', 'Add a field…'],
                  ...others.map((name) => [name, labelOf(name)] as const),
                ]}
                value=""
                onChange={(name) => setKey([...key, name])}
              />
            </div>
          )}
          <Tick
            className="sm:ml-auto"
            checked={pairInOrder}
            onChange={(next) => onChange({ key, pairInOrder: next })}
          >
            Pair rows that are alike in order
          </Tick>
        </div>
      )}
    </>
  );
}
