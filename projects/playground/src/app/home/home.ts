import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { RouterLink } from '@angular/router';
import { NgxRiveComponent } from 'ngx-rive';
import { type SourceFile, SourceView } from '../shell/source-view';
import { Speedometer } from '../speedometer/speedometer';

@Component({
  selector: 'app-home',
  imports: [FormsModule, NgxRiveComponent, RouterLink, SourceView, Speedometer],
  templateUrl: './home.html',
  styleUrl: './home.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HomePage {
  readonly files = input.required<SourceFile[]>();

  protected readonly speed = signal(64);
  protected readonly accent = signal('#3fdcb0');
  protected readonly features = [
    { path: 'data-binding', title: 'Typed signals', text: 'A wrong path fails to compile.' },
    { path: 'parallax', title: 'Server rendering', text: 'Posters, preloads, hydration.' },
    { path: 'scroll', title: 'Idle when unseen', text: 'No frames at rest or off screen.' },
    { path: 'inspector', title: 'An inspector', text: 'Drop in a file, copy a template.' },
  ];
}
