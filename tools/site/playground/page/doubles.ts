// Draws the doubles around the true value, and the bits of the one that is chosen.
import type { Double, Neighbourhood } from '../messages.js';
import { byId, element } from './dom.js';

function drawBits({ fields }: Double): void {
  const drawn = Object.entries(fields).map(([name, { text, remark }]) => {
    const bits = element('div', 'bits', ...[...text].map((bit) => element('span', bit === '1' ? 'on' : '', bit)));
    Object.assign(bits, { role: 'img', ariaLabel: text });
    return element('div', `field ${name}`, bits, element('div', 'remark', element('b', '', name), ` ${remark}`));
  });
  byId('bits').replaceChildren(...drawn);
}

function point(className: string, label: string, place: number | undefined): HTMLElement[] {
  if (place === undefined) return [];
  const drawn = element('span', className, label);
  drawn.style.setProperty('--place', String(place));
  return [drawn];
}

function choice(double: Double, isChosen: boolean): HTMLElement {
  const { label, text, exactly, isJavaScripts } = double;
  const radio = Object.assign(element('input', ''), { type: 'radio', name: 'double', checked: isChosen });
  radio.addEventListener('change', () => drawBits(double));
  const value = element('span', 'number', text, ...(isJavaScripts ? [' ', element('span', 'tag', 'JavaScript')] : []));
  return element('label', '', radio, element('span', '', label), value, element('span', 'number exactly', exactly));
}

export function drawDoubles({ doubles, place }: Neighbourhood): void {
  const chosen = doubles.find(({ isJavaScripts }) => isJavaScripts) ?? doubles.find(({ label }) => label === 'Nearest');
  if (chosen) drawBits(chosen);
  byId('line').replaceChildren(
    ...doubles.flatMap((x) => point(x.isJavaScripts ? 'tick javascript' : 'tick', x.label, x.place)),
    ...point('truth', 'true value', place),
  );
  byId('neighbours').replaceChildren(...doubles.map((double) => choice(double, double === chosen)));
}
