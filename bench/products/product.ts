import type { SortField } from '#lib/reads/paging/sort.ts';
import type { Profile } from '../catalogue/profile.ts';
import type { Answer } from '../measure/answers.ts';

export const PAGE_SIZE = 50;

export interface Filter {
  country?: string;
  years?: [from: number, to: number];
  /** All must match. */
  topics?: string[];
  word?: string;
}

export interface PageQuestion {
  kind: 'page';
  filter: Filter;
  sort?: { field: SortField; descending: boolean };
  offset?: number;
  /** Reach the offset by a cursor, if the product has them. */
  byCursor?: boolean;
}

/** Only Vitrine is asked these, so they come as its own parameters. */
export interface CustomQuestion {
  kind: 'custom field';
  filter: Filter;
  route: 'items' | 'facets';
  asked: Record<string, string>;
}

export type Question =
  | PageQuestion
  | { kind: 'page and total' | 'view' | 'overview'; filter: Filter }
  | { kind: 'detail'; id: number }
  | { kind: 'statistics'; filter: Filter; groupBy: 'country' | 'year' }
  | CustomQuestion;

/** The requests that answer a question, which are sent together. */
export interface Requests {
  paths: string[];
  answer: (bodies: unknown[]) => Answer;
}

export interface Edit {
  summary: string;
  year: number | null;
}

export interface Endpoint {
  origin: string;
  headers?: Record<string, string>;
}

/** A running product with a catalogue in it. */
export interface Product extends Endpoint {
  profile: Profile;
  pid: number | undefined;
  /** Undefined if the product cannot be asked that. */
  requestsFor: (question: Question) => Promise<Requests> | Requests | undefined;
  /** Always to the same item, so that equal edits leave both products with equal data. */
  write: (edit: Edit) => Promise<void>;
}
