import { createRequire } from 'node:module';
import { findInstalled } from '../../server/thread/public-api';

/** Loads an optional peer from the user's project. Throws if it is not there, and says how to get it. */
export function requirePeer(name: 'sharp' | 'subset-font', purpose: string): unknown {
  const script = findInstalled(name);
  if (!script) {
    throw new Error(
      `${purpose} needs the package ${name}. Run: npm install --save-dev sharp subset-font`,
    );
  }
  return createRequire(script)(script);
}
