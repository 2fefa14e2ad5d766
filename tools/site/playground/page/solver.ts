import type { Answer, Question } from '../messages.js';

/** The bundled worker, which the build puts in. */
declare const WORKER_SOURCE: string;

const TIME_LIMIT_SECONDS = 5;
/** How long a new question waits for an old one. Starting a worker costs about as much, and loses its caches. */
const PATIENCE_MS = 200;

/** Gives a function that puts questions to a worker. Only the latest question is answered. */
export function solver(onAnswer: (answer: Answer) => void): (question: Question) => void {
  const script = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  let worker = start();
  let timer: number | undefined;
  let waiting: Question | undefined;

  function start(): Worker {
    const started = new Worker(script);
    started.onmessage = ({ data }: MessageEvent<Answer>): void => finish(data);
    started.onerror = ({ message }): void =>
      replace(`The calculation failed: ${message ?? 'its worker did not start.'}`);
    return started;
  }

  function replace(reason: string): void {
    // A worker that fails with no question would fail again for ever.
    if (timer === undefined) return;
    worker.onmessage = null;
    worker.terminate();
    worker = start();
    finish({ kind: 'fault', reason });
  }

  function allow(milliseconds: number): void {
    clearTimeout(timer);
    const reason = `This was stopped after ${TIME_LIMIT_SECONDS} seconds. Try fewer digits or smaller numbers.`;
    timer = setTimeout(() => replace(reason), milliseconds);
  }

  function finish(answer: Answer): void {
    const next = waiting;
    clearTimeout(timer);
    timer = waiting = undefined;
    if (next) ask(next);
    else onAnswer(answer);
  }

  function ask(question: Question): void {
    if (timer === undefined) {
      worker.postMessage(question);
      allow(1000 * TIME_LIMIT_SECONDS);
      return;
    }
    if (!waiting) allow(PATIENCE_MS);
    waiting = question;
  }

  return ask;
}
