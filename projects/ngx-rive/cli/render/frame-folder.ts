import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { explainFileError } from '../file-system';

/** The place for a frame's number in a file's name, as ffmpeg writes it: `%d`, or `%04d` for four digits. */
export const FRAME_NUMBER = /%(0\d)?d/;

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Collects a sequence's frames out of sight, so that a run that fails leaves the old ones alone. */
export class FrameFolder {
  private readonly drafts: string;
  private count = 0;

  constructor(private readonly pattern: string) {
    const folder = dirname(pattern);
    this.drafts = explainFileError(folder, () => {
      mkdirSync(folder, { recursive: true });
      return mkdtempSync(join(folder, '.ngx-rive-'));
    });
    INTERRUPTS.forEach((signal) => process.on(signal, this.onInterrupt));
  }

  add(bytes: Uint8Array): void {
    const index = this.count++;
    explainFileError(this.pathOf(index), () => writeFileSync(this.draftOf(index), bytes));
  }

  /** Puts the frames in their places. */
  publish(): void {
    for (let index = 0; index < this.count; index++) {
      const path = this.pathOf(index);
      explainFileError(path, () => renameSync(this.draftOf(index), path));
    }
  }

  /** The file of an earlier, longer run that would follow the last frame, if there is one. */
  leftover(): string | null {
    return existsSync(this.pathOf(this.count)) ? this.pathOf(this.count) : null;
  }

  /** Removes whatever has not been published. */
  close(): void {
    rmSync(this.drafts, { recursive: true, force: true });
    // Only now, since a terminal that closes may signal twice.
    INTERRUPTS.forEach((signal) => process.off(signal, this.onInterrupt));
  }

  private readonly onInterrupt = (signal: NodeJS.Signals): void => {
    this.close();
    process.kill(process.pid, signal);
  };

  private pathOf(index: number): string {
    const name = basename(this.pattern).replace(FRAME_NUMBER, (_, digits = '0') =>
      String(index).padStart(Number(digits), '0'),
    );
    return join(dirname(this.pattern), name);
  }

  private draftOf(index: number): string {
    return join(this.drafts, String(index));
  }
}
