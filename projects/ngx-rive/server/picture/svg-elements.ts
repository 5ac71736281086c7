/** An attribute that is `undefined` or false is left out. */
export type Attributes = Readonly<Record<string, string | undefined | false>>;

/** Writes an element. No value may hold a character that could end it. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).flatMap(([key, value]) => {
    if (value && /["&<>]/.test(value)) {
      throw new Error(`The runtime drew with a ${key} that cannot be written as SVG.`);
    }
    return typeof value === 'string' ? ` ${key}="${value}"` : [];
  });
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

/** The gradients, clips and images of one SVG, each written once however often it is used. */
export class Definitions {
  private readonly ids = new Map<string, string>();

  /** Gives a reference to the element, such as `#d0`. */
  add(name: string, attributes: Attributes, content?: string): string {
    const markup = element(name, attributes, content);
    if (!this.ids.has(markup)) {
      this.ids.set(markup, `d${this.ids.size.toString(36)}`);
    }
    return `#${this.ids.get(markup)}`;
  }

  write(): string {
    const all = [...this.ids].map(([markup, id]) => markup.replace(/^<\w+/, `$& id="${id}"`));
    return all.length ? element('defs', {}, all.join('')) : '';
  }
}
