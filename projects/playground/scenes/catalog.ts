import { calculator } from './calculator';
import { character } from './character';
import { dashboard } from './dashboard';
import { flower } from './flower';
import type { Fonts } from './fonts';
import { forecast } from './forecast';
import { greeting } from './greeting';
import { parallax } from './parallax';
import { photoCard } from './photo-card';
import { rating } from './rating';
import { todo } from './todo';
import type { Children } from './writer';

/** Every scene, by the name of its file. */
export const catalog: Record<string, (fonts: Fonts) => Children> = {
  character,
  dashboard,
  rating,
  todo,
  'photo-card': photoCard,
  forecast,
  calculator,
  parallax,
  flower,
  greeting,
};
