import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const built = fileURLToPath(new URL('../browser', import.meta.url));

/** The folder of the playground's static files. `ng serve` builds none, and serves the source's. */
export const staticRoot = existsSync(built) ? built : 'projects/playground/public';
