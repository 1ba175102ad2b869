import { type ReactNode, useState } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { BESIDE_FORM_ID } from '../_state/focus-targets.ts';

const USUAL_PANE_WIDTH = 400;

/** The list with a resizable pane beside it. On a phone the pane covers the screen instead. */
export function SplitView({ pane, children }: { pane: ReactNode; children: ReactNode }): ReactNode {
  // Kept while the pane is closed, so that it opens as wide as it was left.
  const [width, setWidth] = useState({ atOpening: USUAL_PANE_WIDTH, now: USUAL_PANE_WIDTH });
  if (!pane && width.atOpening !== width.now) setWidth({ ...width, atOpening: width.now });

  return (
    <Group>
      <Panel
        id="list"
        minSize="30%"
        className="@container/rows relative flex h-full flex-col has-[>[data-beside]:not(:empty)]:invisible"
      >
        {children}
        <div
          id={BESIDE_FORM_ID}
          data-beside
          className="visible absolute inset-0 z-20 empty:hidden"
        />
      </Panel>
      {pane && (
        <>
          <Separator
            aria-label="Resize the details"
            className="z-20 w-px bg-line data-[separator=active]:bg-accent data-[separator=hover]:bg-accent max-md:hidden"
          />
          <Panel
            id="pane"
            defaultSize={width.atOpening}
            minSize={320}
            groupResizeBehavior="preserve-pixel-size"
            onResize={({ inPixels }) => setWidth((last) => ({ ...last, now: inPixels }))}
            className="h-full"
          >
            <div
              data-covering
              className="visible h-full bg-page max-md:fixed max-md:inset-0 max-md:z-30 max-md:h-page"
            >
              {pane}
            </div>
          </Panel>
        </>
      )}
    </Group>
  );
}
