import { findHunspellBase, renameInSpec } from '@lexmill/dictionaries';
import { profileOfEditorName } from '@lexmill/languages';

/** The SPEC for a `-d` from an editor. A comma joins dictionaries, as it does in Hunspell. */
export function specForEditor(name: string): string {
  if (name.includes('pipe:') || findHunspellBase(name)) return name;
  return renameInSpec(name.replaceAll(',', '+'), (part) =>
    findHunspellBase(part) ? part : (profileOfEditorName(part)?.code ?? part),
  );
}
