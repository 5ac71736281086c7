import { realpathSync } from 'node:fs';
import { SHARE_ENV, Worker } from 'node:worker_threads';
import { CRASH } from '../../server/public-api';
import type { JOBS, Reply } from './jobs';

type Jobs = typeof JOBS;

/** The time limit is counted in this many ticks, so that a process that was suspended loses only one. */
const TICKS = 10;

/**
 * Runs the WASM in a thread, which can be ended when a file hangs it. After any failure its memory
 * cannot be trusted, so it does no more jobs.
 */
export class RiveThread {
  private static shared?: RiveThread;
  private readonly beats = new Int32Array(new SharedArrayBuffer(4));
  private readonly worker = startWorker(this.beats);
  private label = '';
  private failure?: Error;
  private pending?: { resolve(result: unknown): void; reject(error: Error): void };

  private constructor(private readonly timeout: number) {
    this.worker.on('message', (reply: Reply) =>
      'error' in reply ? this.fail(reply.error) : this.pending?.resolve(reply.result),
    );
    // The WASM can trap in a callback, where nothing catches it.
    this.worker.on('error', ({ message }) => this.fail(`${this.label}: ${CRASH} (${message})`));
    // Only a job's watch keeps the process alive.
    this.worker.unref();
  }

  /**
   * A thread in which nothing has failed. One is slow to start, so files take turns in the same.
   *
   * @param timeout The seconds that a new one may take over one step of a job.
   */
  static sound(timeout: number): RiveThread {
    if (!this.shared || this.shared.failure) {
      this.shared = new RiveThread(timeout);
    }
    return this.shared;
  }

  /** Runs a job on the file that `label` names. Wait for it before starting another. */
  async run<Job extends keyof Jobs>(
    label: string,
    job: Job,
    ...args: Parameters<Jobs[Job]>
  ): Promise<Awaited<ReturnType<Jobs[Job]>>> {
    if (this.failure) {
      throw this.failure;
    }
    this.label = label;
    this.worker.postMessage([job, args]);
    const watch = this.watch();
    try {
      const result = await new Promise((resolve, reject) => (this.pending = { resolve, reject }));
      return result as Awaited<ReturnType<Jobs[Job]>>;
    } finally {
      clearInterval(watch);
    }
  }

  private watch(): NodeJS.Timeout {
    const { beats, label, timeout } = this;
    let [lastCount, stillTicks] = [0, 0];
    const tick = (): void => {
      const count = Atomics.load(beats, 0);
      // At zero the thread is still starting, which is not the file's doing.
      stillTicks = count && count === lastCount ? stillTicks + 1 : 0;
      lastCount = count;
      if (stillTicks === TICKS) {
        this.fail(
          `${label} held the runtime for ${timeout} s, and was stopped. It is likely damaged. If it is only heavy, raise the limit with --timeout.`,
        );
      }
    };
    return setInterval(tick, (timeout * 1000) / TICKS);
  }

  private fail(message: string): void {
    this.failure ??= new Error(message);
    this.pending?.reject(this.failure);
    void this.worker.terminate();
  }
}

/** The CLI's own script serves the jobs. */
function startWorker(beats: Int32Array): Worker {
  const script = realpathSync(process.argv[1]);
  return new Worker(script, {
    workerData: beats,
    // In a copy of the environment, a change of time zone would have no effect.
    env: SHARE_ENV,
    // When the CLI runs from source, tsx does not follow it into a thread.
    execArgv: script.endsWith('.ts') ? ['--require', 'tsx/cjs'] : undefined,
  });
}
