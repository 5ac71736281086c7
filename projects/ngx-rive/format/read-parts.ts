import { nameOf, readObjects } from './read-objects';

const ARTBOARD = 1;

/** What has a place of its own: groups, shapes, paths, bones, images, text, layouts and nested artboards. */
const PARTS = [
  2, 3, 4, 7, 8, 16, 40, 41, 51, 52, 92, 100, 134, 147, 409, 451, 452, 508, 559, 569, 603, 619, 637,
];

/** The names that the parts of each artboard have, each once. None where the bytes make no sense. */
export function readPartNames(bytes: Uint8Array): string[][] {
  const artboards: Set<string>[] = [];
  try {
    for (const object of readObjects(bytes)) {
      if (object.type === ARTBOARD) {
        artboards.push(new Set());
      } else if (PARTS.includes(object.type)) {
        artboards.at(-1)?.add(nameOf(object));
      }
    }
  } catch {
    // The runtime plays some files that are damaged.
    return [];
  }
  return artboards.map((names) => [...names].filter(Boolean));
}
