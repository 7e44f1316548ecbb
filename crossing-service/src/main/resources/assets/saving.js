// Loads and saves the study, and merges the editor's work with whatever was written meanwhile. Every caller must be `alone`.
import { api, element, refresh, Refusal, say, t } from './app.js';
import { adopt, content, workingCopy, edited, json, path, studyState } from './working-copy.js';
import { changesBetween, contentAt, merged } from './merging.js';
import { canUndo } from './overwriting.js';
import { ask, changeList } from './question.js';
import { absorbed, browserDrafts, drop, lastShared, send, serverDraft } from './work-in-progress.js';

const MOST_TRIES = 5;
const editor = document.getElementById('editor');
const restored = document.getElementById('restored');
const isNew = studyState().revision === '0';

/** The status and the content of the revision that the editor builds on. */
let stored;

/** Takes the revision that the page shows, so that what is edited is what was read. */
async function readStored() {
  const { revision, status } = studyState();
  stored = { status, json: await contentAt(Number(revision)) };
  workingCopy.revision = Number(revision);
}

const baseOf = ({ basedOn }) => (basedOn >= workingCopy.revision ? stored.json : contentAt(basedOn));
const upToDate = async (work) =>
  merged(await baseOf(work), JSON.stringify(work.study), stored.json, t('In the saved study'));

/** The editor starts from the saved study, the user's draft and what any of their tabs left, all together. */
export async function load() {
  await readStored();
  const edits = !editor.hasAttribute('data-read-only');
  const { works, forget } = edits ? browserDrafts() : { works: [] };
  const own = edits && (works.length > 0 || editor.dataset.hasDraft === 'true') ? await serverDraft() : null;
  let study = own ? await upToDate(own) : stored.json;
  for (const work of works) {
    const base = own && work.from ? JSON.stringify(work.from) : await baseOf(work);
    study = await merged(
      base,
      JSON.stringify(work.study),
      study,
      study === stored.json ? t('In the saved study') : t('In another window'),
    );
  }
  adopt(JSON.parse(study), false);
  if (!own && works.length === 0) return;
  absorbed(own, works.length === 0 && own.basedOn === workingCopy.revision ? json() : undefined);
  forget();
  edited();
  say(restored, 'warn', t('Your unsaved changes are back in the editor.'));
}

/** Puts the editor's work on top of the latest revision, and gives who wrote that. */
async function catchUp() {
  const latest = await api('GET', path).catch((refusal) => {
    if (refusal.problem?.status !== 404) throw refusal;
  });
  if (!latest || latest.revision === workingCopy.revision) return undefined;
  const theirs = JSON.stringify(latest.study);
  const study = await merged(stored.json, json(), theirs, t('Saved by {}', latest.by));
  const changed = theirs !== stored.json;
  stored = { status: latest.status, json: theirs };
  workingCopy.revision = latest.revision;
  adopt(JSON.parse(study), workingCopy.dirty);
  if (!isNew) await refresh();
  return changed ? latest.by : undefined;
}

export async function keepAsDraft() {
  for (let unseen = await send(); unseen; unseen = await send()) {
    await catchUp();
    const study = await merged(lastShared() ?? stored.json, json(), await upToDate(unseen), t('In another window'));
    absorbed(unseen);
    adopt(JSON.parse(study), true);
    say(restored, 'warn', t('The editor now also holds what you typed in another window.'));
  }
}

async function forgetChanges() {
  adopt(JSON.parse(stored.json), false);
  restored.replaceChildren();
  await drop();
}

export async function discard() {
  const before = json();
  const changes = await changesBetween(before, stored.json);
  if (changes.length > 0 && !(await ask(t('Discard these changes?'), [changeList(changes)], { yes: t('Discard') })))
    return;
  await forgetChanges();
  canUndo(before);
}

async function showLatest() {
  await refresh();
  if (Number(studyState().revision) === workingCopy.revision) return;
  await readStored();
  adopt(JSON.parse(stored.json), false);
}

export const savingEndsAStep = () => !['draft', 'returned'].includes(stored.status);

async function agreesToReopen(changes) {
  const why = {
    submitted: t('This study awaits validation. Saving withdraws it, and it must be submitted again.'),
    validated: t('This study is validated. Saving makes it a draft, which must be validated again.'),
    'in-service': t('This line is in service. Saving makes its study a draft, which must be validated again.'),
  }[stored.status];
  const parts = [element('p', {}, why), changeList(changes)];
  if (!(await ask(t('Make the study a draft again?'), parts, { yes: t('Save it as a draft') }))) {
    throw new Refusal({ detail: t('The study was not saved. Your work is still here.') });
  }
}

/** Gives null if there was nothing to save, and otherwise `mergedWith`: whose newer revision it met, if any. */
export async function save() {
  let mergedWith;
  for (let tries = 0; tries < MOST_TRIES; tries += 1) {
    if (!workingCopy.dirty && workingCopy.revision > 0) return null;
    if (savingEndsAStep()) {
      const changes = await changesBetween(stored.json, json());
      if (changes.length === 0) return forgetChanges().then(() => null);
      await agreesToReopen(changes);
    }
    let answer;
    try {
      answer = await api('PUT', path, content(), { 'If-Match': `"${workingCopy.revision}"` });
    } catch (refusal) {
      if (refusal.problem?.status !== 412) throw refusal;
      mergedWith = (await catchUp()) ?? mergedWith;
      continue;
    }
    stored = { status: answer.status, json: JSON.stringify(answer.study) };
    workingCopy.revision = answer.revision;
    await forgetChanges();
    if (isNew) location.assign(`/studies/${studyState().id}`);
    else await showLatest();
    return { revision: answer.revision, mergedWith };
  }
  throw new Refusal({ detail: t('Others kept saving first. Your work is still here: save again.') });
}

/** Sends a step of the study on top of the revision that was read. */
export async function tryStep(method, step, body) {
  if (workingCopy.dirty) throw new Refusal({ detail: t('Save your changes to the study first, or discard them.') });
  await api(method, path + step, body, { 'If-Match': `"${workingCopy.revision}"` }).catch((refusal) => {
    if (refusal.problem?.status !== 412) throw refusal;
    throw new Refusal({
      detail: t('Someone else changed this study after you opened it. Reload the page to see their work.'),
    });
  });
}

export const takeStep = (...step) => tryStep(...step).then(showLatest);

// A reload must lead back to this work, even if a colleague saves a study of this name meanwhile.
workingCopy.addEventListener('edited', () => {
  const address = new URL(location.href);
  if (!isNew || !workingCopy.dirty || address.searchParams.has('begun')) return;
  address.searchParams.set('begun', 'true');
  history.replaceState(null, '', address);
});
