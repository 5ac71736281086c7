let state = 1;

/** A number between the two. The sequence is fixed, so that training can be repeated. */
export function between(low: number, high: number): number {
  state = (state * 48_271) % 2_147_483_647;
  return low + (state / 2_147_483_647) * (high - low);
}
