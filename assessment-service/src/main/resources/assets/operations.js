import { api, element, onSubmit, say } from './app.js';

const POLL_MS = 1000;
const RUNNING_POLL_MS = 250;
const cards = document.querySelectorAll('[data-service]');
const troublesOf = new Map();
const timers = new Map();
const cell = (content, attributes) => element('td', attributes, content);
const words = (name) => name.replaceAll('-', ' ');

/** Leaves a part alone while it would look the same, so that a live region is not read out again. */
function show(part, ...children) {
  const next = part.cloneNode();
  next.append(...children);
  if (!next.isEqualNode(part)) part.replaceChildren(...next.childNodes);
}

function consumerRow({ name, position, lag, trouble }) {
  const state = element('span', { class: trouble ? 'badge bad' : 'badge good' }, trouble ? 'Stalled' : 'Live');
  return element(
    'tr',
    {},
    cell(name),
    cell(position, { class: 'number' }),
    cell(lag, { class: 'number' }),
    cell(state),
  );
}

function lastReplay(replay) {
  const what = `${replay.dryRun ? 'Dry run' : 'Replay'} by ${replay.by}, ${replay.startedAt.slice(0, 16).replace('T', ' ')} UTC`;
  const part = element('div');
  if (replay.status === 'running') {
    part.append(what);
  } else if (replay.status === 'failed') {
    say(part, 'bad', `${what}: failed. ${replay.error}`);
  } else {
    const count = `${replay.differences} difference${replay.differences === 1 ? '' : 's'}`;
    say(
      part,
      replay.differences ? 'warn' : 'good',
      `${what}: ${count}.`,
      replay.changed.map((message) => ({ message })),
    );
  }
  const share = replay.status === 'done' ? 1 : replay.done / (replay.total || 1);
  part.append(
    element(
      'label',
      { class: 'block' },
      `${Math.floor(share * 100)} % of the logs read`,
      element('progress', { value: share }),
    ),
  );
  return part;
}

async function poll(card) {
  const service = card.dataset.service;
  let troubles = [];
  let running = false;
  try {
    const { consumers } = await api('GET', `/api/status/${service}`);
    show(card.querySelector('tbody'), ...consumers.map(consumerRow));
    troubles = consumers.filter(({ trouble }) => trouble).map(({ name, trouble }) => `${name}: ${trouble}`);
    const { items } = await api('GET', `/api/replays/${service}`);
    show(card.querySelector('.last'), ...items.slice(0, 1).map(lastReplay));
    running = items[0]?.status === 'running';
    if (items[0]?.status === 'failed') troubles.push('Its last replay failed. Run it again.');
    if (items[0]?.dryRun && items[0].differences > 0) troubles.push('A dry run found differences. Replay it.');
  } catch (refusal) {
    if (troubles.length === 0) show(card.querySelector('tbody'));
    troubles.push(refusal.message);
  }
  troublesOf.set(service, troubles);
  showTroubles();
  clearTimeout(timers.get(card));
  timers.set(card, setTimeout(poll, running ? RUNNING_POLL_MS : POLL_MS, card));
}

function showTroubles() {
  const all = [...troublesOf].flatMap(([service, troubles]) =>
    troubles.map((text) => element('p', { class: 'message bad' }, `The ${service} service: ${text}`)),
  );
  if (all.length === 0 && troublesOf.size < cards.length) return;
  show(
    document.getElementById('troubles'),
    ...(all.length > 0 ? all : ['Nothing. Every service is up, and no consumer has stalled.']),
  );
}

function changeRow(change, to) {
  const { set, year, state, category } = change;
  const href = `/assessments/${year}/${state}/${category}?${new URLSearchParams({ set, asOf: to })}`;
  const name = `${year} ${state} ${words(category)}`;
  const causes = change.causes.map(({ position, by, at }) =>
    element('div', {}, `${by}, ${at.slice(0, 10)} (position ${position})`),
  );
  return element(
    'tr',
    {},
    cell(change.after ? element('a', { href }, name) : name),
    cell(set),
    cell(words(change.before?.classification ?? 'not assessed')),
    cell(words(change.after?.classification ?? 'not assessed')),
    element('td', {}, ...causes),
  );
}

cards.forEach(poll);

onSubmit('.replay', async (form, status, button) => {
  const card = form.closest('[data-service]');
  const started = await api('POST', `/api/replays/${card.dataset.service}?dryRun=${button.value}`);
  show(card.querySelector('.last'), lastReplay(started));
  await poll(card);
});

onSubmit('#compare', async (form, status) => {
  const table = document.getElementById('changes');
  table.hidden = true;
  let page = await api('GET', `/api/assessments/changes?${new URLSearchParams(new FormData(form))}`);
  const changes = [...page.items];
  while (page.next) {
    page = await api('GET', page.next);
    changes.push(...page.items);
  }
  const reclassified = changes.filter((change) => change.reclassified);
  say(
    status,
    '',
    `From position ${page.from} to ${page.to}: ${reclassified.length} changed class, ` +
      `and ${changes.length - reclassified.length} only in their numbers.`,
  );
  table.querySelector('tbody').replaceChildren(...reclassified.map((change) => changeRow(change, page.to)));
  table.hidden = reclassified.length === 0;
});
