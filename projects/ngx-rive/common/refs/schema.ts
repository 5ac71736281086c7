import type { NgxRiveAssetSource } from '../config';
import type { BindableArtboard, DecodedFont, DecodedImage } from '../runtime-types';
import type { NgxRiveSlot } from './ref-types';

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

/**
 * The paths to properties of a kind, up to four names long. A view model that is met for the second
 * time is not left again, or one that refers to itself would have more paths than the compiler takes.
 */
export type NgxRivePaths<T, Kind, Above extends unknown[] = []> = T extends object
  ? {
      [Name in keyof T & string]:
        | (NgxRiveKindOf<T[Name]> extends Kind ? Name : never)
        | (T[Name] extends { viewModel: infer Nested }
            ? Above['length'] extends 3
              ? never
              : T extends Above[number]
                ? never
                : `${Name}/${NgxRivePaths<Nested, Kind, [...Above, T]>}`
            : never);
    }[keyof T & string]
  : never;

/** `Path` if it leads, at any depth, to a property of this kind; else the paths that do. */
export type NgxRivePath<T, Kind, Path> = unknown extends T
  ? Path
  : Path extends unknown
    ? [Extract<NgxRiveKindOf<NgxRiveTagAt<T, Path>>, Kind>] extends [never]
      ? NgxRivePaths<T, Kind>
      : Path
    : never;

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
      ? readonly (unknown extends Item ? object : NgxRiveValues<Item> & { id?: unknown })[]
      : {
          number: number;
          string: string;
          boolean: boolean;
          color: number | string;
          image: NgxRiveAssetSource | DecodedImage | null;
          font: NgxRiveAssetSource | DecodedFont | null;
          artboard: string | BindableArtboard | NgxRiveSlot;
          trigger: never;
        }[Tag &
          ('number' | 'string' | 'boolean' | 'color' | 'image' | 'font' | 'artboard' | 'trigger')];

/** A `values` object for a view model: any of its properties, nested or by `a/b` keys, or null. */
export type NgxRiveValues<T = NgxRiveUntyped> = unknown extends T
  ? object
  : { [Path in NgxRivePaths<T, string>]?: NgxRiveValueOf<NgxRiveTagAt<T, Path>> | null };
