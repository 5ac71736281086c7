import fc from 'fast-check';
import { COLOR_NAMES } from '../../server/picture/color-names';
import { setUp } from '../../test-support/mount';
import { dependsOnTheme, formatColor, parseColor } from './color';

describe('colour text', () => {
  beforeEach(() => void setUp());

  it.each([
    ['#f00', 0xffff0000],
    [' #12345678 ', 0x78123456],
    ['RebeccaPurple', 0xff663399],
    ['rgb(1, 2, 3)', 0xff010203],
    ['transparent', 0],
    ['#12345', null],
    ['currentcolor', null],
    ['', null],
  ])('%j is %d', (text, color) => expect(parseColor(text)).toBe(color));

  it('is left to the element only where that matters', () => {
    const fixed = [...COLOR_NAMES.keys(), 'hsl(-20 50% 50%)', 'rgb(from red calc(r - g) g b)'];
    expect(fixed.filter(dependsOnTheme)).toEqual([]);
    const open = [
      'rgb(from LinkText r g b)',
      'env(x, red)',
      'attr(data-a type(<color>))',
      '--dim(red)',
    ];
    expect(open.filter(dependsOnTheme)).toEqual(open);
  });

  it('survives a round trip', () => {
    const anyColor = fc.integer({ min: 0, max: 0xffffffff });
    fc.assert(
      fc.property(anyColor, (color) => parseColor(formatColor(color)) === color),
      { seed: 1 },
    );
  });

  it('is a 32-bit colour or null, and never throws', () => {
    const nearMiss = fc.tuple(
      fc.constantFrom('', '#', 'rgb(', 'hsl(', 'rgba(1,2,'),
      fc.string({ unit: 'binary' }),
    );
    const holds = fc.property(nearMiss, (parts) => {
      const color = parseColor(parts.join(''));
      return color === null || color === color >>> 0;
    });
    fc.assert(holds, { seed: 1, numRuns: 300 });
  });
});
