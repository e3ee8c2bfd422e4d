// What a merge of two people's decisions can leave behind, and git cannot see.
import { type Decision, type Decisions, isRejection } from '@lexmill/survey/decisions';

const MOST_NAMED = 5;
const SAID: Partial<Record<Decision['verdict'], string>> = {
  accept: 'accepted it',
  misspelling: 'called it a misspelling',
  ignore: 'ignored it',
};

const told = ({ author, verdict, text }: Decision): string =>
  `${author || 'the rejections'} ${SAID[verdict]}${verdict === 'misspelling' && text ? ` of ${text}` : ''}`;

export function doubtsAbout({ standing, byForm, revived }: Decisions): string[] {
  const disputes = standing.flatMap((earlier) => {
    const [form] = earlier.forms;
    const later = byForm.get(form);
    if (!later || !SAID[earlier.verdict] || !SAID[later.verdict] || later.author === earlier.author)
      return [];
    const isRecorrected =
      earlier.verdict === later.verdict && later.forms[0] === form && earlier.text !== later.text;
    const differs =
      isRejection(earlier) !== isRejection(later) || (later.verdict === 'misspelling' && isRecorrected);
    return differs ? `${form}: ${told(earlier)}, and then ${told(later)}; undo one in the workbench` : [];
  });
  const returns = revived.map(
    ({ list, text, forms, verdict }) =>
      `${list}: "${verdict === 'accept' || verdict === 'remove' ? text : forms[0]}" was undone but is there again, perhaps from a merge; it counts until you delete the line`,
  );
  const all = [...disputes, ...returns];
  return all.length > MOST_NAMED
    ? [...all.slice(0, MOST_NAMED), `and ${all.length - MOST_NAMED} more such decisions`]
    : all;
}
