import type { MemberGuard } from './members';

/** What a canvas wants of the sounds that it has begun. */
export type Voice = 'heard' | 'muted' | 'paused';

/** The runtime's audio library keeps its outputs here, from the first sound on. */
interface AudioHost {
  miniaudio?: { devices: (object | null)[] };
}

// The page has one mixer, whatever the number of apps.
const voices = new Map<object, Voice>();
const gated = new WeakSet<ScriptProcessorNode>();

/**
 * A sound that has begun ignores `pause()` and `volume`, and all canvases play through one mixer. So
 * that is silenced whenever no canvas with sounds wants to be heard. Null takes a canvas out.
 */
export function setVoice(owner: object, voice: Voice | null, guard: MemberGuard): void {
  if (voice) {
    voices.set(owner, voice);
  } else {
    voices.delete(owner);
  }
  const { miniaudio } = globalThis as AudioHost;
  if (miniaudio && guard.has(miniaudio, 'devices') && mixerVoice() !== 'heard') {
    // The names within a device are minified.
    const parts = miniaudio.devices.flatMap((device) => Object.values(device ?? {}));
    parts.filter((part) => typeof part?.onaudioprocess === 'function').forEach(gate);
  }
}

function mixerVoice(): Voice {
  const wanted = new Set(voices.values());
  return wanted.has('heard') || !wanted.size ? 'heard' : wanted.has('paused') ? 'paused' : 'muted';
}

function gate(node: ScriptProcessorNode): void {
  if (gated.has(node)) {
    return;
  }
  gated.add(node);
  const mix = node.onaudioprocess!;
  node.onaudioprocess = (event) => {
    const voice = mixerVoice();
    // A muted sound goes on unheard, and a paused one stays where it is.
    if (voice !== 'paused') {
      mix.call(node, event);
    }
    const { outputBuffer } = event;
    for (let channel = 0; voice !== 'heard' && channel < outputBuffer.numberOfChannels; channel++) {
      outputBuffer.getChannelData(channel).fill(0);
    }
  };
}
