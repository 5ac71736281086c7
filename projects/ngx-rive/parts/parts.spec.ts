import { Component, CSP_NONCE, PLATFORM_ID, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NgxRiveComponent, NgxRiveDirective } from 'ngx-rive';
import { NgxRiveAnchor, NgxRiveParts, rivePart } from 'ngx-rive/parts';
import { setUp } from '../test-support/mount';

/** Runs a template around `/puppet.riv`, on a canvas of twice its size. */
async function mount(template: string, state: object = {}, config = {}) {
  const { rive, logged } = setUp(config);
  @Component({
    imports: [NgxRiveComponent, NgxRiveDirective, NgxRiveAnchor, NgxRiveParts],
    template,
  })
  class Host {
    s = signal<any>({ src: '/puppet.riv', ...state });
    tag = signal<any>(null);
    part = (name: any) => TestBed.runInInjectionContext(() => rivePart(this.tag, name));
  }
  const fixture = TestBed.createComponent(Host);
  fixture.detectChanges();
  const host = fixture.componentInstance;
  const canvas = fixture.debugElement.query((it) => it.name === 'canvas');
  const tag = canvas.injector.get(NgxRiveDirective);
  host.tag.set(tag);
  rive.resize(tag.canvas, 400, 200);
  const set = async (changes: object) => {
    host.s.update((known) => ({ ...known, ...changes }));
    fixture.detectChanges();
    await rive.ready();
    await rive.step();
  };
  const anchor = (): HTMLElement => fixture.nativeElement.querySelector('p');
  return { rive, logged, fixture, tag, set, anchor, part: host.part };
}

const at = (x: number, y: number, rotation = 0) => ({
  x: expect.closeTo(x, 1),
  y: expect.closeTo(y, 1),
  rotation: expect.closeTo(rotation, 3),
});

const PUPPET = `<ngx-rive [src]="s().src" [artboard]="s().artboard" [stateMachine]="s().machine"
  [animations]="s().animations" [paused]="s().paused" [time]="s().time" [fit]="s().fit" [ngxRiveParts]="s().parts">
  <p [ngxRiveAnchor]="s().anchor"></p><i>stray</i></ngx-rive>`;

describe('rivePart', () => {
  it('follows a node and a bone through play, a seek back, and a new size', async () => {
    const { rive, tag, part } = await mount(PUPPET, { paused: true });
    const [dot, hand] = [part('Dot'), part('Hand')];
    expect(dot()).toBeNull();
    await rive.ready();
    expect([dot(), hand()]).toEqual([at(40, 60), at(200, 140)]);

    await tag.advance(1);
    expect(dot()).toEqual(at(200, 60));
    await tag.seek(0.5);
    expect(dot()).toEqual(at(120, 60));
    rive.resize(tag.canvas, 200, 200);
    await rive.step();
    expect(dot()).toEqual(at(60, 80));
  });

  it('follows a part that draws nothing, and finds one on a canvas at rest', async () => {
    const { rive, part, set } = await mount(PUPPET, { machine: 'Rest' });
    const mark = part('Mark');
    await rive.ready();
    await rive.step(60);
    expect(mark()).toEqual(at(200, 50));

    const name = signal('Dot');
    const late = part(name);
    await set({});
    expect(late()).toEqual(at(40, 60));
    name.set('Arm');
    await set({});
    expect(late()).toEqual(at(80, 140));
  });

  it('is null while there is no such part, and says once which there are', async () => {
    const { part, set, logged, tag } = await mount(PUPPET, { paused: true });
    const [dot, wrong] = [part('Dot'), part('Dott')];
    await set({});
    await tag.advance(1);
    await tag.seek(0);
    expect(wrong()).toBeNull();
    expect(logged.warn).toEqual([
      expect.stringMatching(
        /unknown-part.*"Dott" in artboard "Puppet" of \S*puppet.riv. It has: "Dot", "Mark", "Arm", "Hand".*"Export Name"/,
      ),
    ]);

    await set({ artboard: 'Bare' });
    expect(dot()).toBeNull();
    await set({ artboard: 'Puppet' });
    expect(dot()).toEqual(at(40, 60));
    await set({ src: null });
    expect(dot()).toBeNull();
  });

  it('fails a strict test for a wrong name', async () => {
    const { part, set } = await mount(PUPPET, {}, { strict: true });
    part('Dott');
    await expect(set({})).rejects.toThrow(/no part "Dott"/);
  });

  it('refuses a source that is no tag', async () => {
    const { set, logged } = await mount(PUPPET);
    const part = TestBed.runInInjectionContext(() => rivePart(signal({} as any), 'Dot'));
    await set({});
    expect(part()).toBeNull();
    expect(logged.warn).toEqual([
      expect.stringContaining('rivePart() takes a signal of an <ngx-rive>'),
    ]);
  });
});

