// Highlights each example's own files, so that the source on a page is the source that runs.
import hljs from 'highlight.js';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const app = new URL('src/app/', import.meta.url);
const output = new URL('src/generated/sources/', import.meta.url);

/** In the order in which a page shows them. */
const languages = { html: 'xml', ts: 'typescript', css: 'css' };
const notExamples = ['home', 'not-found', 'shell'];

function highlight(example) {
  const folder = new URL(`${example}/`, app);
  // A script that generates an example's data is no part of the example.
  const names = readdirSync(folder).filter((name) => !name.startsWith('generate-'));
  const files = Object.entries(languages).flatMap(([extension, language]) =>
    names
      .filter((name) => name.endsWith(`.${extension}`))
      .map((name) => {
        const source = readFileSync(new URL(name, folder), 'utf8');
        return { name, html: hljs.highlight(source, { language }).value };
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
  const files = JSON.stringify(highlight(example));
  writeFileSync(new URL(`${example}.ts`, output), `export const files = ${files};\n`);
}

const loaders = examples.map((example) => `  '${example}': () => import('./${example}'),\n`);
writeFileSync(new URL('index.ts', output), `export const sources = {\n${loaders.join('')}};\n`);
console.log(`Highlighted ${examples.length} examples.`);
