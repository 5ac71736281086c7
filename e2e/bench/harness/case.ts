import type { Lab, Scene } from './lab';

/** Who is compared, with each one's column heading. */
export const contenders = {
  ours: 'This library',
  baseline: 'Baseline',
  react: 'React wrapper',
  npm: 'npm `ngx-rive`',
  floor: 'Floor',
};

export type Contender = keyof typeof contenders;
export const everyContender = Object.keys(contenders) as Contender[];

/** The two builds of this library: this checkout's, and the one that `--baseline` names. */
export type Build = Extract<Contender, 'ours' | 'baseline'>;

export function isBuild(contender: Contender): contender is Build {
  return contender === 'ours' || contender === 'baseline';
}

/** Figures by the name of what was measured. */
export type Figures = Record<string, number>;
export type FiguresByContender = Partial<Record<Contender, Figures>>;

/** A limit on this library's figure: on the figure itself, or on its ratio to another. */
export interface Target {
  limit: number;
  /** How the figure must compare with the limit. The default is `≤`. */
  relation?: '≤' | '<' | '=' | '≥';
  of?: 'best peer' | 'floor' | { figure: string; called: string };
  /** The figure of the peers or the floor to compare with, if not the row's own. */
  theirFigure?: string;
  /** Something to aim at, rather than a requirement. */
  aim?: boolean;
}

export type Unit = 'count' | 'ms' | 'ns' | 'KB' | 'MB';

export interface Row {
  figure: string;
  label: string;
  unit: Unit;
  targets?: Target[];
}

/** One table of the benchmark. */
export interface Case<Who extends Contender = Contender> {
  title: string;
  /** Which of the project's scenes it runs on when no file is given. */
  scene: 'resting' | 'looping' | 'none';
  contenders: Who[];
  rows: Row[];
  /** Whether every round would give the same figures. */
  exact?: boolean;
  /** One round for one contender. */
  measure(lab: Lab, contender: Who, scene: Scene): Promise<Figures>;
}
