// The study as it is being edited. Plans, pins and diversions point at objects here, so they survive a change of id.
import { Refusal, t } from './app.js';

/** The objects within a study that are left out while nothing is in them. */
const GROUPS = ['scope', 'prices', 'appraisal', 'uncertainty'];

export const studyState = () => document.getElementById('study-state').dataset;
export const path = `/api/studies/${studyState().id}`;

/** Announces 'replaced' when its content is swapped, and 'edited' on every change. `revision` is what it began from. */
export const workingCopy = Object.assign(new EventTarget(), {
  line: {},
  crossings: [],
  alternatives: new Map(),
  revision: 0,
  dirty: false,
});

export function edited(dirty = true) {
  workingCopy.dirty = dirty;
  workingCopy.dispatchEvent(new Event('edited'));
}

export function replaced(dirty = true) {
  edited(dirty);
  workingCopy.dispatchEvent(new Event('replaced'));
}

// A program may have put anything into a draft.
const isObject = (value) => value?.constructor === Object;
const object = (value) => (isObject(value) ? value : {});
const objects = (value) => (Array.isArray(value) ? value.filter(isObject) : []);
const filled = (group) => (Object.values(group).some((value) => value != null) ? group : undefined);

/** A plan of the API, as a Map from crossings to their options. One that a colleague has removed is `missing`. */
export function choicesOf(plan) {
  return new Map(
    workingCopy.crossings
      .filter(({ id }) => Object.hasOwn(object(plan), id))
      .map((crossing) => [
        crossing,
        crossing.options.find(({ id }) => id === plan[crossing.id]) ?? { id: plan[crossing.id], missing: true },
      ]),
  );
}

export const planned = () => new Map(workingCopy.crossings.map((crossing) => [crossing, crossing.planned]));

export function follow(choices) {
  workingCopy.crossings.forEach((crossing) => {
    crossing.planned = choices.get(crossing);
  });
}

const editable = (crossing) => ({
  ...crossing,
  scores: object(crossing.scores),
  diagnosis: object(crossing.diagnosis),
  options: objects(crossing.options),
});

export function addCrossing() {
  const taken = new Set(workingCopy.crossings.map(({ id }) => id));
  let n = workingCopy.crossings.length + 1;
  while (taken.has(`PN${n}`)) n += 1;
  workingCopy.crossings.push(editable({ id: `PN${n}` }));
  return workingCopy.crossings.at(-1);
}

/** Puts a study into the working copy, and announces nothing. */
export function assign({ crossings, plan, pins, alternatives, ...line }) {
  workingCopy.line = { ...line, ...Object.fromEntries(GROUPS.map((name) => [name, object(line[name])])) };
  workingCopy.crossings = objects(crossings).map(editable);
  const byId = new Map(workingCopy.crossings.map((crossing) => [crossing.id, crossing]));
  const diversions = (shares) =>
    Object.entries(object(shares)).map(([id, share]) => ({ to: byId.get(id) ?? { id }, share }));
  for (const option of workingCopy.crossings.flatMap(({ options }) => options)) {
    option.scores = object(option.scores);
    option.divertTo = diversions(option.divertTo);
    option.offered &&= { ...option.offered, divertTo: diversions(option.offered.divertTo) };
  }
  choicesOf(plan).forEach((option, crossing) => {
    crossing.planned = option;
  });
  choicesOf(pins).forEach((option, crossing) => {
    crossing.pinned = option;
  });
  workingCopy.alternatives = new Map(
    Object.entries(object(alternatives)).map(([name, other]) => [name, choicesOf(other)]),
  );
}

export function adopt(study, dirty) {
  assign(study);
  replaced(dirty);
}

function sharesJson(diversions) {
  const shares = new Map();
  diversions.forEach(({ to, share = null }) =>
    shares.set(to.id, shares.has(to.id) ? shares.get(to.id) + share : share),
  );
  return Object.fromEntries(shares);
}

function optionJson({ id, name, type, cost, yearlyCost, justification, offered, divertTo, ...works }) {
  const particulars = { keep: works, close: { divertTo: sharesJson(divertTo) } }[type];
  const wasOffered = offered && { ...offered, divertTo: sharesJson(offered.divertTo) };
  return { id, name, type, cost, yearlyCost, justification, offered: wasOffered, ...particulars };
}

/** The working copy as the API takes it. What was typed where a number belongs, and is none, stays as text. */
export function json() {
  if (!workingCopy.line.scope) throw new Refusal({ detail: t('The study could not be loaded.') });
  const plan = (optionAt, evenMissing) =>
    Object.fromEntries(
      workingCopy.crossings
        .filter(
          (crossing) => crossing.options.includes(optionAt(crossing)) || (evenMissing && optionAt(crossing)?.missing),
        )
        .map((crossing) => [crossing.id, optionAt(crossing).id]),
    );
  return JSON.stringify({
    ...workingCopy.line,
    ...Object.fromEntries(GROUPS.map((name) => [name, filled(workingCopy.line[name])])),
    crossings: workingCopy.crossings.map(({ planned: _plan, pinned: _pin, options, ...crossing }) => ({
      ...crossing,
      diagnosis: filled(crossing.diagnosis),
      options: options.map(optionJson),
    })),
    plan: plan((crossing) => crossing.planned, true),
    pins: plan((crossing) => crossing.pinned, true),
    alternatives: Object.fromEntries(
      [...workingCopy.alternatives].map(([name, choices]) => [name, plan((crossing) => choices.get(crossing))]),
    ),
  });
}

export const content = (text = json()) => new Blob([text], { type: 'application/json' });
