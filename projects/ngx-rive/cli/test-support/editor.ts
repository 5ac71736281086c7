import { join } from 'node:path';
import ts from 'typescript';
import { repository } from './sandbox';

/** TypeScript's language service, as an editor runs it, with `ngx-rive` mapped to its source. */
export function createEditor() {
  const { config } = ts.readConfigFile(join(repository, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, files: [] }, ts.sys, repository);
  const unsaved = new Map<string, string>();
  const read = (path: string) => unsaved.get(path) ?? ts.sys.readFile(path);

  const service = ts.createLanguageService({
    getCompilationSettings: () => ({ ...options, types: [] }),
    getScriptFileNames: () => [...unsaved.keys()],
    getScriptVersion: (path) => unsaved.get(path) ?? '',
    getScriptSnapshot: (path) => {
      const text = read(path);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
    getCurrentDirectory: () => repository,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    readFile: read,
    fileExists: (path) => unsaved.has(path) || ts.sys.fileExists(path),
  });

  const type = (name: string, text: string) => {
    const path = join(repository, name).replaceAll('\\', '/');
    unsaved.set(path, text);
    return path;
  };
  return {
    /** Puts `text` in a file, which stays open and is never saved, and gives its compile errors. */
    errors(name: string, text: string) {
      const path = type(name, text);
      return [
        ...service.getSyntacticDiagnostics(path),
        ...service.getSemanticDiagnostics(path),
      ].map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
    },
    /** What the editor offers at the `|` in `text`. */
    completions(name: string, text: string) {
      const path = type(name, text.replace('|', ''));
      const found = service.getCompletionsAtPosition(path, text.indexOf('|'), {});
      return found?.entries.map((entry) => entry.name).sort();
    },
  };
}
