import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { Moment } from '#app/_ui/moment.tsx';
import { Entry } from '#app/_ui/page-parts.tsx';
import { Only } from '#app/_ui/role.tsx';
import type { Role } from '#lib/basics/roles.ts';

interface TrashedEntryProps {
  lead?: ReactNode;
  name: string;
  note: string;
  deletedAt: string;
  restorer: Role;
  onRestore: () => void;
}

export function TrashedEntry(props: TrashedEntryProps): ReactNode {
  const { lead, name, note, deletedAt, restorer, onRestore } = props;
  return (
    <Entry
      lead={lead}
      title={<bdi>{name}</bdi>}
      note={
        <>
          <bdi>{note}</bdi> · <Moment instant={deletedAt} />
        </>
      }
    >
      <Only role={restorer}>
        <Button tone="quiet" aria-label={`Restore ${name}`} onClick={onRestore}>
          Restore
        </Button>
      </Only>
    </Entry>
  );
}
