/** A layer as it is stored: signed bytes in base 64, each of which times `scale` is a weight. */
export interface PackedLayer {
  readonly outputs: number;
  readonly scale: number;
  readonly bytes: string;
}

/** For each output, `weights` holds one weight for each input and then a bias. */
export interface Layer {
  readonly weights: Float32Array;
  readonly output: Float32Array;
}

export function unpack({ outputs, scale, bytes }: PackedLayer): Layer {
  const signed = Int8Array.from(atob(bytes), (byte) => byte.charCodeAt(0));
  return {
    weights: Float32Array.from(signed, (weight) => weight * scale),
    output: new Float32Array(outputs),
  };
}

/** Runs a perceptron with ReLU between its layers. The next call overwrites the probabilities. */
export function predict(layers: readonly Layer[], features: Float32Array): Float32Array {
  let input = features;
  for (const [depth, { weights, output }] of layers.entries()) {
    const floor = depth < layers.length - 1 ? 0 : -Infinity;
    const { length } = input;
    for (let unit = 0; unit < output.length; unit++) {
      const row = unit * (length + 1);
      let sum = weights[row + length];
      for (let i = 0; i < length; i++) sum += weights[row + i] * input[i];
      output[unit] = Math.max(floor, sum);
    }
    input = output;
  }
  return softmax(input);
}

function softmax(scores: Float32Array): Float32Array {
  const highest = Math.max(...scores);
  let total = 0;
  for (let i = 0; i < scores.length; i++) total += scores[i] = Math.exp(scores[i] - highest);
  for (let i = 0; i < scores.length; i++) scores[i] /= total;
  return scores;
}
