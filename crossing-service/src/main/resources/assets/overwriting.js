// An action that changes many values first shows what it would overwrite, and can be undone.
import { element, Refusal, say, t } from './app.js';
import { adopt, assign, workingCopy, json, replaced } from './working-copy.js';
import { changesBetween, merged } from './merging.js';
import { ask, changeList } from './question.js';
import { alone } from './turns.js';

const MOST_UNDONE = 20;
const done = [];

const showUndo = () => document.querySelector('#save [value=undo]').toggleAttribute('hidden', done.length === 0);

export function canUndo(before) {
  if (before === json()) return;
  done.push({ before, after: json() });
  done.splice(0, done.length - MOST_UNDONE);
  showUndo();
}

/**
 * Makes a change to the working copy, and takes it back unless the user agrees to what it overwrites. The caller must be `alone`.
 * `others` are further answers, as pairs of a title and a change to make instead. Gives whether anything was applied.
 */
export async function changeMany(change, { others = [], asks = true, note = '', agree = t('Overwrite') } = {}) {
  const [before, dirty] = [json(), workingCopy.dirty];
  let answer = '';
  try {
    change();
    const lost = asks ? (await changesBetween(before, json())).filter(({ from }) => from !== null) : [];
    answer =
      lost.length === 0
        ? 'agree'
        : await ask(
            t('Values that this would overwrite: {}', lost.length),
            [note && element('p', {}, note), changeList(lost)],
            { ...others.map(([title]) => title), agree },
          );
  } finally {
    if (answer === '') adopt(JSON.parse(before), dirty);
  }
  if (answer === '') return false;
  if (answer !== 'agree') {
    assign(JSON.parse(before));
    others[answer][1]();
  }
  replaced(dirty || before !== json());
  canUndo(before);
  return true;
}

/** The same from a button that is in no form. */
export const changeManyNow = (change, how) =>
  alone(() => changeMany(change, how)).catch((refusal) => {
    if (!(refusal instanceof Refusal)) throw refusal;
    say(document.querySelector('#save [role=status]'), 'bad', refusal.message);
  });

/** What was typed since then stays. */
export async function undo() {
  if (done.length === 0) return;
  const { before, after } = done.at(-1);
  adopt(JSON.parse(after === json() ? before : await merged(after, json(), before, t('Before'))), true);
  done.pop();
  showUndo();
}
