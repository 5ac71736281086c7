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

/** A Markdown table: a column a contender, then each target with its ratio and its verdict. */
export function table(rows: Row[], results: FiguresByContender): string {
  const columns = Object.keys(results) as Contender[];
  const lines = [
    ['', ...columns.map((name) => contenders[name]), 'Target', 'Result'],
    ['---', ...columns.map(() => '--:'), '---', '---'],
  ];
  for (const row of rows) {
    const figures = columns.map((name) => format(results[name]?.[row.figure], row.unit));
    if (figures.every((figure) => figure === '')) continue;
    const [first = ['', ''], ...others] = (row.targets ?? []).map((target) => [
      describe(target, row.unit),
      judge(target, row, results),
    ]);
    lines.push([row.label, ...figures, ...first]);
    lines.push(...others.map((verdict) => ['', ...columns.map(() => ''), ...verdict]));
  }
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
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
  const met = { '≤': ours <= bound, '<': ours < bound, '=': ours === bound }[
    target.relation ?? '≤'
  ];
  const ratio = target.of && base > 0 ? `${Number((ours / base).toPrecision(3))}×, ` : '';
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
