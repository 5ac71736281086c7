#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads';
import { version } from '../package.json';
import { serveJobs } from '../server/thread/public-api';
import { HELP } from './help';
import { inspectCommand, parseInspect } from './inspect/inspect-command';
import { loopCommand } from './render/loop-command';
import { parseLoop, parsePosters, parseRender } from './render/arguments';
import { postersCommand } from './render/posters-command';
import { renderCommand } from './render/render-command';
import { parseSlim, slimCommand } from './slim/slim-command';
import { parseSync, syncCommand } from './sync/sync-command';
import { ignoreStreamErrors, print, printError } from './terminal';
import { localAccess } from './thread/local-access';
import { parseTypes, typesCommand } from './types/types-command';

type Job = () => string | Promise<string>;

/** Each reads its arguments at once, and gives the job to run. */
const COMMANDS: Record<string, (args: string[]) => Job> = {
  sync: (args) => syncCommand.bind(null, parseSync(args)),
  types: (args) => typesCommand.bind(null, ...parseTypes(args)),
  inspect: (args) => inspectCommand.bind(null, ...parseInspect(args)),
  render: (args) => renderCommand.bind(null, ...parseRender(args)),
  posters: (args) => postersCommand.bind(null, ...parsePosters(args)),
  loop: (args) => loopCommand.bind(null, ...parseLoop(args)),
  slim: (args) => slimCommand.bind(null, ...parseSlim(args)),
};

/** Gives the job that the arguments ask for. Throws if they make no sense. */
function parse([command, ...args]: string[]): Job {
  // What follows `--` belongs to another command.
  const own = [command, ...args.slice(0, [...args, '--'].indexOf('--'))];
  const has = (...flags: string[]): boolean => flags.some((flag) => own.includes(flag));
  if (has('-h', '--help')) {
    return () => HELP;
  }
  if (has('-v', '--version')) {
    return () => `${version}\n`;
  }
  if (!Object.hasOwn(COMMANDS, command)) {
    throw new Error(command ? `There is no command "${command}".` : 'Name a command.');
  }
  return COMMANDS[command](args);
}

async function main(args: string[]): Promise<number> {
  ignoreStreamErrors();
  let job: Job | undefined;
  try {
    job = parse(args);
    await print(await job());
    return 0;
  } catch (error) {
    printError(`${(error as Error).message}\n${job ? '' : `\n${HELP}`}`);
    return job ? 1 : 2;
  }
}

if (isMainThread) {
  void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
} else {
  serveJobs(({ maxFileBytes }) => localAccess(maxFileBytes));
}
