// Compares the public API of dist/ngx-rive with the committed reports. --update rewrites them.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const update = process.argv.includes('--update');
const manifestPath = resolve('dist/ngx-rive/package.json');
const committed = 'projects/ngx-rive/api';
const work = 'tmp/api';
const current = `${work}/reports`;

/** These are entry points so that they can load apart, and are no API. */
const inner = [
  'common',
  'format',
  'hosting',
  'engine',
  'protocol',
  'app',
  'viewport',
  'dom',
  'remote',
  'angular',
];

if (!existsSync(manifestPath)) {
  console.error('There is no build to report on. Run `npm run build:lib` first.');
  process.exit(1);
}

/** Writes one entry point's report and tells whether it was, or now is, up to date. */
function report(declarations) {
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: declarations,
      // The core only passes on what the inner entry points declare.
      bundledPackages: declarations.endsWith('-core.d.ts') ? ['ngx-rive'] : [],
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            target: 'ES2022',
            module: 'preserve',
            skipLibCheck: true,
            types: declarations.endsWith('-server.d.ts') ? ['node'] : [],
          },
          files: [declarations],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: basename(declarations, '.d.ts'),
        reportFolder: resolve(committed),
        reportTempFolder: resolve(current),
        // Base classes and helper types shape the API although nobody can import them.
        includeForgottenExports: true,
      },
      tsdocMetadata: { enabled: false },
    },
    packageJsonFullPath: resolve(work, 'package.json'),
  });
  const { apiReportChanged, errorCount } = Extractor.invoke(config, {
    localBuild: update,
    messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
  });
  return errorCount === 0 && (update || !apiReportChanged);
}

// The entry points import each other. Found in node_modules, each is reported only once.
rmSync(work, { recursive: true, force: true });
cpSync('dist/ngx-rive', `${work}/node_modules/ngx-rive`, { recursive: true });
cpSync('dist/ngx-rive/types', `${work}/types`, { recursive: true });
writeFileSync(`${work}/package.json`, '{ "name": "ngx-rive" }');
mkdirSync(committed, { recursive: true });

const results = Object.entries(JSON.parse(readFileSync(manifestPath, 'utf8')).exports)
  .filter(([path, entry]) => entry.types && !inner.includes(basename(path)))
  .map(([, entry]) => report(resolve(work, entry.types)));

for (const name of readdirSync(committed).filter((name) => !existsSync(`${current}/${name}`))) {
  if (update) {
    rmSync(`${committed}/${name}`);
  } else {
    results.push(false);
  }
}

const failed = results.filter((ok) => !ok).length;
if (failed > 0 && !update) {
  spawnSync('git', ['--no-pager', 'diff', '--no-index', committed, current], { stdio: 'inherit' });
  console.error(
    'The public API changed. If that is meant, commit the result of `npm run api:update`.',
  );
}
console.log(`api: ${results.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
