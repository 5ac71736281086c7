import { expect, test } from '@playwright/test';
import type { FiguresByContender, Target } from './case';
import { medians, table } from './report';

const everyone = { ours: { time: 10 }, react: { time: 40 }, npm: { time: 20 }, floor: { time: 8 } };

function verdict(target: Target, results: FiguresByContender = everyone) {
  const text = table([{ figure: 'time', label: 'Time', unit: 'ms', targets: [target] }], results);
  return text.split('|').at(-2)!.trim();
}

test('medians are taken figure by figure', () => {
  expect(medians([{ a: 100, b: 1 }, { a: 9, b: 2 }, { a: 20 }])).toEqual({ a: 20, b: 1.5 });
});

test('a target is judged against the better peer, the floor or a number', () => {
  expect(verdict({ limit: 0.5, of: 'best peer' })).toBe('0.5×, met');
  expect(verdict({ limit: 0.5, of: 'best peer', relation: '<' })).toBe('0.5×, **missed**');
  expect(verdict({ limit: 1.2, of: 'floor' })).toBe('1.25×, **missed**');
  expect(verdict({ limit: 10, relation: '=' })).toBe('met');
});

test('a target is not met when its comparison did not run', () => {
  expect(verdict({ limit: 1, of: 'best peer' }, { ours: { time: 1 } })).toBe('not measured');
});
