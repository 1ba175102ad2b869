import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { SelectField } from '#app/_ui/labelled.tsx';
import type { ImportOptions } from '#lib/features/import/import-options.ts';
import { givenAnswer, withOption } from '#lib/features/import/wizard/choose-options.ts';
import { type ReadingOption, readingOptions } from '#lib/features/import/wizard/reading-options.ts';

interface Choices {
  options: ImportOptions;
  onChange: (options: ImportOptions) => void;
}

function OptionSelect({
  option,
  options,
  onChange,
}: Choices & { option: ReadingOption }): ReactNode {
  const { label, answers } = option;
  function choose(chosen: string): void {
    const answer = answers.find(({ text }) => text === chosen);
    onChange(withOption(options, option, answer));
  }
  return (
    <SelectField
      label={label}
      options={[['', 'Automatic'], ...answers.map(({ text }) => [text, text] as const)]}
      value={givenAnswer(options, option)?.text ?? ''}
      onChange={choose}
    />
  );
}

export function OptionsPanel({ sheets, ...choices }: Choices & { sheets: string[] }): ReactNode {
  const offered = readingOptions(sheets).filter(({ answers }) => answers.length > 0);
  const given = offered.filter((option) => givenAnswer(choices.options, option));
  return (
    <details open={sheets.length > 1 || undefined} className="group">
      <summary className="flex min-h-10 items-center gap-1.5 px-4 font-medium -outline-offset-2">
        <ChevronRight className="size-4 shrink-0 text-soft group-open:rotate-90" />
        Options
        <span className="ml-1.5 truncate font-normal text-soft">
          {given.map(({ label }) => label).join(', ') || 'All automatic'}
        </span>
      </summary>
      <div className="grid grid-cols-2 gap-3 px-4 pt-1 pb-4 sm:grid-cols-3 lg:grid-cols-5">
        {offered.map((option) => (
          <OptionSelect key={option.label} option={option} {...choices} />
        ))}
      </div>
    </details>
  );
}
