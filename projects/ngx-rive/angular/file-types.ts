import type { NgxRivePaths, NgxRiveUntyped, NgxRiveValues } from 'ngx-rive/common';

// The types by which a literal `src` checks the rest of its tag. Angular infers a component's type
// parameters from its inputs, and passes `any` for an input that the template leaves out.

/**
 * The app's files, by URL. `ngx-rive types --root` adds an entry for each:
 * `{ firstArtboard: 'Main'; artboards: { Main: { viewModel; stateMachines; animations; inputs; parts } };
 * viewModels: { Card: { properties; instances } } }`
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface NgxRiveFiles {}

/** The same as `Accepted`. It only lets the compiler infer `Given` from what a template binds. */
export type NgxRiveInferring<Given, Accepted> = [Given] extends [never]
  ? Given | Accepted
  : Accepted;

/** A URL without its query and its fragment. */
type PathOf<Src> = Src extends `${infer Head}#${string}`
  ? PathOf<Head>
  : Src extends `${infer Path}?${string}`
    ? Path
    : Src;

/** Whether `Src` is exactly one file's URL, and that file has generated types. */
export type NgxRiveIsTyped<Src, Whole = Src> = unknown extends Src
  ? false
  : Src extends unknown
    ? [PathOf<Src>, PathOf<Whole>] extends [keyof NgxRiveFiles, PathOf<Src>]
      ? true
      : false
    : false;

/** `Typed` for a file with generated types, and `Untyped` for any other. */
export type NgxRiveIfTyped<Src, Typed, Untyped> = [NgxRiveIsTyped<Src>] extends [true]
  ? NoInfer<Typed>
  : Untyped;

type At<T, Key> = T extends unknown ? T[Key & keyof T] : never;
type FileOf<Src> = At<NgxRiveFiles, PathOf<Src>>;
type ArtboardsOf<Src> = At<FileOf<Src>, 'artboards'>;
type ViewModelsOf<Src> = At<FileOf<Src>, 'viewModels'>;

/** The name that a template gave, else `Default`. A wrong one is reported once, and then allows all. */
type Chosen<Given, Names, Default> = string extends Given
  ? Default
  : [Given] extends [never]
    ? Default
    : [Given] extends [Names]
      ? Given
      : Names;

type ArtboardOf<Src, Artboard> = At<
  ArtboardsOf<Src>,
  Chosen<Artboard, keyof ArtboardsOf<Src>, At<FileOf<Src>, 'firstArtboard'>>
>;

type ViewModelOf<Src, Artboard, ViewModel> = At<
  ViewModelsOf<Src>,
  Chosen<ViewModel, keyof ViewModelsOf<Src>, At<ArtboardOf<Src, Artboard>, 'viewModel'>>
>;

// Spelling a union out again makes a message list its members, in place of our alias for it.
type Listed<Names> = Names extends string ? `${Names}` : never;

/** What `artboard` takes. */
export type NgxRiveArtboardName<Src> = NgxRiveIfTyped<Src, Listed<keyof ArtboardsOf<Src>>, string>;

/** What `viewModel` takes. */
export type NgxRiveViewModelName<Src> = NgxRiveIfTyped<
  Src,
  Listed<keyof ViewModelsOf<Src>>,
  string
>;

/** The name of one of an artboard's `stateMachines` or `animations`. */
export type NgxRivePlayedName<Src, Artboard, Kind> = NgxRiveIfTyped<
  Src,
  Listed<At<ArtboardOf<Src, Artboard>, Kind>>,
  string
>;

/** The name of an instance of the shown view model. */
export type NgxRiveInstanceName<Src, Artboard, ViewModel> = NgxRiveIfTyped<
  Src,
  Listed<At<ViewModelOf<Src, Artboard, ViewModel>, 'instances'>>,
  string
>;

/** The generated type of the shown view model. It has no properties if the artboard has none. */
export type NgxRiveShown<Src, Artboard, ViewModel> = [
  ViewModelOf<Src, Artboard, ViewModel>,
] extends [never]
  ? Record<never, never>
  : At<ViewModelOf<Src, Artboard, ViewModel>, 'properties'>;

/** Nothing can be assigned to this. A message shows the wrong key in it, and then the right ones. */
export interface NgxRiveNoSuchKey<Key, RightKeys> {
  readonly noSuchKey: Key;
  readonly useOneOf: RightKeys;
}

type KeysOf<T> = T extends unknown ? keyof T : never;

// By itself, TypeScript reports a key too many only in an object literal, and not in a signal's value.
type Exactly<Allowed, Given, Wrong = Exclude<KeysOf<Given>, KeysOf<Allowed>>> =
  string extends KeysOf<Given>
    ? Allowed
    : [Wrong] extends [never]
      ? Allowed
      : Allowed & { [Key in Wrong & string]: NgxRiveNoSuchKey<Key, Listed<KeysOf<Allowed>>> };

type ValuesOf<Properties> = Properties extends unknown ? NgxRiveValues<Properties> : never;

/** What `values` takes, when the template binds a `Values` to it. */
export type NgxRiveValuesFor<Src, Artboard, ViewModel, Values> = NgxRiveIfTyped<
  Src,
  Exactly<ValuesOf<NgxRiveShown<Src, Artboard, ViewModel>>, Values>,
  Values
