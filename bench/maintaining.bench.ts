// `lint` and `diff --exact` on whole dictionaries. No peer does either. Each should take at most 10 seconds.
import { LEXMILL, measure, printTable } from './measure.js';

const tasks = [
  ...['de_DE', 'fr_FR', 'pl_PL', 'hu_HU', 'he_IL'].map((name) => ['lint', '-d', name]),
  ['diff', '--exact', '-d', 'de_DE', '-d', 'de_AT'],
  ['diff', '--exact', '-d', 'he', '-d', 'he-2017'],
];
printTable(
  ['Command', 'Seconds', 'Peak MB'],
  tasks.map((task) => {
    const { seconds, megabytes } = measure([...LEXMILL, ...task]);
    return [`\`${task.join(' ')}\``, seconds.toFixed(1), Math.round(megabytes)];
  }),
);
