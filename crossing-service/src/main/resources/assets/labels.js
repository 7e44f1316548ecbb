// The page's words for the fields and terms of a study, also in what the API answers.
import { Refusal, t, withSubject } from './app.js';
import { figure } from './number-input.js';

const MOST_FAULTS = 8;
const USUAL = 'usual-';
const USUAL_TYPES = new Map([
  ['usual-keep', 'keep'],
  ['usual-close', 'close'],
  ['usual-bridge', 'grade-separate'],
]);
const TERMS = JSON.parse(document.getElementById('editor').dataset.terms);

/** The terms of one kind, such as `family`, as a Map from their names in the API. */
export const terms = (kind) => new Map(Object.entries(TERMS[kind]));

export const LABELS = new Map([
  ...terms('criterion'),
  ...terms('equipment'),
  ...Object.entries({
    id: t('Short name'),
    name: t('Name'),
    note: t('Note'),
    km: t('Position (km)'),
    family: t('Family'),
    lengthKm: t('Length (km)'),
    tracks: t('Tracks'),
    trainsPerDay: t('Trains a day'),
    trainSpeedKmh: t('Train speed (km/h)'),
    vehiclesPerDay: t('Vehicles a day'),
    collisions10y: t('Collisions in ten years'),
    barrierBreaks10y: t('Barrier breaks in ten years'),
    roadName: t('Road'),
    commune: t('Commune'),
    crossingClass: t('Class'),
    presentEquipment: t('Present equipment'),
    text: t('Text'),
    crossing: t('Crossing'),
    latitude: t('Latitude'),
    longitude: t('Longitude'),
    by: t('Diagnosis by'),
    reference: t('Reference of the diagnosis'),
    unused: t('Nobody uses it'),
    mustStayOpen: t('It must stay open to road users'),
    hasAgreement: t('Has an agreement'),
    cutsLandOff: t('Closing it would cut land off'),
    basis: t('Traffic figures are'),
    forecastYear: t('Year of the forecast'),
    lineLimitPerKm: t('Allowance for each km'),
    presentUse: t('Present use'),
    tramTrain: t('Tram-trains will run'),
    freightSpeedKmh: t('Freight speed (km/h)'),
    freightTrainsPerDay: t('Freight trains a day'),
    whyNotCloseAll: t('Why not every crossing can close'),
    validatingBody: t('Approved expert or body (EOQA)'),
    informationCampaign: t('Information campaign before opening'),
    checksCommitment: t("The project owner's commitment to the checks"),
    type: t('Works'),
    cost: t('Cost (€)'),
    yearlyCost: t('Yearly upkeep (€)'),
    justification: t('Justification'),
    plan: t('Treatment'),
    pins: t('Pin'),
    alternatives: t('Other plans, to compare with'),
    equipment: t('Equipment'),
    options: t('Options'),
    scores: t('Scores'),
    diagnosis: t('SETRA diagnosis'),
    offered: t('As last offered'),
    divertTo: t('Diversion'),
    share: t('Share (%)'),
    crossings: t('Crossings'),
    line: t('Line number'),
    fromKm: t('From km'),
    toKm: t('To km'),
    budget: t('Budget'),
    prices: t('A price'),
    keep: t('Keep and equip (€)'),
    close: t('Close and divert (€)'),
    bridge: t('Bridge or underpass (€)'),
    mendProfile: `${TERMS.works.profile} (€)`,
    clearView: `${TERMS.works.view} (€)`,
    slowApproach: `${TERMS.works.approach} (€)`,
    easeQueuing: `${TERMS.works.queuing} (€)`,
    slowTrains: `${TERMS.works.trains} (€)`,
    slowedSpeedKmh: t('Slowed to (km/h)'),
    valueOfFatality: t('Value of a death avoided (€)'),
    discountRate: t('Discount rate (%)'),
    years: t('Years counted'),
    trafficSpread: t('Spread of road traffic (σ)'),
    seed: t('Seed'),
    trials: t('Trials'),
    trafficMargin: t('Margin on road traffic (%)'),
    date: t('Date'),
    office: t('Independent office'),
    description: t('What was done'),
    reason: t('Your reason'),
  }),
]);

export { figure };

export const risk = (value) => figure(value, { minimumFractionDigits: 5, maximumFractionDigits: 5 });
export const euros = (cost) =>
  `${cost < 0 ? '−' : ''}${t('€{}', figure(Math.abs(cost), { maximumFractionDigits: 0 }))}`;

/** Rounded down, so that a line under its allowance never shows 100%. */
export const percent = (share) => t('{}%', figure(Math.floor(share * 1000 + 1e-9) / 10));

export const isUsual = ({ id }) => typeof id === 'string' && id.startsWith(USUAL);

/** As the dossier rounds them. */
export const ratio = (value) => figure(value < 1 ? Math.min(value, 0.99) : value, { maximumFractionDigits: 2 });
export const shareOfTrials = (share) => t('{}%', figure(Math.floor(share * 10_000 + 1e-9) / 100));

/** A usual treatment is named by what it does, in the page's language. */
export function optionName({ id, name, type }) {
  if (name || !isUsual({ id })) return name ?? id ?? '';
  const works = id
    .slice(USUAL.length)
    .split('+')
    .flatMap((part) => terms('works').get(part) ?? []);
  return works.length > 0 ? works.join(' + ') : (terms('optionType').get(type ?? USUAL_TYPES.get(id)) ?? id);
}

/** "crossings[PN23].scores.profile" is "PN23, Road profile". */
export function place(field) {
  return [...field.matchAll(/(\w+)\[(.*?)\](?=\.|$)|[^.]+/g)]
    .flatMap(([name, list, id]) => {
      if (list) return list === 'options' ? `option ${optionName({ id })}` : id;
      const holder = ['scope', 'scores', 'prices', 'diagnosis', 'appraisal', 'uncertainty'].includes(name);
      return holder && field !== name ? [] : (LABELS.get(name) ?? name);
    })
    .join(', ');
}

/** The first of the API's faults or warnings, in the page's words. */
export function labelledFaults(faults) {
  const shown = faults.slice(0, MOST_FAULTS).map(({ field, row, column, message }) => ({
    row,
    column,
    message: field && field !== 'encoding' ? withSubject(place(field), message) : message,
  }));
  return faults.length > MOST_FAULTS ? [...shown, { message: t('And {} more.', faults.length - MOST_FAULTS) }] : shown;
}

/** A form's action, with its refusals in the page's words. */
export const withLabelledFaults =
  (action) =>
  async (...given) => {
    try {
      await action(...given);
    } catch (failure) {
      throw failure instanceof Refusal
        ? new Refusal({ ...failure.problem, errors: labelledFaults(failure.problem.errors ?? []) })
        : failure;
    }
  };
