// Only a class or function can be the whole module and also have names to import.
import { Decimal as Original } from '../dist/index.cjs';

declare class Decimal extends Original {}
// biome-ignore lint/suspicious/noRedeclare: the two merge, so it can be called without `new`.
declare function Decimal(value: Original.Value): Original;
declare namespace Decimal {
  export { Original as Decimal, Original as default };
  export type Value = Original.Value;
  export type Instance = Original.Instance;
  export type Rounding = Original.Rounding;
  export type Modulo = Original.Modulo;
  export type Config = Original.Config;
  export type Constructor = Original.Constructor;
}

export = Decimal;
