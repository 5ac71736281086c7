import { cpSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { devDependencies } from '../../package.json';
import { files } from '../../projects/ngx-rive/test-support/fixtures';
import { sharedFiles, sharedFolder } from '../../projects/ngx-rive/test-support/shared-files';
import type { AppPlan } from './apps';
import { lampFile } from './lamp';
import { npx, type Place, run } from './shell';

/** An app on disk. */
export type App = AppPlan & Place;

const JEST_PACKAGES = [
  'jest',
  'jest-environment-jsdom',
  'jest-preset-angular',
  '@types/jest',
] as const;

/** Runs `ng new` in `folder`, and installs the app's packages with ours from `source`. */
export async function createApp(plan: AppPlan, folder: string, source: string): Promise<App> {
  const env = plan.node ? await installNode(plan.node, `${folder}-node`) : {};
  const app = { ...plan, folder, env };

  // The CLI that creates the app stays as the app's own, which saves installing it twice.
  await installInto(app, `@angular/cli@${plan.cli}`);
  const options = ['--skip-install', '--skip-git', '--defaults', '--inline-template', '--routing'];
  await npx(app, 'ng', 'new', 'demo', ...options, ...plan.options);
  cpSync(join(folder, 'demo'), folder, { recursive: true });
  rmSync(join(folder, 'demo'), { recursive: true });

  if (plan.firstMinor) {
    editFile(app, 'package.json', (text) => text.replace(/("@angular[^"]+": ")\^/g, '$1~'));
  }
  const extras = [
    ...(plan.oldRuntime ? [`@rive-app/canvas@${plan.oldRuntime}`] : []),
    // A later builder asks for as late an `@angular/ssr`, which a registry's mirror may lack.
    ...(plan.ssr ? [`@angular/build@${plan.cli}`] : []),
    ...(plan.material ? ['material', 'cdk'].map((it) => `@angular/${it}@${plan.material}`) : []),
    ...(plan.jobs ? ['@fontsource/noto-sans@5', '@fontsource/noto-sans-sc@5'] : []),
    ...(plan.serviceWorker ? [`@angular/service-worker@${plan.serviceWorker}`] : []),
    ...(plan.unitTests ? JEST_PACKAGES.map((name) => `${name}@${devDependencies[name]}`) : []),
  ];
  await run(app, 'npm', 'install', '--save-exact', source, ...extras);
  return app;
}

/** Adds the user's own code and Rive file. */
export function addFixture(app: App): void {
  cpSync(join(__dirname, 'fixture/app'), join(app.folder, 'src/app'), { recursive: true });
  if (app.ssr) {
    cpSync(join(__dirname, 'fixture/ssr'), join(app.folder, 'src/app'), { recursive: true });
    const page = "loadComponent: () => import('./drawn-page').then((page) => page.DrawnPage)";
    addRoutes(app, `{ path: 'drawn', ${page} }`, `{ path: 'drawn/:tint', ${page} }`);
  }
  mkdirSync(join(app.folder, 'public'), { recursive: true });
  writeFileSync(join(app.folder, 'public/lamp.riv'), lampFile());
  if (app.material) addMaterialPages(app);
}

function addMaterialPages(app: App): void {
  const inApp = (path: string) => join(app.folder, path);
  cpSync(join(__dirname, 'fixture/material'), inApp('src/app/material'), { recursive: true });
  renameSync(inApp('src/app/material/styles.scss'), inApp('src/styles.scss'));
  addRoutes(app, "{ path: 'material', loadChildren: () => import('./material/material.routes') }");
  for (const name of ['lab.riv', 'switch.riv']) {
    writeFileSync(inApp(`public/${name}`), files[`/${name}`]);
  }
  for (const name of sharedFiles.length ? ['avatars.riv', 'switch_event_example.riv'] : []) {
    cpSync(join(sharedFolder, name), inApp(`public/${name}`));
  }
}

function addRoutes(app: App, ...routes: string[]): void {
  editFile(app, 'src/app/app.routes.ts', (text) =>
    text.replace('];', `${routes.join(',\n')},\n];`),
  );
}

export function readFile(app: App, path: string): string {
  return readFileSync(join(app.folder, path), 'utf8');
}

export function editFile(app: App, path: string, edit: (text: string) => string): void {
  writeFileSync(join(app.folder, path), edit(readFile(app, path)));
}

/** Makes a project that has one package. */
export async function installInto(place: Place, name: string): Promise<void> {
  mkdirSync(place.folder, { recursive: true });
  writeFileSync(join(place.folder, 'package.json'), '{ "private": true }');
  await run(place, 'npm', 'install', name);
}

async function installNode(version: string, folder: string): Promise<NodeJS.ProcessEnv> {
  await installInto({ folder }, `node@${version}`);
  return { PATH: join(folder, 'node_modules/node/bin') + delimiter + process.env['PATH'] };
}
