import type { Warn } from '../read/table.ts';
import type { Column } from '../values/profile-table.ts';

export interface GuessContext {
  /** All of the file's, whether or not they are free. */
  columns: Column[];
  rowCount: number;
  /** Every header is one of Vitrine's own, and so is not questioned. */
  isOwn: boolean;
  /** The column that the price is read from, once that is known. */
  priceColumn: Column | undefined;
  /** Chooses between price columns in different currencies. */
  preferredCurrency: string | undefined;
  hasPictures: boolean;
  isUpdate?: boolean;
  takesSuggestions?: boolean;
  warn: Warn;
}
