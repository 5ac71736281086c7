import * as fc from 'fast-check';
import { Timeline } from './timeline';

describe('Timeline', () => {
  it('agrees with a scan of all cues, however they are chunked and ordered', () => {
    const cue = fc.record({ time: fc.nat(20), value: fc.nat() });
    fc.assert(
      fc.property(fc.array(fc.array(cue)), fc.integer({ min: -1, max: 21 }), (chunks, seconds) => {
        const timeline = new Timeline<number>();
        chunks.forEach((chunk) => timeline.add(chunk));

        const past = chunks.flat().filter(({ time }) => time <= seconds);
        const latest = Math.max(...past.map(({ time }) => time));
        expect(timeline.at(seconds)).toEqual(past.filter(({ time }) => time === latest).at(-1));
      }),
    );
  });

  it('finds one of 100,000 cues in at most 17 comparisons', () => {
    const timeline = new Timeline<number>();
    timeline.add(Array.from({ length: 100_000 }, (_, i) => ({ time: i, value: i })));

    for (const time of [0, 1, 49_999, 77_777, 99_999]) {
      // Each comparison with an object calls its valueOf.
      const valueOf = jest.fn(() => time + 0.5);
      expect(timeline.at({ valueOf } as any)?.value).toBe(time);
      expect(valueOf.mock.calls.length).toBeLessThanOrEqual(17);
    }
  });

  it('neither reorders a chunk nor follows later changes to it', () => {
    const chunk = [
      { time: 2, value: 'B' },
      { time: 1, value: 'A' },
    ];
    const timeline = new Timeline<string>();
    timeline.add(chunk);
    expect(chunk[0].value).toBe('B');

    chunk[0].time = 0;
    expect(timeline.at(2)?.value).toBe('B');
    expect(timeline.at(0)).toBeUndefined();
  });

  it.each([[{ time: NaN, value: 'A' }], [{ offset: 5, visemeId: 1 }], [{ time: 1 }], [null]])(
    'adds none of a chunk that holds %j',
    (bad) => {
      const timeline = new Timeline<string>();
      expect(() => timeline.add([{ time: 0, value: 'A' }, bad as any])).toThrow('Cue 1 must be');
      expect(timeline.isEmpty).toBe(true);
    },
  );
});
