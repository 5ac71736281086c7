// Plays a file. It is handed all that it needs, and so runs the same on a page, in a worker and in Node.

export * from './data/instance-node';
export type { ColorListener, FollowColor } from './data/theme-colors';
export { TriggerCell } from './data/trigger-cell';
export { ValueCell } from './data/value-cells';
export { UNSHOWABLE_IMAGE } from './files/asset-formats';
export { describeAsset, describeFile } from './files/describe-file';
export { damagedFile, diagnose, unknownName } from './files/diagnose';
export { MISSING_GLYPH_CURE } from './files/fallback-fonts';
export { ASSET_PATIENCE_MS } from './files/file-assets';
export { FileParser } from './files/file-parser';
export { ParsedFile } from './files/parsed-file';
export { mouseEvent } from './native/gestures';
export { hasWebGlPaints, type Runtime } from './native/members';
export type { OverlayElements } from './native/semantics';
export { startRuntime } from './native/start-runtime';
export { NO_ELEMENT, type Page } from './page';
export type { OverlayPlace } from './playback/placement';
export { Player } from './playback/player';
export { FIRST_JUMP_SECONDS } from './playback/stillness';
export { Stage, type StageSettings } from './stage';
