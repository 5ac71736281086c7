import { cubic } from '../writer';

/** The colours of every scene. Mid-tones and own backgrounds keep them readable on any page. */
export const palette = {
  night: '#1b1840',
  dusk: '#2a265c',
  haze: '#423d85',
  mist: '#b9b4ea',
  paper: '#fffaf2',
  white: '#ffffff',
  violet: '#8b6cff',
  coral: '#ff6f87',
  amber: '#ffc44d',
  mint: '#3fdcb0',
  sky: '#55c2ff',
};

/** The curves of every scene. */
export const ease = {
  inOut: cubic(0.45, 0, 0.55, 1),
  out: cubic(0.2, 0.8, 0.3, 1),
  overshoot: cubic(0.3, 1.6, 0.5, 1),
};

/** A palette colour with an opacity from 0 to 1. */
export function faded(color: string, opacity: number): string {
  return color + Buffer.of(Math.round(opacity * 255)).toString('hex');
}

/** Degrees as the radians that Rive stores. */
export function degrees(angle: number): number {
  return (angle * Math.PI) / 180;
}
