import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import pMap from 'p-map';
import { databaseUrl, query } from '../support/database.ts';
import { launch, serve } from '../support/vitrine.ts';
import { TOPICS } from './probes/index.ts';
import { readFile, readOutput, readResponse } from './read-answer.ts';
import { FILES } from './recordings.ts';

/** What a probe is called in a recording. */
function nameOf({ name, request, command, env = {}, body, text, upload, part, note }) {
  const settings = Object.entries(env).map(([setting, value]) => `${setting}=${value}`);
  const content = body === undefined ? text : JSON.stringify(body).replaceAll('"', "'");
  const words = [...settings, name ?? request ?? `vitrine ${command}`, content, part, upload];
  return [...words, note && `(${note})`].filter(Boolean).join(' ');
}

function fill(text, values) {
  return text
    .replace(/\{(\d+) letters\}/g, (_, count) => 'a'.repeat(count))
    .replace('"{version}"', '{version}')
    .replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

/** Hides what differs from run to run, and shortens the hashes of pictures. */
function mask(answer, values) {
  let text = JSON.stringify(answer);
  for (const name of ['scratch', 'files', 'cases', 'url']) {
    text = text.replaceAll(values[name], `{${name}}`);
  }
  return JSON.parse(
    text
      .replace(/\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z/g, '{time}')
      .replace(/\d{4}-\d\d-\d\dT[\d.]+Z(?=-[a-z-]+\.tar)/g, '{time}')
      .replace(/\d{4}-\d\d-\d\d(?=\.(csv|xlsx|jsonl|tar))/g, '{day}')
      .replace(/"nextCursor":"[^"]+"/g, '"nextCursor":"{cursor}"')
      .replace(/\b([\da-f]{8})[\da-f]{56}\b/g, '$1…'),
  );
}

function bodyOf({ body, text, upload, part = 'file' }, values) {
  if (upload === undefined) return body === undefined ? text : fill(JSON.stringify(body), values);
  const form = new FormData();
  form.set(part, new Blob([readFileSync(path.join(FILES, upload))]), path.basename(upload));
  return form;
}

async function send(probe, values) {
  const [, method, address] = /(\S+) (.*)/.exec(fill(probe.request, values));
  const options = {
    method,
    headers: probe.headers,
    body: bodyOf(probe, values),
    redirect: 'manual',
  };
  const request = async (more = '') =>
    readResponse(await fetch(new URL(address + more, values.url), options));
  const answer = await request();
  if (answer.status >= 300) return answer;

  for (const [name, keys] of Object.entries(probe.save ?? {})) {
    values[name] = keys.split('.').reduce((value, key) => value?.[key], answer.body);
  }
  if (probe.only)
    answer.body = Object.fromEntries(probe.only.map((key) => [key, answer.body[key]]));
  if (!probe.followCursor) return answer;

  const pages = [answer.body];
  // The limit ends a cursor that goes round in a circle.
  while (pages.at(-1).nextCursor && pages.length < 20) {
    pages.push((await request(`&cursor=${pages.at(-1).nextCursor}`)).body);
  }
  return { pages: pages.map((page) => page.items?.map(({ id }) => id).join(' ') ?? page) };
}

async function runCommand({ command, env = {}, input = '', file }, values, program) {
  const args = command.split(' ').map((word) => fill(word, values));
  const settings = JSON.parse(fill(JSON.stringify(env), values));
  const { child, ended } = launch(values.dataDir, args, settings, program);
  child.stdin.end(input);
  // A `serve` that should have been refused would never end.
  if (args[0] === 'serve')
    child.stdout.on('data', (text) => /running at/.test(text) && child.kill());
  const answer = readOutput(args, await ended);
  return file ? { ...answer, file: await readFile(path.join(values.scratch, file)) } : answer;
}

/** Starts the Vitrine of a checkout, with its data in an empty scratch folder. */
export async function startCheckout(checkout, scratch) {
  const program = [process.execPath, path.join(checkout, 'bin/vitrine.js')];
  const dataDir = path.join(scratch, 'data');
  const { url, stop } = await serve(dataDir, {}, [...program, 'serve']);
  return { program, scratch, dataDir, url, [Symbol.asyncDispose]: () => stop() };
}

/** Puts every probe to it. Gives the answers by topic, and then by probe. */
export async function askEverything({ program, scratch, dataDir, url }) {
  const values = {
    scratch,
    dataDir,
    url,
    database: await databaseUrl(dataDir),
    files: FILES,
    cases: path.resolve('testing/cases/files'),
    red: hash('sha256', readFileSync(path.join(FILES, 'pictures/red.png'))),
  };
  async function ask(probe) {
    if (probe.sql) return query(dataDir, probe.sql).then(() => []);
    const answer = await (probe.request ? send(probe, values) : runCommand(probe, values, program));
    return [[nameOf(probe), mask(answer, values)]];
  }

  const answers = {};
  for (const { name, probes, inAnyOrder } of TOPICS) {
    const entries = (await pMap(probes, ask, { concurrency: inAnyOrder ? 3 : 1 })).flat();
    answers[name] = Object.fromEntries(entries);
    if (Object.keys(answers[name]).length < entries.length) {
      throw new Error(`Two probes of ${name} have the same name: give one a note.`);
    }
  }
  return answers;
}
