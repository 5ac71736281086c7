// Gets the browsers, builds what the chosen suites need and runs Playwright with these arguments.
import { installMissingDependencies } from './lib/dependencies.mjs';
import { importTypeScript, run, runOrExit } from './lib/run.mjs';

installMissingDependencies();
const { settings } = await importTypeScript('e2e/support/settings.ts');
const { ensureBrowsers } = await importTypeScript('e2e/support/ensure-browsers.ts');
const runs = (...suites) => suites.some((suite) => settings.suites.includes(suite));

const needed = runs('playground', 'library', 'support') ? settings.browsers : [];
const missing = ensureBrowsers(needed);
if (missing.length > 0 && (process.env.CI || missing.length === needed.length)) {
  console.error(`Cannot run the end-to-end tests without: ${missing.join(', ')}.`);
  process.exit(1);
}

if (!settings.skipBuild) {
  if (runs('library', 'bundle')) runOrExit('npm', ['run', 'build:lib']);
  if (runs('playground')) {
    runOrExit('npm', ['run', 'build:playground', '--', '--output-path', settings.playgroundBuild]);
  } else if (runs('library')) {
    runOrExit('npm', ['run', 'scenes']);
  }
}

process.exitCode = run('npx', ['playwright', 'test', ...process.argv.slice(2)]);
if (missing.length > 0) console.warn(`Not tested, because not installed: ${missing.join(', ')}.`);
