import { ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NgxRiveComponent, NgxRiveError } from 'ngx-rive/core';
import { NgxRiveTesting, NgxRiveTestingConfig, provideRiveTesting } from 'ngx-rive/testing';
import { files } from './fixtures';
import { sharedFolder } from './shared-files';

/** Sets the test bed up with the fixtures. Warnings and errors are collected, not printed. */
export function setUp(config: NgxRiveTestingConfig = {}) {
  const logged = { warn: [] as string[], error: [] as string[] };
  for (const level of ['warn', 'error'] as const) {
    jest
      .spyOn(console, level)
      .mockImplementation((...parts) => logged[level].push(parts.join(' ')));
  }
  TestBed.configureTestingModule({
    providers: [
      provideRiveTesting({ root: sharedFolder, ...config, files: { ...files, ...config.files } }),
    ],
  });
  const rive = TestBed.inject(NgxRiveTesting);

  /** Adds an `<ngx-rive>` and runs its first change detection. */
  function add(
    inputs: Record<string, unknown> = {},
    outputs: Record<string, (value: any) => void> = {},
  ) {
    const fixture = TestBed.createComponent(NgxRiveComponent);
    // The test bed takes each root element out of the page when it makes the next.
    fixture.nativeElement.removeAttribute('id');
    const component = fixture.componentInstance;
    Object.entries(outputs).forEach(([name, handler]) =>
      (component as any)[name].subscribe(handler),
    );
    const set = (changes: Record<string, unknown>) => {
      Object.entries(changes).forEach(([name, value]) =>
        fixture.componentRef.setInput(name, value),
      );
      fixture.detectChanges();
    };
    set(inputs);
    const directive = component.directive();
    rive.resize(directive.canvas, 200, 100);

    return {
      fixture,
      component,
      directive,
      set,
      destroy: () => {
        fixture.destroy();
        fixture.nativeElement.remove();
      },
      /** Starts to collect what `riveLoadError` emits. */
      errors: () => {
        const errors: NgxRiveError[] = [];
        component.riveLoadError.subscribe((error) => errors.push(error));
        return errors;
      },
      /** The shown instance, through the runtime's own API. */
      shown: () => directive.rive()!.viewModelInstance!,
      click: async (clientX = 50, clientY = 50) => {
        for (const type of ['mousedown', 'mouseup']) {
          directive.canvas.dispatchEvent(new MouseEvent(type, { clientX, clientY }));
          await rive.step();
        }
      },
    };
  }

  /** Adds an `<ngx-rive>` and waits for it. */
  async function show(...parameters: Parameters<typeof add>) {
    const view = add(...parameters);
    await rive.ready();
    return view;
  }

  return { rive, add, show, logged };
}

/** A file that arrives, or fails, when the test says so. */
export function deferred() {
  let resolve!: (bytes: Uint8Array) => void;
  let reject!: (cause: unknown) => void;
  const promise = new Promise<Uint8Array>((...callbacks) => ([resolve, reject] = callbacks));
  return { file: () => promise, resolve, reject };
}

/** A file that never arrives. */
export const stalled = () => new Promise<Uint8Array>(() => undefined);

/** Starts to collect what reaches Angular's `ErrorHandler`. */
export function appErrors() {
  const errors: unknown[] = [];
  jest
    .spyOn(TestBed.inject(ErrorHandler), 'handleError')
    .mockImplementation((it) => void errors.push(it));
  return errors;
}

/** As much of a `Response` as the library reads. jsdom has none. */
export function respond(
  bytes: Uint8Array,
  headers: Record<string, string> = {},
  status = 200,
): any {
  const chunks = [bytes];
  const read = async () => ({ done: !chunks.length, value: chunks.pop() });
  return {
    ok: status === 200,
    status,
    statusText: '',
    headers: { get: (name: string) => headers[name] ?? null },
    body: { getReader: () => ({ read, cancel: async () => undefined }) },
  };
}

/** Gives the page a global `fetch`, which hosted assets use. */
export function stubFetch(answer: (url: string, init: RequestInit) => unknown) {
  const fetch = jest.fn(async (url, init) => answer(url, init));
  Object.assign(globalThis, { fetch });
  return fetch;
}

afterEach(() => {
  jest.useRealTimers();
  Reflect.deleteProperty(globalThis, 'fetch');
  TestBed.resetTestingModule();
  jest.restoreAllMocks();
});
