import { Location, ViewportScroller } from '@angular/common';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  CSP_NONCE,
  type ElementRef,
  inject,
  Injector,
  signal,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, Router, RouterLink, RouterOutlet } from '@angular/router';
import { groups, pathOf } from './navigation';

/** The header and navigation around every page. */
@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  templateUrl: './shell.html',
  styleUrl: './shell.css',
  host: {
    // Where Angular, in the browser, looks for the nonce that the server chose.
    '[attr.ngCspNonce]': 'nonce',
    '(window:popstate)': 'closeMenu()',
    '(window:pagehide)': 'closeMenu()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Shell {
  private readonly location = inject(Location);
  private readonly injector = inject(Injector);
  private readonly main = viewChild.required<ElementRef<HTMLElement>>('main');
  private readonly menu = viewChild.required<ElementRef<HTMLElement>>('menu');

  protected readonly nonce = inject(CSP_NONCE);
  protected readonly groups = groups.map(({ title, examples, pages }) => ({
    title,
    links: [...examples, ...pages],
    lists: [
      { caption: 'Examples', links: examples },
      { caption: 'Manual', links: pages },
    ].filter(({ links }) => links.length),
  }));

  protected readonly path = signal(pathOf(this.location.path()));
  protected readonly contentUrl = computed(() => `${this.path()}#content`);
  protected readonly openGroup = computed(
    () =>
      this.groups.find(({ links }) => links.some(({ path }) => path === this.path())) ??
      this.groups[0],
  );

  constructor() {
    // The router ignores `scroll-padding`, which keeps a heading clear of the phone's header.
    inject(ViewportScroller).setOffset(() => [
      0,
      parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop),
    ]);

    inject(Router)
      .events.pipe(takeUntilDestroyed())
      .subscribe((event) => {
        if (!(event instanceof NavigationEnd) || pathOf(event.url) === this.path()) return;
        this.path.set(pathOf(event.url));
        // The router itself focuses the heading that a fragment names.
        if (event.url.includes('#')) return;
        afterNextRender(() => this.focusContent(), { injector: this.injector });
      });
  }

  /** Has the keyboard and a screen reader go on from the page's heading. */
  protected focusContent(options: FocusOptions = { preventScroll: true }): void {
    const heading = this.main().nativeElement.querySelector('h1');
    heading?.setAttribute('tabindex', '-1');
    heading?.focus(options);
  }

  protected closeMenu(): void {
    this.menu().nativeElement.togglePopover(false);
  }
}
