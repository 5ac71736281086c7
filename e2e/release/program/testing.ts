import type { EnvironmentProviders } from '@angular/core';
import type { ComponentFixture } from '@angular/core/testing';
import * as testing from 'ngx-rive/testing';
import { config } from './config';
import { given, is } from './helpers';

const file: testing.NgxRiveTestFile = given<
  Uint8Array | (() => Uint8Array | Promise<Uint8Array>)
>();
const testConfig: testing.NgxRiveTestingConfig = {
  ...config,
  maxFileBytes: 1024,
  files: { 'shop.riv': file },
  root: given<string | readonly string[]>(),
};
is<EnvironmentProviders>(testing.provideRiveTesting(), testing.provideRiveTesting(testConfig));

const rive = new testing.NgxRiveTesting([]);
is<readonly string[]>(rive.requests);
is<Promise<void>>(rive.ready(), rive.ready(given<ComponentFixture<unknown>>()));
is<Promise<void>>(rive.advance(1), rive.step(), rive.step(2, 16));
is<Promise<void>>(rive.until(() => true));
rive.resize(document.body, 300, 200);
rive.setPixelRatio(2);
rive.setReducedMotion(true);
rive.setVisible(document.body, false);
