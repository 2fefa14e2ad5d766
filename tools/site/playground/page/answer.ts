import type { Answer, Fault, Rival, Source } from '../messages.js';
import { byId, element, marked } from './dom.js';
import { drawDoubles } from './doubles.js';

function drawRow(id: string, { text, wrong, remark }: Rival): void {
  byId(id).replaceChildren(...marked(text, wrong));
  byId(`${id}-remark`).textContent = remark;
}

function bar({ name, contribution, share }: Source): HTMLElement {
  const filled = element('span', '');
  filled.style.width = `${100 * share}%`;
  const figures = element('span', 'remark', `${(100 * share).toFixed(1)}%, ± ${contribution} alone`);
  return element('li', '', element('span', 'number', name), element('span', 'bar', filled), figures);
}

/** The formula has a twin behind it, which gives the field its height and bears the mark of a fault. */
export function drawFormula(formula: string, position?: number): void {
  // A space at each line's end gives a fault there something to mark, and a last empty line its height.
  const spaced = (text: string): string => text.replaceAll('\n', ' \n');
  const [before, rest] = [spaced(formula.slice(0, position ?? 0)), `${spaced(formula.slice(position))} `];
  const [word = ''] = /^(?:[\p{L}\p{N}_.]+|.)/su.exec(rest) ?? [];
  const place = [before.length, before.length + word.length] as const;
  byId('twin').replaceChildren(...marked(before + rest, position === undefined ? undefined : place));
}

function drawFault(formula: string, fault: Fault | undefined): void {
  drawFormula(formula, fault?.position);
  byId('formula').ariaInvalid = String(fault !== undefined);
  byId('fault').textContent = fault?.reason ?? '';
  // The last answer stays, dimmed, so that the page does not jump at each half-typed formula.
  byId('answer').inert = fault !== undefined;
}

export function drawAnswer(formula: string, answer: Answer): void {
  drawFault(formula, answer.kind === 'fault' ? answer : undefined);
  if (answer.kind === 'fault') return;
  byId('playground').dataset.kind = answer.kind;
  drawRow('result', answer.result);
  if (answer.kind === 'measured') byId('budget').replaceChildren(...answer.budget.map(bar));
  else {
    drawRow('double', answer.double);
    drawRow('decimal', answer.decimal);
    drawDoubles(answer.neighbourhood);
  }
}
