#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { version } from '../package.json';
import { inspectCommand } from './inspect-command';
import { typesCommand } from './types-command';

const HELP = `Usage:
  ngx-rive types <files or folders> [--root <folder>] [--out <file.ts>] [--check]
  ngx-rive inspect <file> [--json]

types            Writes a TypeScript type for each view model, and the artboard and
                 state machine names. Folders are searched for .riv files.
  --root <folder>
                 The folder that is served as the site's root. With it, a template's
                 src picks the file's types by itself.
  --out <file>   Writes to this file. Default: standard output.
  --check        Writes nothing, and fails if the --out file is stale.

inspect          Prints what a .riv file contains.
  --json         Prints JSON in place of a tree.

--max-file-bytes <n>
                 Refuses larger files. Default: 268435456, which is 256 MB.
-h, --help       Prints this.
-v, --version    Prints the version.

Exit codes: 0 done, 1 a bad file or stale output, 2 wrong usage.
`;

const SHARED_OPTIONS = { 'max-file-bytes': { type: 'string' } } as const;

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

function parseLimit(text: string | undefined): number | undefined {
  if (text !== undefined && !/^[1-9]\d*$/.test(text)) {
    throw new Error(`--max-file-bytes takes a whole number of bytes, not "${text}".`);
  }
  return text === undefined ? undefined : Number(text);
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
