import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

const TIME_LIMIT_MS = 20 * 60_000;

/** A folder to run commands in, and what to add to their environment. */
export interface Place {
  readonly folder: string;
  readonly env?: NodeJS.ProcessEnv;
}

// `npm run` passes on this checkout's settings, which a user's shell would not have.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^npm_(package|lifecycle|config_(local_prefix|omit))/.test(name),
);

/** The environment of every command. */
export const environment: NodeJS.ProcessEnv = {
  ...Object.fromEntries(inherited),
  NG_CLI_ANALYTICS: 'false',
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
};

/** Runs a command and gives all that it printed. A failure's message holds that too. */
export async function run({ folder, env }: Place, command: string, ...args: string[]) {
  // On Windows npm and npx are batch files, which only a shell can start.
  const shell = process.platform === 'win32';
  const child = spawn(command, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd: folder,
    env: { ...environment, ...env },
    shell,
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: TIME_LIMIT_MS,
  });
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  child.stderr.on('data', (chunk) => (output += chunk));
  const [code, signal] = await once(child, 'close');
  if (code !== 0) {
    throw new Error(`${command} ${args.join(' ')} ended with ${code ?? signal}:\n${output}`);
  }
  return output;
}

/** Runs a program that is installed in the folder, as npx does, but never one from the registry. */
export function npx(place: Place, program: string, ...args: string[]) {
  return run(place, join(place.folder, 'node_modules/.bin', program), ...args);
}
