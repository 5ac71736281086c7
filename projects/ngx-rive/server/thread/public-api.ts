// What the CLI builds on. It is not published.

export { hasCanvas, INSTALL_CANVAS } from '../encoder';
export { COLOR_FORMS, readColor } from '../picture/css-color';
export { serveJobs } from './jobs';
export * from './messages';
export { RiveThread } from './rive-thread';
export { findInstalled } from '../installed';
export { readImageHeader } from '../picture/image-header';
