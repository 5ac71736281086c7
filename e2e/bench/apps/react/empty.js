import { createElement } from 'react';
import { start } from './host';

start(() => createElement('canvas', { className: 'cell' }));
