/** The kinds of view model property, each named after its factory on `NgxRiveBinding`. */
export type NgxRivePropertyKind =
  | 'number'
  | 'string'
  | 'boolean'
  | 'color'
  | 'enum'
  | 'trigger'
  | 'image'
  | 'font'
  | 'artboard'
  | 'list'
  | 'viewModel';

/** A property of a view model. */
export interface NgxRivePropertyInfo {
  readonly name: string;
  readonly kind: NgxRivePropertyKind;
  /** An enum's values. */
  readonly values?: readonly string[];
  /** A nested instance's view model, or that of a list's items where the file shows just one. */
  readonly viewModel?: string;
}

/** A view model of a file. */
export interface NgxRiveViewModelInfo {
  readonly name: string;
  readonly global: boolean;
  readonly instances: readonly string[];
  readonly properties: readonly NgxRivePropertyInfo[];
}

/** A state machine of an artboard. */
export interface NgxRiveStateMachineInfo {
  readonly name: string;
  readonly inputs: readonly {
    readonly name: string;
    readonly kind: 'number' | 'boolean' | 'trigger';
  }[];
}

/** An artboard of a file. */
export interface NgxRiveArtboardInfo {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  /** The view model that it is linked to. */
  readonly viewModel: string | null;
  readonly animations: readonly string[];
  readonly stateMachines: readonly NgxRiveStateMachineInfo[];
}

/** An image, font or audio clip of a file. */
export interface NgxRiveAssetInfo {
  readonly name: string;
  readonly kind: 'image' | 'font' | 'audio';
  /** Inside the file, left for the app to supply, or on Rive's CDN. */
  readonly location: 'embedded' | 'referenced' | 'hosted';
}

/** What a file holds, as plain data. */
export interface NgxRiveContents {
  readonly artboards: readonly NgxRiveArtboardInfo[];
  readonly viewModels: readonly NgxRiveViewModelInfo[];
  readonly enums: readonly { readonly name: string; readonly values: readonly string[] }[];
  readonly assets: readonly NgxRiveAssetInfo[];
}
