import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  ViewEncapsulation,
} from '@angular/core';
import type { NgxRiveComponent, NgxRiveDirective } from 'ngx-rive/core';
import { Field, type FieldValue } from './controls/field';
import { Fold } from './controls/fold';
import { PropertyGroup } from './controls/property-group';
import { TimeControls } from './controls/time-controls';
import { Toolbar } from './controls/toolbar';
import { EventLog } from './model/event-log';
import { Inspection, type MachineInput } from './model/inspection';
import { TimeDriver } from './model/time-driver';
import { TemplateView } from './template/template-view';

/**
 * A live control for every property and input of a canvas, a log of its events, and the template
 * that reproduces what it shows.
 */
@Component({
  selector: 'ngx-rive-inspector',
  imports: [Field, Fold, PropertyGroup, TemplateView, TimeControls, Toolbar],
  changeDetection: ChangeDetectionStrategy.OnPush,
  // One sheet serves all of its parts. Each selector names the element or a prefixed class.
  encapsulation: ViewEncapsulation.None,
  styleUrl: './inspector.css',
  host: { class: 'nri-stack' },
  template: `
    @let directive = inspection.directive();
    @if (directive?.error(); as error) {
      <p class="nri-error" role="alert">
        {{ error.message.replace('the buffer', nameBuffer) }}
      </p>
    }
    @if (directive && inspection.contents()) {
      <ngx-rive-inspector-toolbar [directive]="directive" [src]="src()">
        <ngx-rive-inspector-time [driver]="time" />
      </ngx-rive-inspector-toolbar>

      <ngx-rive-inspector-fold
        label="Properties"
        [note]="inspection.tree()?.viewModel"
        [open]="true"
      >
        <ng-template>
          @if (inspection.shown(); as shown) {
            <ngx-rive-inspector-group [inspection]="inspection" [binding]="shown" />
          } @else if (directive.thread() === 'worker') {
            <p class="nri-note">
              This canvas draws in a worker. Turn its <code>worker</code> input off to see its
              properties, inputs and template.
            </p>
          } @else if (inspection.rive()) {
            <p class="nri-note">This artboard shows no view model.</p>
          }
          @for (global of inspection.globals(); track global.name) {
            <ngx-rive-inspector-fold
              note="global"
              [label]="global.name"
              (openChange)="inspection.openGlobal(global.name)"
            >
              <ng-template>
                @if (global.binding) {
                  <ngx-rive-inspector-group
                    [inspection]="inspection"
                    [binding]="global.binding"
                    [prefix]="global.name + '/'"
                  />
                }
              </ng-template>
            </ngx-rive-inspector-fold>
          }
        </ng-template>
      </ngx-rive-inspector-fold>

      @if (inspection.inputs().length) {
        <ngx-rive-inspector-fold
          label="Inputs"
          [note]="inspection.machines().join(', ')"
          [open]="true"
        >
          <ng-template>
            @for (input of inspection.inputs(); track $index) {
              <div class="nri-row">
                <span>{{ labelOf(input) }}</span>
                <ngx-rive-inspector-field
                  [kind]="input.kind"
                  [label]="labelOf(input)"
                  [value]="input.value()"
                  (edited)="writeInput(input, $event)"
                />
              </div>
            }
          </ng-template>
        </ngx-rive-inspector-fold>
      }

      <ngx-rive-inspector-fold label="Events" [open]="true">
        <ng-template>
          <div
            class="nri-scroll nri-log"
            role="log"
            aria-live="off"
            aria-label="Events"
            tabindex="0"
          >
            @for (entry of log.entries(); track entry.id) {
              <p>
                <span class="nri-note">{{ entry.time }} {{ entry.kind }}</span> {{ entry.text }}
              </p>
            } @empty {
              <p class="nri-note">Events, state changes and triggers appear here.</p>
            }
          </div>
          <div class="nri-actions">
            <button type="button" (click)="log.clear()">Clear log</button>
          </div>
        </ng-template>
      </ngx-rive-inspector-fold>

      <ngx-rive-inspector-fold label="Template" [open]="true">
        <ng-template>
          <ngx-rive-inspector-template class="nri-stack" [inspection]="inspection" [src]="src()" />
        </ng-template>
      </ngx-rive-inspector-fold>
    } @else if (!directive?.error()) {
      <p class="nri-note">{{ directive?.status() === 'loading' ? 'Loading…' : 'No file yet.' }}</p>
    }
  `,
})
export class NgxRiveInspector {
  /** The canvas to inspect: its directive, or its `<ngx-rive>`. */
  readonly for = input.required<NgxRiveDirective | NgxRiveComponent | null | undefined>();
  /** The file's name in the template, errors and the saved picture. Default: the canvas's `src`. */
  readonly fileName = input<string | null>();

  /** @internal */
  protected readonly inspection = new Inspection(
    computed(() => {
      const target = this.for() ?? null;
      return target && 'directive' in target ? target.directive() : target;
    }),
  );
  /** @internal */
  protected readonly log = new EventLog(this.inspection);
  /** @internal */
  protected readonly time = new TimeDriver(this.inspection);
  /** @internal */
  protected readonly nameBuffer = (unnamed: string): string => this.fileName() || unnamed;
  /** @internal */
  protected readonly src = computed(
    () => this.fileName() || this.inspection.directive()?.src() || 'file.riv',
  );

  /** @internal */
  protected labelOf({ machine, name }: MachineInput): string {
    return this.inspection.machines().length > 1 ? `${machine}/${name}` : name;
  }

  /** @internal */
  protected writeInput(input: MachineInput, value: FieldValue): void {
    if (input.kind === 'trigger') {
      input.handle()?.fire();
      this.log.add('trigger', this.labelOf(input));
    } else {
      this.inspection.setInput(input, value as number | boolean);
    }
  }
}
