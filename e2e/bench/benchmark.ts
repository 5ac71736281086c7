import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { format } from 'prettier';
import { launchBrowser } from '../support/browsers';
import { cases } from './cases';
import { benchFolder, rootFolder } from './harness/apps';
import type { Case, Contender, Figures, FiguresByContender } from './harness/case';
import { Lab, workFolder, type Scene } from './harness/lab';
import { consoleTable, docsTable, medians, replaceTables } from './harness/report';
import type { Options } from './options';

const scenesFolder = join(rootFolder, 'projects/playground/public/scenes');
const ownScenes = { resting: 'dashboard.riv', looping: 'character.riv' };

/** Runs the chosen cases and prints their tables. */
export async function runBenchmark(options: Options): Promise<void> {
  mkdirSync(workFolder, { recursive: true });
  const browser = await launchBrowser('chromium');
  const sections: string[] = [];
  const report = async (forConsole: string, forDocs: string): Promise<void> => {
    console.log(await format(forConsole, { parser: 'markdown' }));
    sections.push(await format(forDocs, { parser: 'markdown' }));
  };

  try {
    const run = describeRun(browser.version(), options);
    await report(options.baseline ? `${run}\n- Baseline: \`${options.baseline}\`.` : run, run);
    const lab = new Lab(browser, options);
    for (const benchCase of options.cases.map((name) => cases[name])) {
      const chosen = benchCase.contenders.filter((name) => options.contenders.includes(name));
      if (chosen.length === 0) continue;
      for (const scene of await scenesFor(benchCase, lab, options.files)) {
        const { title, rows } = benchCase;
        const results = await runCase(benchCase, lab, scene, chosen, options.rounds);
        const heading = scene ? `### ${title}: \`${scene.name}\`` : `### ${title}`;
        await report(
          `${heading}\n\n${consoleTable(rows, results)}`,
          `${heading}\n\n${docsTable(rows, results)}`,
        );
      }
    }
  } finally {
    await browser.close();
  }
  if (options.write) {
    const isWhole = options.cases.length === Object.keys(cases).length;
    writeIntoDocs((old) => (isWhole ? sections.join('\n') : replaceTables(old, sections)));
  }
}

/** The files given, else the project's own scene. A looping case passes over files that rest. */
async function scenesFor(
  { scene: kind }: Case,
  lab: Lab,
  files: string[],
): Promise<(Scene | undefined)[]> {
  if (kind === 'none') return [undefined];
  const scenes: Scene[] = [];
  for (const file of files) scenes.push(await lab.inspect(file));
  const suitable = scenes.filter(({ loops }) => loops || kind !== 'looping');
  return suitable.length > 0 ? suitable : [await lab.inspect(join(scenesFolder, ownScenes[kind]))];
}

async function runCase(
  benchCase: Case,
  lab: Lab,
  scene: Scene | undefined,
  chosen: Contender[],
  rounds: number,
): Promise<FiguresByContender> {
  const samples = chosen.map((): Figures[] => []);
  for (let round = 0; round < (benchCase.exact ? 1 : rounds); round++) {
    // Each round starts one contender later, so that none always follows the same other.
    for (let turn = 0; turn < chosen.length; turn++) {
      const index = (round + turn) % chosen.length;
      samples[index].push(await benchCase.measure(lab, chosen[index], scene!));
    }
  }
  return Object.fromEntries(chosen.map((name, index) => [name, medians(samples[index])]));
}

function describeRun(browserVersion: string, { rounds }: Options): string {
  const versionOf = (name: string): string =>
    JSON.parse(readFileSync(join(rootFolder, 'node_modules', name, 'package.json'), 'utf8'))
      .version;
  const runtime = versionOf('@rive-app/canvas');
  const { dependencies, overrides } = JSON.parse(
    readFileSync(join(benchFolder, 'package.json'), 'utf8'),
  );
  if (overrides['@rive-app/canvas'] !== runtime) {
    throw new Error(
      `All must run one runtime: set ${runtime} in the overrides of e2e/bench/package.json.`,
    );
  }
  const gigabytes = Math.round(totalmem() / 2 ** 30);
  return [
    `- Hardware: ${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${gigabytes} GB, ${type()}.`,
    `- Software: headless Chromium ${browserVersion}, Angular ${versionOf('@angular/core')}, ` +
      `React ${dependencies.react}, \`@rive-app/canvas\` ${runtime}, ` +
      `\`@rive-app/react-canvas\` ${dependencies['@rive-app/react-canvas']}.`,
    `- Rounds: ${rounds}. Each figure is their median.`,
  ].join('\n');
}

function writeIntoDocs(rewrite: (old: string) => string): void {
  const path = join(rootFolder, 'docs/performance.md');
  const marked = /(<!-- bench:start -->)(.*)(<!-- bench:end -->)/s;
  const page = readFileSync(path, 'utf8');
  if (!marked.test(page))
    throw new Error(`${path} has lost its bench:start and bench:end markers.`);
  writeFileSync(
    path,
    page.replace(marked, (_, start, old, end) => `${start}\n\n${rewrite(old)}\n${end}`),
  );
}
