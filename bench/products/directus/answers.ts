import { type Answer, type Count, countsAnswer, rowsAnswer } from '../../measure/answers.ts';
import { sum } from '../../measure/percentiles.ts';
import type { Profile } from '../../catalogue/profile.ts';
import type { Filter } from '../product.ts';

type Field = 'country' | 'year' | 'topic';

type Group = Record<Field, number | null> & {
  count: string | number;
  currency: string | null;
  sum: { price: string | null };
};

interface Detail {
  name: string;
  description: string | null;
  country: { name: string } | null;
  topics: { topic: { name: string } }[];
}

function groupsIn(body: unknown): Group[] {
  return (body as { data: Group[] }).data;
}

function valueOf(group: Group, field: Field, profile: Profile): Count[0] {
  const value = group[field];
  if (field === 'year' || value === null) return value;
  return (field === 'country' ? profile.countries : profile.topics)[value - 1] ?? null;
}

export function pageAnswer([page]: unknown[]): Answer {
  return rowsAnswer((page as { data: { id: number }[] }).data);
}

export function totalAnswer([page, counted]: unknown[]): Answer {
  return { ...pageAnswer([page]), total: Number(groupsIn(counted)[0]?.count) };
}

export function viewAnswer(bodies: unknown[], filter: Filter, profile: Profile): Answer {
  const [page, byCountry, byYear, byTopic] = bodies;
  const counts = (field: Field, body: unknown): Count[] =>
    groupsIn(body).map((group) => [valueOf(group, field, profile), Number(group.count)]);
  const countries = counts('country', byCountry);
  // The total follows from the countries' counts, which spares Directus a request.
  const chosen = countries.filter(([name]) => name === (filter.country ?? name));
  return {
    ...pageAnswer([page]),
    total: sum(chosen.map(([, count]) => count)),
    ...countsAnswer('country', countries),
    ...countsAnswer('year', counts('year', byYear)),
    ...countsAnswer('topic', counts('topic', byTopic)),
  };
}

export function detailAnswer([body]: unknown[]): Answer {
  const { name, description, country, topics } = (body as { data: Detail }).data;
  const topicNames = topics.map(({ topic }) => topic.name);
  return { name, description, country: country?.name ?? null, topics: topicNames.join('|') };
}

export function statisticsAnswer([body]: unknown[], field: Field, profile: Profile): Answer {
  const answer: Record<string, number> = {};
  for (const group of groupsIn(body)) {
    const name = String(valueOf(group, field, profile));
    answer[`count of ${name}`] = (answer[`count of ${name}`] ?? 0) + Number(group.count);
    if (group.currency !== null) answer[`${group.currency} of ${name}`] = Number(group.sum.price);
  }
  return answer;
}
