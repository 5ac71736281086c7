import { Component, signal } from '@angular/core';
import { outputToObservable } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import { NgxRiveComponent, NgxRiveDirective } from 'ngx-rive/core';
import { readFileSync } from 'node:fs';
import { setUp } from '../../test-support/mount';

const inputsOf = (definition: any) => Object.keys(definition.inputs);

describe('the directive inside <ngx-rive>', () => {
  it('gets every input that the two share', () => {
    const { add } = setUp();
    const { component, directive, fixture } = add() as any;
    const own = inputsOf((NgxRiveComponent as any).ɵcmp);
    const shared = inputsOf((NgxRiveDirective as any).ɵdir).filter((name) => own.includes(name));
    expect(shared.length).toBeGreaterThan(30);

    const objects = ['buffer', 'riveFile', 'layout', 'riveOptions', 'values', 'assets'];
    for (const name of shared) {
      const before = component[name]();
      const value = typeof before === 'boolean' ? !before : objects.includes(name) ? {} : '0.5';
      fixture.componentRef.setInput(name, value);
      fixture.detectChanges();
      expect([name, component[name]()]).not.toEqual([name, before]);
      expect([name, directive[name]()]).toEqual([name, component[name]()]);
    }
  });

  it('has outputs that answer, beside those of the component', async () => {
    const { add, rive } = setUp();
    const [inner, outer] = [jest.fn(), jest.fn()];
    const { directive, click } = add({ src: '/lab.riv' }, { riveReady: outer });
    directive.riveReady.subscribe(inner);
    directive.riveEvent.subscribe(({ name }) => inner(name));
    await rive.ready();
    await click();
    expect(inner.mock.calls).toEqual([[directive.rive()], ['pressed']]);
    expect(outer.mock.calls).toEqual([[directive.rive()]]);
  });
});

@Component({
  imports: [NgxRiveComponent],
  template: `
    <ngx-rive aria-label="Stars" aria-labelledby="title" aria-describedby="hint" />
    <ngx-rive [aria-label]="name()" />
    <ngx-rive [attr.aria-label]="name()" />
  `,
})
class Labelled {
  readonly name = signal<string | null>('Moon');
}

describe('<ngx-rive>', () => {
  it('passes its ARIA attributes to the canvas, however they are given', () => {
    setUp();
    const fixture = TestBed.createComponent(Labelled);
    const read = (selector: string, name: string) => {
      fixture.detectChanges();
      return [...fixture.nativeElement.querySelectorAll(selector)].map((it) =>
        it.getAttribute(name),
      );
    };
    expect(read('canvas', 'aria-label')).toEqual(['Stars', 'Moon', 'Moon']);
    expect(read('canvas', 'aria-labelledby')).toEqual(['title', null, null]);
    expect(read('canvas', 'aria-describedby')).toEqual(['hint', null, null]);
    expect(read('ngx-rive', 'aria-label').slice(0, 2)).toEqual([null, null]);
    fixture.componentInstance.name.set(null);
    expect(read('canvas', 'aria-label')).toEqual(['Stars', null, null]);
  });

  it('has every member of its directive', () => {
    const { component, directive } = setUp().add();
    const report = readFileSync('projects/ngx-rive/api/ngx-rive-core.api.md', 'utf8');
    const declaration = /class NgxRiveDirective[^]*?\n}/.exec(report)![0];
    const members = [...declaration.matchAll(/^ {4}(?:readonly )?([a-z]\w*)[(<:]/gm)]
      .map(([, name]) => name)
      .filter((name) => !/^(ng|constructor$|container$)/.test(name));
    expect(members).toEqual(expect.arrayContaining(['status', 'bind', 'fire']));
    expect(members.filter((name) => !(name in component))).toEqual([]);
    expect([component.canvas, component.bind()]).toEqual([directive.canvas, directive.bind()]);
  });

  it("completes its outputs, and its directive's, on destroy", () => {
    const { component, directive, destroy } = setUp().add();
    const complete = jest.fn();
    [component.riveReady, directive.riveEvent].forEach((output) =>
      outputToObservable<unknown>(output).subscribe({ complete }),
    );
    destroy();
    expect(complete).toHaveBeenCalledTimes(2);
  });
});
