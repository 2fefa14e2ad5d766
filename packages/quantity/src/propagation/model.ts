import { EDecimal } from '@enumbers/edecimal';

/** How an error is spread: `none` for an exact value, `uniform` for a half-width, `gaussian` for a standard deviation. */
export type ErrorModel = 'none' | 'uniform' | 'gaussian';

export const MODELS: readonly ErrorModel[] = ['none', 'uniform', 'gaussian'];

export interface Bound {
  readonly size: EDecimal;
  readonly model: ErrorModel;
}

export const NO_BOUND: Bound = { size: EDecimal.Zero, model: 'none' };
