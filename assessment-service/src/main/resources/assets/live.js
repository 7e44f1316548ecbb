// Keeps a page up to date. An event only says that something changed: the server draws the page afresh.
import { api, refresh } from './app.js';

const PAUSE_MS = 250;
const RETRY_MS = 1000;
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

const badge = document.getElementById('live');

let stream;
let position = 0;
let stale = false;
let drawing = false;

function show(live, otherwise = 'reconnecting') {
  const text = live ? 'Live' : `Not live: ${otherwise}`;
  badge.className = live ? 'badge good' : 'badge warn';
  if (badge.textContent !== text) badge.textContent = text;
}

/** A stream does not say why it failed. This also shows the page's own link to sign in again. */
async function showWhyNot() {
  const failure = await api('GET', '/api/editions').catch((refusal) => refusal);
  show(false, failure.problem?.status === 401 ? 'your sign-in has ended' : undefined);
}

/** One fetch at a time, so that a burst of events costs a few. The set and year stay those that are shown. */
async function draw() {
  stale = true;
  if (drawing) return;
  drawing = true;
  while (stale) {
    stale = false;
    const { set, year } = document.getElementById('choices')?.dataset ?? {};

    try {
      await refresh({ ...(set && { set, year }), minPosition: position });

      show(stream.readyState === EventSource.OPEN);
      await pause(PAUSE_MS);
    } catch {
      await showWhyNot();
      stale = true;
      await pause(RETRY_MS);
    }
  }
  drawing = false;
}

/** Drawing at each connection covers whatever happened without one. A hidden tab gives its connection back. */
function connect() {
  stream?.close();
  if (document.hidden) return;
  stream = new EventSource(`/api/assessments/stream?events=${badge.dataset.events}`);
  stream.onopen = draw;
  stream.onmessage = ({ data }) => {
    position = Math.max(position, JSON.parse(data).data.position);
    draw();
  };
  stream.onerror = () => {
    stream.close();
    showWhyNot();
    setTimeout(connect, RETRY_MS);
  };
}

document.addEventListener('visibilitychange', connect);
connect();
