// Highlights each example's own files, so that the source on a page is the source that runs.
import hljs from 'highlight.js';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const app = new URL('src/app/', import.meta.url);
const output = new URL('src/generated/sources/', import.meta.url);

/** In the order in which a page shows them. */
const languages = { html: 'xml', ts: 'typescript', css: 'css' };
const notExamples = ['home', 'not-found', 'shell'];

function highlight(example) {
  return Object.entries(languages).flatMap(([extension, language]) => {
    const name = `${example}.${extension}`;
    const file = new URL(`${example}/${name}`, app);
    if (!existsSync(file)) return [];
    const { value } = hljs.highlight(readFileSync(file, 'utf8'), { language });
    return [{ name, html: value }];
  });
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
