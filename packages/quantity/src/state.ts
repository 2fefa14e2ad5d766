// Makes the state of a number from arguments, and from other states.
import type { ExactValue, Numeric } from '@enumbers/core';
import { checkChoice, describe, outOfRange, wrongType } from '@enumbers/core/internal';
import type { EDecimal } from '@enumbers/edecimal';
import type { ERational } from '@enumbers/rational';
import { readBound } from './propagation/deviation.js';
import { type Estimate, measurement, rename, type State, toValue } from './propagation/estimate.js';
import { compose } from './propagation/label.js';
import { type ErrorModel, MODELS, NO_BOUND } from './propagation/model.js';
import { published } from './propagation/weights.js';
import { type Reading, readExact, sourceOf } from './text/parse.js';

/** For a value in lowest terms. The class's constants skip the readers, which would add 3 ms of compiling to an import. */
export function constantState(value: ERational): State {
  return measurement(value, NO_BOUND);
}

export function exactState(value: ExactValue): State {
  return constantState(toValue(sourceOf(value)));
}

export function readValue(value: Numeric): ERational {
  return toValue(typeof value === 'number' ? value : sourceOf(readExact(value, 'The value')));
}

export function checkModel(model: ErrorModel): ErrorModel {
  return checkChoice(model, 'The model', MODELS);
}

/** A new measurement. A bound of zero makes it exact, and leaves the model for its next bound. */
export function measuredState(value: ERational, size: EDecimal, model: ErrorModel): State {
  checkModel(model);
  if (size.isZero()) return { ...measurement(value, NO_BOUND), chosenModel: model };
  if (model === 'none') throw outOfRange('With the model none, the bound', '0', size);
  if (!value.isFinite()) throw outOfRange('A value with a bound', 'finite', value);
  return measurement(value, { size, model });
}

/** The model of a new bound for which none is given. */
export function nextModel({ deviation, chosenModel }: State, usual: ErrorModel): ErrorModel {
  const { model } = readBound(deviation);
  if (model !== 'none') return model;
  return chosenModel === undefined || chosenModel === 'none' ? usual : chosenModel;
}

export function stateOfReading({ value, size, model }: Reading): State {
  return size ? measuredState(toValue(sourceOf(value)), published(sourceOf(size)), model) : exactState(value);
}

export function namedState(state: State, name: string): State {
  if (typeof name !== 'string') throw wrongType('A name', 'a string', name);
  if (name.trim() === '') throw new RangeError(`A name must have something in it, and ${describe(name)} does not.`);
  return rename(state, name);
}

/** A result, labelled with the operation that made it. */
export function labelled({ value, deviation }: Estimate, operator: string, left: State, right?: State): State {
  const label = compose(operator, left.label, right?.label);
  return { value, deviation, label, chosenModel: left.chosenModel ?? right?.chosenModel };
}
