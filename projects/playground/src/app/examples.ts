import type { Type } from '@angular/core';
import type { sources } from '../generated/sources';

/** A route that shows one example, and the source in the folder of the same name. */
export interface Example {
  readonly path: keyof typeof sources;
  readonly title: string;
  readonly summary: string;
  readonly load: () => Promise<Type<unknown>>;
}

/** Every example, in the order of the navigation. */
export const sections: readonly { title: string; examples: readonly Example[] }[] = [
  {
    title: 'Basics',
    examples: [
      {
        path: 'simple',
        title: 'Simple',
        summary: 'One tag, a file and a label for screen readers.',
        load: async () => (await import('./simple/simple')).SimplePage,
      },
      {
        path: 'values',
        title: 'Values',
        summary: 'Drive a file from the template with a plain object, in both directions.',
        load: async () => (await import('./values/values')).ValuesPage,
      },
      {
        path: 'data-binding',
        title: 'Data binding',
        summary:
          'Read and write each property of a view model as a signal, with types from the file.',
        load: async () => (await import('./data-binding/data-binding')).DataBindingPage,
      },
      {
        path: 'list-binding',
        title: 'Lists',
        summary:
          'Bind an array to a list in the file. Click a row in the scene, and the array follows.',
        load: async () => (await import('./list-binding/list-binding')).ListBindingPage,
      },
      {
        path: 'image-binding',
        title: 'Images',
        summary: 'Give an image property the URL of a picture.',
        load: async () => (await import('./image-binding/image-binding')).ImageBindingPage,
      },
      {
        path: 'assets',
        title: 'Assets',
        summary: 'Supply the images and fonts that a file refers to by name.',
        load: async () => (await import('./assets/assets')).AssetsPage,
      },
      {
        path: 'events',
        title: 'Events',
        summary:
          'Listen to the events of a state machine. In new files, Rive recommends triggers instead.',
        load: async () => (await import('./events/events')).EventsPage,
      },
      {
        path: 'state-machine-input',
        title: 'State machine input',
        summary:
          'Files with no view model take their inputs as a plain object, in both directions.',
        load: async () =>
          (await import('./state-machine-input/state-machine-input')).StateMachineInputPage,
      },
    ],
  },
  {
    title: 'On the page',
    examples: [
      {
        path: 'responsive-layout',
        title: 'Responsive layout',
        summary:
          'With the layout fit, the artboard reflows to fill its box. Drag the corner to try.',
        load: async () =>
          (await import('./responsive-layout/responsive-layout')).ResponsiveLayoutPage,
      },
      {
        path: 'scroll',
        title: 'Scroll',
        summary: 'Canvases share one file, and draw only while they are on screen.',
        load: async () => (await import('./scroll/scroll')).ScrollPage,
      },
      {
        path: 'crowd',
        title: 'Crowd',
        summary:
          'Many canvases leave the page free when they mirror one instance, or draw in a worker.',
        load: async () => (await import('./crowd/crowd')).CrowdPage,
      },
      {
        path: 'timeline',
        title: 'Timeline',
        summary: 'The scroll position or a slider sets the time, and the canvas shows that moment.',
        load: async () => (await import('./timeline/timeline')).TimelinePage,
      },
      {
        path: 'error-recovery',
        title: 'Error recovery',
        summary:
          'Three of these sources fail on purpose. Each error names its cause, and a good file still loads afterwards.',
        load: async () => (await import('./error-recovery/error-recovery')).ErrorRecoveryPage,
      },
      {
        path: 'remote',
        title: 'Remote file',
        summary: 'Load a file from another origin.',
        load: async () => (await import('./remote/remote')).RemotePage,
      },
    ],
  },
  {
    title: 'Showcase',
    examples: [
      {
        path: 'calculator',
        title: 'Calculator',
        summary: 'Form controls and a scene edit the same numbers.',
        load: async () => (await import('./calculator/calculator')).CalculatorPage,
      },
      {
        path: 'parallax',
        title: 'Parallax',
        summary: 'A preloaded hero whose layers follow the pointer and the scroll.',
        load: async () => (await import('./parallax/parallax')).ParallaxPage,
      },
      {
        path: 'greeting',
        title: 'Greeting',
        summary: 'The server draws the name in the URL into the HTML, and into a link preview.',
        load: async () => (await import('./greeting/greeting')).GreetingPage,
      },
      {
        path: 'lip-sync',
        title: 'Lip sync',
        summary: 'A mouth follows timed cues, a recording or your microphone.',
        load: async () => (await import('./lip-sync/lip-sync')).LipSyncPage,
      },
      {
        path: 'inspector',
        title: 'Inspector',
        summary: 'Open any Rive file and try everything in it. The file stays in your browser.',
        load: async () => (await import('./inspector/inspector')).InspectorPage,
      },
    ],
  },
];
