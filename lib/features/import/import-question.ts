import { Problem } from '#lib/basics/errors/problem.ts';
import type { ImportOptions } from './import-options.ts';

export interface ImportAnswer {
  text: string;
  /** What to read the file with, if this is the answer. */
  options: ImportOptions;
}

export interface ImportQuestion {
  text: string;
  answers: ImportAnswer[];
}

/** A file that can be read in several ways. The message is for the command line, and names a flag. */
export class OpenQuestion extends Problem {
  readonly question: ImportQuestion;

  constructor(message: string, question: ImportQuestion) {
    super('invalid', message);
    this.question = question;
  }
}
