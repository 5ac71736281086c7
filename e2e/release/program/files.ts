import { type Injector, type Signal, signal } from '@angular/core';
import * as ngx from 'ngx-rive';
import type { Bytes } from './config';
import { given, is, type Maybe } from './helpers';

const params: ngx.NgxRiveFileParams = {
  src: given<Maybe<string>>(),
  buffer: given<Maybe<Bytes>>(),
  assetLoader: given<ngx.AssetLoadCallback>(),
  enableRiveAssetCDN: false,
};
const file: ngx.NgxRiveFileRef = ngx.riveFile(params);
ngx.riveFile(signal<Maybe<ngx.NgxRiveFileParams>>({}), { injector: given<Injector>() });
is<Signal<ngx.RiveFile | null>>(file.riveFile);
is<Signal<ngx.NgxRiveError | null>>(file.error);
is<Signal<'idle' | 'loading' | 'success' | 'failed'>>(file.status);
is<ngx.FileStatus>('idle', 'loading', 'success', 'failed');
file.reload();

const cache = new ngx.NgxRiveFileCache();
const stats: ngx.NgxRiveCacheStats = cache.stats();
is<number>(stats.bytes, stats.files, stats.hits, stats.users);
cache.clear();

const contents = given<ngx.NgxRiveContents>();
const artboard: ngx.NgxRiveArtboardInfo = contents.artboards[0];
const machine: ngx.NgxRiveStateMachineInfo = artboard.stateMachines[0];
const model: ngx.NgxRiveViewModelInfo = contents.viewModels[0];
const property: ngx.NgxRivePropertyInfo = model.properties[0];
const asset: ngx.NgxRiveAssetInfo = contents.assets[0];
is<string>(artboard.name, machine.name, machine.inputs[0].name, model.name, property.name);
is<string>(asset.name, contents.enums[0].name);
is<number>(artboard.width, artboard.height);
is<boolean>(model.global);
is<readonly string[]>(artboard.animations, model.instances, contents.enums[0].values);
is<readonly string[] | undefined>(property.values);
is<string | undefined>(property.viewModel);
is<string | null>(artboard.viewModel);
is<'number' | 'boolean' | 'trigger'>(machine.inputs[0].kind);
is<'image' | 'font' | 'audio'>(asset.kind);
is<'embedded' | 'referenced' | 'hosted'>(asset.location);
is<ngx.NgxRivePropertyKind>(property.kind, 'number', 'string', 'boolean', 'color', 'enum');
is<ngx.NgxRivePropertyKind>('trigger', 'image', 'font', 'artboard', 'list', 'viewModel');
