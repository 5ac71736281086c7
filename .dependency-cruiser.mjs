// The shape of the package, which docs/contributing/architecture.md explains. `npm run lint` checks it.
const root = '^projects/ngx-rive/';

/**
 * What each folder may import. A folder in `late` is reached only for types or through `import()`,
 * which keeps it out of the importer's download.
 */
const folders = {
  common: {},
  format: { uses: ['common'] },
  hosting: { uses: ['common'] },
  engine: { uses: ['common', 'format', 'hosting'] },
  protocol: { uses: ['common', 'hosting'], late: ['engine'] },
  app: { uses: ['common'], late: ['engine'] },
  viewport: { uses: ['common', 'hosting', 'app'] },
  dom: { uses: ['common', 'hosting', 'app', 'viewport'], late: ['engine'] },
  remote: { uses: ['common', 'hosting', 'app', 'viewport', 'dom', 'protocol'], late: ['engine'] },
  angular: { uses: ['common', 'app'], late: ['engine', 'dom', 'remote'] },
  worker: { uses: ['common', 'format', 'hosting', 'engine', 'protocol'] },
  server: { uses: ['common', 'format', 'hosting', 'engine'] },
  cli: { uses: ['common', 'format', 'engine', 'server', 'cues'] },
  schematics: { uses: ['format'] },
  core: { uses: ['angular', 'viewport'] },
  runtime: {},
  src: { uses: ['core', 'runtime'] },
  forms: { uses: ['core', 'app'] },
  manifest: { uses: ['core', 'app'] },
  http: { uses: ['core', 'common'] },
  testing: { uses: ['core'] },
  inspector: { uses: ['core', 'hosting'] },
  parts: { uses: ['core', 'common', 'hosting', 'app', 'dom'] },
  sprites: { uses: ['core', 'common', 'hosting', 'app', 'viewport', 'dom'] },
  cues: { uses: ['common', 'app'] },
  voice: { uses: ['common', 'hosting', 'app', 'cues'] },
};

const inFolders = (names) => `${root}(${names.join('|')})/`;

const folderRules = Object.entries(folders).flatMap(([name, { uses = [], late = [] }]) => [
  {
    name: `${name}-imports-downwards`,
    comment: `${name}/ may import only from: ${[...uses, ...late].join(', ') || 'itself'}.`,
    from: { path: inFolders([name]) },
    to: { path: `${root}[^/]+/`, pathNot: inFolders([name, ...uses, ...late]) },
  },
  ...late.map((other) => ({
    name: `${other}-loads-after-${name}`,
    comment: `A static import would put ${other}/ in the download of ${name}/.`,
    from: { path: inFolders([name]) },
    to: {
      path: inFolders([other]),
      dependencyTypesNot: ['type-only', 'type-import', 'dynamic-import'],
    },
  })),
]);

const rules = [
  {
    name: 'no-circles',
    comment: 'No files import each other in a circle, not even for types.',
    from: {},
    to: { circular: true },
  },
  {
    name: 'through-the-door',
    comment: 'Another folder is reached only through its public-api.ts.',
    from: { path: `${root}([^/]+)/` },
    to: { path: `${root}[^/]+/`, pathNot: [`${root}$1/`, '/public-api\\.ts$'] },
  },
  {
    name: 'in-a-known-folder',
    comment: 'Each folder says above what it may import.',
    from: { pathNot: inFolders(Object.keys(folders)) },
    to: {},
  },
  ...folderRules,
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    includeOnly: root,
    exclude: '\\.spec\\.ts$|/test-support/',
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
  },
};
