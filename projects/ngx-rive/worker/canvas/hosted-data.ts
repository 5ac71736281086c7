import {
  type BindingSet,
  computed,
  type NgxRiveBindParams,
  signal,
  textRunKey,
} from 'ngx-rive/common';
import type { InstanceNode, List, Member } from 'ngx-rive/engine';
import {
  type Address,
  type DataInWorker,
  type DataOnPage,
  idOf,
  type Line,
  type ListEdit,
  type Packed,
  type Peer,
  type PropertyAddress,
  SHOWN,
  unpack,
} from 'ngx-rive/protocol';
import { NewsKeeper } from './data-news';

/** Does to a canvas's instances what the app does to their copies on the page. */
export class HostedData implements DataInWorker {
  private readonly page: Peer<DataOnPage>;
  private readonly news: NewsKeeper;
  /** The rows that each list was last given, so that those which come again are the same objects. */
  private readonly lastRows = new WeakMap<List, unknown>();
  private readonly confirmation = signal<Promise<void> | null>(null);
  /** While it is not, the instances may have been freed. */
  private isBound = false;
  private isShown = false;
  private isFiringForPage = false;

  /** False while the page may have writes waiting for something that a running canvas has just made. */
  readonly isConfirmed = computed(() => !this.confirmation() || !this.isShown);

  /** @param reportSoon Asks for `report` to be called soon. */
  constructor(
    line: Line,
    private readonly set: BindingSet,
    shown: () => InstanceNode | null,
    private readonly reportSoon: () => void,
  ) {
    this.page = line.connect('data', this);
    this.news = new NewsKeeper(set, shown, (id, name) => this.onFired(id, name));
  }

  /** A new artboard has its data. */
  onBound(): void {
    this.isBound = true;
    this.isShown = false;
    this.news.onNewArtboard();
    this.askToConfirm();
    void this.whenConfirmed().then(() => (this.isShown = true));
  }

  /** The artboard is about to go. */
  onUnbound(): void {
    this.isBound = false;
  }

  /** Resolves once the page has made the writes that were waiting for what it has been told. */
  async whenConfirmed(): Promise<void> {
    while (this.confirmation()) {
      await this.confirmation();
    }
  }

  /** Tells the page what has changed. */
  report(): void {
    const news = this.isBound && this.news.takeNews();
    if (news) {
      this.page.tell('update', news);
    }
  }

  request(params: NgxRiveBindParams): void {
    this.set.request(params);
    this.askToConfirm();
  }

  show(asked: [string, NgxRiveBindParams][], hasShownBinding: boolean): void {
    const { set } = this;
    set.askedToShow.clear();
    asked.forEach(([slot, params]) => set.askedToShow.set(slot, set.request(params)));
    if (hasShownBinding) {
      set.bind();
    }
    set.source?.show();
    this.reportSoon();
  }

  requestTextRun(name: string, path: string | undefined): void {
    this.set.textRun(name, path);
    this.askToConfirm();
  }

  find(property: PropertyAddress): void {
    const node = this.nodeAt(property);
    const member = node?.member(property.kind, property.name);
    if (member?.kind === 'list') {
      this.news.get(idOf(node!))?.follow(property.name, member);
      this.reportSoon();
    }
  }

  write(property: PropertyAddress, value: Packed): void {
    const member = this.memberAt(property);
    if (member && 'write' in member) {
      member.write(unpack(value) as never);
    }
    this.news.get(property.instance)?.retell(property.name);
    this.reportSoon();
  }

  fire(property: PropertyAddress): void {
    const member = this.memberAt(property);
    if (member?.kind === 'trigger') {
      this.isFiringForPage = true;
      member.fire();
      this.isFiringForPage = false;
    }
  }

  editList(property: PropertyAddress, edit: ListEdit): void {
    const list = this.memberAt(property);
    if (list?.kind !== 'list') {
      return;
    }
    const instanceAt = (item: Address | null): unknown => item && this.nodeAt(item)?.instance;
    if (edit[0] === 'insert') {
      list.insert(instanceAt(edit[1]), edit[2]);
    } else if (edit[0] === 'remove') {
      list.remove(instanceAt(edit[1]));
    } else if (edit[0] === 'removeAt') {
      list.removeAt(edit[1]);
    } else if (edit[0] === 'swap') {
      list.swap(edit[1], edit[2]);
    } else {
      this.setItems(list, edit[1], edit[2], unpack(edit[3]));
    }
    this.reportSoon();
  }

  writeTextRun(name: string, path: string | undefined, text: string): void {
    this.set.textRun(name, path).setValue(text);
    this.news.retellTextRun(textRunKey(name, path));
    this.reportSoon();
  }

  private setItems(list: List, viewModel: string, packed: Packed, keys: unknown): void {
    const rows = unpack(packed, this.lastRows.get(list));
    this.lastRows.set(list, rows);
    const keyAt = (_: unknown, index: number): unknown => (keys as unknown[])[index];
    list.setItems(viewModel, rows, Array.isArray(keys) ? keyAt : keys);
  }

  private askToConfirm(): void {
    if (this.isBound) {
      this.report();
      const latest: Promise<void> = this.page.ask('confirm').then(() => {
        if (this.confirmation() === latest) {
          this.confirmation.set(null);
        }
      });
      this.confirmation.set(latest);
    }
  }

  // The page has told its listeners of its own firings at once.
  private onFired(instance: number, name: string): void {
    if (!this.isFiringForPage) {
      queueMicrotask(() => {
        this.report();
        this.page.tell('fired', instance, name);
      });
    }
  }

  private memberAt(property: PropertyAddress): Member | null | undefined {
    return this.nodeAt(property)?.member(property.kind, property.name);
  }

  private nodeAt({ root, path }: Address): InstanceNode | null | undefined {
    const { shownBinding, requests } = this.set;
    const first =
      typeof root === 'number'
        ? this.news.get(root)?.node
        : (root === SHOWN ? shownBinding : requests.get(root)?.binding)?.node();
    return path.reduce(
      (node, name) => node?.member('viewModel', name) as InstanceNode | null | undefined,
      first as InstanceNode | null | undefined,
    );
  }
}
