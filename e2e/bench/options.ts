import { existsSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { choose } from '../support/choose';
import { cases } from './cases';
import { everyContender, type Contender } from './harness/case';
import { workFolder, type LabOptions } from './harness/lab';

export interface Options extends LabOptions {
  files: string[];
  cases: string[];
  contenders: Contender[];
  rounds: number;
  write: boolean;
}

/** Reads the command line, which docs/contributing/benchmark.md describes. */
export function parseOptions(args: string[]): Options {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      case: { type: 'string' },
      only: { type: 'string' },
      baseline: { type: 'string' },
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
  if (values.write && (values.only || values.profile)) {
    throw new Error('--write replaces whole tables, so it takes no --only or --profile.');
  }

  const files = positionals.map(fromCaller);
  const absent = files.find((file) => !existsSync(file));
  if (absent) throw new Error(`There is no file ${absent}.`);

  const baseline = values.baseline === undefined ? undefined : baselineFolder(values.baseline);
  if (!baseline && values.only?.split(',').includes('baseline')) {
    throw new Error('--only names the baseline, so give its folder with --baseline.');
  }
  const contenders = choose('--only', values.only, everyContender).filter(
    (name) => name !== 'baseline' || baseline,
  );
  // These two are rows of that case.
  const wanted = values.case?.replace(/mirrors|worker-looping/g, 'looping');

  return {
    files,
    cases: [...new Set(choose('--case', wanted, Object.keys(cases)))],
    contenders,
    baseline,
    rounds,
    skipBuild: values['skip-build'],
    profile: values.profile,
    write: values.write,
  };
}

/** npm runs scripts in the root, and keeps the caller's folder in INIT_CWD. */
function fromCaller(path: string): string {
  return resolve(process.env['INIT_CWD'] ?? '', path);
}

function baselineFolder(path: string): string {
  const folder = fromCaller(path);
  if (folder.startsWith(workFolder + sep)) {
    throw new Error(`Keep the baseline outside ${workFolder}, which the benchmark overwrites.`);
  }
  if (!existsSync(join(folder, 'fesm2022/ngx-rive.mjs'))) {
    throw new Error(
      `${folder} is not a build of the package. ` +
        '--baseline takes the dist/ngx-rive that `npm run build:lib` makes.',
    );
  }
  return folder;
}
