import type { NgxRiveAssetSource } from '../engine/config';
import type { BindableArtboard, DecodedFont, DecodedImage } from '../engine/runtime-types';

// `ngx-rive types` writes one interface a view model, with each property tagged by its kind:
// `{ title: 'string'; shape: { enum: 'a' | 'b' }; owner: { viewModel: Person }; rows: { list: Row } }`

/** A view model of which nothing is known: every path is allowed. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type NgxRiveUntyped = any;

/** The kind of a tagged property. */
export type NgxRiveKindOf<Tag> = Tag extends string ? Tag : keyof Tag;

/** The tag of the property at a path, or `never`. */
export type NgxRiveTagAt<T, Path> = Path extends keyof T
  ? T[Path]
  : Path extends `${infer Head extends keyof T & string}/${infer Rest}`
    ? T[Head] extends { viewModel: infer Nested }
      ? NgxRiveTagAt<Nested, Rest>
      : never
    : never;

/** The paths to properties of a kind, four levels deep: view models may refer to themselves. */
export type NgxRivePaths<T, Kind, Depth extends unknown[] = []> = {
  [Name in keyof T & string]:
    | (NgxRiveKindOf<T[Name]> extends Kind ? Name : never)
    | (T[Name] extends { viewModel: infer Nested }
        ? Depth['length'] extends 3
          ? never
          : `${Name}/${NgxRivePaths<Nested, Kind, [...Depth, 0]>}`
        : never);
}[keyof T & string];

/** `Path` if it leads, at any depth, to a property of this kind; else the paths that do. */
export type NgxRivePath<T, Kind, Path> = unknown extends T
  ? Path
  : [NgxRiveTagAt<T, Path>] extends [never]
    ? NgxRivePaths<T, Kind>
    : NgxRiveKindOf<NgxRiveTagAt<T, Path>> extends Kind
      ? Path
      : NgxRivePaths<T, Kind>;

/** What the tag at a path holds: an enum's values, a nested view model or a list's item. */
export type NgxRiveDetailAt<T, Path, Kind extends string, Otherwise> = unknown extends T
  ? Otherwise
  : NgxRiveTagAt<T, Path> extends Record<Kind, infer Detail>
    ? unknown extends Detail
      ? Otherwise
      : Detail
    : Otherwise;

/** What a `values` object may hold for a tagged property. */
export type NgxRiveValueOf<Tag> = Tag extends { enum: infer Value }
  ? Value
  : Tag extends { viewModel: infer Nested }
    ? NgxRiveValues<Nested>
    : Tag extends { list: infer Item }
      ? readonly (NgxRiveValues<Item> & { id?: unknown })[]
      : {
          number: number;
          string: string;
          boolean: boolean;
          color: number | string;
          image: NgxRiveAssetSource | DecodedImage | null;
          font: NgxRiveAssetSource | DecodedFont | null;
          artboard: string | BindableArtboard;
          trigger: never;
        }[Tag &
          ('number' | 'string' | 'boolean' | 'color' | 'image' | 'font' | 'artboard' | 'trigger')];

/** A `values` object for a view model: any of its properties, nested or by `a/b` keys. */
export type NgxRiveValues<T = NgxRiveUntyped> = unknown extends T
  ? object
  : { [Path in NgxRivePaths<T, string>]?: NgxRiveValueOf<NgxRiveTagAt<T, Path>> };
