import { readColor } from './css-color';

describe('readColor', () => {
  it.each([
    [' Tomato ', [255, 99, 71, 1]],
    ['transparent', [0, 0, 0, 0]],
    ['#0f03', [0, 255, 0, 0.2]],
    ['rgba(1,2,3,0.5)', [1, 2, 3, 0.5]],
    ['rgb(100% 0% 300 / 25%)', [255, 0, 255, 0.25]],
    ['hsl(9, 100%, 64%)', [255, 99, 71, 1]],
    ['hsl(-150deg 50% 40%)', [51, 102, 153, 1]],
  ])('reads %s', (text, color) => {
    expect(readColor(text)).toEqual(color);
  });

  it.each(['', 'constructor', '#12', 'rgb(1, 2)', 'rgb(a, b, c)', 'oklch(0.5 0.1 20)', 'url(#a)'])(
    'refuses "%s"',
    (text) => expect(readColor(text)).toBeNull(),
  );
});
