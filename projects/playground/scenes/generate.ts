import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { catalog } from './catalog';
import { loadFonts } from './fonts';
import { encode } from './writer';

const folder = join(__dirname, '../public/scenes');

/** Replaces a file in one step, so that a running server or test never reads half of it. */
async function save(name: string, bytes: Uint8Array): Promise<void> {
  const draft = join(folder, `.${name}.${process.pid}`);
  await writeFile(draft, bytes);
  await rename(draft, join(folder, name));
}

async function generate(): Promise<void> {
  await mkdir(folder, { recursive: true });
  const fonts = await loadFonts();
  for (const [name, scene] of Object.entries(catalog)) {
    await save(`${name}.riv`, encode(scene(fonts)));
  }
  console.log(`Wrote ${Object.keys(catalog).length} scenes.`);
}

void generate();
