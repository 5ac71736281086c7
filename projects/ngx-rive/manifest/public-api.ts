// What the module that `ngx-rive sync` generates is built on. An app with no manifest loads none of it.

export {
  defineRiveManifest,
  type NgxRiveManifestArtboard,
  type NgxRiveManifestData,
  type NgxRiveManifestEntry,
} from './manifest';
