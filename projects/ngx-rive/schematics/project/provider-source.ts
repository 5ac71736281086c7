import type { DirEntry, FileEntry, Tree } from '@angular-devkit/schematics';
import type { ProjectDefinition } from '@schematics/angular/utility';
import { sourceRoot } from './folders';
import {
  type Build,
  buildAt,
  type BuildChange,
  DEFAULT_BUILD,
  manifestOf,
  packageOf,
} from './runtime-build';

const COMMENT_OR_STRING = /(['"`])(?:\\.|(?!\1).)*\1|\/\/.*|\/\*[^]*?\*\//g;
const IMPORT = /^import\s[^'"]*(['"]) *\1.*\r?\n/gm;
const CALL = /\bprovideRive\s*\(/;
const CALL_WITH_OBJECT = /\bprovideRive\s*\(\s*(?:\(\)\s*=>\s*\(\s*)?\{(\s*)/;
const CALL_WITH_NOTHING = /\bprovideRive\s*\((?=\s*\))/;
const INNERMOST_BRACKETS = /[([{][^()[\]{}]*[)\]}]/;
const RUNTIME_OPTION = /\bruntime\s*:\s*\(\)\s*=>\s*import\(\s*['"](.*?)['"]\s*\)(?=\s*[,}])/;

/** The `runtime` option that loads a build. */
export function runtimeOption(build: Build): string {
  return `runtime: () => import('${packageOf(build)}')`;
}

/** An app's source files, but for its tests. */
export function readSources(tree: Tree, project: ProjectDefinition): ProviderSource[] {
  return appSources(tree.getDir(sourceRoot(project))).map(
    (file) => new ProviderSource(file.path, file.content.toString()),
  );
}

/** The file of an app that calls `provideRive`. Routes may call it too, but do not pick the build. */
export function findProvider(tree: Tree, project: ProjectDefinition): ProviderSource | undefined {
  const callers = readSources(tree, project).filter((source) => source.mentions(CALL));
  return (
    callers.find((source) => source.hasOwnWasm || source.loadedBuild) ??
    callers.find(({ path }) => /\/(app\.config|app[.-]module|main)\.ts$/.test(path)) ??
    callers[0]
  );
}

/** A source file that may call `provideRive`. */
export class ProviderSource {
  /** The text with its comments and the insides of its strings blanked, so that positions agree. */
  private readonly code: string;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.code = text.replace(COMMENT_OR_STRING, (found, quote?: string) =>
      quote ? quote.padEnd(found.length - 1) + quote : ' '.repeat(found.length),
    );
  }

  /** Whether it says where the WASM is. */
  get hasOwnWasm(): boolean {
    return this.mentions(/\bwasm(Url|Binary)\b/);
  }

  /** The build that its `runtime` option imports, if it has such an option. */
  get loadedBuild(): Build | undefined {
    const option = RUNTIME_OPTION.exec(this.code);
    const name = option && RUNTIME_OPTION.exec(this.text.slice(option.index))?.[1];
    return name ? buildAt(name) : undefined;
  }

  /** Whether its options are written out in the call, with no `runtime` but a plain import. */
  get isReadable(): boolean {
    return this.withRuntimeOption(DEFAULT_BUILD) !== null;
  }

  /** Whether the call has this option itself, and not within another such as `defaults`. */
  hasOption(name: string): boolean {
    const call = CALL_WITH_OBJECT.exec(this.code);
    let rest = call ? this.code.slice(call.index + call[0].length) : '';
    while (INNERMOST_BRACKETS.test(rest)) {
      rest = rest.replace(INNERMOST_BRACKETS, ' ');
    }
    const options = rest.split('}')[0].split(',');
    return options.some((option) => /\w+/.exec(option)?.[0] === name);
  }

  mentions(pattern: RegExp): boolean {
    return pattern.test(this.code);
  }

  /** Its text with another build loaded, or null if its options are not written out in the call. */
  switched({ from, to }: BuildChange): string | null {
    return this.withRuntimeOption(to)?.replaceAll(manifestOf(from), manifestOf(to)) ?? null;
  }

  /** Its text with one more option, or null if its options are not written out in the call. */
  withOption(option: string): string | null {
    const withObject = CALL_WITH_OBJECT.exec(this.code);
    const call = withObject ?? CALL_WITH_NOTHING.exec(this.code);
    if (!call) {
      return null;
    }
    const inside = call.index + call[0].length - (withObject?.[1].length ?? 0);
    const indent = /^\s*/.exec(this.text.slice(inside))![0];
    return this.splice(inside, inside, withObject ? `${indent}${option},` : `{ ${option} }`);
  }

  /** Its text with one more provider before another, or null if that one does not stand in a list. */
  withBefore(other: RegExp, provider: string): string | null {
    const found = new RegExp(`[[,]\\s*(?=${other.source})`).exec(this.code);
    const at = found ? found.index + found[0].length : 0;
    const gap = /\n[ \t]*$/.exec(this.text.slice(0, at))?.[0] ?? ' ';
    return found && this.splice(at, at, `${provider},${gap}`);
  }

  /** Its text with the manifest of this module provided, or null if its options are not written out in the call. */
  withManifest(specifier: string): string | null {
    const option = 'manifest: riveManifest';
    // After the build, where a later change of build would leave it too.
    const runtime = RUNTIME_OPTION.exec(this.code);
    const end = runtime && runtime.index + runtime[0].length;
    const text = end ? this.splice(end, end, `, ${option}`) : this.withOption(option);
    const lastImport = [...this.code.matchAll(IMPORT)].at(-1);
    const at = lastImport ? lastImport.index + lastImport[0].length : 0;
    const line = `import { riveManifest } from '${specifier}';${/\r?\n/.exec(this.text) ?? '\n'}`;
    return text && text.slice(0, at) + line + text.slice(at);
  }

  private withRuntimeOption(build: Build): string | null {
    const option = RUNTIME_OPTION.exec(this.code);
    if (option) {
      const end = option.index + option[0].length;
      const comma = /^\s*,\s*|^/.exec(this.text.slice(end))![0];
      return build === DEFAULT_BUILD
        ? this.splice(option.index, end + comma.length, '')
        : this.splice(option.index, end, runtimeOption(build));
    }
    const added = this.mentions(/[{,]\s*runtime\s*[:,(}]/)
      ? null
      : this.withOption(runtimeOption(build));
    return added !== null && build === DEFAULT_BUILD ? this.text : added;
  }

  private splice(start: number, end: number, replacement: string): string {
    return this.text.slice(0, start) + replacement + this.text.slice(end);
  }
}

function appSources(folder: DirEntry): FileEntry[] {
  return [
    ...folder.subfiles
      .filter((name) => /(?<!\.spec|\.test|\.stories)\.ts$/.test(name))
      .flatMap((name) => folder.file(name) ?? []),
    ...folder.subdirs
      .filter((name) => name !== 'node_modules')
      .flatMap((name) => appSources(folder.dir(name))),
  ];
}
