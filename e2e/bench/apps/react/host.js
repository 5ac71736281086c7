import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

/** Renders as many cells as the case asks for. */
export function start(Cell) {
  const cells = Array.from({ length: benchSetup.count }, (_, key) => createElement(Cell, { key }));
  createRoot(document.querySelector('bench-root')).render(cells);
}
