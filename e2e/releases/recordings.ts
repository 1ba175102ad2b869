import { globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const RELEASES = path.resolve('testing/cases/releases');

/** What the probes import and upload. */
export const FILES = path.join(RELEASES, 'files');

/** One line for each answer, so that a recording can be searched and compared. */
export function writeRecording(commit, answers) {
  const folder = path.join(RELEASES, commit);
  mkdirSync(folder, { recursive: true });
  for (const [topic, byProbe] of Object.entries(answers)) {
    const lines = Object.entries(byProbe).map(
      ([probe, answer]) => `${JSON.stringify(probe)}:\n  ${JSON.stringify(answer)}`,
    );
    writeFileSync(path.join(folder, `${topic}.json`), `{\n${lines.join(',\n')}\n}\n`);
  }
  return folder;
}

/** Every recorded answer of every release. */
export function recordedAnswers() {
  return globSync('*/*.json', { cwd: RELEASES, exclude: ['files/**'] }).flatMap((file) => {
    const byProbe = JSON.parse(readFileSync(path.join(RELEASES, file), 'utf8'));
    const { dir: commit, name: topic } = path.parse(file);
    return Object.entries(byProbe).map(([probe, answer]) => ({ commit, topic, probe, answer }));
  });
}
