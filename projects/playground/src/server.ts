import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import express from 'express';
import { randomBytes } from 'node:crypto';
import { greetingPreview } from './app/greeting/preview.server';
import { contentSecurityPolicy, staticPolicy } from './content-security-policy';
import { staticRoot } from './static-root';

const engine = new AngularNodeAppEngine();
const app = express().disable('x-powered-by');

app.use(express.static(staticRoot, { index: false, redirect: false }));
app.get('/greeting.png', greetingPreview(staticRoot));

app.use(async (request, response, next) => {
  const nonce = randomBytes(16).toString('base64');
  const page = await engine.handle(request, { nonce });
  if (!page) return next();
  response.setHeader('Content-Security-Policy', contentSecurityPolicy(nonce));
  await writeResponseToNodeResponse(page, response);
});

if (isMainModule(import.meta.url)) {
  const port = Number(process.env['PORT'] ?? 4000);
  app.listen(port, '127.0.0.1', (error) => {
    if (error) throw error;
    console.log(`The playground is at http://127.0.0.1:${port}`);
  });
}

/** For `npm run build:static`: a page as a site with no server has it. */
export async function renderStatic(path: string): Promise<{ status: number; html: string }> {
  const page = await engine.handle(new Request(`http://localhost${path}`), { isStatic: true });
  if (!page) throw new Error(`Nothing answers ${path}.`);
  const html = await page.text();
  const policy = `<meta http-equiv="Content-Security-Policy" content="${staticPolicy(html)}">`;
  return { status: page.status, html: html.replace('<title>', `${policy}<title>`) };
}

/** For `ng serve`. */
export const reqHandler = createNodeRequestHandler(app);
