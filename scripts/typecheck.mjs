// Checks the types of the source, templates included. Tests are left out: they need no types.
import { run, runOrExit } from './lib/run.mjs';

const projects = [
  ['ngc', 'projects/ngx-rive/tsconfig.lib.json'],
  ['tsc', 'scripts/tsconfig.tools.json'],
  ['ngc', 'projects/playground/tsconfig.app.json'],
];

// The playground imports the types of its scenes.
if (!process.argv.includes('--skip-generate')) runOrExit('npm', ['run', 'generate']);

for (const [compiler, project] of projects) {
  console.log(`${compiler} ${project}`);
  if (run('npx', [compiler, '--project', project, '--noEmit']) !== 0) process.exitCode = 1;
}
