import type { Logger, NativeRuntime, NgxRiveLogEntry, RiveModule } from 'ngx-rive/common';

// The runtime has no hook for its messages. So the console is replaced, for just the moments at which
// the runtime takes hold of it or is about to write to it.

type Print = (...details: unknown[]) => void;

/** The methods of a `Rive` that may print a notice of deprecation. */
const DEPRECATING =
  /^(on|play|pause|stop|reset|load|scrub|stateMachineInputs|\w+AtPath|\w+TextRunValue)$/;

/** The WASM outlives an app, so it prints to the log of the last one to have started it. */
const logs = new WeakMap<RiveModule['RuntimeLoader'], Logger>();
const overheard = new WeakSet<object>();

/**
 * Starts the WASM, which binds the console once, as it starts. What it and a file's scripts print goes to
 * the app's `logger` if there is one. Its one false alarm goes nowhere: the only way to learn whether an
 * artboard has a view model is to ask for it, and it prints an error when there is none.
 */
export async function startWasm(module: RiveModule, log: Logger): Promise<NativeRuntime> {
  const { RuntimeLoader: loader } = module;
  logs.set(loader, log);
  const output = (method: 'log' | 'error', level: NgxRiveLogEntry['level']): Print => {
    const original = console[method];
    const print: Print = (...details) => {
      const message = details.join(' ');
      if (
        !message.startsWith('Could not find a View Model linked to') &&
        !collect(module, level, message)
      ) {
        (console[method] === print ? original : console[method])(...details);
      }
    };
    return print;
  };
  const prints = { log: output('log', 'debug'), error: output('error', 'error') };
  const native = await withConsole(prints, () => loader.awaitInstance());
  if (log.isCollected) {
    overhearMethods(module);
    overhearScripts(module, native);
  }
  return native;
}

/** Runs work in which the runtime may print a notice. The app's listeners may print meanwhile, and are left to. */
export function overhear<Result>(module: RiveModule, work: () => Result): Result {
  if (!logs.get(module.RuntimeLoader)?.isCollected) {
    return work();
  }
  const original = console.warn;
  const warn: Print = (...details) =>
    /^\[?Rive\b/.test(typeof details[0] === 'string' ? details[0] : '')
      ? collect(module, 'warning', details.join(' '))
      : original(...details);
  return withConsole({ warn }, work);
}

function overhearMethods(module: RiveModule): void {
  const methods = module.Rive.prototype as unknown as Record<
    string,
    (...given: unknown[]) => unknown
  >;
  if (!overheard.has(methods)) {
    overheard.add(methods);
    for (const name of Object.getOwnPropertyNames(methods).filter((each) =>
      DEPRECATING.test(each),
    )) {
      const method = methods[name];
      methods[name] = function (...given) {
        return overhear(module, () => method.apply(this, given));
      };
    }
  }
}

/** After each frame, newer runtimes print whatever their scripts' host has to complain of. */
function overhearScripts(module: RiveModule, native: NativeRuntime): void {
  const { riveScripting: scripts } = native as { riveScripting?: { frameBoundary?(): string[] } };
  const take = scripts?.frameBoundary?.bind(scripts);
  if (scripts && take && !overheard.has(scripts)) {
    overheard.add(scripts);
    scripts.frameBoundary = () =>
      [...take()].filter((message) => !collect(module, 'warning', message));
  }
}

/** False if there is no `logger`, and the console should have it. */
function collect(module: RiveModule, level: NgxRiveLogEntry['level'], message: string): boolean {
  const log = logs.get(module.RuntimeLoader);
  if (log?.isCollected) {
    // The WASM is in the middle of a call, and the logger may do anything.
    queueMicrotask(() => log.notice?.({ level, code: 'runtime-output', message }));
  }
  return !!log?.isCollected;
}

function withConsole<Result>(
  methods: Partial<Record<'log' | 'warn' | 'error', Print>>,
  work: () => Result,
): Result {
  const originals = Object.keys(methods).map((name) => [name, console[name as 'log']]);
  Object.assign(console, methods);
  try {
    return work();
  } finally {
    Object.assign(console, Object.fromEntries(originals));
  }
}
