import type { InputSignal, OutputRef, Signal } from '@angular/core';
import * as ngx from 'ngx-rive';
import type { Shop } from '../recorded/shop';
import type { AlignmentName, Bytes, FitName } from './config';
import { given, is, type Maybe } from './helpers';

type Values = ngx.NgxRiveValues<Shop>;

const component = given<ngx.NgxRiveComponent<Values>>();
const directive = given<ngx.NgxRiveDirective<Values>>();
is<ngx.NgxRiveBase<Values>>(component, directive);
is<ngx.NgxRiveBase>(component, directive);
is<ngx.NgxRiveComponent>(component, new ngx.NgxRiveComponent());
is<ngx.NgxRiveDirective>(directive, new ngx.NgxRiveDirective());

for (const view of [component, directive, given<ngx.NgxRiveBase<Values>>()]) {
  is<InputSignal<Maybe<string>>>(view.src, view.artboard, view.stateMachine, view.riveId);
  is<Maybe<string | readonly string[]>>(view.stateMachines(), view.animations());
  is<Maybe<Bytes>>(view.buffer());
  is<Maybe<ngx.RiveFile>>(view.riveFile());
  is<Maybe<ngx.Layout>>(view.layout());
  is<Maybe<ngx.Fit | FitName>>(view.fit());
  is<Maybe<ngx.Alignment | AlignmentName>>(view.alignment());
  is<Maybe<'eager' | 'lazy'>>(view.loading());
  is<Maybe<'ignore' | 'pause'>>(view.reducedMotion());
  is<Maybe<ngx.AssetLoadCallback>>(view.assetLoader());
  is<Maybe<ngx.NgxRiveAssets>>(view.assets());
  is<Maybe<ngx.NgxRiveOptions>>(view.riveOptions());
  is<Maybe<Values>>(view.values());
  is<number | undefined>(view.customDevicePixelRatio(), view.layoutScaleFactor(), view.maxFps());
  is<number>(view.volume());
  is<boolean>(view.autoBind(), view.autoplay(), view.paused(), view.priority());
  is<boolean>(view.automaticallyHandleEvents(), view.enableRiveAssetCDN());
  is<boolean>(view.fitCanvasToArtboardHeight(), view.isTouchScrollEnabled());
  is<boolean>(view.shouldDisableRiveListeners(), view.shouldResizeCanvasToContainer());
  is<boolean>(view.shouldUseIntersectionObserver());
  is<boolean>(view.useDevicePixelRatio(), view.useOffscreenRenderer());
  is<OutputRef<ngx.Rive>>(view.riveReady);
  is<OutputRef<ngx.NgxRiveError>>(view.riveLoadError);
  is<OutputRef<ngx.RiveEventPayload>>(view.riveEvent);
  is<OutputRef<string[]>>(view.riveStateChange);
  is<OutputRef<Values>>(view.valuesChange);
}

is<Signal<ngx.NgxRiveDirective<Values>>>(component.directive);
is<Maybe<string>>(component.directive().src(), component.ariaLabel());
is<Maybe<number>>(component.directive().values()?.visits);
is<string | null>(component.role());
is<Signal<ngx.Rive | null>>(component.rive, directive.rive);

is<HTMLCanvasElement>(directive.canvas);
is<ngx.NgxRiveElement>(directive.container());
is<Signal<ngx.FileStatus>>(directive.status);
is<Signal<ngx.NgxRiveError | null>>(directive.error);
is<Signal<ngx.NgxRiveContents | null>>(directive.contents);
is<Signal<boolean>>(directive.isPlaying);
is<Promise<Blob>>(directive.snapshot(), directive.snapshot('image/webp'));
is<ngx.NgxRiveStringRef>(directive.textRun('title'), directive.textRun('title', 'Sign'));
is<Signal<ngx.StateMachineInput | null>>(
  directive.stateMachineInput('Door', 'knock'),
  directive.stateMachineInput('Door', 'angle', given<number | boolean>()),
);
directive.play();
directive.pause();
directive.stop();
directive.reset();
directive.reload();

is<Signal<ngx.NgxRiveDirective | null>>(new ngx.NgxRiveRegistry().get('shop'));
