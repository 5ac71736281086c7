/** Replaces members of globals and prototypes, and puts every one of them back. */
export class Patches {
  private readonly undo: (() => void)[] = [];

  set(owner: object, name: string, value: unknown): void {
    const original = Object.getOwnPropertyDescriptor(owner, name);
    Object.defineProperty(owner, name, { value, configurable: true, writable: true });
    this.undo.unshift(() =>
      original ? Object.defineProperty(owner, name, original) : Reflect.deleteProperty(owner, name),
    );
  }

  /** Vitest keeps the window apart from the global object, and code reaches for both. */
  setGlobal(name: string, value: unknown): void {
    for (const owner of new Set([globalThis, document.defaultView!])) {
      this.set(owner, name, value);
    }
  }

  restore(): void {
    this.undo.splice(0).forEach((step) => step());
  }
}
