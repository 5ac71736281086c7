/** A page of the playground. */
export interface PlaygroundRoute {
  path: string;
  heading: string;
  /** It fetches a file from another origin, which a test has to answer. */
  remote?: boolean;
  /** It starts with a load that fails on purpose, so it draws nothing at first. */
  failsFirst?: boolean;
  /** It loads nothing until the visitor reaches for its canvas. */
  waits?: boolean;
  /** What the browser or the runtime logs because of what the page sets out to show. */
  logs?: RegExp;
}

export const routes: PlaygroundRoute[] = [
  { path: '/', heading: 'Rive for Angular', waits: true },
  { path: '/simple', heading: 'Simple' },
  { path: '/values', heading: 'Values' },
  { path: '/data-binding', heading: 'Data binding' },
  { path: '/list-binding', heading: 'Lists' },
  { path: '/image-binding', heading: 'Images' },
  { path: '/assets', heading: 'Assets' },
  { path: '/events', heading: 'Events', logs: /^\[Rive: (rive-events|state-machine-inputs)]/ },
  {
    path: '/state-machine-input',
    heading: 'State machine input',
    logs: /^\[Rive: state-machine-inputs]/,
  },
  { path: '/responsive-layout', heading: 'Responsive layout' },
  { path: '/scroll', heading: 'Scroll' },
  { path: '/crowd', heading: 'Crowd' },
  { path: '/timeline', heading: 'Timeline' },
  {
    path: '/error-recovery',
    heading: 'Error recovery',
    failsFirst: true,
    logs: /^(Failed to load resource|NgxRiveError: \S+missing\.riv).*404/,
  },
  { path: '/remote', heading: 'Remote file', remote: true },
  { path: '/calculator', heading: 'Calculator' },
  { path: '/parallax', heading: 'Parallax' },
  { path: '/greeting', heading: 'Greeting' },
  { path: '/lip-sync', heading: 'Lip sync' },
  { path: '/inspector', heading: 'Inspector', logs: /^\[Rive: (rive|state-change)-events]/ },
];
