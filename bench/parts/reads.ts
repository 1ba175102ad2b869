import { errorMessage } from '#lib/basics/errors/error-code.ts';
import { nth } from '../catalogue/random.ts';
import { type Answer, differences } from '../measure/answers.ts';
import { percentile, timing } from '../measure/percentiles.ts';
import { sampleWithin } from '../measure/sampling.ts';
import { read } from '../products/http.ts';
import type { Product, Requests } from '../products/product.ts';
import type { Measurement, ScenarioResult } from '../results.ts';
import { editFor, type Scenario } from '../scenarios.ts';

const FEWEST_AFTER_WRITE = 3;
const FEWEST_REPEATED = 1;
/** Of the budget for the samples after a write, on which the targets are judged. */
const REPEATED_SHARE = 0.2;

export interface Contest {
  vitrines: Product[];
  directus: Product | undefined;
  seconds: number;
  onFailure: (message: string) => void;
}

interface Outcome {
  measurement: Measurement;
  answers: Answer[];
}

export async function requestsOf(
  product: Product,
  scenario: Scenario,
  sample: number,
): Promise<Requests | undefined> {
  const question = scenario.question(product.profile, sample);
  return question && product.requestsFor(question);
}

async function measure(
  product: Product,
  scenario: Scenario,
  seconds: number,
): Promise<Outcome | undefined> {
  const first = await requestsOf(product, scenario, 0);
  if (first === undefined) return undefined;

  let requests = first;
  const fresh = await sampleWithin({ seconds, fewest: FEWEST_AFTER_WRITE }, async (sample) => {
    requests = (await requestsOf(product, scenario, sample)) ?? first;
    await product.write(editFor(product.profile, sample));
    return read(product, requests);
  });
  const repeated = await sampleWithin(
    { seconds: seconds * REPEATED_SHARE, fewest: FEWEST_REPEATED },
    () => read(product, requests),
  );

  const answers = fresh.map(({ answer }) => answer);
  const totals = answers.map(({ total }) => total).filter((total) => typeof total === 'number');
  const sizes = fresh.map(({ bytes }) => bytes);
  const measurement = {
    afterWrite: timing(fresh.map(({ ms }) => ms)),
    repeated: timing(repeated.map(({ ms }) => ms)),
    bytes: percentile(sizes, 50),
    matches: totals.length === 0 ? undefined : percentile(totals, 50),
  };
  return { measurement, answers };
}

/** Measures a scenario in each product in turn, and compares the answers sample by sample. */
export async function measureScenario(
  scenario: Scenario,
  { vitrines, directus, seconds, onFailure }: Contest,
): Promise<ScenarioResult> {
  const { name } = scenario;
  const attempt = (product: Product): Promise<Outcome | undefined> =>
    measure(product, scenario, seconds).catch((error: unknown) => {
      onFailure(`${name}: ${errorMessage(error)}`);
      return undefined;
    });

  const ours = [];
  for (const vitrine of vitrines) ours.push(await attempt(vitrine));
  const theirs = directus && (await attempt(directus));

  const theirAnswers = theirs?.answers ?? [];
  const shared = ours.at(-1)?.answers.slice(0, theirAnswers.length) ?? [];
  const found = shared.flatMap((answer, sample) => differences(answer, nth(theirAnswers, sample)));
  if (found.length > 0) {
    onFailure(`${name}: the answers differ in ${found.length} places: ${nth(found, 0)}.`);
  }
  return {
    name,
    vitrine: ours.map((outcome) => outcome?.measurement),
    directus: theirs?.measurement,
    compared: shared.length,
  };
}
