#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { version } from '../package.json';
import { HELP } from './help';
import { inspectCommand } from './inspect-command';
import { parsePosters, parseRender } from './render/arguments';
import { parseLimit, SHARED_OPTIONS } from './shared-arguments';
import { typesCommand } from './types-command';

type Job = () => string | Promise<string>;

/** Gives the job that the arguments ask for. Throws if they make no sense. */
function parse([command, ...args]: string[]): Job {
  const has = (...flags: string[]): boolean => flags.some((f) => [command, ...args].includes(f));
  if (has('-h', '--help')) {
    return () => HELP;
  }
  if (has('-v', '--version')) {
    return () => `${version}\n`;
  }
  if (command === 'types') {
    return parseTypes(args);
  }
  if (command === 'inspect') {
    return parseInspect(args);
  }
  // These two bring in Angular, which the others do without.
  if (command === 'render') {
    const request = parseRender(args);
    return async () => (await import('./render/render-command')).renderCommand(...request);
  }
  if (command === 'posters') {
    const request = parsePosters(args);
    return async () => (await import('./render/posters-command')).postersCommand(...request);
  }
  throw new Error(command ? `There is no command "${command}".` : 'Name a command.');
}

function parseTypes(args: string[]): Job {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      ...SHARED_OPTIONS,
      root: { type: 'string' },
      out: { type: 'string' },
      check: { type: 'boolean' },
    },
  });
  if (positionals.length === 0) {
    throw new Error('Name at least one .riv file or folder.');
  }
  if (values.out !== undefined && !/\.[cm]?ts$/.test(values.out)) {
    throw new Error(`--out takes a .ts file, not "${values.out}".`);
  }
  if (values.check && !values.out) {
    throw new Error('--check needs --out, the file to compare with.');
  }
  const maxFileBytes = parseLimit(values['max-file-bytes']);
  return () => typesCommand(positionals, { ...values, maxFileBytes });
}

function parseInspect(args: string[]): Job {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { ...SHARED_OPTIONS, json: { type: 'boolean' } },
  });
  if (positionals.length !== 1) {
    throw new Error('Name exactly one .riv file.');
  }
  const maxFileBytes = parseLimit(values['max-file-bytes']);
  return () => inspectCommand(positionals[0], { ...values, maxFileBytes });
}

async function main(args: string[]): Promise<number> {
  let job: Job | undefined;
  try {
    job = parse(args);
    process.stdout.write(await job());
    return 0;
  } catch (error) {
    process.stderr.write(`${(error as Error).message}\n${job ? '' : `\n${HELP}`}`);
    return job ? 1 : 2;
  }
}

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') {
    throw error;
  }
});

void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
