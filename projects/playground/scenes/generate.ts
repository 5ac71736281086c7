import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { catalog } from './catalog';
import { inter, latin, loadFonts, moreLetters } from './fonts';
import { landscapes, paint } from './pictures';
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
  // What the examples give to the photo card at run time.
  for (const [name, landscape] of Object.entries(landscapes)) {
    await save(`${name}.png`, paint(landscape));
  }
  await save('black.ttf', await inter('900Black'));
  // The bold fallback would stand out among these letters.
  await save('italic.ttf', await inter('300Light_Italic', latin + moreLetters));
  await save('more-letters.ttf', await inter('700Bold', moreLetters));
  // The pages are set in the same type as the scenes.
  await save('regular.ttf', await inter('400Regular'));
  await save('bold.ttf', fonts.bold);
  console.log(`Wrote ${Object.keys(catalog).length} scenes.`);
}

void generate();
