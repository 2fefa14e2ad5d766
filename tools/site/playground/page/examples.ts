export interface Example {
  readonly label: string;
  readonly formula: string;
}

/** The first is what a visitor sees. */
export const EXAMPLES: readonly [Example, ...Example[]] = [
  { label: 'Interest', formula: 'n = 365 * 86400; 1e6 * (1 + 5% / n)^n  # paid every second' },
  { label: '0.1 + 0.2', formula: '0.1 + 0.2' },
  { label: 'A lost cent', formula: 'round(1.005, 2)' },
  { label: 'Thirds', formula: '(1/3 + 1e6 - 1e6) * 3' },
  { label: 'Cancellation', formula: '(1 - cos(1e-20)) / 1e-40' },
  { label: 'Almost whole', formula: 'exp(pi * sqrt(163))' },
  { label: 'Exactly zero', formula: 'sqrt(2) + sqrt(3) - sqrt(5 + 2*sqrt(6))' },
  {
    label: 'Rump’s trap',
    formula: 'a = 77617; b = 33096;\n333.75*b^6 + a^2*(11*a^2*b^2 - b^6 - 121*b^4 - 2) + 5.5*b^8 + a/(2*b)',
  },
  { label: '200!', formula: '200!' },
  {
    label: 'Measured ±',
    formula: 'length = 1.000 ± 0.002; period = 2.006 ± 0.003;\n4 * pi^2 * length / period^2  # gravity, by a pendulum',
  },
];
