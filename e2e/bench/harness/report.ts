import {
  contenders,
  type Contender,
  type Figures,
  type FiguresByContender,
  type Row,
  type Target,
  type Unit,
} from './case';

const perUnit: Record<Unit, number> = { count: 1, ms: 1, ns: 1, KB: 1e3, MB: 1e6 };

/** The median of each figure over the rounds. */
export function medians(rounds: Figures[]): Figures {
  const names = new Set(rounds.flatMap(Object.keys));
  return Object.fromEntries(
    [...names].map((name) => {
      const sorted = rounds.flatMap((round) => round[name] ?? []).sort((a, b) => a - b);
      const middle = (sorted.length - 1) / 2;
      return [name, (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2];
    }),
  );
}

/**
 * The Markdown table for the console: a column a contender, this library's ratio to the baseline if
 * both ran, then each target with its verdict.
 */
export function consoleTable(rows: Row[], results: FiguresByContender): string {
  const { ours, baseline } = results;
  const compared = ours !== undefined && baseline !== undefined;
  const headings = [...headingsOf(results), ...(compared ? ['Ratio to baseline'] : [])];
  const lines = [
    ['', ...headings, 'Target', 'Result'],
    ['---', ...headings.map(() => '--:'), '---', '---'],
  ];
  for (const row of measured(rows, results)) {
    const change = compared ? [ratioToBaseline(ours[row.figure], baseline[row.figure])] : [];
    const [first = ['', ''], ...others] = (row.targets ?? []).map((target) => [
      describe(target, row.unit),
      judge(target, row, results),
    ]);
    lines.push([row.label, ...cellsOf(row, results), ...change, ...first]);
    lines.push(...others.map((verdict) => ['', ...headings.map(() => ''), ...verdict]));
  }
  return markdown(lines);
}

/** The Markdown table for the docs: only the figures, and none of the baseline's. */
export function docsTable(rows: Row[], everyone: FiguresByContender): string {
  const results = { ...everyone };
  delete results.baseline;
  const headings = headingsOf(results);
  return markdown([
    ['', ...headings],
    ['---', ...headings.map(() => '--:')],
    ...measured(rows, results).map((row) => [row.label, ...cellsOf(row, results)]),
  ]);
}

/** Puts new tables in place of those with the same headings. `run` must be what the others were measured with. */
export function replaceTables(results: string, [run, ...tables]: string[]): string {
  const [oldRun, ...sections] = results.split(/^(?=### )/m).map((each) => `${each.trim()}\n`);
  if (oldRun.trim() !== run.trim()) {
    throw new Error(`Nothing was written, since the other tables were measured with:\n${oldRun}`);
  }
  for (const table of tables) {
    const [heading] = table.split('\n');
    const index = sections.findIndex((each) => each.startsWith(`${heading}\n`));
    if (index < 0) throw new Error(`Nothing was written, since there is no table "${heading}".`);
    sections[index] = table;
  }
  return [oldRun, ...sections].join('\n');
}

function headingsOf(results: FiguresByContender): string[] {
  return Object.keys(results).map((name) => contenders[name as Contender]);
}

function measured(rows: Row[], results: FiguresByContender): Row[] {
  return rows.filter(({ figure }) => Object.values(results).some((figures) => figure in figures));
}

function cellsOf({ figure, unit }: Row, results: FiguresByContender): string[] {
  return Object.values(results).map((figures) => format(figures[figure], unit));
}

function markdown(lines: string[][]): string {
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function ratioToBaseline(ours: number | undefined, baseline: number | undefined): string {
  if (ours === undefined || baseline === undefined) return '';
  if (baseline === 0) return ours === 0 ? times(1) : 'up from 0';
  return times(ours / baseline);
}

function times(ratio: number): string {
  return `${Number(ratio.toPrecision(3))}×`;
}

function describe({ limit, relation = '≤', of, aim }: Target, unit: Unit): string {
  const other = typeof of === 'object' ? of.called : of;
  const bound = other ? `${limit}× ${other}` : format(limit, unit);
  return `${aim ? 'aim: ' : ''}${relation === '=' ? '' : `${relation} `}${bound}`;
}

function judge(target: Target, row: Row, results: FiguresByContender): string {
  const ours = results.ours?.[row.figure];
  const base = baseOf(target, target.theirFigure ?? row.figure, results);
  if (ours === undefined || base === undefined) return 'not measured';

  const bound = target.limit * base;
  const met = { '≤': ours <= bound, '<': ours < bound, '=': ours === bound, '≥': ours >= bound }[
    target.relation ?? '≤'
  ];
  const ratio = target.of && base > 0 ? `${times(ours / base)}, ` : '';
  return ratio + (met ? 'met' : '**missed**');
}

function baseOf({ of }: Target, figure: string, results: FiguresByContender): number | undefined {
  if (!of) return 1;
  if (of === 'floor') return results.floor?.[figure];
  if (of !== 'best peer') return results.ours?.[of.figure];
  const peers = [results.react, results.npm].flatMap((peer) => peer?.[figure] ?? []);
  return peers.length > 0 ? Math.min(...peers) : undefined;
}

function format(value: number | undefined, unit: Unit): string {
  if (value === undefined) return '';
  const scaled = value / perUnit[unit];
  const maximumFractionDigits = scaled >= 100 ? 0 : scaled >= 10 ? 1 : 2;
  const number = scaled.toLocaleString('en', { maximumFractionDigits });
  return unit === 'count' ? number : `${number} ${unit}`;
}
