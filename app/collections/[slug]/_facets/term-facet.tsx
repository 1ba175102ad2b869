import type { ReactNode } from 'react';
import { CountryName } from '#app/_ui/country-name.tsx';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';
import { useView } from '../_state/use-view.ts';
import { ValueList } from './value-list.tsx';

/** The countries or the topics. */
export function TermFacet({ kind }: { kind: TermKind }): ReactNode {
  return (
    <ValueList
      facet={kind}
      searchLabel={`Find a ${kind}`}
      chosen={useView().view[kind]}
      changes={(names) => ({ [kind]: names })}
    >
      {(name, { countryCodes }) =>
        kind === 'country' ? (
          <CountryName
            name={name}
            code={Object.hasOwn(countryCodes, name) ? countryCodes[name] : null}
          />
        ) : (
          <bdi>{name}</bdi>
        )
      }
    </ValueList>
  );
}
