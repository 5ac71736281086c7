import type { NgxRivePropertyInfo, NgxRiveViewModelInfo } from 'ngx-rive/common';
import { type Feature, listFeatures, needingWebGl } from 'ngx-rive/format';
import type { ArtboardReport, Report } from './inspect-report';
import type { BuildVerdict } from './judge-builds';
import { escapeInvisible } from '../quote';
import { kilobytes } from '../weights';

/** An older file has a name for each of its hundreds of shapes. */
const PARTS_SHOWN = 30;

/** The lines of one node and of all below it. */
type Branch = string[];

/** A file's contents, and the builds that play it, as a tree for a person to read. */
export function printTree(title: string, report: Report): string {
  const { artboards, viewModels, enums, assets, features, builds } = report;
  const tree = branch(title, [
    ...group('Artboards', artboards.map(artboardBranch)),
    ...group('View models', viewModels.map(viewModelBranch)),
    ...group(
      'Enums',
      enums.map(({ name, values }) => branch(`${quoted(name)}: ${list(values)}`)),
    ),
    ...group('Assets', assets.map(assetBranch)),
    ...group(
      'Builds',
      builds.map((build) => branch(`${build.name}: ${verdict(build, features)}`)),
    ),
  ]);
  const advice = `Much of its ${kilobytes(report.gzippedBytes)}, gzipped, is fonts or images that could be smaller. Try: ngx-rive slim ${escapeInvisible(title)} --out <file>`;
  return [...tree, ...(report.isWorthSlimming ? ['', advice] : [])].join('\n');
}

function assetBranch({ name, kind, location, ...weight }: Report['assets'][number]): Branch {
  const { bytes, gzippedBytes = 0 } = weight;
  const size = bytes ? `, ${kilobytes(bytes)} (${kilobytes(gzippedBytes)} gzipped)` : '';
  return branch(`${quoted(name)}: ${kind}, ${location}${size}`);
}

function verdict({ name, plays, lacks }: BuildVerdict, features: readonly Feature[]): string {
  if (plays === null) {
    return 'perhaps, since part of the file is damaged or newer than this version of ngx-rive';
  }
  if (!plays) {
    return `no, it lacks ${listFeatures(lacks)}`;
  }
  const throughWebGl = name === 'webgl2' ? [] : needingWebGl(features);
  return throughWebGl.length > 0 ? `yes, with WebGL for ${listFeatures(throughWebGl)}` : 'yes';
}

function artboardBranch(artboard: ArtboardReport): Branch {
  const { name, width, height, viewModel, stateMachines, animations, parts } = artboard;
  const more = parts.length > PARTS_SHOWN ? ` (of ${parts.length}, which --json lists)` : '';
  return branch(`${quoted(name)} (${+width.toFixed(2)} × ${+height.toFixed(2)})`, [
    ...line('View model', viewModel ? [viewModel] : []),
    ...stateMachines.map((machine) =>
      branch(
        `State machine: ${quoted(machine.name)}${machine.name === artboard.defaultStateMachine ? ' (default)' : ''}`,
        machine.inputs.map((input) => branch(`${quoted(input.name)}: ${input.kind} input`)),
      ),
    ),
    ...line('Animations', animations),
    ...line(`Parts${more}`, parts.slice(0, PARTS_SHOWN)),
  ]);
}

function viewModelBranch({ name, global, instances, properties }: NgxRiveViewModelInfo): Branch {
  return branch(`${quoted(name)}${global ? ' (global)' : ''}`, [
    ...properties.map((property) => branch(`${quoted(property.name)}: ${describe(property)}`)),
    ...line('Instances', instances),
  ]);
}

function describe({ kind, values, viewModel }: NgxRivePropertyInfo): string {
  const detail = values ?? (viewModel === undefined ? null : [viewModel]);
  return detail ? `${kind} (${list(detail)})` : kind;
}

function branch(text: string, children: readonly Branch[] = []): Branch {
  return [
    escapeInvisible(text),
    ...children.flatMap(([first, ...rest], index) => {
      const [fork, trunk] = index === children.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
      return [fork + first, ...rest.map((each) => trunk + each)];
    }),
  ];
}

function group(title: string, children: readonly Branch[]): Branch[] {
  return children.length > 0 ? [branch(title, children)] : [];
}

function line(title: string, names: readonly string[]): Branch[] {
  return names.length > 0 ? [branch(`${title}: ${list(names)}`)] : [];
}

function list(names: readonly string[]): string {
  return names.map(quoted).join(', ');
}

/** Quotes a name only where it would otherwise be hard to tell where it starts and ends. */
function quoted(name: string): string {
  return /^$|^\s|\s$|[,:"]/.test(name) ? JSON.stringify(name) : name;
}
