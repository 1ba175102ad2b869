import type { ReactNode } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import type { RecordCounts, RestorePreview } from '#lib/features/backup/browser/preview-restore.ts';

const ROWS: [keyof RecordCounts, string][] = [
  ['collections', 'Collections'],
  ['items', 'Items, with the trash'],
  ['images', 'Pictures'],
  ['accounts', 'Accounts'],
];

export function RestoreComparison({ preview }: { preview: RestorePreview }): ReactNode {
  const formats = useFormats();
  const { madeAt, now, backup, laterSteps } = preview;
  return (
    <>
      <table className="w-full text-right tabular-nums">
        <thead className="text-xs text-soft">
          <tr>
            <td />
            <th className="pb-1 font-medium">Now</th>
            <th className="pb-1 pl-3 font-medium">{formats.moment(madeAt)}</th>
          </tr>
        </thead>
        <tbody>
          {ROWS.map(([key, label]) => (
            <tr key={key} className="border-t">
              <th scope="row" className="py-1 text-left font-normal">
                {label}
              </th>
              <td className="text-soft">{formats.count(now[key])}</td>
              <td>{formats.count(backup[key])}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {laterSteps.count > 0 && (
        <div className="wrap-anywhere">
          <p className="text-danger">
            This takes back {formats.counted(laterSteps.count, 'step')} that the backup lacks:
          </p>
          <ul className="list-inside list-disc text-soft">
            {laterSteps.newest.map((summary, place) => (
              <li key={place}>{summary}</li>
            ))}
            {laterSteps.count > laterSteps.newest.length && <li>…</li>}
          </ul>
        </div>
      )}
      {backup.accounts > 0 && <p className="text-soft">You will need a password of that time.</p>}
      {backup.accounts === 0 && now.accounts > 0 && (
        <p className="text-danger">
          This backup has no accounts. Nobody can reach Vitrine from another machine until the
          command “vitrine user add” has made an owner.
        </p>
      )}
    </>
  );
}
