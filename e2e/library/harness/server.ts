import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import express from 'express';
import subsetFont from 'subset-font';
import { files } from '../../../projects/ngx-rive/test-support/fixtures';
import { sharedFolder } from '../../../projects/ngx-rive/test-support/shared-files';
import { bundleScripts } from './bundle';

const page = (zone: boolean) => `<!doctype html>
<html lang="en">
  <head><title>Harness</title><base href="/app/" /><link rel="icon" href="data:," /></head>
  <body style="margin: 0">
    <app-host></app-host>
    ${zone ? '<script src="/zone.js"></script>' : ''}
    <script type="module" src="/scripts/compiler.js"></script>
    <script type="module" src="/scripts/page.js"></script>
  </body>
</html>`;

const lab = Buffer.from(files['/lab.riv']);
const badBodies: Record<string, Buffer | string> = {
  html: page(false),
  lfs: 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1234\n',
  empty: '',
  half: lab.subarray(0, lab.length / 2),
  lottie: '{"v":"5.7.4","fr":30,"layers":[]}',
  gzip: gzipSync(lab),
};

const app = express();
app.get('/', (request, response) => response.send(page('zone' in request.query)));
app.get('/zone.js', (_, response) => response.sendFile(require.resolve('zone.js')));
app.get('/wasm/:build', ({ params }, response, next) =>
  /^(canvas|canvas-lite|webgl2)$/.test(params.build)
    ? response.sendFile(resolve(`node_modules/@rive-app/${params.build}/rive.wasm`))
    : next(),
);
app.get('/cached.wasm', (request, response) => {
  // The first answer stands for what a visitor's browser has kept from before an upgrade.
  const build = request.headers['cache-control'] === 'no-cache' ? 'canvas' : 'canvas-lite';
  response.sendFile(resolve(`node_modules/@rive-app/${build}/rive.wasm`), { maxAge: '1y' });
});
app.get('/font/:style', ({ params: { style } }, response) =>
  response.send(
    readFileSync(require.resolve(`@expo-google-fonts/inter/${style}/Inter_${style}.ttf`)),
  ),
);
app.get('/letters/:letters.:format', async ({ params: { letters, format } }, response) => {
  const font = readFileSync(
    require.resolve('@expo-google-fonts/inter/900Black/Inter_900Black.ttf'),
  );
  response.send(await subsetFont(font, letters, { targetFormat: format as 'woff' }));
});
app.use('/shared', express.static(sharedFolder));
app.use('/cases', express.static(resolve(sharedFolder, '../cases')));
app.use('/scenes', express.static('projects/playground/public/scenes'));

app.get('/bad/dropped', (_, response) => {
  response.writeHead(200, { 'content-length': lab.length });
  response.write(lab.subarray(0, 100), () => response.destroy());
});
app.get('/bad/unfinished', (_, response) => {
  // Only a client that stops reading by itself ever gets to the end of this one.
  response.writeHead(200);
  response.write(Buffer.concat([lab, Buffer.alloc(200_000)]));
});
app.get('/bad/:name', ({ params }, response, next) =>
  params.name in badBodies ? response.send(Buffer.from(badBodies[params.name])) : next(),
);

app.use((request, response, next) => {
  const path = decodeURIComponent(request.path);
  const bytes = path === '/app/mes fichiers/été.riv' ? files['/blue.riv'] : files[path];
  return bytes ? response.send(Buffer.from(bytes)) : next();
});

void bundleScripts().then((scripts) => {
  app.get('/scripts/:name', ({ params }, response) =>
    response.type('js').send(scripts.get(params.name)),
  );
  app.listen(Number(process.env['PORT']), '127.0.0.1');
});
