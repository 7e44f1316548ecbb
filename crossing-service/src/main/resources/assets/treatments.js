// Offers the usual treatments, and brings them up to date when their crossings or their prices have changed.
import { api, onSubmit, say, t } from './app.js';
import { assign, content, workingCopy } from './working-copy.js';
import { numbers, redraw, row } from './form-controls.js';
import { isUsual, withLabelledFaults } from './labels.js';
import { changeMany } from './overwriting.js';
import { alone } from './turns.js';

const PRICES = [
  'keep',
  'close',
  'bridge',
  'mendProfile',
  'clearView',
  'slowApproach',
  'easeQueuing',
  'slowTrains',
  'slowedSpeedKmh',
];
const MOST_NAMED = 20;

/** Gives the API's answer, or false if the user declined it. */
async function offer(note) {
  const answer = await api('POST', '/api/treatments', content());
  return (await changeMany(() => assign(answer.study), { note })) && answer;
}

/** False if some stay outdated. The caller must be `alone`. */
export async function bringTreatmentsUpToDate() {
  if (!workingCopy.crossings.some(({ options }) => options.some(isUsual))) return true;
  const { crossings } = await api('POST', '/api/previews', content());
  if (!crossings.some(({ options }) => options.some(({ outdated }) => outdated))) return true;
  return Boolean(
    await offer(
      t(
        'Some usual treatments no longer follow from their crossings and the prices. This brings them up to date. To keep scores of your own, give that option another short name.',
      ),
    ),
  );
}

workingCopy.addEventListener('replaced', () =>
  redraw(document.getElementById('price-fields'), row(...numbers(workingCopy.line.prices, PRICES))),
);

onSubmit(
  '#treatments',
  withLabelledFaults(async (form, status) => {
    const { skipped, crowded } = await alone(() => offer());
    if (!skipped) return;
    const named = (ids) => ids.slice(0, MOST_NAMED).join(', ');
    const sentences = [
      t('Crossings that have been offered the treatments: {}.', workingCopy.crossings.length - skipped.length),
      skipped.length > 0 && t('These cannot be rated yet, so offer again once they can: {}.', named(skipped)),
      crowded.length > 0 && t('These have no room for every treatment, so remove some options: {}.', named(crowded)),
    ].filter(Boolean);
    say(status, sentences.length > 1 ? 'warn' : 'good', sentences.join(' '));
  }),
);
