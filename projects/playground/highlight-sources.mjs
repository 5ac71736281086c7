// Highlights each example's own files, so that the source on a page is the source that runs.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { highlight } from './highlight.mjs';

const app = new URL('src/app/', import.meta.url);
const output = new URL('src/generated/sources/', import.meta.url);

/** In the order in which a page shows them. */
const extensions = ['html', 'ts', 'css'];
const notExamples = ['home', 'manual', 'not-found', 'shell'];

function filesOf(example) {
  const folder = new URL(`${example}/`, app);
  // A script that generates an example's data is no part of the example.
  const names = readdirSync(folder).filter((name) => !name.startsWith('generate-'));
  const files = extensions.flatMap((extension) =>
    names
      .filter((name) => name.endsWith(`.${extension}`))
      .map((name) => {
        const source = readFileSync(new URL(name, folder), 'utf8');
        return { name, html: highlight(source, extension) };
      }),
  );
  // The page's own files come before those of its parts.
  const isPart = ({ name }) => !name.startsWith(`${example}.`);
  return files.sort((a, b) => isPart(a) - isPart(b));
}

const examples = readdirSync(app, { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !notExamples.includes(entry.name))
  .map(({ name }) => name);

mkdirSync(output, { recursive: true });
for (const example of examples) {
  const files = JSON.stringify(filesOf(example));
  writeFileSync(new URL(`${example}.ts`, output), `export const files = ${files};\n`);
}

const loaders = examples.map((example) => `  '${example}': () => import('./${example}'),\n`);
writeFileSync(new URL('index.ts', output), `export const sources = {\n${loaders.join('')}};\n`);
console.log(`Highlighted ${examples.length} examples.`);
