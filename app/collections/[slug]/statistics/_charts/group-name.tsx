import type { ReactNode } from 'react';
import { type GroupField, groupValue } from '#lib/reads/statistics/group-fields.ts';
import type { StatsGroup } from '#lib/reads/statistics/stats-result.ts';
import { useWording } from '../_state/use-wording.ts';

/** A group's values on one line. "Not set" is in italics, to tell it from a value of that name. */
export function GroupName(props: { group: StatsGroup; fields: readonly GroupField[] }): ReactNode {
  const { group, fields } = props;
  const wording = useWording();
  return (
    <span className="block truncate" title={wording.group(group, fields)}>
      {fields.length === 0 && wording.group(group, fields)}
      {fields.map((field, place) => (
        <span key={field}>
          {place > 0 && <span className="text-faint"> · </span>}
          <bdi
            className={groupValue(group, field) === null ? 'pr-0.5 text-soft italic' : undefined}
          >
            {wording.value(group, field)}
          </bdi>
        </span>
      ))}
    </span>
  );
}
