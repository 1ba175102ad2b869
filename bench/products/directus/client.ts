import type { Profile } from '../../catalogue/profile.ts';
import { LISTED_VALUES } from '../../measure/answers.ts';
import { patch } from '../http.ts';
import {
  type Filter,
  PAGE_SIZE,
  type PageQuestion,
  type Product,
  type Question,
  type Requests,
} from '../product.ts';
import { detailAnswer, pageAnswer, statisticsAnswer, totalAnswer, viewAnswer } from './answers.ts';
import { termIds } from './load.ts';
import type { DirectusServer } from './program.ts';
import { SEARCHED_COLUMNS, SORT_COLUMNS } from './schema.ts';

type Parameters = Record<string, string | number>;

const LIST_FIELDS = 'id,name,summary,year,country.name,price,currency';
const DETAIL_FIELDS = '*,country.name,topics.topic.name';
const COUNT = { 'aggregate[count]': '*', limit: -1 };

function pathTo(collection: string, conditions: object[], parameters: Parameters): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) query.set(name, String(value));
  if (conditions.length > 0) query.set('filter', JSON.stringify({ _and: conditions }));
  return `/items/${collection}?${query.toString()}`;
}

/** `_some` is refused from the junction table, so each further topic goes through one more join. */
function joinedTopic(id: number | undefined, depth: number): object {
  return { topics: depth === 0 ? { topic: { _eq: id } } : { item: joinedTopic(id, depth - 1) } };
}

/** A client that already knows the ids of the countries and topics, so that none is looked up. */
export function directusClient(server: DirectusServer, profile: Profile): Product {
  const countryIds = termIds(profile.countries);
  const topicIds = termIds(profile.topics);

  function conditionsFor({ country, years, topics = [] }: Filter): object[] {
    return [
      ...(country === undefined ? [] : [{ country: { _eq: countryIds.get(country) } }]),
      ...(years === undefined ? [] : [{ year: { _between: years } }]),
      ...topics.map((name, index) => {
        const link = { topic: { _eq: topicIds.get(name) } };
        // A join is the quickest, but there is only one. `_some` alone would multiply the counts.
        return { topics: index === 0 ? link : { _some: link } };
      }),
    ];
  }

  function items(filter: Filter, parameters: Parameters, more: object[] = []): string {
    const search: Parameters = filter.word === undefined ? {} : { search: filter.word };
    return pathTo('item', [...conditionsFor(filter), ...more], { ...parameters, ...search });
  }

  function rows(filter: Filter, parameters: Parameters = {}, more: object[] = []): string {
    const usual = { fields: LIST_FIELDS, sort: 'name,id', limit: PAGE_SIZE };
    return items(filter, { ...usual, ...parameters }, more);
  }

  function topicCounts(filter: Filter): string {
    const conditions = conditionsFor({ ...filter, topics: [] });
    filter.topics?.forEach((name, index) =>
      conditions.push(joinedTopic(topicIds.get(name), index)),
    );
    if (filter.word !== undefined) {
      // `search` would look in the junction table itself.
      const containing = { _icontains: filter.word };
      conditions.push({ _or: SEARCHED_COLUMNS.map((column) => ({ [column]: containing })) });
    }
    const largest = { ...COUNT, groupBy: 'topic', sort: '-count', limit: LISTED_VALUES };
    return pathTo(
      'item_topic',
      conditions.map((item) => ({ item })),
      largest,
    );
  }

  function pageRequests({ filter, sort, offset = 0 }: PageQuestion): Requests | undefined {
    const { field = 'name', descending = false } = sort ?? {};
    const key = SORT_COLUMNS[field];
    if (key === undefined) return undefined;
    const order = `${descending ? '-' : ''}${key.column}${field === 'id' ? '' : ',id'}`;
    // Directus would put the blanks first, and has no way to ask otherwise.
    const filled = descending && key.optional ? [{ [field]: { _nnull: true } }] : [];
    return { paths: [rows(filter, { sort: order, offset }, filled)], answer: pageAnswer };
  }

  function viewRequests(filter: Filter): Requests {
    // As in Vitrine, the countries and the years are counted without their own filter.
    const countries = items({ ...filter, country: undefined }, { ...COUNT, groupBy: 'country' });
    const years = items({ ...filter, years: undefined }, { ...COUNT, groupBy: 'year' });
    return {
      paths: [rows(filter), countries, years, topicCounts(filter)],
      answer: (bodies) => viewAnswer(bodies, filter, profile),
    };
  }

  function requestsFor(question: Question): Requests | undefined {
    switch (question.kind) {
      case 'page':
        return pageRequests(question);
      case 'page and total':
        return {
          paths: [rows(question.filter), items(question.filter, COUNT)],
          answer: totalAnswer,
        };
      case 'view':
        return viewRequests(question.filter);
      case 'detail': {
        const path = pathTo(`item/${question.id}`, [], { fields: DETAIL_FIELDS });
        return { paths: [path], answer: detailAnswer };
      }
      case 'statistics': {
        const { filter, groupBy } = question;
        const figures = { ...COUNT, 'aggregate[sum]': 'price', groupBy: `${groupBy},currency` };
        return {
          paths: [items(filter, figures)],
          answer: (bodies) => statisticsAnswer(bodies, groupBy, profile),
        };
      }
      case 'overview':
      case 'custom field':
        return undefined;
    }
  }

  const { origin, headers, pid } = server;
  const write: Product['write'] = (edit) => patch(server, `/items/item/${profile.editedId}`, edit);
  return { origin, headers, pid, profile, requestsFor, write };
}
