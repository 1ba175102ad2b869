import { Landmark } from 'lucide-react';
import type { ReactNode } from 'react';
import { Highlight } from './highlight.tsx';

/** A country without a flag, such as Prussia, gets an icon instead, so that names stay aligned. */
const NO_FLAG = <Landmark className="h-3.5 w-4 shrink-0 text-faint" strokeWidth={1.5} />;

export function CountryName({ name, code }: { name: string; code?: string | null }): ReactNode {
  return (
    <span className="flex min-w-0 items-center gap-2">
      {code ? (
        <img
          key={code}
          src={`/flags/${code.toLowerCase()}.svg`}
          alt=""
          loading="lazy"
          className="h-3 w-4 shrink-0 rounded-xs ring-1 ring-ink/10"
        />
      ) : (
        NO_FLAG
      )}
      <bdi className="truncate">
        <Highlight text={name} />
      </bdi>
    </span>
  );
}
