import type { Type } from '@angular/core';
import type { ManualLink } from '../generated/manual';
import type { sources } from '../generated/sources';

/** A route that shows one example, and the source in the folder of the same name. */
export interface Example {
  readonly path: keyof typeof sources;
  readonly title: string;
  readonly summary: string;
  /** Where the manual explains it, once for each page. Those pages link back. */
  readonly explainedIn: readonly ManualLink[];
  /** The static site shows only its source. */
  readonly needsServer?: boolean;
  readonly load: () => Promise<Type<unknown>>;
}

/** Something that people want to do, with its examples and its pages of the manual. */
export interface Section {
  readonly title: string;
  /** A page brings those in the folder of its name. One that no section has is listed last. */
  readonly pages: readonly ManualLink[];
  readonly examples: readonly Example[];
}

/** The navigation. A link to a page or a heading that the manual lacks fails to compile. */
export const sections: readonly Section[] = [
  {
    title: 'Get started',
    pages: ['docs', 'docs/recipes', 'docs/api', 'docs/inspector', 'docs/from-react'],
    examples: [
      {
        path: 'simple',
        title: 'Simple',
        summary: 'One tag, a file and a label for screen readers.',
        explainedIn: ['docs/api'],
        load: async () => (await import('./simple/simple')).SimplePage,
      },
      {
        path: 'inspector',
        title: 'Inspector',
        summary: 'Open any Rive file and try everything in it. The file stays in your browser.',
        explainedIn: ['docs/inspector'],
        load: async () => (await import('./inspector/inspector')).InspectorPage,
      },
    ],
  },
  {
    title: 'Connect your data',
    pages: ['docs/data-binding', 'docs/typed-bindings', 'docs/forms'],
    examples: [
      {
        path: 'values',
        title: 'Values',
        summary: 'Drive a file from the template with a plain object, in both directions.',
        explainedIn: ['docs/data-binding#values', 'docs/typed-bindings'],
        load: async () => (await import('./values/values')).ValuesPage,
      },
      {
        path: 'data-binding',
        title: 'Data binding',
        summary:
          'Read and write each property of a view model as a signal, with types from the file.',
        explainedIn: ['docs/data-binding#bindings', 'docs/typed-bindings'],
        load: async () => (await import('./data-binding/data-binding')).DataBindingPage,
      },
      {
        path: 'list-binding',
        title: 'Lists',
        summary:
          'Bind an array to a list in the file. Click a row in the scene, and the array follows.',
        explainedIn: ['docs/data-binding#lists'],
        load: async () => (await import('./list-binding/list-binding')).ListBindingPage,
      },
      {
        path: 'calculator',
        title: 'Calculator',
        summary: 'Form controls and a scene edit the same numbers.',
        explainedIn: ['docs/data-binding#values', 'docs/forms'],
        load: async () => (await import('./calculator/calculator')).CalculatorPage,
      },
      {
        path: 'events',
        title: 'Events',
        summary:
          'Listen to the events of a state machine. In new files, Rive recommends triggers instead.',
        explainedIn: ['docs/api#outputs'],
        load: async () => (await import('./events/events')).EventsPage,
      },
      {
        path: 'state-machine-input',
        title: 'State machine input',
        summary:
          'Files with no view model take their inputs as a plain object, in both directions.',
        explainedIn: ['docs/data-binding#state-machine-inputs-and-text-runs'],
        load: async () =>
          (await import('./state-machine-input/state-machine-input')).StateMachineInputPage,
      },
    ],
  },
  {
    title: 'Load files and pictures',
    pages: ['docs/assets', 'docs/sync'],
    examples: [
      {
        path: 'image-binding',
        title: 'Images',
        summary: 'Give an image property the URL of a picture, or a file.',
        explainedIn: ['docs/data-binding#values', 'docs/assets'],
        load: async () => (await import('./image-binding/image-binding')).ImageBindingPage,
      },
      {
        path: 'assets',
        title: 'Assets',
        summary: 'Supply the images and fonts that a file refers to by name.',
        explainedIn: ['docs/assets'],
        load: async () => (await import('./assets/assets')).AssetsPage,
      },
      {
        path: 'remote',
        title: 'Remote file',
        summary: 'Load a file from another origin.',
        explainedIn: ['docs/troubleshooting#the-canvas-fails'],
        load: async () => (await import('./remote/remote')).RemotePage,
      },
    ],
  },
  {
    title: 'Move with the page',
    pages: ['docs/time-and-pointer', 'docs/parts'],
    examples: [
      {
        path: 'responsive-layout',
        title: 'Responsive layout',
        summary:
          'With the layout fit, the artboard reflows to fill its box. Drag the corner to try.',
        explainedIn: ['docs/api#size'],
        load: async () =>
          (await import('./responsive-layout/responsive-layout')).ResponsiveLayoutPage,
      },
      {
        path: 'timeline',
        title: 'Timeline',
        summary: 'The scroll position or a slider sets the time, and the canvas shows that moment.',
        explainedIn: ['docs/time-and-pointer#following-the-scroll'],
        load: async () => (await import('./timeline/timeline')).TimelinePage,
      },
      {
        path: 'parallax',
        title: 'Parallax',
        summary: 'A preloaded hero whose layers follow the pointer and the scroll.',
        explainedIn: ['docs/time-and-pointer', 'docs/posters', 'docs/ssr#priority'],
        load: async () => (await import('./parallax/parallax')).ParallaxPage,
      },
    ],
  },
  {
    title: 'Make it speak',
    pages: ['docs/voice', 'docs/cues'],
    examples: [
      {
        path: 'lip-sync',
        title: 'Lip sync',
        summary:
          'A tutor speaks in turn, and a mouth follows timed cues, a recording or your microphone.',
        explainedIn: ['docs/voice', 'docs/cues', 'docs/parts'],
        load: async () => (await import('./lip-sync/lip-sync')).LipSyncPage,
      },
    ],
  },
  {
    title: 'Show it at once',
    pages: ['docs/posters', 'docs/loops', 'docs/ssr', 'docs/server', 'docs/render'],
    examples: [
      {
        path: 'greeting',
        title: 'Greeting',
        summary: 'The server draws the name in the URL into the HTML, and into a link preview.',
        explainedIn: ['docs/server', 'docs/ssr'],
        needsServer: true,
        load: async () => (await import('./greeting/greeting')).GreetingPage,
      },
    ],
  },
  {
    title: 'Keep it fast',
    pages: ['docs/mirrors', 'docs/worker', 'docs/runtimes', 'docs/slim', 'docs/performance'],
    examples: [
      {
        path: 'scroll',
        title: 'Scroll',
        summary: 'Canvases share one file, and draw only while they are on screen.',
        explainedIn: ['docs/api#inputs', 'docs/performance'],
        load: async () => (await import('./scroll/scroll')).ScrollPage,
      },
      {
        path: 'crowd',
        title: 'Crowd',
        summary:
          'Many canvases leave the page free when they mirror one instance, become sprites on one surface, or draw in a worker.',
        explainedIn: ['docs/mirrors', 'docs/worker'],
        load: async () => (await import('./crowd/crowd')).CrowdPage,
      },
    ],
  },
  {
    title: 'Test and fix',
    pages: ['docs/testing', 'docs/troubleshooting'],
    examples: [
      {
        path: 'error-recovery',
        title: 'Error recovery',
        summary:
          'Three of these sources fail on purpose. Each error names its cause, and a good file still loads afterwards.',
        explainedIn: ['docs/troubleshooting'],
        load: async () => (await import('./error-recovery/error-recovery')).ErrorRecoveryPage,
      },
    ],
  },
  {
    title: 'Contribute',
    pages: ['docs/contributing'],
    examples: [],
  },
];

export const examples = sections.flatMap((section) => section.examples);

/** The home page is a live example too. */
export const home: Pick<Example, 'title' | 'explainedIn'> & { path: '' } = {
  path: '',
  title: 'Home page',
  explainedIn: ['docs/loops', 'docs/posters'],
};
