/** Collects the primitive values of a .riv file. */
export class ByteWriter {
  private readonly chunks: Uint8Array[] = [];

  /** LEB128: seven bits a byte, low bits first. */
  uint(value: number): void {
    if (!Number.isInteger(value) || value < 0 || value > 0xffffffff) {
      throw new Error(`${value} is not an unsigned 32-bit integer.`);
    }
    const encoded: number[] = [];
    for (; value > 0x7f; value >>>= 7) encoded.push((value & 0x7f) | 0x80);
    this.raw(Uint8Array.of(...encoded, value));
  }

  float(value: number): void {
    const encoded = Buffer.alloc(4);
    encoded.writeFloatLE(value);
    this.raw(encoded);
  }

  /** Takes CSS order, `#rrggbb` or `#rrggbbaa`. */
  color(text: string): void {
    if (!/^#([\da-f]{2}){3,4}$/i.test(text)) {
      throw new Error(`"${text}" is not a colour: write #rrggbb or #rrggbbaa.`);
    }
    const [red, green, blue, alpha = 0xff] = Buffer.from(text.slice(1), 'hex');
    this.raw(Uint8Array.of(blue, green, red, alpha));
  }

  /** The length, then the data. */
  sized(data: Uint8Array): void {
    this.uint(data.length);
    this.raw(data);
  }

  raw(data: Uint8Array): void {
    this.chunks.push(data);
  }

  /** Everything written so far, in an `ArrayBuffer` of its own. */
  finish(): Uint8Array<ArrayBuffer> {
    return Uint8Array.from(Buffer.concat(this.chunks));
  }
}
