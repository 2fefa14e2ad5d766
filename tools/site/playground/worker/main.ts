import type { Question } from '../messages.js';
import { answer } from './answer.js';

addEventListener('message', ({ data }: MessageEvent<Question>) => postMessage(answer(data)));
