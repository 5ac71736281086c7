// `npm run generate`: writes what the playground needs and the repository does not hold.
import { runOrExit } from './lib/run.mjs';

const playground = 'projects/playground';
const types = [
  'types',
  `${playground}/public/scenes`,
  '--root',
  `${playground}/public`,
  '--out',
  `${playground}/src/generated/scenes.ts`,
];

const steps = [
  [`${playground}/scenes/generate.ts`],
  [`${playground}/src/app/lip-sync/generate-clip.ts`],
  [`${playground}/highlight-sources.mjs`],
  ['projects/ngx-rive/cli/main.ts', ...types],
];

for (const step of steps) runOrExit('npx', ['tsx', ...step]);