>;

/** What `globals` takes. Generated types do not say which view models are global, so any passes. */
export type NgxRiveGlobalsFor<Src> = NgxRiveIfTyped<
  Src,
  {
    readonly [Name in keyof ViewModelsOf<Src>]?: ValuesOf<
      At<ViewModelsOf<Src>[Name], 'properties'>
    > | null;
  },
  object
>;

/** State machine inputs by name, or by `Nested/name` in a nested artboard. */
export type NgxRiveInputs = Readonly<Record<string, number | boolean | null | undefined>>;

/** Text runs by name, or by `Nested/name` in a nested artboard. */
export type NgxRiveTextRuns = Readonly<Record<string, string | null | undefined>>;

type NamesOf<Inputs, Kind> = Inputs extends unknown
  ? { [Name in keyof Inputs & string]: Inputs[Name] extends Kind ? Name : never }[keyof Inputs &
      string]
  : never;

// A file does not say which artboards are nested where, so any path to any artboard's input passes.
type InputPath<Src, Artboard, Kind> = Listed<
  | NamesOf<At<ArtboardOf<Src, Artboard>, 'inputs'>, Kind>
  | `${string}/${NamesOf<At<ArtboardsOf<Src>[keyof ArtboardsOf<Src>], 'inputs'>, Kind>}`
>;

type InputsOf<Numbers extends string, Booleans extends string> = {
  readonly [Path in Numbers | Booleans]?:
    (Path extends Numbers ? number : never) | (Path extends Booleans ? boolean : never) | null;
};

/** What `inputs` takes, when the template binds an `Inputs` to it. */
export type NgxRiveInputsFor<Src, Artboard, Inputs> = NgxRiveIfTyped<
  Src,
  Exactly<
    InputsOf<InputPath<Src, Artboard, 'number'>, InputPath<Src, Artboard, 'boolean'>>,
    Inputs
  >,
  Inputs
>;

/** The name of one of an artboard's parts. Types that were generated with no parts allow any. */
export type NgxRivePartName<Src, Artboard> = NgxRiveIfTyped<
  Src,
  'parts' extends keyof ArtboardOf<Src, Artboard>
    ? Listed<At<ArtboardOf<Src, Artboard>, 'parts'>>
    : string,
  string
>;

type PartsOf<Artboards> = Artboards extends unknown
  ? At<Artboards[keyof Artboards], 'parts'>
  : never;
type EveryPart = PartsOf<At<NgxRiveFiles[keyof NgxRiveFiles], 'artboards'>>;

/**
 * What `ngxRiveAnchor` takes, when the template binds a `Name` to it. An element cannot see the `src` of
 * the tag around it, so a part of any file passes, and so does a plain `string`.
 */
export type NgxRiveAnchorName<Name> = string extends Name
  ? string
  : [EveryPart] extends [never]
    ? string
    : Listed<EveryPart>;

/** What `ngxRiveParts` takes, when the template binds a `Parts` to it: a `Value` for each name. */
export type NgxRivePartsFor<Src, Artboard, Parts, Value> = Exactly<
  Readonly<Partial<Record<NgxRivePartName<Src, Artboard>, Value>>>,
  string extends NgxRivePartName<Src, Artboard> ? object : NoInfer<Parts>
>;

/** What `riveTrigger` emits. */
export type NgxRiveTriggerPath<Src, Artboard, ViewModel> = NgxRiveIfTyped<
  Src,
  Listed<NgxRivePaths<NgxRiveShown<Src, Artboard, ViewModel>, 'trigger'>>,
  string
>;

/** What `fire()` takes. */
export type NgxRiveFireName<Src, Artboard, ViewModel> = NgxRiveIfTyped<
  Src,
  Listed<NgxRiveTriggerPath<Src, Artboard, ViewModel> | InputPath<Src, Artboard, 'trigger'>>,
  string
>;

/** The path of a view model property, or else of a state machine input, of one of these kinds. */
export type NgxRiveValueName<Src, Artboard, ViewModel, Kind> = NgxRiveIfTyped<
  Src,
  Listed<
    NgxRivePaths<NgxRiveShown<Src, Artboard, ViewModel>, Kind> | InputPath<Src, Artboard, Kind>
  >,
  string
>;

/** The view model that `bind()` gives: `T` if the caller names one, else that of `Name`, else the shown one. */
export type NgxRiveBound<Src, Artboard, ViewModel, Name, T = NgxRiveUntyped> = NgxRiveIfTyped<
  Src,
  unknown extends T ? NgxRiveShown<Src, Artboard, string extends Name ? ViewModel : Name> : T,
  T
>;

/** The names in the parameters of `bind()`, of which `Name` is the view model's. */
export interface NgxRiveBindNames<Src, Name> {
  viewModel?: NgxRiveInferring<Name, NgxRiveViewModelName<Src>>;
  global?: NgxRiveInferring<Name, NgxRiveViewModelName<Src>>;
  instance?:
    | 'default'
    | 'new'
    | {
        name: NgxRiveInstanceName<Src, never, string extends Name ? keyof ViewModelsOf<Src> : Name>;
      };
}
