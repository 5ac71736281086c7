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

/** A poster, drawn with the values that its page starts with. */
const poster = (scene, values) => [
  'projects/ngx-rive/cli/main.ts',
  'posters',
  `${playground}/public/scenes/${scene}.riv`,
  '--values',
  JSON.stringify(values),
];

const steps = [
  [`${playground}/scenes/generate.ts`],
  [`${playground}/src/app/lip-sync/generate-clip.ts`],
  [`${playground}/highlight-sources.mjs`],
  ['projects/ngx-rive/cli/main.ts', ...types],
  poster('character', { color: '#3fdcb0' }),
  poster('dashboard', { speed: 64, accent: '#3fdcb0' }),
  poster('parallax', { pointerX: 0, pointerY: 0, scroll: 0 }),
];

for (const step of steps) runOrExit(process.execPath, ['node_modules/tsx/dist/cli.mjs', ...step]);
