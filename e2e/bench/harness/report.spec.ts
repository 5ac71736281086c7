import { expect, test } from '@playwright/test';
import type { Figures, FiguresByContender, Row, Target } from './case';
import { consoleTable, docsTable, medians, replaceTables } from './report';

const everyone = { ours: { time: 10 }, react: { time: 40 }, npm: { time: 20 }, floor: { time: 8 } };

const timeRow = (...targets: Target[]): Row => ({
  figure: 'time',
  label: 'Time',
  unit: 'ms',
  targets,
});

function verdict(target: Target, results: FiguresByContender = everyone) {
  const text = consoleTable([timeRow(target)], results);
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

test('the baseline is not a peer', () => {
  const target: Target = { limit: 0.5, of: 'best peer' };
  expect(verdict(target, { ...everyone, baseline: { time: 1 } })).toBe('0.5×, met');
  expect(verdict(target, { ours: { time: 1 }, baseline: { time: 9 } })).toBe('not measured');
});

test("the console shows the baseline, this library's ratio to it, and every target", () => {
  const row = timeRow({ limit: 10 }, { limit: 5, aim: true });
  expect(consoleTable([row], { ours: { time: 10 }, baseline: { time: 30 } }).split('\n')).toEqual([
    '|  | This library | Baseline | Ratio to baseline | Target | Result |',
    '| --- | --: | --: | --: | --- | --- |',
    '| Time | 10 ms | 30 ms | 0.333× | ≤ 10 ms | met |',
    '|  |  |  |  | aim: ≤ 5 ms | **missed** |',
  ]);
});

test('a ratio to the baseline needs both figures, and never divides by zero', () => {
  const ratio = (ours: Figures, baseline: Figures) =>
    consoleTable([timeRow()], { ours, baseline }).split('|').at(-4)!.trim();
  expect(ratio({ time: 0 }, { time: 0 })).toBe('1×');
  expect(ratio({ time: 2 }, { time: 0 })).toBe('up from 0');
  expect(ratio({ time: 2 }, {})).toBe('');
  expect(consoleTable([timeRow()], everyone)).not.toMatch(/baseline/i);
});

test('the docs get the figures, without targets or the baseline', () => {
  const rows = [timeRow({ limit: 10 }, { limit: 5 }), { ...timeRow(), figure: 'onlyBaseline' }];
  const results = {
    ours: { time: 10 },
    baseline: { time: 3, onlyBaseline: 1 },
    floor: { time: 8 },
  };
  expect(docsTable(rows, results).split('\n')).toEqual([
    '|  | This library | Floor |',
    '| --- | --: | --: |',
    '| Time | 10 ms | 8 ms |',
  ]);
});

test('one table can be replaced, but only by one that was measured alike', () => {
  const results = '\n\n- Rounds: 7.\n\n### A\n\nold\n\n### B\n\nold\n\n';
  expect(replaceTables(results, ['- Rounds: 7.\n', '### A\n\nnew\n'])).toBe(
    '- Rounds: 7.\n\n### A\n\nnew\n\n### B\n\nold\n',
  );
  expect(() => replaceTables(results, ['- Rounds: 1.\n'])).toThrow('Rounds: 7');
  expect(() => replaceTables(results, ['- Rounds: 7.\n', '### C\n'])).toThrow('no table "### C"');
});
