import { CannotCross } from './packing';
import { SharedObject, yieldTo } from './shared-object';

/** Two copies of one object, as the page and a worker have them. */
function pair(first: object) {
  const [page, worker] = [new SharedObject<any>(), new SharedObject<any>()];
  const send = (from: SharedObject<any>, to: SharedObject<any>, next: object) => {
    const patch = from.change(next);
    return patch && to.receive(patch);
  };
  send(page, worker, first);
  return {
    page,
    worker,
    fromPage: (next: object) => send(page, worker, next),
    fromWorker: (next: object) => send(worker, page, next),
  };
}

describe('an object that two threads share', () => {
  it('crosses whole, and then only when something in it differs', () => {
    const first = { level: NaN, pet: { name: 'Rex' }, gone: 1, unset: undefined };
    const { worker, fromPage } = pair(first);
    const { pet } = worker.value;

    expect(worker.value).toStrictEqual(first);
    expect(fromPage({ ...first, pet: { name: 'Rex' } })).toBeUndefined();
    expect(fromPage({ level: 2, pet: { name: 'Rex' } })).toStrictEqual({ level: 2, pet });
    expect(worker.value.pet).toBe(pet);
  });

  it('notices a change that was made in place', () => {
    const first = { pet: { name: 'Rex' }, rows: [{ done: false }] };
    const { fromPage } = pair(first);
    first.pet.name = 'Tom';
    first.rows[0].done = true;

    expect(fromPage({ ...first })).toEqual({ pet: { name: 'Tom' }, rows: [{ done: true }] });
  });

  it('keeps rows the same objects as they move, even equal ones', () => {
    const rows = [{ text: 'a' }, { text: 'a' }];
    const { worker, fromPage } = pair({ rows });
    const [first, second] = worker.value.rows;

    const moved = fromPage({ rows: [rows[1], { text: 'new' }, rows[0]] }).rows;
    expect([moved[0] === second, moved[1], moved[2] === first]).toEqual([
      true,
      { text: 'new' },
      true,
    ]);
  });

  it("gives the app its own objects back around a change of the file's", () => {
    const [photo, url] = [new Uint8Array([1, 2]), new URL('https://example.test/a.png')];
    const rows = [{ done: false, photo, url }, { done: false }];
    const { worker, fromWorker, fromPage } = pair({ rows });
    const [first, second] = worker.value.rows;
    expect(first.url).toBe(url.href);

    const changed = { ...first, done: true };
    const back = fromWorker({ rows: [changed, second] });
    expect(back.rows[0].done).toBe(true);
    expect([
      back.rows[0].photo === photo,
      back.rows[0].url === url,
      back.rows[1] === rows[1],
    ]).toEqual([true, true, true]);
    expect(fromPage(back)).toBeUndefined();
    expect(fromPage({ rows: [...back.rows].reverse() }).rows[1]).toBe(changed);
  });

  it('sends bytes again only once they hold something else', () => {
    const photo = new Uint8Array([1, 2]);
    const { fromPage } = pair({ photo });

    expect(fromPage({ photo })).toBeUndefined();
    photo[0] = 9;
    expect([...fromPage({ photo }).photo]).toEqual([9, 2]);
  });

  it("agrees on both threads after two changes have crossed, where the page's wins", () => {
    const { page, worker } = pair({ values: { a: 0, b: 0, c: 0 } });
    const ofPage = page.change({ values: { a: 1, b: 1, c: 0 } })!;
    const ofWorker = worker.change({ values: { a: 0, b: 2, c: 2 } });

    expect(page.receive(yieldTo(ofWorker, ofPage)!)).toEqual({ values: { a: 1, b: 1, c: 2 } });
    expect(worker.receive(ofPage)).toEqual(page.value);
  });

  it('takes a key named __proto__ as any other', () => {
    const { worker } = pair(JSON.parse('{ "values": { "__proto__": { "level": 1 } } }'));
    expect([Object.keys(worker.value.values), worker.value.values.level]).toEqual([
      ['__proto__'],
      undefined,
    ]);
  });

  const ring: any = {};
  ring.parent = ring;
  it.each([
    [{ values: { format: () => 1 } }, '"format" is a function'],
    [{ values: { photo: { nativeImage: {} } } }, '"photo" is one of the runtime\'s objects'],
    [{ values: ring }, '"parent" is an object that contains itself'],
  ])('names what cannot cross, and stays as it was: %#', (next, message) => {
    const { page } = pair({ level: 1 });

    expect(() => page.change(next)).toThrow(CannotCross);
    expect(() => page.change(next)).toThrow(message);
    expect(page.value).toEqual({ level: 1 });
  });
});
