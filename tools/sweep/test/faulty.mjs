export function hangs() {
  for (;;);
}

export function fillsTheHeap() {
  for (const kept = []; ; ) kept.push(new Array(1e6).fill(0.5));
}

export const leaksAnEngineError = () => 2n ** (10n ** 30n);

export const takesAnything = () => 1;

export const buildsTooMuch = () => [1n << 33_219_300n];
