// Takes the pieces of a corpus, and says after each whether there is room for more. Null asks for the whole.
import { tokenize, type TokenRules } from '@lexmill/corpus';
import { TextAtHand } from '@lexmill/correct';
import { parentPort, workerData } from 'node:worker_threads';
import { inSharedMemory } from '../evidence/shared-array.js';

const { rules, language } = workerData as { rules: TokenRules; language?: string };
const text = new TextAtHand((stretch) => tokenize(stretch, rules));

parentPort!.on('message', (piece: string | null) => {
  const hasRoom = piece !== null && text.add(piece);
  if (!hasRoom) text.prepareFor(language);
  parentPort!.postMessage(piece === null ? inSharedMemory(text.pack()) : hasRoom);
});
