const MOST_SAMPLES = 100;

export interface Budget {
  seconds: number;
  /** Taken however long they last. */
  fewest: number;
}

export async function sampleWithin<Sample>(
  { seconds, fewest }: Budget,
  take: (index: number) => Promise<Sample>,
): Promise<Sample[]> {
  const deadline = performance.now() + seconds * 1000;
  const samples: Sample[] = [];
  while (samples.length < MOST_SAMPLES) {
    if (samples.length >= fewest && performance.now() >= deadline) break;
    samples.push(await take(samples.length));
  }
  return samples;
}

export async function timed<Value>(
  work: () => Promise<Value>,
): Promise<{ ms: number; value: Value }> {
  const start = performance.now();
  const value = await work();
  return { ms: performance.now() - start, value };
}
