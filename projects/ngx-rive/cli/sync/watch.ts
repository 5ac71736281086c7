import { type ChildProcess, spawn } from 'node:child_process';
import { constants } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { print, printError, warn } from '../terminal';
import type { Outcome, Project } from './project';

/**
 * The pause between two looks at the files. Looking, unlike the system's events, also works in
 * containers, on shared drives and for a folder that is replaced as a whole.
 */
const PAUSE_MS = 150;

/** Among very many files, looking takes no more than this share of the time. */
const LOOKING_SHARE = 0.1;

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Hears the signals that would end the process, with the exit code that a shell would give. */
export function onStopSignal(listener: (code: number, signal: NodeJS.Signals) => void): void {
  STOP_SIGNALS.forEach((signal) => process.on(signal, () => listener(exitCodeOf(signal), signal)));
}

/**
 * Keeps a project up to date, and starts the command in its folder once it first is. The process ends
 * with the command, or at a signal. Throws only if the first run cannot start.
 */
export async function watch(
  project: Project,
  command: readonly string[],
  folder: string,
): Promise<never> {
  let child: ChildProcess | undefined = undefined;
  onStopSignal((code, signal) => (child ? child.kill(signal) : process.exit(code)));

  let told = await tell(await project.run(false));
  await print('Watching for changes to .riv files.\n');
  child = command.length > 0 ? start(command, folder) : undefined;

  // The first look counts as a change, in case there was one during the first run.
  for (let [done, last] = ['', '']; ;) {
    const started = performance.now();
    const now = project.look();
    const pause = Math.max(PAUSE_MS, (performance.now() - started) / LOOKING_SHARE);
    // A file that is still being written differs from one look to the next.
    if (now === last && now !== done) {
      done = now;
      const outcome = await project
        .run(false)
        .catch(({ message }: Error) => ({ problems: [message], warnings: told.warnings }));
      told = await tell(outcome, told);
    }
    last = now;
    await sleep(pause);
  }
}

type Remarks = Pick<Outcome, 'problems' | 'warnings'>;

/** Says what is new since the run before. */
async function tell(now: Remarks, before?: Remarks): Promise<Remarks> {
  now.warnings.filter((each) => !before?.warnings.includes(each)).forEach(warn);
  for (const problem of now.problems.filter((each) => !before?.problems.includes(each))) {
    printError(`${problem}\n`);
  }
  if (before?.problems.length && !now.problems.length) {
    await print('Everything is up to date again.\n');
  }
  return now;
}

function start(command: readonly string[], cwd: string): ChildProcess {
  const options = { cwd, stdio: 'inherit' } as const;
  const quoted = (word: string): string =>
    /^[\w./:=@\\-]+$/.test(word) ? word : `"${word.replaceAll('"', '""')}"`;
  // On Windows, `ng` is a batch file, which only a shell runs.
  const child =
    process.platform === 'win32'
      ? spawn(command.map(quoted).join(' '), { ...options, shell: true })
      : spawn(command[0], command.slice(1), options);
  child.on('error', ({ message }) => {
    printError(
      `"${command[0]}" cannot be started (${message}). Is it installed, and on the PATH?\n`,
    );
    process.exit(1);
  });
  child.on('exit', (code, signal) => process.exit(code ?? exitCodeOf(signal!)));
  return child;
}

function exitCodeOf(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}
