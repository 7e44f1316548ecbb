// Keeps unsaved work: in the browser at once, apart for each tab, and as the user's draft on the server twice a minute at most.
import { api, t } from './app.js';
import { keep, keptByAnyTab } from './browser-store.js';
import { content, workingCopy, json, path } from './working-copy.js';
import { inTurn } from './turns.js';

const PAUSE_MILLIS = 30_000;
const NAME = `draft ${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;
const badge = document.getElementById('unsaved');

/** The server's draft as this tab last knew it. Both are null while it knows of none. */
const server = { revision: null, json: null };
let timer;
let atRisk = false;

const orNull = (status) => (refusal) => {
  if (refusal.problem?.status !== status) throw refusal;
  return null;
};

function stopTimer() {
  clearTimeout(timer);
  timer = undefined;
}

function keepInBrowser() {
  const study = json();
  const safe = study === server.json;
  atRisk =
    !keep(NAME, safe ? undefined : `{"basedOn":${workingCopy.revision},"from":${server.json},"study":${study}}`) &&
    !safe;
  if (atRisk) badge.textContent = t('Changes are not saved yet');
  else if (safe) badge.textContent = t('Kept as work in progress');
  else badge.textContent = t('Changes are kept in this browser');
}

export const serverDraft = () => api('GET', `${path}/draft`).catch(orNull(404));
export const lastShared = () => server.json;

/** Notes that the editor holds all that this draft of the server's has. */
export function absorbed(work, text = work && JSON.stringify(work.study)) {
  Object.assign(server, { revision: work?.revision ?? null, json: text });
}

/** What any tab has left in this browser. `forget` drops it, unless its tab has written since. */
export function browserDrafts() {
  const texts = keptByAnyTab('draft');
  const forget = () => keptByAnyTab('draft').forEach((text, name) => text === texts.get(name) && keep(name, undefined));
  return { works: [...texts.values()].map((text) => JSON.parse(text)), forget };
}

/** Never replaces work that this tab has not seen: if the server has such a draft, it is given back instead. */
export async function send() {
  stopTimer();
  while (workingCopy.dirty && json() !== server.json) {
    const study = json();
    const condition = server.revision ? { 'If-Match': `"${server.revision}"` } : { 'If-None-Match': '*' };
    const receipt = await api('PUT', `${path}/draft?basedOn=${workingCopy.revision}`, content(study), condition).catch(
      orNull(412),
    );
    if (receipt) {
      absorbed(receipt, study);
      keepInBrowser();
      break;
    }
    const unseen = await serverDraft();
    if (unseen) return unseen;
    absorbed(null);
  }
  return null;
}

/** A draft that another window has written since stays. One that cannot be dropped is merged at the next visit. */
export async function drop() {
  stopTimer();
  keep(NAME, undefined);
  if (server.revision)
    await api('DELETE', `${path}/draft`, undefined, { 'If-Match': `"${server.revision}"` }).catch(() => {});
  absorbed(null);
}

workingCopy.addEventListener('edited', () => {
  atRisk = false;
  if (!workingCopy.dirty) return;
  keepInBrowser();
  // A failure loses nothing: the browser has the work, and the next edit tries again.
  timer ??= setTimeout(() => inTurn(send).catch(() => {}), PAUSE_MILLIS);
});

addEventListener('beforeunload', (event) => atRisk && event.preventDefault());
