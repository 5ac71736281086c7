import { type Children, flatten, type Riv, riv, type RivObject } from './riv-object';
import { Source } from './source';
import { type Easing, interpolation } from './timeline';
import { choiceIndex } from './view-model';

/** What a state machine reads and writes: a view-model property or one of its own inputs. */
export type Variable = Source | RivObject;

/** When and how a transition is taken. */
export interface TransitionOptions {
  /** Conditions, all of which must hold. */
  when?: Children;
  /** Waits for the timeline of the state being left to end. */
  atEnd?: boolean;
  /** How long the two states are blended. */
  milliseconds?: number;
  easing?: Easing;
}

const operators = ['==', '!=', '<=', '>=', '<', '>'] as const;
const pointerEvents = { enter: 0, exit: 1, down: 2, up: 3, move: 4, click: 6 };
const exitTimeAsPercentage = 12;
const interruptible = 32;
const resetBeforeBlending = 2;

/** A state that plays a timeline. */
export function state(animationId: RivObject, ...transitions: Children[]): Riv<'AnimationState'> {
  return riv.AnimationState({ animationId }, transitions);
}

/** A state that mixes timelines by a number. List the stops by rising value. */
export function blend(by: Variable, stops: [number, RivObject][]): RivObject[] {
  const mix = stops.map(([value, animationId]) => riv.BlendAnimation1D({ value, animationId }));
  const flags = resetBeforeBlending;
  return by instanceof Source
    ? [holderOf(by).bind('propertyValue', by), riv.BlendState1DViewModel({ flags }, mix)]
    : [riv.BlendState1DInput({ flags, inputId: by }, mix)];
}

/** A transition. Add it to the state that it leaves: `idle.add(to(busy, { when: fired(go) }))`. */
export function to(target: RivObject, options: TransitionOptions = {}): RivObject {
  const { when = [], atEnd = false, milliseconds = 0, easing = 'linear' } = options;
  return riv.StateTransition(
    {
      stateToId: target,
      duration: milliseconds,
      flags: interruptible | (atEnd ? exitTimeAsPercentage : 0),
      exitTime: atEnd ? 100 : 0,
      ...interpolation(easing),
    },
    when,
  );
}

/** A layer that starts in its first state. `fromAny` holds transitions that leave every state. */
export function layer(name: string, states: Children, fromAny: Children = []): RivObject {
  const first = flatten(states).find(({ definition }) => definition.list === 'states');
  if (!first) throw new Error(`The layer "${name}" has no state.`);
  return riv.StateMachineLayer(
    { name },
    riv.EntryState({}, to(first)),
    riv.AnyState({}, fromAny),
    riv.ExitState(),
    states,
  );
}

/** A condition on a number, boolean, string or enum. */
export function is(
  variable: Variable,
  operator: (typeof operators)[number],
  value: number | boolean | string,
): RivObject {
  const opValue = operators.indexOf(operator);
  if (variable instanceof Source) return compare(variable, comparatorOf(variable, value), opValue);
  if (typeof value === 'number') {
    return riv.TransitionNumberCondition({ inputId: variable, opValue, value });
  }
  // A boolean input has no value to compare with: 0 means "is true" and 1 "is false".
  const wanted = (operator === '==') === value;
  return riv.TransitionBoolCondition({ inputId: variable, opValue: wanted ? 0 : 1 });
}

/** A condition that holds when a trigger has fired. */
export function fired(trigger: Variable): RivObject {
  return trigger instanceof Source
    ? compare(trigger, riv.TransitionValueTriggerComparator())
    : riv.TransitionTriggerCondition({ inputId: trigger });
}

/** A pointer listener on a shape or a layout. */
export function on(
  event: keyof typeof pointerEvents,
  targetId: RivObject,
  ...actions: Children[]
): RivObject {
  const listenerTypeValue = pointerEvents[event];
  return riv.StateMachineListenerSingle({ targetId, listenerTypeValue }, actions);
}

/** An action that sets a variable. A view-model property also takes a `Source`, read at that time. */
export function assign(variable: Variable, value: number | boolean | string | Source): Children {
  if (!(variable instanceof Source)) {
    const props = { inputId: variable, value: Number(value) };
    return typeof value === 'boolean'
      ? riv.ListenerBoolChange(props)
      : riv.ListenerNumberChange(props);
  }
  const isKey = variable.kind === 'enum' && typeof value === 'string';
  const holder = holderOf(variable)
    .bind('propertyValue', variable, 'write')
    .set({ propertyValue: isKey ? choiceIndex(variable.choices, value) : value });
  return [holder, riv.ListenerViewModelChange()];
}

/** An action that flips a boolean of the view model. */
export function toggle(property: Source): Children {
  return assign(property, property.through(riv.DataConverterBooleanNegate()));
}

/** An action that fires a trigger or reports an event. */
export function fire(target: Variable): Children {
  if (target instanceof Source) {
    const holder = riv
      .BindablePropertyTrigger()
      .bind('propertyValue', target.through(riv.DataConverterTrigger()), 'write')
      .bind('propertyValue', target);
    return [holder, riv.ListenerViewModelChange()];
  }
  return target.type === 'StateMachineTrigger'
    ? riv.ListenerTriggerChange({ inputId: target })
    : riv.ListenerFireEvent({ eventId: target });
}

function compare(source: Source, comparator: RivObject, opValue = 0): RivObject {
  return riv.TransitionViewModelCondition(
    { opValue },
    holderOf(source).bind('propertyValue', source),
    riv.TransitionPropertyViewModelComparator(),
    comparator,
  );
}

function comparatorOf(source: Source, value: number | boolean | string): RivObject {
  if (typeof value === 'number') return riv.TransitionValueNumberComparator({ value });
  if (typeof value === 'boolean') return riv.TransitionValueBooleanComparator({ value });
  return source.kind === 'enum'
    ? riv.TransitionValueEnumComparator({ value: choiceIndex(source.choices, value) })
    : riv.TransitionValueStringComparator({ value });
}

const holders = {
  number: 'BindablePropertyNumber',
  boolean: 'BindablePropertyBoolean',
  string: 'BindablePropertyString',
  color: 'BindablePropertyColor',
  enum: 'BindablePropertyEnum',
  trigger: 'BindablePropertyTrigger',
} as const;

/** A state machine reaches a view model only through a holder, and each use needs its own. */
function holderOf({ kind, label }: Source): Riv<(typeof holders)[keyof typeof holders]> {
  if (!(kind in holders)) throw new Error(`A state machine cannot use the ${kind} "${label}".`);
  return riv[holders[kind as keyof typeof holders]]();
}
