// Never opened: it is built to weigh the runtime's script with nothing around it.
import * as runtime from '@rive-app/canvas';

window.runtime = runtime;
