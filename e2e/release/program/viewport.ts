import { type ElementRef, type Injector, type Signal, signal } from '@angular/core';
import * as ngx from 'ngx-rive';
import { given, is, type Maybe } from './helpers';

const injection: ngx.NgxRiveInjectorOptions = { injector: given<Injector>() };
const canvas = given<Signal<Maybe<HTMLCanvasElement | ElementRef<HTMLCanvasElement>>>>();
is<ngx.NgxRiveElement<HTMLCanvasElement>>(canvas());

const size: Signal<ngx.NgxRiveSize> = ngx.containerSize(canvas);
ngx.containerSize(canvas, given<boolean | Signal<boolean>>(), injection);
is<number>(size().width, size().height);
is<Signal<number>>(ngx.devicePixelRatio(), ngx.devicePixelRatio(2));
ngx.devicePixelRatio(given<Signal<number | undefined>>(), injection);
is<Signal<boolean>>(ngx.prefersReducedMotion(), ngx.prefersReducedMotion(injection));

const options: ngx.NgxRiveResizeOptions = {
  customDevicePixelRatio: 2,
  fitCanvasToArtboardHeight: true,
  shouldResizeCanvasToContainer: true,
  useDevicePixelRatio: true,
};
const props: ngx.NgxRiveResizeProps = {
  canvas,
  container: given<Signal<Maybe<Element | ElementRef<Element>>>>(),
  riveLoaded: signal(true),
  artboardBounds: given<Signal<Maybe<ngx.Bounds>>>(),
  options: signal(options),
  onCanvasHasResized: (surface: ngx.NgxRiveSurface) =>
    is<number>(surface.width, surface.height, surface.pixelRatio),
};
ngx.resizeCanvas(props, injection);
ngx.resizeCanvas({ ...props, options });
ngx.resizeCanvas({ canvas, container: canvas, riveLoaded: signal(true) });

const observer = new ngx.NgxRiveIntersectionObserver();
is<() => void>(observer.observe(document.body, (entry) => is<IntersectionObserverEntry>(entry)));
observer.unobserve(document.body);
