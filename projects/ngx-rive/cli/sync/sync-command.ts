import { basename, dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { isFolder } from '../file-system';
import { type FileLimits, readLimits, SHARED_OPTIONS } from '../shared-arguments';
import { warn } from '../terminal';
import { CONFIG_NAME } from './config';
import { Project } from './project';
import { onStopSignal, watch } from './watch';

/** The options of `ngx-rive sync`. */
interface SyncOptions extends FileLimits {
  readonly config?: string;
  readonly check?: boolean;
  readonly watch?: boolean;
  /** What to run beside the watcher, with its arguments. */
  readonly command: readonly string[];
}

/** Reads the arguments of `ngx-rive sync`. Throws if they make no sense. */
export function parseSync(args: string[]): SyncOptions {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const { values } = parseArgs({
    args: args.slice(0, end),
    options: {
      ...SHARED_OPTIONS,
      config: { type: 'string' },
      check: { type: 'boolean' },
      watch: { type: 'boolean' },
    },
  });
  const command = args.slice(end + 1);
  if (values.check && values.watch) {
    throw new Error('Give --check or --watch, not both.');
  }
  if (command.length > 0 && !values.watch) {
    throw new Error('A command after -- needs --watch.');
  }
  return { ...values, ...readLimits(values), command };
}

/** Runs `ngx-rive sync`. It prints each file as it is written, and gives what to print last. */
export async function syncCommand(options: SyncOptions): Promise<string> {
  const { config, check = false, command, maxFileBytes, timeout } = options;
  const startFolder = process.cwd();
  if (config !== undefined) {
    if (isFolder(config)) {
      throw new Error(`${config} is a folder. --config takes the path of a ${CONFIG_NAME}.`);
    }
    // Every path in it starts there, those of images in a poster's values too.
    process.chdir(dirname(config));
  }
  const project = new Project(basename(config ?? CONFIG_NAME), { maxFileBytes, timeout });
  if (options.watch) {
    await watch(project, command, startFolder);
  }

  // With a listener, a signal waits for the file that is being written.
  onStopSignal((code) => process.exit(code));
  const { problems, warnings, stale, hasChanged } = await project.run(check);
  warnings.forEach(warn);
  const cure = stale.length > 0 ? ['Run this command without --check to mend that.'] : [];
  if (problems.length + stale.length > 0) {
    throw new Error([...problems, ...stale, ...cure].join('\n'));
  }
  return hasChanged ? '' : 'Everything is up to date.\n';
}
