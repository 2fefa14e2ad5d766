import type { Question } from '../messages.js';
import { drawAnswer, drawFormula } from './answer.js';
import { byId, element } from './dom.js';
import { EXAMPLES } from './examples.js';
import { digitsFrom, linkedQuestion, linkTo } from './link.js';
import { solver } from './solver.js';

/** The counts of digits that the slider stops at. */
const STOPS: readonly number[] = [1, 2, 3, 5, 10, 15, 20, 25, 34, 40, 50, 75, 100, 200, 500, 1000, 2000, 5000, 10_000];
/** Safari refuses more than a hundred changes of address in thirty seconds. */
const LINK_DELAY_MS = 350;

const formula = byId<HTMLTextAreaElement>('formula');
const digits = byId<HTMLInputElement>('digits');
const slider = byId<HTMLInputElement>('slider');
const copy = byId('copy');
const copyLabel: string | null = copy.textContent;
let linkTimer: number | undefined;

const ask: (question: Question) => void = solver((answer) => {
  drawAnswer(formula.value, answer);
  byId('answer').ariaBusy = 'false';
});

const buttons: HTMLElement[] = EXAMPLES.map((example) => {
  const button = element('button', '', example.label);
  button.addEventListener('click', () => {
    formula.value = example.formula;
    edited();
  });
  return button;
});

function question(): Question {
  return { formula: formula.value, digits: digitsFrom(digits.value) };
}

function update(): void {
  const asked = question();
  slider.value = String(STOPS.findIndex((stop) => stop >= asked.digits));
  slider.ariaValueText = String(asked.digits);
  buttons.forEach((button, index) => {
    button.ariaPressed = String(EXAMPLES[index]?.formula === asked.formula);
  });
  copy.textContent = copyLabel;
  drawFormula(asked.formula);
  byId('answer').ariaBusy = 'true';
  ask(asked);
}

function keepInAddress(): void {
  history.replaceState(null, '', linkTo(question()));
}

function edited(): void {
  update();
  clearTimeout(linkTimer);
  linkTimer = setTimeout(keepInAddress, LINK_DELAY_MS);
}

function restore(): void {
  const linked = linkedQuestion(EXAMPLES[0].formula);
  formula.value = linked.formula;
  digits.value = String(linked.digits);
  update();
}

formula.addEventListener('input', edited);
digits.addEventListener('input', edited);
digits.addEventListener('change', () => {
  digits.value = String(question().digits);
});
slider.addEventListener('input', () => {
  digits.value = String(STOPS[slider.valueAsNumber]);
  edited();
});
copy.addEventListener('click', async () => {
  keepInAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    copy.textContent = 'Copied';
  } catch {
    copy.textContent = 'Copy it from the address bar';
  }
});
addEventListener('hashchange', restore);

slider.max = String(STOPS.length - 1);
byId('examples').replaceChildren(...buttons);
restore();
