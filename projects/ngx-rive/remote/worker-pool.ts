import { inject, Injectable } from '@angular/core';
import { AppHost, injectLifetime, NGX_RIVE_CONFIG, RUNTIME_LOADER } from 'ngx-rive/app';
import { invalidValue, type NgxRiveConfig, onAbort } from 'ngx-rive/common';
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
  private readonly runtime = inject(RUNTIME_LOADER);
  private readonly host = new AppHost();
  private members: Member[] = [];

  constructor() {
    onAbort(injectLifetime(), () => this.members.forEach((member) => this.dismiss(member)));
  }

  /**
   * The worker with the fewest canvases, which counts one more until `life` aborts. One that could
   * not start is given out too, so that later canvases need not wait to learn that.
   */
  join(config: NgxRiveConfig, life: AbortSignal): WorkerLink {
    const create = config.worker!;
    this.members = this.members.filter(({ link }) => !link.failure || !link.hasStarted);
    const own = this.members.filter((member) => member.create === create);
    const [idlest] = own.sort((a, b) => a.canvases - b.canvases);
    const needsAnother = !idlest || (idlest.canvases > 0 && own.length < this.sizeOf(config));
    const member = needsAnother ? this.start(create, this.runtime.configFor(config)) : idlest;

    clearTimeout(member.idleTimer);
    member.canvases++;
    onAbort(life, () => {
      if (!--member.canvases && !member.link.failure) {
        const dismiss = (): void => this.dismiss(member);
        member.idleTimer = setTimeout(dismiss, LINGER_MS);
      }
    });
    return member.link;
  }

  private sizeOf({ workers = 1 }: NgxRiveConfig): number {
    if (Number.isInteger(workers) && workers > 0) {
      return workers;
    }
    this.host.log.warn(invalidValue('"workers"', workers, 'a whole number, from 0 up'));
    return 1;
  }

  private start(create: () => Worker, runtime: NgxRiveConfig): Member {
    const link = new WorkerLink({ create, runtime, root: this.root, host: this.host });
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
