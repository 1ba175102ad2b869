import { columnsText, type ShownColumn } from '#lib/reads/views/columns.ts';
import { useLayout } from '../_state/use-layout.ts';
import { useView } from '../_state/use-view.ts';

export interface Columns {
  columns: ShownColumn[];
  /** Whether they are the collection's own, and not those of a link or a saved view. */
  areLayout: boolean;
  /** Undefined resets them. A draft is a step of a drag. */
  show: (columns: ShownColumn[] | undefined, isDraft?: boolean) => void;
}

/** A change goes into the address. If it is to the collection's own columns, it is remembered too. */
export function useColumns(): Columns {
  const { shown, change } = useView();
  const { layout, canChoose, choose } = useLayout();
  const areLayout = columnsText(shown.columns) === columnsText(layout.columns);
  return {
    columns: shown.columns,
    areLayout,
    show(columns, isDraft) {
      change({ columns }, 'replace');
      if (canChoose && areLayout) choose('columns', columns, isDraft);
    },
  };
}
