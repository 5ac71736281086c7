import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { NgxRiveBinding, NgxRiveValueRef } from 'ngx-rive/core';
import type { Inspection } from '../model/inspection';
import { isReachable, propertiesOf, type Property } from '../model/properties';
import { Field, type FieldKind, type FieldValue } from './field';
import { Fold } from './fold';
import { ListEditor } from './list-editor';
import { SourcePicker } from './source-picker';

/** A control for each property of one instance. */
@Component({
  selector: 'ngx-rive-inspector-group',
  imports: [Field, Fold, ListEditor, SourcePicker],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'nri-stack' },
  template: `
    @for (property of properties(); track property.kind + property.name) {
      @let name = property.name;
      @let kind = property.kind;
      @if (!isReachable(property)) {
        <div class="nri-row">
          <span>{{ name }}</span>
          <span class="nri-note">A name with a slash cannot be bound.</span>
        </div>
      } @else if (kind === 'viewModel') {
        <ngx-rive-inspector-fold [label]="name" [note]="property.viewModel">
          <ng-template>
            <ngx-rive-inspector-group
              [inspection]="inspection()"
              [binding]="binding().viewModel(name)"
              [prefix]="property.path + '/'"
            />
          </ng-template>
        </ngx-rive-inspector-fold>
      } @else if (kind === 'list') {
        <ngx-rive-inspector-fold [label]="name" [note]="'list of ' + binding().list(name).length()">
          <ng-template>
            <ngx-rive-inspector-list [inspection]="inspection()" [property]="property">
              <ng-template let-item let-index="index">
                <ngx-rive-inspector-group
                  [inspection]="inspection()"
                  [binding]="item"
                  [prefix]="property.path + '/' + index + '/'"
                />
              </ng-template>
            </ngx-rive-inspector-list>
          </ng-template>
        </ngx-rive-inspector-fold>
      } @else {
        <div class="nri-row">
          <span>{{ name }}</span>
          @if (kind === 'image' || kind === 'font' || kind === 'artboard') {
            <ngx-rive-inspector-source [inspection]="inspection()" [property]="property" />
          } @else {
            <ngx-rive-inspector-field
              [kind]="kind"
              [label]="property.path"
              [choices]="property.values"
              [canvas]="inspection().directive()?.canvas"
              [value]="valueRef(property)?.value() ?? null"
              (edited)="write(property, $event)"
            />
          }
        </div>
      }
    } @empty {
      <p class="nri-note">
        {{ binding().viewModelInstance() ? 'No properties.' : 'No instance.' }}
      </p>
    }
  `,
})
export class PropertyGroup {
  readonly inspection = input.required<Inspection>();
  readonly binding = input.required<NgxRiveBinding>();
  readonly prefix = input('');

  protected readonly isReachable = isReachable;
  protected readonly properties = computed(() =>
    propertiesOf(this.binding(), this.inspection().contents(), this.prefix()),
  );

  protected valueRef({ owner, kind, name }: Property): NgxRiveValueRef<FieldValue> | null {
    return kind === 'trigger' ? null : owner[kind as Exclude<FieldKind, 'trigger'>](name);
  }

  protected write(property: Property, value: FieldValue): void {
    if (property.kind === 'trigger') property.owner.trigger(property.name).trigger();
    else this.valueRef(property)?.setValue(value);
  }
}
