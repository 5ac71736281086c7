import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { choose } from '../support/choose';
import { cases } from './cases';
import { everyContender, type Contender } from './harness/case';
import type { LabOptions } from './harness/lab';

export interface Options extends LabOptions {
  files: string[];
  cases: string[];
  contenders: Contender[];
  rounds: number;
  write: boolean;
}

/** Reads the command line, which docs/performance.md describes. */
export function parseOptions(args: string[]): Options {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      case: { type: 'string' },
      only: { type: 'string' },
      rounds: { type: 'string', default: '5' },
      'skip-build': { type: 'boolean', default: false },
      profile: { type: 'boolean', default: false },
      write: { type: 'boolean', default: false },
    },
  });

  const rounds = Number(values.rounds);
  if (!Number.isInteger(rounds) || rounds < 1) {
    throw new Error(`--rounds must be a whole number from 1 up, not "${values.rounds}".`);
  }
  if (values.write && (values.case || values.only || values.profile)) {
    throw new Error('--write replaces every table, so it takes no --case, --only or --profile.');
  }

  // npm runs scripts in the root, and keeps the caller's folder in INIT_CWD.
  const files = positionals.map((file) => resolve(process.env['INIT_CWD'] ?? '', file));
  const absent = files.find((file) => !existsSync(file));
  if (absent) throw new Error(`There is no file ${absent}.`);

  return {
    files,
    cases: choose('--case', values.case, Object.keys(cases)),
    contenders: choose('--only', values.only, everyContender),
    rounds,
    skipBuild: values['skip-build'],
    profile: values.profile,
    write: values.write,
  };
}
