// The engine's host in Node: it reads files and draws their pictures.

export * from './encoder';
export { loadRuntime } from './load-runtime';
export { COLOR_FORMS, readColor } from './picture/css-color';
export type { EncodedImage } from './picture/image-header';
export { type Color, isBlank, onBackground, type Picture } from './picture/picture';
export { readContents } from './read-contents';
export * from './scene';
