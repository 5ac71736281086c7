export { NgxRiveSprites } from './rive-sprites';
export type { NgxRiveSprite } from './sprite-surface';
