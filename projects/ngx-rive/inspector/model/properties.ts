import type { NgxRiveBinding, NgxRiveContents, NgxRivePropertyInfo } from 'ngx-rive/core';

/** A property of one view model instance. */
export interface Property extends NgxRivePropertyInfo {
  readonly owner: NgxRiveBinding;
  /** From the root, with list items by index: `rows/2/text`. */
  readonly path: string;
}

/** The name of the view model that a binding holds an instance of, if it holds one. */
export function viewModelOf(binding: NgxRiveBinding): string | undefined {
  return binding.viewModelInstance()?.viewModelName;
}

/** The properties of an instance. `prefix` is its path, with a closing slash. */
export function propertiesOf(
  owner: NgxRiveBinding,
  contents: NgxRiveContents | null,
  prefix: string,
): Property[] {
  const viewModel = viewModelOf(owner);
  const infos = contents?.viewModels.find(({ name }) => name === viewModel)?.properties ?? [];
  // A file may hold a name twice, and a binding reaches only one of them.
  const distinct = new Map(infos.map((info) => [info.name, info]));
  return [...distinct.values()].map((info) => ({ ...info, owner, path: prefix + info.name }));
}

/** Bindings read a slash as the start of a nested name. */
export function isReachable({ name }: Property): boolean {
  return !name.includes('/');
}
