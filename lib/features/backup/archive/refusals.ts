import { Problem } from '#lib/basics/errors/problem.ts';

export function notABackup(): Problem {
  return new Problem('invalid', 'The file is not a Vitrine backup.');
}

export function cutShort(): Problem {
  return new Problem('invalid', 'The backup is cut short: copy or download it again.');
}

export function damaged(reason: string, cause?: unknown): Problem {
  return new Problem('invalid', `The backup is damaged: ${reason}.`, { cause });
}

export function tooNew(what: string): Problem {
  return new Problem('invalid', `The backup is from a newer Vitrine (${what}): upgrade this one.`);
}
