// `npm run bench`: installs and builds what the benchmark needs, then runs it.
import { join } from 'node:path';
import { installMissingDependencies } from '../../scripts/lib/dependencies.mjs';
import { importTypeScript, root, runOrExit } from '../../scripts/lib/run.mjs';

installMissingDependencies();
const { ensureBrowsers } = await importTypeScript('e2e/support/ensure-browsers.ts');
const { parseOptions } = await importTypeScript('e2e/bench/options.ts');
const { runBenchmark } = await importTypeScript('e2e/bench/benchmark.ts');

try {
  const options = parseOptions(process.argv.slice(2));
  if (ensureBrowsers(['chromium']).length > 0) process.exit(1);
  if (options.contenders.some((name) => name === 'react' || name === 'npm')) {
    installMissingDependencies(join(root, 'e2e/bench'));
  }
  if (!options.skipBuild) {
    runOrExit('npm', ['run', 'build:lib']);
    runOrExit('npm', ['run', 'scenes']);
  }
  await runBenchmark(options);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
