import type { Money } from '#lib/basics/money/money.ts';
import { toQueryString } from '#lib/basics/parameters/parameters.ts';
import type { DetailItem } from '#lib/fields/item/projections.ts';
import type { FacetCount, FacetResult } from '#lib/reads/facets/facet-query.ts';
import type { ItemPage } from '#lib/reads/items/list-items.ts';
import { sortText } from '#lib/reads/paging/sort.ts';
import type { Profile } from '../../catalogue/profile.ts';
import { type Answer, type Count, countsAnswer, rowsAnswer } from '../../measure/answers.ts';
import { getJson, patch } from '../http.ts';
import type { Filter, PageQuestion, Product, Question, Requests } from '../product.ts';
import { type Server, SLUG } from './commands.ts';

export const COLLECTION = `/api/v1/collections/${SLUG}`;

type Page = ItemPage<{ id: number }>;

interface Group {
  country?: string | null;
  year?: number | null;
  count: number;
  sumPrice: Record<string, Money['amount']>;
}

function queryFor(filter: Filter, others: Record<string, string | undefined> = {}): string {
  const { country, years, topics = [], word } = filter;
  const single = Object.entries({ country, year: years?.join('..'), q: word, ...others });
  const lists = single.map(([name, value]) => [name, value === undefined ? [] : [value]] as const);
  return toQueryString({ ...Object.fromEntries(lists), topic: topics });
}

function viewAnswer([page, counted]: unknown[]): Answer {
  const { total, facets } = counted as FacetResult;
  const pairs = (counts: FacetCount<string | number>[] = []): Count[] =>
    counts.map(({ value, count }) => [value, count]);
  // Directus counts topics in its junction table, which has no row for an item without any.
  const topics = facets.topic?.filter(({ value }) => value !== null);
  return {
    ...rowsAnswer((page as Page).items),
    total,
    ...countsAnswer('country', pairs(facets.country)),
    ...countsAnswer('year', pairs(facets.year)),
    ...countsAnswer('topic', pairs(topics)),
  };
}

function totalAnswer([page, statistics]: unknown[]): Answer {
  const [all] = (statistics as { groups: Group[] }).groups;
  return { ...rowsAnswer((page as Page).items), total: all?.count ?? 0 };
}

function detailAnswer([item]: unknown[]): Answer {
  const { name, description, country, topics } = item as DetailItem;
  return { name, description, country, topics: topics.join('|') };
}

function statisticsAnswer([statistics]: unknown[]): Answer {
  const answer: Answer = {};
  for (const { country, year, count, sumPrice } of (statistics as { groups: Group[] }).groups) {
    const group = String(country ?? year ?? null);
    answer[`count of ${group}`] = count;
    for (const [currency, amount] of Object.entries(sumPrice)) {
      answer[`${currency} of ${group}`] = Number(amount);
    }
  }
  return answer;
}

export function vitrineClient(server: Server, profile: Profile): Product {
  const cursors = new Map<string, string | undefined>();

  async function cursorAt(offset: number): Promise<string | undefined> {
    const path = `${COLLECTION}/items?offset=${offset - 1}&limit=1`;
    if (!cursors.has(path)) {
      cursors.set(path, (await getJson<Page>(server, path)).nextCursor ?? undefined);
    }
    return cursors.get(path);
  }

  async function pageRequests({ filter, sort, offset, byCursor }: PageQuestion): Promise<Requests> {
    const place =
      byCursor && offset ? { cursor: await cursorAt(offset) } : { offset: offset?.toString() };
    return {
      paths: [
        `${COLLECTION}/items?${queryFor(filter, { sort: sort && sortText([sort]), ...place })}`,
      ],
      answer: ([page]) => rowsAnswer((page as Page).items),
    };
  }

  function requestsFor(question: Question): Promise<Requests> | Requests {
    if (question.kind === 'page') return pageRequests(question);
    if (question.kind === 'detail') {
      return { paths: [`/api/v1/items/${question.id}`], answer: detailAnswer };
    }
    const query = queryFor(question.filter);
    const rows = `${COLLECTION}/items?${query}`;
    switch (question.kind) {
      case 'page and total':
        return { paths: [rows, `${COLLECTION}/stats?${query}`], answer: totalAnswer };
      case 'view':
        return { paths: [rows, `${COLLECTION}/facets?${query}`], answer: viewAnswer };
      case 'overview':
        return { paths: [`/api/statistics/${SLUG}/overview?${query}`], answer: () => ({}) };
      case 'custom field': {
        const path = `${COLLECTION}/${question.route}?${queryFor(question.filter, question.asked)}`;
        return { paths: [path], answer: () => ({}) };
      }
      case 'statistics': {
        const figures = { groupBy: question.groupBy, measure: 'count,sum:price' };
        const path = `${COLLECTION}/stats?${queryFor(question.filter, figures)}`;
        return { paths: [path], answer: statisticsAnswer };
      }
    }
  }

  return {
    origin: server.origin,
    pid: server.pid,
    profile,
    requestsFor,
    async write(edit) {
      const path = `/api/v1/items/${profile.editedId}`;
      const { version } = await getJson<DetailItem>(server, `${path}?fields=version`);
      await patch(server, path, { ...edit, yearEnd: null, version });
    },
  };
}
