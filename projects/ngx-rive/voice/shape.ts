/** One of Rhubarb's mouth shapes. `X` is rest. */
export type NgxRiveMouthShape = 'A' | 'B' | 'C' | 'D' | 'E' | 'F' | 'G' | 'H' | 'X';

/** In the order of the network's outputs. */
export const SHAPES: readonly NgxRiveMouthShape[] = ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'X'];
