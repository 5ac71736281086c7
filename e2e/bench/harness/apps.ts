import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync, type Metafile } from 'esbuild';
import type { Build } from './case';

export const benchFolder = resolve(__dirname, '..');
export const rootFolder = resolve(benchFolder, '../..');

/** The pages that esbuild bundles. The rest are configurations in angular.json. */
const plainEntries = {
  'react-empty': 'apps/react/empty.js',
  react: 'apps/react/wrapper.js',
  floor: 'apps/floor/main.js',
  'floor-sprites': 'apps/floor/sprites.js',
  runtime: 'apps/floor/runtime.js',
};

export type App =
  | keyof typeof plainEntries
  | 'angular-empty'
  | 'npm'
  | Build
  | `${Build}-${'priority' | 'loop' | 'refs' | 'mirrors' | 'sprites' | 'worker'}`;

/** The scripts that a page needs before it can start. */
export interface FirstDownload {
  gzippedBytes: number;
  /** The source files that have code in them. */
  sources: string[];
}

/** Makes a production build: the site in `folder/browser`, and `folder/stats.json`. */
export function buildApp(app: App, folder: string): void {
  if (app in plainEntries) bundle(plainEntries[app as keyof typeof plainEntries], folder);
  else buildWithAngular(app, folder);
}

/** Follows the static imports of a built page's main script. */
export function firstDownload(folder: string): FirstDownload {
  const outputs = outputsOf(folder);
  const scripts = new Set(Object.keys(outputs).filter((path) => basename(path) === 'main.js'));
  for (const script of scripts) {
    for (const { kind, path } of outputs[script].imports) {
      if (kind === 'import-statement') scripts.add(path);
    }
  }

  const download: FirstDownload = { gzippedBytes: 0, sources: [] };
  for (const script of scripts) {
    download.gzippedBytes += gzipSync(
      readFileSync(join(folder, 'browser', basename(script))),
    ).length;
    download.sources.push(...sourcesIn(outputs[script]));
  }
  return download;
}

/** The gzipped size of a built page's worker, before it imports the runtime. */
export function workerBytes(folder: string): number {
  const site = join(folder, 'browser');
  const scripts = new Set(readdirSync(site).filter((name) => name.startsWith('worker-')));
  let bytes = 0;
  for (const script of scripts) {
    const text = readFileSync(join(site, script), 'utf8');
    bytes += gzipSync(text).length;
    for (const [, name] of text.matchAll(/(?:from|import)"\.\/([^"]+)"/g)) scripts.add(name);
  }
  return bytes;
}

/** The source files that have code in any script of a built page, on the server or in the browser. */
export function allSources(folder: string): string[] {
  return Object.values(outputsOf(folder)).flatMap(sourcesIn);
}

function outputsOf(folder: string): Metafile['outputs'] {
  return (JSON.parse(readFileSync(join(folder, 'stats.json'), 'utf8')) as Metafile).outputs;
}

function sourcesIn({ inputs }: Metafile['outputs'][string]): string[] {
  return Object.keys(inputs).filter((source) => inputs[source].bytesInOutput > 0);
}

function buildWithAngular(app: App, folder: string): void {
  // The baseline's pages are this library's, with `ngx-rive` resolved to another folder.
  const configuration = app.replace('baseline', 'ours');
  const ng = join(rootFolder, 'node_modules/@angular/cli/bin/ng.js');
  const args = [ng, 'build', '--configuration', configuration, '--output-path', folder];
  const tsConfig = app === 'baseline-sprites' ? app : 'baseline';
  if (configuration !== app) args.push('--ts-config', `apps/angular/tsconfig.${tsConfig}.json`);
  const build = spawnSync(process.execPath, args, { cwd: benchFolder, encoding: 'utf8' });
  if (build.status !== 0) {
    throw new Error(`Could not build "${app}":\n${build.stdout}${build.stderr}`);
  }
}

function bundle(entry: string, folder: string): void {
  const site = join(folder, 'browser');
  mkdirSync(site, { recursive: true });
  const { metafile } = buildSync({
    absWorkingDir: benchFolder,
    entryPoints: [entry],
    outfile: join(site, 'main.js'),
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
  });
  writeFileSync(join(folder, 'stats.json'), JSON.stringify(metafile));

  const script = '<script type="module" src="main.js"></script>';
  const page = readFileSync(join(benchFolder, 'apps/index.html'), 'utf8');
  writeFileSync(join(site, 'index.html'), page.replace('</body>', `${script}</body>`));
}
