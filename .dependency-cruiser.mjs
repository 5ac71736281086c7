// The shape of the core, which docs/architecture.md explains. `npm run lint` checks it.
const core = '^projects/ngx-rive/core/';

/** From the top down. Each has a folder in `core/`, in `core/lazy/`, or in both. */
const layers = [
  ['view'],
  ['canvas'],
  ['binding', 'playback', 'viewport'],
  ['files'],
  ['native'],
  ['engine'],
];

const inFolders = (names) => `${core}(lazy/)?(${names.join('|')})/`;

const layerRules = layers.flatMap((level, depth) =>
  level.flatMap((name) => {
    const notBelow = layers.slice(0, depth + 1).flatMap((each) => each.filter((n) => n !== name));
    const rule = {
      name: `${name}-imports-downwards`,
      comment: `${name}/ may import only from the layers below it.`,
      from: { path: inFolders([name]) },
      to: { path: inFolders(notBelow) },
    };
    return notBelow.length ? [rule] : [];
  }),
);

const rules = [
  {
    name: 'no-circles',
    comment: 'No files import each other in a circle, not even for types.',
    from: {},
    to: { circular: true },
  },
  ...layerRules,
  {
    name: 'in-a-layer',
    comment: 'Each file of the core belongs to one of the layers.',
    from: {},
    to: { path: core, pathNot: [inFolders(layers.flat()), `${core}public-api\\.ts$`] },
  },
  {
    name: 'lazy-stays-lazy',
    comment: 'A static import of lazy/ would put it in the first download.',
    from: { pathNot: `${core}lazy/` },
    to: {
      path: `${core}lazy/`,
      dependencyTypesNot: ['type-only', 'type-import', 'dynamic-import'],
    },
  },
  {
    name: 'helpers-stay-out',
    comment: 'An import of viewport/helpers/ would put them in the first download of every app.',
    from: { pathNot: `${core}(lazy/|viewport/helpers/|public-api)` },
    to: { path: `${core}viewport/helpers/`, dependencyTypesNot: ['type-only', 'type-import'] },
  },
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    includeOnly: core,
    exclude: '\\.spec\\.ts$',
    tsPreCompilationDeps: true,
  },
};
