import {
  Directive,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
  type DoCheck,
  type EnvironmentProviders,
  type Type,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import type {} from '../../harness/page-api';

/** What the root of every Angular page shares, so that the pages differ only by their wrapper. */
@Directive()
export class Host implements DoCheck {
  protected readonly setup = window.benchSetup;
  protected readonly cells = Array.from({ length: this.setup.count }, (_, index) => index);

  ngDoCheck(): void {
    window.probe.counts.changeDetections++;
  }
}

/** Starts the app: with zone.js if the page has it, else zoneless. */
export function start(root: Type<unknown>, ...providers: EnvironmentProviders[]): void {
  const scheduling =
    'Zone' in window ? provideZoneChangeDetection() : provideZonelessChangeDetection();
  void bootstrapApplication(root, { providers: [scheduling, ...providers] });
}
