import fc from 'fast-check';
import { writeNumber } from './svg-numbers';

// Posters that users have stored were rounded by `toFixed`.
it('rounds as toFixed does, also halfway between two numbers', () => {
  const halves = fc.integer({ min: -1e6, max: 1e6 }).map((count) => (count + 0.5) / 100);
  const values = fc.oneof(
    halves,
    fc.double({ min: -1e12, max: 1e12, noNaN: true }),
    fc.float({ min: -9, max: 9, noNaN: true }),
  );
  fc.assert(
    fc.property(
      values,
      fc.integer({ min: 0, max: 12 }),
      (value, decimals) =>
        writeNumber(value, decimals) ===
        String(Number(value.toFixed(decimals))).replace(/^(-?)0\./, '$1.'),
    ),
    { numRuns: 20_000, seed: 1 },
  );
});
