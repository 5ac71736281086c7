import { spawn, spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The repository's root folder. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

function spawnArguments(command, args, { cwd = root, env = {} } = {}, stdio) {
  // On Windows npm and npx are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && command !== process.execPath;
  const options = { cwd, env: { ...process.env, ...env }, shell, stdio };
  return [command, shell ? args.map((arg) => `"${arg}"`) : args, options];
}

/** Runs a command in the root folder with this terminal, and returns its exit code. */
export function run(command, args, options) {
  const { status, error } = spawnSync(...spawnArguments(command, args, options, 'inherit'));
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  return status ?? 1;
}

/** Like `run`, for a command that runs beside others: its output is printed whole when it ends. */
export async function runBeside(command, args, options) {
  const child = spawn(...spawnArguments(command, args, options, ['ignore', 'pipe', 'pipe']));
  const output = [];
  child.stdout.on('data', (chunk) => output.push(chunk));
  child.stderr.on('data', (chunk) => output.push(chunk));
  child.on('error', (error) => console.error(`Could not run ${command}: ${error.message}`));
  const status = await new Promise((resolve) => child.on('close', resolve));
  await new Promise((resolve) => process.stdout.write(Buffer.concat(output), resolve));
  return status ?? 1;
}

/** Like `run`, but ends this process if the command fails. */
export function runOrExit(command, args, options) {
  const code = run(command, args, options);
  if (code !== 0) process.exit(code);
}

let loaderRegistered;

/** Imports a TypeScript file, given from the root. The dependencies must be installed. */
export async function importTypeScript(path) {
  await (loaderRegistered ??= import('tsx/cjs/api').then(({ register }) => register()));
  return createRequire(import.meta.url)(join(root, path));
}
