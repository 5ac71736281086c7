import type { Rive } from '@rive-app/canvas';
import type { NativeArtboard, NativeRuntime } from 'ngx-rive/common';
import { artboardOf } from './artboard';
import type { Runtime } from './members';

type NativeAnimation = InstanceType<NativeRuntime['LinearAnimationInstance']>;
type NativeMachine = InstanceType<NativeRuntime['StateMachineInstance']>;

interface PrivateRive {
  animator: {
    animations: { instance: NativeAnimation }[];
    stateMachines: { instance: NativeMachine }[];
  };
}

/** What the WASM tells of a linear animation. Its lengths are in frames. */
interface AnimationFacts extends Record<'duration' | 'fps' | 'speed' | 'loopValue', number> {
  enableWorkArea: boolean;
  workStart: number;
  workEnd: number;
}

/** How long a linear animation is, and what it does at its end. */
export interface Span {
  readonly seconds: number;
  readonly ending: 'stop' | 'loop' | 'bounce';
}

/** An animation that is put exactly at its end has ended, or has looped. */
const JUST_BEFORE = 0.99999;

/** The linear animations and state machines of a `Rive`'s present artboard, as the WASM has them. */
export class Animator {
  private readonly internals: PrivateRive;
  /** The animations that it began with. The runtime forgets one that has ended. */
  private readonly names: readonly string[];
  private readonly steered = new WeakSet<object>();
  private longest?: Span | null;
  private direction = 1;
  private isPosed = false;

  readonly hasMachines: boolean;

  constructor(
    private readonly rive: Rive,
    private readonly runtime: Runtime,
  ) {
    this.internals = rive as unknown as PrivateRive;
    this.names = [...rive.playingAnimationNames, ...rive.pausedAnimationNames];
    this.hasMachines =
      rive.playingStateMachineNames.length + rive.pausedStateMachineNames.length > 0;
  }

  /** The running state machines. Use them at once: they go when they are stopped. */
  machines(): NativeMachine[] {
    return this.instancesOf('stateMachines');
  }

  /** The longest of the animations. Null if a state machine runs. */
  span(): Span | null {
    if (this.longest === undefined) {
      const spans = this.hasMachines ? [] : this.names.flatMap((name) => this.spanOf(name) ?? []);
      this.longest = spans.sort((a, b) => b.seconds - a.seconds).at(0) ?? null;
    }
    return this.longest;
  }

  /** Has each later frame move the animations forwards (1) or backwards (-1) from where they are. */
  run(direction: number): void {
    this.direction = direction;
    this.isPosed = false;
    if (direction < 0) {
      this.steer();
    }
  }

  /** Puts animations that have not begun at their ends. */
  skipToEnd(): void {
    this.run(1);
    this.instancesOf('animations').forEach((animation, index) => {
      animation.advance((this.spanOf(this.names[index])?.seconds ?? 0) * JUST_BEFORE);
      animation.apply(1);
    });
  }

  /** Shows the animations at exactly this moment until `run`, without moving them there. */
  pose(seconds: number): void {
    const artboard = this.names.length ? this.artboard() : null;
    if (!artboard) {
      return;
    }
    this.steer();
    this.isPosed = true;
    for (const name of this.names) {
      const { LinearAnimationInstance } = this.runtime.native;
      const copy = new LinearAnimationInstance(artboard.animationByName(name), artboard);
      copy.advance(seconds);
      copy.apply(1);
      copy.delete();
    }
  }

  /**
   * Lets no sound begin until the function that it returns is called. `Rive.volume` would not do:
   * reading that before the visitor's first gesture sets it to zero for good.
   */
  mute(): () => void {
    const artboard = this.artboard();
    if (!artboard) {
      return () => undefined;
    }
    const { volume } = artboard;
    artboard.volume = 0;
    // A listener may have freed it meanwhile.
    return () => this.artboard() === artboard && (artboard.volume = volume);
  }

  // The runtime itself passes no time below zero, and applies each animation on every frame.
  private steer(): void {
    const animations = this.instancesOf('animations');
    const moving = [...animations, this.artboard() ?? []].flat();
    for (const each of moving.filter((it) => !this.steered.has(it))) {
      this.steered.add(each);
      const advance = each.advance.bind(each);
      each.advance = (seconds) => advance(seconds * this.direction);
      if ('apply' in each) {
        const apply = each.apply.bind(each);
        each.apply = (mix) => (this.isPosed ? undefined : apply(mix));
      }
    }
  }

  private spanOf(name: string): Span | null {
    const facts = this.artboard()?.animationByName(name) as unknown as AnimationFacts | undefined;
    if (!facts) {
      return null;
    }
    const frames = facts.enableWorkArea ? facts.workEnd - facts.workStart : facts.duration;
    return {
      seconds: frames / facts.fps / (Math.abs(facts.speed) || 1),
      ending: (['stop', 'loop', 'bounce'] as const)[facts.loopValue],
    };
  }

  private artboard(): NativeArtboard | null {
    return artboardOf(this.rive, this.runtime.guard);
  }

  private instancesOf<List extends keyof PrivateRive['animator']>(
    list: List,
  ): PrivateRive['animator'][List][number]['instance'][] {
    const { guard } = this.runtime;
    const { animator } = this.internals;
    const all: { instance: never }[] =
      guard.has(this.rive, 'animator') && guard.has(animator, list) ? (animator[list] as []) : [];
    return all.filter((each) => guard.has(each, 'instance')).map(({ instance }) => instance);
  }
}