describe('NgxRiveParts', () => {
  it.each([
    ['a state machine', {}],
    ['a linear animation', { animations: 'cross' }],
  ])('holds a value over %s from the first frame, and gives it back', async (_, state) => {
    const { rive, part, set, tag } = await mount(PUPPET, { ...state, parts: { Dot: { x: 0 } } });
    const dot = part('Dot');
    await rive.ready();
    expect(dot()).toEqual(at(100, 60));
    await rive.step(20);
    expect(dot()).toEqual(at(100, 60));

    await set({ paused: true });
    await tag.seek(0.25);
    expect(dot()).toEqual(at(100, 60));
    await set({ parts: { Dot: { x: 10, y: 0 } } });
    expect(dot()).toEqual(at(120, 50));
    await set({ parts: { Dot: { x: null } } });
    expect(dot()).toEqual(at(80, 60));
  });

  it('moves what hangs on a bone, and lets the canvas come to rest', async () => {
    const template = `<canvas ngxRive [src]="s().src" stateMachine="Rest" [fit]="s().fit" [ngxRiveParts]="s().parts"></canvas>`;
    const parts = { Arm: { length: 20.1, rotation: -Math.PI / 2, scaleX: 2 }, Mark: { x: 0.1 } };
    const { rive, part, set, tag } = await mount(template, { parts });
    const hand = part('Hand');
    await rive.ready();
    await rive.step(60);
    expect(hand()).toEqual(at(80, 59.6, -Math.PI / 2));
    const { frameCount } = tag.rive()!;
    await rive.step(10);
    expect(tag.rive()!.frameCount).toBe(frameCount);

    rive.resize(tag.canvas, 200, 200);
    await set({ fit: 'fill', parts: { Hand: { rotation: Math.PI / 4 } } });
    expect(hand()).toEqual(at(100, 140, Math.atan(2)));
  });

  it('skips each value that a part cannot take, and keeps the others', async () => {
    const parts = { Dot: { x: NaN, y: 0, length: 1, opacity: 1 }, Hand: { x: 1 }, Arm: 3 };
    const { part, set, logged } = await mount(PUPPET, { paused: true, parts });
    const dot = part('Dot');
    await set({});
    expect(dot()).toEqual(at(40, 50));
    expect(logged.warn.map((text) => text.replace(/^\[.*?] /, ''))).toEqual([
      'The "x" of the part "Dot" takes a finite number, not NaN.',
      'The part "Dot" takes the keys x, y, rotation, scaleX, scaleY, length, not "opacity".',
      'The part "Arm" takes an object, not 3.',
      'The part "Dot" of http://localhost/puppet.riv has no "length": it is no bone.',
      'The part "Hand" of http://localhost/puppet.riv has no "x": it starts at the end of its parent bone.',
    ]);
  });
});

describe('NgxRiveAnchor', () => {
  it('shows only while there is such a part, and stays through a restart', async () => {
    const { set, anchor, tag, fixture } = await mount(PUPPET, { paused: true, anchor: 'Dot' });
    expect(anchor().style.visibility).toBe('hidden');
    await set({});
    expect(anchor().style.visibility).toBe('');
    expect(fixture.nativeElement.textContent).not.toContain('stray');

    const styles: string[] = [];
    new MutationObserver(() => styles.push(anchor().style.visibility)).observe(anchor(), {
      attributes: true,
    });
    tag.reset();
    await set({});
    expect(styles).not.toContain('hidden');

    for (const changes of [{ anchor: 'None' }, { anchor: null }, { src: '/missing.riv' }]) {
      await set({ anchor: 'Dot' });
      expect(anchor().style.visibility).toBe('');
      await set(changes);
      expect(anchor().style.visibility).toBe('hidden');
    }
  });

  it("is hidden in the server's HTML, by a rule that a strict CSP accepts", () => {
    @Component({
      imports: [NgxRiveComponent, NgxRiveAnchor, NgxRiveParts],
      template: `<ngx-rive src="/puppet.riv" [ngxRiveParts]="{}"
        ><p ngxRiveAnchor="Dot">Hi</p></ngx-rive
      >`,
    })
    class Host {}
    TestBed.configureTestingModule({
      providers: [
        { provide: PLATFORM_ID, useValue: 'server' },
        { provide: CSP_NONCE, useValue: 'once' },
      ],
    });
    // This jsdom cannot parse the default sizes.
    jest.spyOn(console, 'error').mockImplementation(() => undefined);
    const fixture = TestBed.createComponent(Host);
    fixture.detectChanges();

    const anchor = fixture.nativeElement.querySelector('p');
    expect([getComputedStyle(anchor).display, anchor.hasAttribute('style')]).toEqual([
      'none',
      false,
    ]);
    expect(document.querySelector('style[ngx-rive-styles]')!.getAttribute('nonce')).toBe('once');
  });

  it.each([
    '<canvas ngxRive [src]="s().src"></canvas><p ngxRiveAnchor="Dot"></p>',
    '<ngx-rive [src]="s().src"><div><p ngxRiveAnchor="Dot"></p></div></ngx-rive>',
  ])('says where it belongs in %s', async (template) => {
    const { set, logged } = await mount(template);
    await set({});
    expect(logged.warn).toEqual([expect.stringContaining('a direct child of <ngx-rive>')]);
  });
});
