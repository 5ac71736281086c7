import { StartQueue } from './start-queue';

/** A queue on a clock that only its jobs move, with a log of its jobs and of how it yields. */
function setUpQueue({ hasScheduler = true, hidden = false } = {}) {
  const log: string[] = [];
  let now = 1000;
  jest.spyOn(performance, 'now').mockImplementation(() => now);
  jest.spyOn(document, 'hidden', 'get').mockReturnValue(hidden);
  const postTask = async (_: unknown, { priority }: any) => void log.push(priority);
  Object.assign(globalThis, {
    scheduler: hasScheduler ? { postTask } : undefined,
    MessageChannel: class {
      port1 = { onmessage: () => undefined, close: () => log.push('page') };
      port2 = { postMessage: () => setTimeout(() => this.port1.onmessage()) };
    },
  });
  const queue = new StartQueue(document);
  const add = (name: string, visible: boolean | undefined, takes = 0, work?: () => void) =>
    queue.add({
      visible: () => visible,
      run: async () => {
        log.push(name);
        now += takes;
        work?.();
      },
    });
  const addMany = (count: number, visible: boolean, takes: number) =>
    Promise.all(Array.from({ length: count }, () => add('job', visible, takes)));
  return { queue, log, add, addMany };
}

afterEach(() => {
  jest.restoreAllMocks();
  Object.assign(globalThis, { scheduler: undefined, MessageChannel: undefined });
});

describe('the start queue', () => {
  it('takes those on screen first, then those not yet known, each in order', async () => {
    const { log, add } = setUpQueue();
    await Promise.all([add('off', false), add('new', undefined), add('a', true), add('b', true)]);
    expect(log).toEqual(['page', 'a', 'b', 'new', 'off']);
  });

  it('lets input in after each slice, and the whole page every 100 ms', async () => {
    const { log, addMany } = setUpQueue();
    await addMany(12, true, 10);
    const slices = ['page', ...Array(4).fill('user-blocking'), 'page'];
    expect(log).toEqual(slices.flatMap((pause) => [pause, 'job', 'job']));
  });

  it.each([
    ['for canvases off screen', false, {}],
    ['in a background tab', true, { hidden: true }],
    ['in a browser with no scheduler', true, { hasScheduler: false }],
  ])('lets the whole page in after each slice %s', async (_, visible, options) => {
    const { log, addMany } = setUpQueue(options);
    await addMany(3, visible, 20);
    expect(log).toEqual(['page', 'job', 'page', 'job', 'page', 'job']);
  });

  it('calls back once those on screen have started, before the others have', async () => {
    const { queue, log, add } = setUpQueue();
    await Promise.all([
      add('a', true, 20, () => queue.whenVisibleStarted(() => log.push('started'))),
      add('off', false, 20),
      add('b', true, 20),
    ]);
    expect(log).toEqual(['page', 'a', 'user-blocking', 'b', 'started', 'page', 'off']);
  });

  it('goes on after a job that fails', async () => {
    const { add } = setUpQueue();
    const results = await Promise.allSettled([
      add('bad', true, 0, () => JSON.parse('')),
      add('good', true),
    ]);
    expect(results.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
  });
});
