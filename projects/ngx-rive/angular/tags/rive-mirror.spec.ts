import { Component, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NgxRiveComponent, NgxRiveMirror } from 'ngx-rive/core';
import { setUp } from '../../test-support/mount';

@Component({
  imports: [NgxRiveComponent, NgxRiveMirror],
  template: `
    @if (hasSource()) {
      <ngx-rive [src]="src()" [loading]="loading()" [values]="values()" />
    }
    @if (hasMirror()) {
      <canvas class="mirror" [ngxRiveMirror]="given() ?? source()"></canvas>
    }
  `,
})
class Page {
  readonly src = signal('/clock.riv');
  readonly loading = signal<'eager' | 'lazy'>('eager');
  readonly values = signal({});
  readonly hasSource = signal(true);
  readonly hasMirror = signal(true);
  readonly given = signal<any>(undefined);
  readonly source = viewChild(NgxRiveComponent);
}

async function mount(prepare: (page: Page) => void = () => undefined, isSourceVisible = true) {
  const { rive, logged } = setUp();
  const fixture = TestBed.createComponent(Page);
  const page = fixture.componentInstance;
  prepare(page);
  fixture.detectChanges();
  const mirror: HTMLCanvasElement = fixture.nativeElement.querySelector('.mirror');
  const source = page.source()!;
  rive.setVisible(source.canvas, isSourceVisible);
  const copy = jest.spyOn(mirror.getContext('2d')!, 'drawImage');
  await rive.ready(fixture);
  await rive.until(() => copy.mock.calls.length > 0);
  const copiesIn = async (frames: number) => {
    await rive.step(2);
    copy.mockClear();
    await rive.step(frames);
    return copy.mock.calls.length;
  };
  return { rive, logged, page, source, mirror, copy, copiesIn };
}

describe('a mirror', () => {
  it('copies each new picture once, and has no instance of its own', async () => {
    const { rive, source, copy, copiesIn } = await mount();

    expect(await copiesIn(5)).toBe(5);
    expect(copy.mock.lastCall![0]).toBe(source.canvas);
    expect(rive.requests).toHaveLength(1);
  });

  it('copies nothing while frames change nothing, and once for a write', async () => {
    const { rive, page, source, copy, copiesIn } = await mount((it) => it.src.set('/lab.riv'));
    await rive.step(10);
    source.rive()!.drawFrame();
    expect(await copiesIn(5)).toBe(0);

    page.values.set({ tint: '#0000ff' });
    await rive.step(5);
    expect(copy).toHaveBeenCalledTimes(1);
  });

  it('keeps its source running for just as long as it is on screen', async () => {
    const { rive, page, source, mirror, copiesIn } = await mount(undefined, false);
    const secondsIn = async (frames: number) => {
      await rive.step(2);
      const before = source.currentTime();
      await rive.step(frames);
      return source.currentTime() - before;
    };
    expect(await secondsIn(6)).toBeCloseTo(0.1);

    rive.setVisible(mirror, false);
    expect(await secondsIn(6)).toBe(0);

    rive.setVisible(mirror, true);
    expect(await copiesIn(3)).toBe(3);

    page.hasMirror.set(false);
    expect(await secondsIn(6)).toBe(0);
  });

  it('copies nothing off screen, and catches up with a source at rest when it is back', async () => {
    const { rive, source, mirror, copy, copiesIn } = await mount();
    rive.setVisible(mirror, false);
    expect(await copiesIn(3)).toBe(0);

    source.pause();
    rive.setVisible(mirror, true);
    await rive.step(3);
    expect(copy).toHaveBeenCalledTimes(1);
  });

  it('opens no context until it is seen, and then at its own size', async () => {
    const { rive } = setUp();
    const fixture = TestBed.createComponent(Page);
    fixture.detectChanges();
    const mirror: HTMLCanvasElement = fixture.nativeElement.querySelector('.mirror');
    const sizes: number[][] = [];
    const open = mirror.getContext.bind(mirror);
    mirror.getContext = ((type: '2d') => (
      sizes.push([mirror.width, mirror.height]),
      open(type)
    )) as any;
    rive.setVisible(mirror, false);
    rive.resize(mirror, 24, 24);
    await rive.ready(fixture);
    await rive.step(5);
    expect(sizes).toEqual([]);

    rive.setVisible(mirror, true);
    await rive.step(5);
    expect(sizes).toEqual([[24, 24]]);
  });

  it('copies a still picture again when the browser gives its context back', async () => {
    const { rive, source, mirror, copy, copiesIn } = await mount();
    source.pause();
    expect(await copiesIn(3)).toBe(0);
    mirror.dispatchEvent(new Event('contextrestored'));
    await rive.step(3);
    expect(copy).toHaveBeenCalledTimes(1);
  });

  it('loads a lazy source that is far away', async () => {
    const { source } = await mount((page) => page.loading.set('lazy'), false);

    expect(source.status()).toBe('success');
  });

  it('follows its own size and the pixel ratio, with the picture in its middle', async () => {
    const { rive, source, mirror, copy } = await mount();
    source.pause();
    rive.resize(mirror, 40, 60);
    rive.setPixelRatio(2);
    await rive.step();

    expect([mirror.width, mirror.height]).toEqual([80, 120]);
    expect(copy.mock.lastCall!.slice(1)).toEqual([0, 40, 80, 40]);
  });

  it('keeps the last picture of a source that is destroyed, even through a resize', async () => {
    const { rive, logged, page, source, mirror } = await mount();
    page.given.set(source);
    await rive.step();
    const wipe = jest.spyOn(mirror.getContext('2d')!, 'clearRect');
    page.hasSource.set(false);
    await rive.step();
    rive.resize(mirror, 40, 60);
    await rive.step();

    expect(wipe).not.toHaveBeenCalled();
    expect([mirror.width, mirror.height]).toEqual([300, 150]);
    expect(logged).toEqual({ warn: [], error: [] });
  });

  it('says so when it is given an element in place of a directive', async () => {
    const { rive, logged, page, source } = await mount();
    page.given.set(source.canvas);
    await rive.step();

    expect(logged.warn).toEqual([expect.stringContaining('#source="ngxRive"')]);
  });
});
