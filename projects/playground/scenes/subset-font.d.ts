declare module 'subset-font' {
  export default function subsetFont(
    font: Buffer,
    characters: string,
    options: { targetFormat: 'sfnt'; noHinting?: boolean; keepFeatures?: string[] },
  ): Promise<Buffer>;
}
