import { deferred, setUp } from '../../test-support/mount';
import { files } from '../../test-support/fixtures';

describe('riveTrigger and fire()', () => {
  function setUpHearing(config = {}) {
    const bed = setUp(config);
    const heard: string[] = [];
    return { ...bed, heard, outputs: { riveTrigger: (path: string) => heard.push(path) } };
  }

  it("tell of each firing once, the app's and the file's, nested ones too", async () => {
    const { show, rive, heard, outputs } = setUpHearing();
    const { component, click } = await show({ src: '/house.riv' }, outputs);
    component.fire('ring');
    component.fire('ring');
    component.fire('door/knock');
    await rive.step(3);
    await click();
    await rive.step(3);
    expect(heard).toEqual(['ring', 'ring', 'door/knock', 'door/knock']);
  });

  it('remember a call made before load, or just after reset(), and the file acts on it', async () => {
    const late = deferred();
    const { add, rive, heard, outputs } = setUpHearing({ files: { '/late.riv': late.file } });
    const states: string[] = [];
    const riveStateChange = (names: string[]) => states.push(...names);
    const { component } = add({ src: '/late.riv' }, { ...outputs, riveStateChange });
    component.fire('go');
    late.resolve(files['/lab.riv']);
    await rive.ready();
    await rive.step(3);
    component.reset();
    component.fire('go');
    await rive.ready();
    await rive.step(3);
    expect([heard, states.filter((name) => name === 'gone')]).toEqual([
      ['go', 'go'],
      ['gone', 'gone'],
    ]);
  });

  it('follow the shown instance, and a nested one that is replaced', async () => {
    const { show, rive, heard, outputs } = setUpHearing();
    const { component, shown } = await show({ src: '/house.riv' }, outputs);
    const [first, oldDoor] = [component.bind({ instance: 'default' }), shown().viewModel('door')!];
    const knockAtOld = oldDoor.trigger('knock')!;
    const door = component.bind({ viewModel: 'Door', instance: 'new', autoBind: false });
    knockAtOld.trigger();
    await rive.step(2);
    shown().replaceViewModel('door', door.viewModelInstance()!);
    door.trigger('knock').trigger();
    await rive.step(2);
    component.bind({ instance: 'new' });
    first.trigger('ring').trigger();
    await rive.step(2);
    expect(heard).toEqual(['door/knock', 'door/knock']);
  });

  it('look at no trigger until somebody listens', async () => {
    const { show, rive, heard } = setUpHearing();
    const { component, shown, click } = await show({ src: '/house.riv' });
    const lookUp = jest.spyOn(Object.getPrototypeOf(shown().nativeInstance), 'trigger');
    await click();
    expect(lookUp).not.toHaveBeenCalled();

    const listening = component.riveTrigger.subscribe((path) => heard.push(path));
    await rive.step();
    await click();
    listening.unsubscribe();
    await click();
    expect(heard).toEqual(['door/knock']);
  });

  it('are heard on each canvas that shows the instance', async () => {
    const { show, rive, heard, outputs } = setUpHearing();
    const first = await show({ src: '/house.riv' });
    await show({ src: '/house.riv', instance: first.component.bind() }, outputs);
    first.component.fire('ring');
    first.component.fire('ring');
    await rive.step(3);
    await first.click();
    await rive.step(3);
    expect(heard).toEqual(['ring', 'ring', 'door/knock']);
  });

  it('warn of a name that is no trigger, with those that are', async () => {
    const { show, logged } = setUp();
    (await show({ src: '/house.riv' })).component.fire('rign');
    (await show({ src: '/switch.riv' })).component.fire('lit');
    expect(logged.warn).toEqual([
      expect.stringMatching(
        /no trigger "rign" .* It has: "(ring|door\/knock)", "(ring|door\/knock)"\./,
      ),
      expect.stringMatching(/no trigger "lit" .* It has: "flash"\./),
    ]);
  });
});
