// A checksum shows that a file is as it was written. These checks show that it was written right.
import { Automaton } from '@lexmill/automaton';
import { InputError, type Section } from '@lexmill/io';

export function damaged(file?: string): InputError {
  return new InputError('is damaged; build it again', { file });
}

/** Every arc must lead to a lower state, or a walk might never end. */
export function checkedAutomaton(
  sections: Readonly<Record<string, Section>>,
  name: string,
  file?: string,
): Automaton {
  const automaton = Automaton.fromSections(sections, name, file);
  const { firstArc, targets, root } = automaton;
  for (let state = 0; state <= root; state++) {
    if (firstArc[state] > firstArc[state + 1]) throw damaged(file);
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      if (!(targets[arc] < state)) throw damaged(file);
    }
  }
  return automaton;
}
