import { Command, CommanderError } from 'commander';
import { toProblem } from '#lib/basics/errors/to-problem.ts';
import { collectGarbageSooner } from '#lib/basics/process/memory.ts';
import manifest from '../../package.json' with { type: 'json' };
import { backupCommands } from './backup-commands.ts';
import { exportCommand } from './export-command.ts';
import { importCommand } from './import-command.ts';
import { previewCommand } from './preview-command.ts';
import { serveCommand } from './serve-command.ts';
import { userCommand } from './user-command.ts';

const EXIT = { done: 0, failed: 1, wrongUsage: 2 } as const;

export function createProgram(): Command {
  const program = new Command('vitrine')
    .description(manifest.description)
    .version(manifest.version)
    .showHelpAfterError('Add --help to see what it takes.')
    .exitOverride();
  for (const command of [
    serveCommand(),
    importCommand(),
    previewCommand(),
    exportCommand(),
    ...backupCommands(),
    userCommand(),
  ]) {
    program.addCommand(command.copyInheritedSettings(program));
  }
  return program;
}

/** Runs the command line, and returns the exit status. */
export async function main(args: string[]): Promise<number> {
  collectGarbageSooner();
  try {
    await createProgram().parseAsync(args, { from: 'user' });
    return EXIT.done;
  } catch (error) {
    // Commander has already printed its own message.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.wrongUsage;
    const problem = toProblem(error);
    console.error(problem.message);
    return problem.kind === 'malformed' ? EXIT.wrongUsage : EXIT.failed;
  }
}
