// `npm run generate`: writes what the playground needs and the repository does not hold.
import { runOrExit } from './lib/run.mjs';

const playground = 'projects/playground';

const steps = [
  [`${playground}/scenes/generate.ts`],
  [`${playground}/src/app/lip-sync/generate-clip.ts`],
  [`${playground}/highlight-sources.mjs`],
  [`${playground}/render-manual.mjs`],
  ['projects/ngx-rive/cli/main.ts', 'sync', '--config', `${playground}/ngx-rive.json`],
];

for (const step of steps) runOrExit(process.execPath, ['node_modules/tsx/dist/cli.mjs', ...step]);
