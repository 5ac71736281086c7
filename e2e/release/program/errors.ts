import { NgxRiveError, type NgxRiveErrorCode } from 'ngx-rive';
import { is } from './helpers';

// A user's table of every code breaks when a code is added, as well as when one is removed.
const worthRetrying: Record<NgxRiveErrorCode, boolean> = {
  network: true,
  http: true,
  'too-large': false,
  'empty-file': false,
  'html-page': false,
  'git-lfs-pointer': false,
  'json-file': false,
  'compressed-file': false,
  'not-rive': false,
  'unsupported-version': false,
  'damaged-file': false,
  'runtime-load': true,
  'runtime-too-old': false,
  renderer: false,
  'unknown-artboard': false,
  'unknown-state-machine': false,
  'unknown-animation': false,
  'unknown-input': false,
  'unknown-view-model': false,
  'unknown-instance': false,
  'unknown-property': false,
  'unknown-enum-value': false,
  'unknown-asset': false,
  'invalid-value': false,
  'invalid-asset': false,
  'not-ready': true,
};

const error = new NgxRiveError('http', 'Not found.', new Response());
is<Error>(error, new NgxRiveError('network', 'Offline.'));
is<'NgxRiveError'>(error.name);
is<boolean>(worthRetrying[error.code]);
