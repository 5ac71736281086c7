import type { Rule } from '@angular-devkit/schematics';
import type { ProjectDefinition } from '@schematics/angular/utility';
import { readSources } from '../project/provider-source';
import { servedFolder } from '../project/folders';

const ANGULAR_CALL = /\bprovideServerRendering\s*\(/;
const ANGULAR_IMPORT = /\bimport\s*\{[^}]*\bprovideServerRendering\b[^}]*\}\s*from\s*['"].*?['"];?/;

/** Adds `provideRiveServer` to an application that Node renders, or says what to write where it cannot. */
export function provideServer(projectName: string, project: ProjectDefinition): Rule {
  return (tree, { logger }) => {
    const build = project.targets.get('build');
    const { platform, experimentalPlatform } = Object(build?.options?.['ssr']);
    const usesNode = build?.options?.['server'] && (platform ?? experimentalPlatform) !== 'neutral';
    const sources = usesNode ? readSources(tree, project) : [];
    if (!usesNode || sources.some((source) => source.mentions(/\bprovideRiveServer\b/))) {
      return;
    }
    // The first is the built server's. `ng serve` and prerendering have only the second.
    const roots = `[new URL('../browser', import.meta.url), '${servedFolder(project).root}']`;
    const call = `provideRiveServer({ root: ${roots} })`;
    const source = sources.find((each) => each.mentions(ANGULAR_CALL));
    const text = source?.withBefore(ANGULAR_CALL, call);
    if (source && text && ANGULAR_IMPORT.test(text)) {
      const ourImport = "import { provideRiveServer } from 'ngx-rive/server';";
      tree.overwrite(source.path, text.replace(ANGULAR_IMPORT, `$&\n${ourImport}`));
    } else {
      logger.warn(
        `Could not edit the server's providers of "${projectName}". For poster="auto", ` +
          `import provideRiveServer from 'ngx-rive/server' and add this to them: ${call}`,
      );
    }
  };
}
