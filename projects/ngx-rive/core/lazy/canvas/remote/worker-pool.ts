import { inject, Injectable, NgZone } from '@angular/core';
import { NGX_RIVE_CONFIG, NgxRiveConfig } from '../../../engine/config';
import { invalidValue } from '../../../engine/errors';
import { injectLifetime, onAbort } from '../../../engine/lifetime';
import { Log } from '../../../engine/log';
import { RuntimeLoader } from '../../../files/runtime-loader';
import { WorkerLink } from './worker-link';

/** A worker outlasts its last canvas by this long, so that the next route's need not start another. */
const LINGER_MS = 1000;

interface Member {
  readonly create: () => Worker;
  readonly link: WorkerLink;
  canvases: number;
  idleTimer?: ReturnType<typeof setTimeout>;
}

/** Starts workers as canvases need them, and ends each after its last canvas. */
@Injectable({ providedIn: 'root' })
export class WorkerPool {
  private readonly root = inject(NGX_RIVE_CONFIG);
  private readonly runtime = inject(RuntimeLoader);
  private readonly zone = inject(NgZone);
  private readonly log = inject(Log);
  private members: Member[] = [];

  constructor() {
    onAbort(injectLifetime(), () => this.members.forEach((member) => this.dismiss(member)));
  }

  /**
   * The worker with the fewest canvases, which counts one more until `life` aborts. One that could
   * not start is given out too, so that later canvases need not wait to learn that. Call it outside the zone.
   */
  join(config: NgxRiveConfig, create: () => Worker, life: AbortSignal): WorkerLink {
    this.members = this.members.filter(({ link }) => !link.failure || !link.hasStarted);
    const own = this.members.filter((member) => member.create === create);
    const [idlest] = own.sort((a, b) => a.canvases - b.canvases);
    const needsAnother = !idlest || (idlest.canvases > 0 && own.length < this.sizeOf(config));
    const member = needsAnother ? this.start(config, create) : idlest;

    clearTimeout(member.idleTimer);
    member.canvases++;
    onAbort(life, () => {
      if (!--member.canvases && !member.link.failure) {
        const dismiss = (): void => this.dismiss(member);
        member.idleTimer = this.zone.runOutsideAngular(() => setTimeout(dismiss, LINGER_MS));
      }
    });
    return member.link;
  }

  private sizeOf({ workers = 1 }: NgxRiveConfig): number {
    if (Number.isInteger(workers) && workers > 0) {
      return workers;
    }
    this.log.warn(invalidValue('"workers"', workers, 'a whole number, from 0 up'));
    return 1;
  }

  private start(config: NgxRiveConfig, create: () => Worker): Member {
    const { root, zone, log } = this;
    const link = new WorkerLink({
      create,
      root,
      runtime: this.runtime.configFor(config),
      zone,
      log,
    });
    const member = { create, link, canvases: 0 };
    this.members.push(member);
    return member;
  }

  private dismiss(member: Member): void {
    clearTimeout(member.idleTimer);
    this.members = this.members.filter((other) => other !== member);
    member.link.end('the worker was ended');
  }
}
