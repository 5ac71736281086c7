import { Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { riveFile } from 'ngx-rive/core';
import { readFileSync } from 'node:fs';
import { files } from '../../test-support/fixtures';
import { respond, setUp, stubFetch } from '../../test-support/mount';
import { sharedFiles } from '../../test-support/shared-files';
import { LAST_TESTED_VERSION, PRIVATE_MEMBERS } from './members';

const read = (build: string, file: string) =>
  readFileSync(`node_modules/@rive-app/${build}/${file}`, 'latin1');
const versionOf = (build: string) => JSON.parse(read(build, 'package.json')).version;

const inWasm = ['textValueRunCount', 'textValueRunByIndex', 'cdnBaseUrl'];

const onlySomeUses = {
  // A view model's `instance()` is public, and WebAssembly has an `instance` of its own.
  instance: /(?<=\w\w\.)instance\b(?!\(| = func)/g,
  // A view model instance's `artboard()` is public.
  artboard: /\bartboard\b(?!\(| = func)/g,
  // A typed array has a `buffer` too.
  buffer: /(?<=this\.)buffer\b/g,
};

/** As much of Web Audio as the runtime's mixer needs to start. */
class SilentAudioContext {
  sampleRate = 48_000;
  createScriptProcessor = () => ({ connect() {}, disconnect() {} });
  async resume() {}
  async suspend() {}
  async close() {}
}

/** A copy of the runtime in which a member has another name, as a later version may give it. */
function runtimeWithout(member: string, build = 'canvas') {
  const otherName = `${member.slice(0, -1)}$`;
  const script = read(build, 'rive.js');
  const uses = onlySomeUses[member] ?? `\\b${member}\\b`;
  const renamed = script.replace(new RegExp(uses, 'g'), () => otherName);
  const wasm = read(build, 'rive.wasm');
  const renamedWasm = inWasm.includes(member) ? wasm.replace(member, () => otherName) : wasm;
  expect(renamed === script && renamedWasm === wasm).toBe(false);

  const module = { exports: {} };
  new Function('module', 'exports', renamed)(module, module.exports);
  return {
    runtime: async () => module.exports,
    wasmBinary: Uint8Array.from(Buffer.from(renamedWasm, 'latin1')),
  };
}

const naming = (member: string, build = 'canvas') =>
  expect.stringMatching(
    `@rive-app/${build}@${versionOf(build)}.* has no "${member}".* tested with is ${LAST_TESTED_VERSION}`,
  );

const members = Object.entries(PRIVATE_MEMBERS);
const essential = members.filter(([, loss]) => !loss).map(([name]) => name);
const ofSemantics = ['fireAction', 'requestFocus'];
const optional = members
  .filter(([name, loss]) => loss && !['images', ...ofSemantics].includes(name))
  .map(([name]) => name);

const font = () =>
  readFileSync(require.resolve('@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf'));

beforeEach(() => {
  jest.spyOn(console, 'log').mockImplementation(() => undefined);
  // Each copy of the runtime must make its own.
  Reflect.deleteProperty(globalThis, 'miniaudio');
});

describe('a runtime that has renamed a private member', () => {
  it('is told apart from the installed one, which is the last tested', () => {
    expect(versionOf('canvas')).toBe(LAST_TESTED_VERSION);
  });

  it.each(essential)('fails the canvas, naming %s and both versions', async (member) => {
    const { show } = setUp(runtimeWithout(member));
    const { directive } = await show({ src: '/lab.riv' });
    expect([directive.status(), directive.error()?.message]).toEqual(['failed', naming(member)]);
  });

  it.each(optional)('plays on, hears clicks and warns once of %s', async (member) => {
    const { show, rive, logged } = setUp({
      ...runtimeWithout(member),
      files: { '/a.ttf': font },
    });
    Object.assign(globalThis, { AudioContext: SilentAudioContext });
    // Between them, these canvases use every member.
    const lab = await show({ src: '/lab.riv', values: { photo: '/cyan.png', face: '/a.ttf' } });
    const file = riveFile({ src: '/text.riv' }, { injector: TestBed.inject(Injector) });
    await rive.until(() => !!file.riveFile());
    const text = await show({ riveFile: file.riveFile() });
    text.directive.textRun('no such run');
    await (await show({ src: '/sound.riv', assets: { beep: '/tone.wav' } })).click();
    stubFetch(() => respond(files['/cyan.png']));
    jest.spyOn(XMLHttpRequest.prototype, 'send').mockImplementation(() => undefined);
    await show({ src: '/hosted.riv', enableRiveAssetCDN: true });
    const clock = await show({ src: '/clock.riv' });
    await show({ src: '/cards.riv', values: { left: 'Plain' } });

    await show({ src: '/lab.riv', time: 1 });
    await show({
      src: '/lab.riv',
      artboard: 'Pet',
      speed: -1,
      animations: member === 'animations' ? null : 'idle',
    });

    await lab.click();
    lab.set({ paused: true, values: { level: 5 } });
    await rive.step(5);
    expect(lab.directive.status()).toBe('success');
    expect(lab.shown().boolean('on')!.value).toBe(true);
    expect(lab.shown().number('level')!.value).toBe(5);
    expect(clock.shown().number('x')!.value).toBeGreaterThan(0);
    expect(logged.warn.filter((line) => line.includes('runtime-load'))).toEqual([naming(member)]);
    expect(logged.error).toEqual([]);
  });

  (sharedFiles.length ? it : it.skip).each(ofSemantics)(
    'shows semantics, and warns of %s',
    async (member) => {
      const { show, rive, logged } = setUp(runtimeWithout(member));
      await show({ src: '/semantic_warning_exp4.riv', riveOptions: { semanticsMode: 'enabled' } });
      await rive.step(3);
      expect(document.querySelector('[role=region] [role=button]')).not.toBeNull();
      expect(logged.warn).toEqual([naming(member)]);
    },
  );

  it('warns of images, which only a WebGL build has', async () => {
    const { rive, logged } = setUp({
      ...runtimeWithout('images', 'webgl2'),
      assets: { picture: '/cyan.png' },
    });
    const file = riveFile({ src: '/frame.riv' }, { injector: TestBed.inject(Injector) });
    await rive.until(() => file.status() !== 'loading');
    expect([file.status(), logged.warn]).toEqual(['success', [naming('images', 'webgl2')]]);
  });
});
