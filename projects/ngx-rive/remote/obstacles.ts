import type { Settings } from 'ngx-rive/common';
import { type Audience, audienceOf, type StageContext } from 'ngx-rive/hosting';

/** What keeps a canvas on the main thread, each with the end of the sentence that says so. */
const OBSTACLES: readonly [
  applies: (settings: Settings, audience: Audience) => unknown,
  reason: string,
][] = [
  [
    ({ file }) => file && !file.config.worker,
    'provideRive was given no "worker". Run "ng generate ngx-rive:worker"',
  ],
  [
    () => !HTMLCanvasElement.prototype.transferControlToOffscreen,
    'this browser cannot hand a canvas to a worker',
  ],
  [({ file }) => file?.riveFile, 'a "riveFile" is parsed there. Use "src"'],
  [({ file }) => file?.assetLoader, 'an "assetLoader" runs there. Use "assets"'],
  [
    ({ shown }) => typeof shown.instance === 'object',
    'its "instance" is shared with another canvas',
  ],
  [({ pointer }) => pointer.clickThrough, '"clickThrough" needs an answer within each press'],
  [
    ({ sizing }) => !sizing.shouldResizeCanvasToContainer,
    'the app sets its width and height, which only a worker could do for a canvas that it has',
  ],
  [
    ({ instance }) => instance.options.semanticsMode === 'enabled',
    'its semantics need elements on the page',
  ],
  [(_, audience) => audience.follower(), 'its parts are read or set within each frame'],
];

/** Why a canvas cannot draw in a worker, if there is a reason. */
export function obstacleIn({ settings, canvas }: StageContext): string | undefined {
  return OBSTACLES.find(([applies]) => applies(settings(), audienceOf(canvas)))?.[1];
}
