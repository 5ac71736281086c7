// `npm start`: installs what is missing and serves the playground. Arguments go to `ng serve`.
import { installMissingDependencies } from './lib/dependencies.mjs';
import { runOrExit } from './lib/run.mjs';

installMissingDependencies();
runOrExit('npm', ['run', 'generate']);
await import('./build-thread.mjs');

// The CLI runs in this process, so that whatever stops this process stops the server too.
process.argv.splice(2, 0, 'serve', 'playground');
await import('@angular/cli/bin/ng.js');
