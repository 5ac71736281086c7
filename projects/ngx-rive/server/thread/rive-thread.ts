import { Worker } from 'node:worker_threads';
import { CRASH, NgxRiveRenderError, type NgxRiveRenderErrorCode } from '../render-error';
import type { Jobs, Reply } from './messages';

/** The time limit is counted in this many ticks, so that a process that was suspended loses only one. */
const TICKS = 10;

/** After these the WASM's memory cannot be trusted. */
const FATAL: readonly NgxRiveRenderErrorCode[] = ['damaged-file', 'renderer'];

/** How long a thread may show no progress, and the option that moves that limit. */
export interface TimeLimit {
  readonly seconds: number;
  readonly option: string;
}

/** Runs the WASM in a thread, which has globals of its own and can be ended when a file hangs it. */
export class RiveThread {
  private readonly beats = new Int32Array(new SharedArrayBuffer(4));
  private readonly worker: Worker;
  private label = '';
  private failure?: NgxRiveRenderError;
  private pending?: { resolve(result: unknown): void; reject(error: Error): void };

  /** @param script Calls `serveJobs`. */
  constructor(
    script: string,
    private readonly limit: TimeLimit,
  ) {
    // The app's own flags, such as its loaders, are not for this script. From source it needs tsx.
    const execArgv = script.endsWith('.ts') ? ['--require', 'tsx/cjs'] : [];
    this.worker = new Worker(script, { workerData: this.beats, execArgv });
    this.worker.on('message', (reply: Reply) => this.receive(reply));
    // The WASM can trap in a callback, where nothing catches it.
    this.worker.on('error', ({ message }) =>
      this.end(new NgxRiveRenderError('damaged-file', `${this.label}: ${CRASH} (${message})`)),
    );
    // The watch would wait for ever on a script that ends before its first job.
    this.worker.on('exit', () => {
      if (!this.hasEnded) {
        const message = `The thread of ${script} ended by itself.`;
        void this.end(new NgxRiveRenderError('runtime-load', message));
      }
    });
    // Only a job's watch keeps the process alive.
    this.worker.unref();
  }

  /** Whether it does no more jobs. */
  get hasEnded(): boolean {
    return !!this.failure;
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

  /** Stops the thread. The job that it is running rejects with `reason`. */
  async end(reason: NgxRiveRenderError): Promise<void> {
    this.failure ??= reason;
    this.pending?.reject(this.failure);
    await this.worker.terminate();
  }

  private receive(reply: Reply): void {
    if ('result' in reply) {
      this.pending?.resolve(reply.result);
      return;
    }
    const error = new NgxRiveRenderError(reply.code ?? 'renderer', reply.error);
    this.pending?.reject(error);
    if (FATAL.includes(error.code)) {
      void this.end(error);
    }
  }

  private watch(): NodeJS.Timeout {
    const { seconds, option } = this.limit;
    let [lastCount, stillTicks] = [0, 0];
    const tick = (): void => {
      const count = Atomics.load(this.beats, 0);
      // At zero the thread is busy with what is not the file's doing, such as its own start.
      stillTicks = count && count === lastCount ? stillTicks + 1 : 0;
      lastCount = count;
      if (stillTicks === TICKS) {
        const message = `${this.label} held the runtime for ${seconds} s, and was stopped. It is likely damaged. If it is only heavy, raise the limit with ${option}.`;
        void this.end(new NgxRiveRenderError('timeout', message));
      }
    };
    return setInterval(tick, (seconds * 1000) / TICKS);
  }
}
