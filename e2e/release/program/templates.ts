import { Component, type ElementRef, signal } from '@angular/core';
import * as ngx from 'ngx-rive';
import { NgxRiveInspector } from 'ngx-rive/inspector';
import type { Shop } from '../recorded/shop';
import type { AlignmentName, Bytes, FitName } from './config';
import { given, is, type Maybe } from './helpers';
import { Framed, Looping } from './subclasses';

type Values = ngx.NgxRiveValues<Shop>;

@Component({
  selector: 'app-templates',
  imports: [ngx.NgxRiveComponent, ngx.NgxRiveDirective, NgxRiveInspector, Framed, Looping],
  templateUrl: './templates.html',
})
export class Templates {
  readonly text = given<Maybe<string>>();
  readonly names = given<Maybe<string | readonly string[]>>();
  readonly flag = given<Maybe<boolean | string> | ngx.NgxRiveBooleanInput>();
  readonly amount = given<Maybe<number | string> | ngx.NgxRiveNumberInput>();
  readonly buffer = given<Maybe<Bytes>>();
  readonly riveFile = given<Maybe<ngx.RiveFile>>();
  readonly layout = given<Maybe<ngx.Layout>>();
  readonly fit = given<Maybe<ngx.Fit | FitName>>();
  readonly alignment = given<Maybe<ngx.Alignment | AlignmentName>>();
  readonly loading = given<Maybe<'eager' | 'lazy'>>();
  readonly reducedMotion = given<Maybe<'ignore' | 'pause'>>();
  readonly assetLoader = given<Maybe<ngx.AssetLoadCallback>>();
  readonly assets = given<Maybe<ngx.NgxRiveAssets>>();
  readonly riveOptions = given<Maybe<ngx.NgxRiveOptions>>();
  readonly container = given<Maybe<Element | ElementRef<Element>>>();
  readonly values = given<Maybe<Values>>();
  readonly model = signal<Values>({ title: 'Shop' });

  // An output that is gone would count as a DOM event, which none of these accepts.
  readonly onReady = is<ngx.Rive>;
  readonly onError = is<ngx.NgxRiveError>;
  readonly onEvent = is<ngx.RiveEventPayload>;
  readonly onStates = is<string[]>;
  readonly onValues = is<Values>;
}

const inspector = new NgxRiveInspector();
is<Maybe<ngx.NgxRiveComponent | ngx.NgxRiveDirective>>(inspector.for());
is<Maybe<string>>(inspector.fileName());
