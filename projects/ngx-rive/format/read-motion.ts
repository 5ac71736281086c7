import type { NgxRiveArtboardInfo } from 'ngx-rive/common';
import { nameOf, readObjects } from './read-objects';

const ARTBOARD = 1;
const DEFAULT_MACHINE_KEY = 236;
const ANIMATION = 31;
const KEYED_OBJECT = 25;
const MACHINE = 53;

/** The states that play something, and listeners. */
const MACHINE_PARTS = [61, 73, 76, 528, 114, 654];

/** Nested artboards. */
const NESTS = [92, 451, 452];

/** A nested state machine, a list of artboards, and scripts that draw or lay out. */
const SELF_DRIVEN = [95, 559, 603, 637, 640];

/** What moves an artboard, which the runtime does not tell. Machines and animations go by their index. */
export interface Motion {
  readonly name: string;
  /** The state machine that the designer has marked. */
  readonly defaultMachine: number | undefined;
  /** For each state machine, whether it has a state or a listener. */
  readonly machinesWork: boolean[];
  /** For each linear animation, whether it has keys. */
  readonly animationsWork: boolean[];
  /** Whether something in it may have a state of its own, which depends on each step of time. */
  isSelfDriven: boolean;
}

/** The motion of each artboard, in order. It gives none for bytes that it cannot read to the end. */
export function readMotion(bytes: Uint8Array): Motion[] {
  const artboards: Motion[] = [];
  const nesting = new Set<Motion>();
  try {
    for (const object of readObjects(bytes)) {
      const { type, integers } = object;
      const last = artboards.at(-1)!;
      if (type === ARTBOARD) {
        artboards.push({
          name: nameOf(object),
          defaultMachine: integers.get(DEFAULT_MACHINE_KEY),
          machinesWork: [],
          animationsWork: [],
          isSelfDriven: false,
        });
      } else if (type === MACHINE || type === ANIMATION) {
        (type === MACHINE ? last.machinesWork : last.animationsWork).push(false);
      } else if (type === KEYED_OBJECT || MACHINE_PARTS.includes(type)) {
        (type === KEYED_OBJECT ? last.animationsWork : last.machinesWork).splice(-1, 1, true);
      } else if (SELF_DRIVEN.includes(type)) {
        last.isSelfDriven = true;
      } else if (NESTS.includes(type)) {
        nesting.add(last);
      }
    }
  } catch {
    return [];
  }
  // Data can put any artboard in a nest.
  if (artboards.some(({ isSelfDriven }) => isSelfDriven)) {
    nesting.forEach((artboard) => (artboard.isSelfDriven = true));
  }
  return artboards;
}

/** What plays when nothing is named: the designer's state machine, else the first that does something, else an animation that does. */
export function chooseDefault(
  { stateMachines, animations }: NgxRiveArtboardInfo,
  motion: Motion | undefined,
): { readonly stateMachine?: string; readonly animation?: string } {
  const { defaultMachine = 0, machinesWork = [], animationsWork = [] } = motion ?? {};
  const working = machinesWork[defaultMachine] ? defaultMachine : machinesWork.indexOf(true);
  const animation = animations[animationsWork.indexOf(true)];
  // Even an empty machine passes the pointer and time on to what is nested.
  if (working < 0 && animation && stateMachines.length && !motion?.isSelfDriven) {
    return { animation };
  }
  const machine = stateMachines[working] ?? stateMachines[defaultMachine] ?? stateMachines.at(0);
  return { stateMachine: machine?.name };
}
