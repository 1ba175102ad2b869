import { clsx } from 'clsx';
import { Fragment, memo, type ReactNode } from 'react';
import { MatchNote } from '#app/_matches/match-note.tsx';
import { useMatches } from '#app/_matches/use-matches.ts';
import { Highlight } from '#app/_ui/highlight.tsx';
import type { TableItem } from '#lib/fields/item/projections.ts';
import type { Caption } from '#lib/reads/layouts/caption.ts';
import { hiddenMatch } from '#lib/reads/search/hidden-match.ts';
import { ACTIVE_ROW_OUTLINE, type ItemRowState, rowElementId } from '../_grid/item-grid.tsx';
import { TickBox } from '../_grid/tick-box.tsx';
import { Cover } from './cover.tsx';
import { useCaptionTexts } from './use-caption-texts.ts';

/** Memoised, so that scrolling, selecting and filtering do not re-render the same item. */
const Contents = memo(function Contents(props: { item: TableItem; caption: Caption }): ReactNode {
  const { item, caption } = props;
  const { name = '' } = item;
  const { subtitle, details, fields } = useCaptionTexts(item, caption);
  const match = hiddenMatch(useMatches(item.id), fields);
  return (
    <div role="gridcell">
      <div className="relative">
        <Cover item={item} subtitle={subtitle} />
        <MatchNote
          match={match}
          className="absolute inset-x-0 bottom-0 rounded-b-lg bg-mat px-2 py-0.5"
        />
      </div>
      <p
        data-field="name"
        dir="auto"
        title={name}
        className="mt-2 line-clamp-2 px-0.5 leading-4.5 font-medium wrap-anywhere"
      >
        <Highlight text={name} />
      </p>
      <p className="mt-0.5 truncate px-0.5 text-xs text-soft">
        {details.map((text, place) => (
          <Fragment key={place}>
            {place > 0 && <span aria-hidden> · </span>}
            <bdi>
              <Highlight text={text} />
            </bdi>
          </Fragment>
        ))}
      </p>
    </div>
  );
});

type TileProps = ItemRowState & { item: TableItem; caption: Caption; place: number };

export function Tile(props: TileProps): ReactNode {
  const { item, caption, place, ticks, isOpen, isAtPlace, onOpen } = props;
  return (
    <div
      id={rowElementId(item.id)}
      role="row"
      aria-rowindex={place + 1}
      aria-selected={isOpen}
      onClick={onOpen}
      className={clsx(
        'group/tile cursor-pointer rounded-xl p-2 contain-strict',
        isOpen ? 'bg-tint inset-ring inset-ring-accent/60' : 'hover:bg-hover',
        isAtPlace && ACTIVE_ROW_OUTLINE,
      )}
    >
      <TickBox
        role="gridcell"
        label="Tick"
        checked={ticks.has(item.id)}
        onToggle={(withShift) => ticks.toggle(item.id, withShift)}
        className={clsx(
          'top-0 z-10 h-12',
          // Hidden until hovered, so as not to cover the image. Always shown on touch screens.
          ticks.isEmpty && 'group-hover/tile:opacity-100 pointer-fine:opacity-0',
        )}
      />
      <Contents item={item} caption={caption} />
    </div>
  );
}
