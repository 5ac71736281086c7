import type { InstanceTarget, Target } from 'ngx-rive/common';
import type { InstanceNode } from './instance-node';
import type { TriggerCell } from './trigger-cell';

/** Hears every trigger of one instance, and of the instances nested in it. */
export class TriggerTap {
  private root: InstanceNode | null = null;
  private readonly undoSteps: (() => void)[] = [];

  constructor(private readonly onFired: (path: string) => void) {}

  /** Moves to another instance, or to none. */
  listenTo(root: InstanceNode | null): void {
    this.undoSteps.splice(0).forEach((undo) => undo());
    this.root = root;
    for (const [path, member] of root ? walk(root) : []) {
      if (member.kind === 'trigger') {
        const listener = (): void => this.onFired(path);
        member.listeners.add(listener);
        this.undoSteps.push(() => member.listeners.delete(listener));
      } else {
        member.bindings.add(this);
        this.undoSteps.push(() => member.bindings.delete(this));
      }
    }
  }

  /** An instance calls this, as it does a binding, when one that is nested in it is replaced. */
  attach(target: Target<InstanceTarget>): void {
    this.listenTo(target ? this.root : null);
  }
}

/** The path of each trigger in an instance, nested ones too. */
export function triggerPaths(root: InstanceNode | null): string[] {
  return (root ? walk(root) : [])
    .filter(([, { kind }]) => kind === 'trigger')
    .map(([path]) => path);
}

type Found = [path: string, member: InstanceNode | TriggerCell];

function walk(node: InstanceNode, prefix = '', above: readonly InstanceNode[] = []): Found[] {
  // Nested instances can form a ring.
  if (above.includes(node)) {
    return [];
  }
  const below = [...node.kinds].flatMap(([name, kind]): Found[] => {
    const member = kind === 'trigger' || kind === 'viewModel' ? node.member(kind, name) : null;
    if (member?.kind === 'viewModel') {
      return walk(member, `${prefix}${name}/`, [...above, node]);
    }
    return member?.kind === 'trigger' ? [[prefix + name, member]] : [];
  });
  return [[prefix, node], ...below];
}
