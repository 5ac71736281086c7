import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { install } from '../../generated/manual/install';
import { Hero } from '../hero/hero';
import { Prose } from '../manual/prose';
import { groups } from '../shell/navigation';
import { type SourceFile, SourceView } from '../shell/source-view';

@Component({
  selector: 'app-home',
  imports: [Hero, Prose, RouterLink, SourceView],
  templateUrl: './home.html',
  styleUrl: './home.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HomePage {
  readonly files = input.required<SourceFile[]>();

  protected readonly install = install;
  protected readonly groups = groups;
  /** The first is the poster's, in `ngx-rive.json`. */
  protected readonly colors = [
    { name: 'Mint', value: '#3fdcb0' },
    { name: 'Sky', value: '#55c2ff' },
    { name: 'Amber', value: '#ffc44d' },
    { name: 'Coral', value: '#ff6b81' },
  ];
  protected readonly color = signal(this.colors[0].value);
}
