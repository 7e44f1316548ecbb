// Loads and saves the study. Each edit is kept in the browser at once, and on the server as a draft twice a minute at most.
import { api, refresh, Refusal, say, t } from './app.js';
import { keep, kept } from './browser-store.js';
import { adopt, content, draft, edited, json, path, studyState } from './draft.js';

const PAUSE_MILLIS = 30_000;
const editor = document.getElementById('editor');
const badge = document.getElementById('unsaved');
const restored = document.getElementById('restored');
const server = { revision: Number(editor.dataset.draftRevision), has: editor.dataset.hasDraft === 'true', json: null };
let timer;
let atRisk = false;
let sending = Promise.resolve();

function keepInBrowser() {
  const study = json();
  const safe = study === server.json;
  atRisk =
    !keep('draft', safe ? undefined : `{"basedOn":${draft.revision},"revision":${server.revision},"study":${study}}`) &&
    !safe;
  if (atRisk) badge.textContent = t('Changes are not saved yet');
  else if (safe) badge.textContent = t('Kept as work in progress');
  else badge.textContent = t('Changes are kept in this browser');
}

/** Sends the draft, after any that is on its way. A conflict is told once, and the next try replaces the other's. */
export function keepOnServer(asked) {
  clearTimeout(timer);
  timer = undefined;
  const send = async () => {
    const study = json();
    if (!draft.dirty || study === server.json) return;
    try {
      const { revision } = await api('PUT', `${path}/draft?basedOn=${draft.revision}`, content(study), {
        'If-Match': `"${server.revision}"`,
      });
      Object.assign(server, { revision, has: true, json: study });
      keepInBrowser();
    } catch (refusal) {
      if (!asked || refusal.problem?.status !== 412) throw refusal;
      server.revision = refusal.problem.detail.match(/"(\d+)"/)[1];
      throw new Refusal({
        detail: t(
          'Someone else has work in progress on this study. Yours is still here: keep it again to replace theirs.',
        ),
      });
    }
  };
  sending = sending.then(send, send);
  return sending;
}

/** Someone else's newer draft stays. */
async function dropDraft() {
  clearTimeout(timer);
  timer = undefined;
  await sending.catch(() => {});
  keep('draft', undefined);
  restored.replaceChildren();
  if (!server.has) return;
  const receipt = await api('DELETE', `${path}/draft`, undefined, { 'If-Match': `"${server.revision}"` }).catch(
    () => null,
  );
  if (receipt) Object.assign(server, { revision: receipt.revision, has: false, json: null });
}

/** Takes the revision that the page shows, so that what is edited is what was read. */
async function loadStudy() {
  const revision = Number(studyState().revision);
  const study = revision === 0 ? {} : (await api('GET', `${path}/history/${revision}`)).study;
  draft.revision = revision;
  adopt(study, false);
}

/** Work that never reached the server goes before the server's draft, and that before the saved study. */
export async function load() {
  const local = badge && kept('draft');
  const work = local ?? (badge && server.has ? await api('GET', `${path}/draft`) : null);
  if (!work) {
    await loadStudy();
    return;
  }
  draft.revision = work.basedOn;
  server.revision = work.revision;
  adopt(work.study, false);
  server.json = local ? null : json();
  edited();
  say(
    restored,
    'warn',
    local
      ? t('Your unsaved changes are back in the editor.')
      : t('The editor holds work in progress by {}, which is not yet in the study.', work.by),
  );
}

export async function discard() {
  await dropDraft();
  await loadStudy();
}

/** Writes on top of the revision that was read, and brings the page up to date. Nothing can be typed meanwhile. */
export async function write(method, step, body) {
  editor.inert = true;
  try {
    await api(method, path + step, body, { 'If-Match': `"${draft.revision}"` });
    edited(false);
    if (step === '') await dropDraft();
    if (studyState().revision === '0') {
      location.assign(`/studies/${studyState().id}`);
    } else {
      await refresh();
      await loadStudy();
    }
  } catch (refusal) {
    if (refusal.problem?.status !== 412) throw refusal;
    if (step !== '')
      throw new Refusal({
        detail: t('Someone else changed this study after you opened it. Reload the page to see their work.'),
      });
    const { revision, by } = await api('GET', path);
    draft.revision = revision;
    throw new Refusal({
      detail: t(
        'Someone else changed this study after you opened it: {} wrote revision {}. Your work is still here. Save again to put it after theirs, which stays in the history.',
        by,
        revision,
      ),
    });
  } finally {
    editor.inert = false;
  }
}

draft.addEventListener('edited', () => {
  atRisk = false;
  if (!draft.dirty) return;
  keepInBrowser();
  // A failure loses nothing: the browser has the work, and the next edit tries again.
  timer ??= setTimeout(() => keepOnServer(false).catch(() => {}), PAUSE_MILLIS);
});

addEventListener('beforeunload', (event) => atRisk && event.preventDefault());
