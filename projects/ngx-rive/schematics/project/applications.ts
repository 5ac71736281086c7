import { SchematicsException } from '@angular-devkit/schematics';
import type { WorkspaceDefinition } from '@schematics/angular/utility';

/** The application that was named, or else all. Throws if there is none. */
export function chooseApplications(
  workspace: WorkspaceDefinition,
  wanted: string | undefined,
): string[] {
  const applications = [...workspace.projects]
    .filter(([, project]) => project.extensions['projectType'] === 'application')
    .filter(([, project]) => project.targets.has('build'))
    .map(([name]) => name);

  if (applications.length === 0) {
    throw new SchematicsException('This workspace has no application to add ngx-rive to.');
  }
  if (wanted && !applications.includes(wanted)) {
    throw new SchematicsException(
      `"${wanted}" is not an application in this workspace. ` +
        `Pass --project with one of: ${applications.join(', ')}.`,
    );
  }
  return wanted ? [wanted] : applications;
}
