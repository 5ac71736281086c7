import type { RequestHandler } from 'express';
import { renderRive } from 'ngx-rive/server';
import { join } from 'node:path';
import { readName } from './name';

/** Answers `/greeting.png`. The page's own picture comes from `provideRiveServer({ root })`. */
export function greetingPreview(root: string): RequestHandler {
  return async (request, response) => {
    const { bytes, type } = await renderRive({
      src: join(root, 'scenes/greeting.riv'),
      values: { name: readName(request.query['name']) },
      format: 'png',
      width: 1200,
    });
    response.type(type).set('Cache-Control', 'public, max-age=3600').send(bytes);
  };
}
