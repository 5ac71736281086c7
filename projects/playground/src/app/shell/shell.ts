import { ChangeDetectionStrategy, Component, CSP_NONCE, inject, signal } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { sections } from '../examples';

/** The header and navigation around every page. */
@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  templateUrl: './shell.html',
  styleUrl: './shell.css',
  // Where Angular, in the browser, looks for the nonce that the server chose.
  host: { '[attr.ngCspNonce]': 'nonce' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Shell {
  protected readonly nonce = inject(CSP_NONCE);
  protected readonly sections = sections;
  protected readonly isMenuOpen = signal(false);
}
