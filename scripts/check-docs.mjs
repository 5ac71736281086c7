// Compiles every ts block of the manual against dist/ngx-rive, and follows its relative links.
// Pages named as arguments are checked in place of those.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createCompilerHost, createProgram, readConfiguration } from '@angular/compiler-cli';
import ts from 'typescript';
import { manualPages, manualPaths } from './lib/manual.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const FENCE = /^( *)(`{3,})(\w*).*\n([^]*?)^ *\2 *$/gm;
const LINK = /\]\(([^)\s]+)|^\[[^\]]+\]: +(\S+)|\b(?:src|href)="([^"]+)"/gm;

const read = (page) => readFileSync(page, 'utf8').replaceAll('\r\n', '\n');
const lineAt = (text, offset) => text.slice(0, offset).split('\n').length;
/** Blanks out what matches and keeps the line numbers. */
const blank = (text, pattern) => text.replace(pattern, (match) => match.replace(/./g, ' '));

/** Saves each ts block of a page as a file: under the name in its first line, if it gives one. */
function saveBlocks(page, folder) {
  const text = read(page);
  return [...text.matchAll(FENCE)]
    .filter(([, , , language]) => language === 'ts' || language === 'typescript')
    .map(({ 4: code, index }) => {
      const line = lineAt(text, index) + 1;
      const name = /^ *\/\/ (\w[\w./-]*\.ts)\n/.exec(code)?.[1];
      const free = name && !existsSync(join(folder, page, name));
      const file = join(folder, page, free ? name : join(dirname(name ?? ''), `line-${line}.ts`));
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, code);
      return { page, line, file };
    });
}

/** Gives each block its list of compile errors. */
function compile(blocks) {
  const options = {
    ...readConfiguration('tsconfig.json').options,
    moduleDetection: ts.ModuleDetectionKind.Force,
    types: ['jest', 'node'],
    paths: {
      'ngx-rive': [resolve('dist/ngx-rive/types/ngx-rive.d.ts')],
      'ngx-rive/*': [resolve('dist/ngx-rive/types/ngx-rive-*.d.ts')],
    },
  };
  const program = createProgram({
    rootNames: blocks.map(({ file }) => file),
    options,
    host: createCompilerHost({ options }),
  });
  return blocks.map(({ page, line, file }) => {
    const source = program.getTsProgram().getSourceFile(file);
    return [
      ...program.getTsSyntacticDiagnostics(source),
      ...program.getTsSemanticDiagnostics(source),
      ...program.getNgSemanticDiagnostics(file),
    ].map(({ start = 0, messageText }) => {
      const message = ts.flattenDiagnosticMessageText(messageText, '\n');
      return `${page}:${line + lineAt(source.text, start) - 1}: ${message}`;
    });
  });
}

/** The anchors that GitHub gives to a page's headings. */
function anchors(page) {
  const seen = new Map();
  return [...blank(read(page), FENCE).matchAll(/^#+ +(.*)/gm)].map(([, heading]) => {
    const slug = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    const repeats = seen.get(slug) ?? 0;
    seen.set(slug, repeats + 1);
    return repeats ? `${slug}-${repeats}` : slug;
  });
}

/** Gives each relative link of a page its list of errors. */
function followLinks(page) {
  const text = blank(blank(read(page), FENCE), /`[^`\n]+`/g);
  return [...text.matchAll(LINK)]
    .map((match) => ({ link: match[1] ?? match[2] ?? match[3], line: lineAt(text, match.index) }))
    .filter(({ link }) => !/^([a-z]+:|\/\/)/.test(link))
    .map(({ link, line }) => {
      const [path, anchor] = link.split('#').map(decodeURIComponent);
      const target = path ? join(dirname(page), path) : page;
      const found =
        existsSync(target) &&
        (!anchor || !target.endsWith('.md') || anchors(target).includes(anchor));
      if (!found) return [`${page}:${line}: The link ${link} leads nowhere.`];
      return manualPaths.includes(target.split(sep)[0])
        ? []
        : [`${page}:${line}: The link ${link} leads to a file that the package does not carry.`];
    });
}

if (!existsSync('dist/ngx-rive/types')) {
  console.error('There is no build to compile against. Run `npm run build:lib` first.');
  process.exit(1);
}

const named = process.argv.slice(2);
const pages = named.length ? named : manualPages().map(({ file }) => file);

// Inside the checkout, where the blocks find node_modules.
mkdirSync('tmp', { recursive: true });
const folder = mkdtempSync(resolve('tmp/docs-'));
try {
  const blocks = pages.flatMap((page) => saveBlocks(page, folder));
  const results = [...compile(blocks), ...pages.flatMap(followLinks)];
  const failures = results.filter((errors) => errors.length > 0);
  failures.flat().forEach((error) => console.error(error));
  console.log(`Checked ${blocks.length} code blocks and ${results.length - blocks.length} links.`);
  console.log(`docs: ${results.length - failures.length} passed, ${failures.length} failed`);
  process.exitCode = failures.length > 0 ? 1 : 0;
} finally {
  rmSync(folder, { recursive: true });
}
