import type { RequestHandler } from 'express';
import { renderRive } from 'ngx-rive/server';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readName } from './name';

/** Answers `/greeting.png`. The page's own picture comes from `provideRiveServer({ root })`. */
export function greetingPreview(root: string): RequestHandler {
  let moreLetters: Buffer | undefined;
  return async (request, response) => {
    moreLetters ??= await readFile(join(root, 'scenes/more-letters.ttf'));
    const { bytes, type } = await renderRive({
      src: join(root, 'scenes/greeting.riv'),
      values: { name: readName(request.query['name']) },
      fallbackFonts: [moreLetters],
      format: 'png',
      width: 1200,
    });
    response.type(type).set('Cache-Control', 'public, max-age=3600').send(bytes);
  };
}
