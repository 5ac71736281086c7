import assert from 'node:assert/strict';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { type App, editFile, readFile } from './create-app';
import { npx } from './shell';

/** Has the app's own compiler check templates by their `src`: it must find each mistake, and no other. */
export async function checkTemplates(app: App): Promise<void> {
  const folder = 'src/templates';
  cpSync(join(__dirname, 'fixture/templates'), join(app.folder, folder), { recursive: true });
  const main = readFile(app, 'src/main.ts');
  editFile(app, 'src/main.ts', () => `${main}\nexport * from './templates/templates';\n`);
  const output = await npx(app, 'ngc', '--project', 'tsconfig.app.json', '--noEmit').then(
    () => '',
    (error: Error) => stripVTControlCharacters(error.message),
  );
  const lines = readFile(app, `${folder}/wrong.html`).split('\n');
  editFile(app, 'src/main.ts', () => main);
  rmSync(join(app.folder, folder), { recursive: true });

  const errors = [...output.matchAll(/^(\S+):(\d+):\d+ - error ([^]*?)\n\n/gm)];
  const expected = lines.flatMap((line, index) => {
    const words = /^<!-- (.*) -->$/.exec(line)?.[1];
    return words && index > 0 ? { place: `${folder}/wrong.html:${index + 2}`, words } : [];
  });
  assert.deepEqual(
    errors.map(([, file, line]) => `${file}:${line}`),
    expected.map(({ place }) => place),
    output,
  );
  expected.forEach(({ words }, index) =>
    assert.ok(errors[index][3].includes(words), errors[index][0]),
  );
}
