// The script of a renderer's threads. The build bundles it with the engine, as `server/thread.mjs`.

import { serveJobs } from './jobs';
import { serverAccess } from './server-access';

serveJobs(serverAccess);
