#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads';
import { version } from '../package.json';
import { serveJobs } from '../server/thread/public-api';
import { HELP } from './help';
import { inspectCommand, parseInspect } from './inspect-command';
import { loopCommand } from './loop/loop-command';
import { parseLoop, parsePosters, parseRender } from './render/arguments';
import { postersCommand } from './render/posters-command';
import { renderCommand } from './render/render-command';
import { parseSlim, slimCommand } from './slim/slim-command';
import { parseSync, syncCommand } from './sync/sync-command';
import { ignoreStreamErrors, print, printError } from './terminal';
import { localAccess } from './thread/local-access';
import { parseTypes, typesCommand } from './types-command';

type Job = () => string | Promise<string>;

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
  if (command === 'sync') {
    const options = parseSync(args);
    return () => syncCommand(options);
  }
  if (command === 'types') {
    const request = parseTypes(args);
    return () => typesCommand(...request);
  }
  if (command === 'inspect') {
    const request = parseInspect(args);
    return () => inspectCommand(...request);
  }
  if (command === 'render') {
    const request = parseRender(args);
    return () => renderCommand(...request);
  }
  if (command === 'posters') {
    const request = parsePosters(args);
    return () => postersCommand(...request);
  }
  if (command === 'loop') {
    const request = parseLoop(args);
    return () => loopCommand(...request);
  }
  if (command === 'slim') {
    const request = parseSlim(args);
    return () => slimCommand(...request);
  }
  throw new Error(command ? `There is no command "${command}".` : 'Name a command.');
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
