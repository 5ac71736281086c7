import { NgxRiveComponent, NgxRiveDirective } from 'ngx-rive/core';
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
