// Files into the working copy, and that copy as a file. What a file gives is laid over the editor's table.
import { api, element, onSubmit, Refusal, say, t } from './app.js';
import { assign, content, workingCopy, json, studyState } from './working-copy.js';
import { figure, labelledFaults, withLabelledFaults } from './labels.js';
import { changeMany } from './overwriting.js';
import { ask } from './question.js';
import { alone } from './turns.js';

/** People write the same crossing as "PN 20" and as "pn20". */
const idKey = (id) => String(id).replace(/\s/g, '').toLowerCase();

/** The API looks a study over first, so that the editor never holds a field that it cannot show. */
async function readStudy(file, status) {
  const { lacks } = await api('POST', '/api/previews', file);
  const unknown = lacks.filter(({ code }) => ['misspelt', 'not-one-of'].includes(code));
  if (unknown.length > 0) throw new Refusal({ errors: unknown });
  const study = JSON.parse(await file.text(), (key, value) => value ?? undefined);
  if (!(await changeMany(() => assign(study)))) return;
  say(status, 'good', t('Crossings read: {}. Look them over, then save.', study.crossings?.length ?? 0));
}

const overwrite = (old, given) => ({ ...old, ...given });
const fillGaps = (old, given) => ({ ...given, ...old });

/** Lays each item over the one with its id, and gives those that have none. */
function layOver(list, items, combine) {
  const known = finder(list);
  return items.filter(({ id, scores, options = [], ...fields }) => {
    const old = known(id);
    if (!old) return true;
    Object.assign(old, combine(old, fields), scores && { scores: combine(old.scores, scores) });
    old.options?.push(...layOver(old.options, options, combine));
    return false;
  });
}

function finder(list) {
  // Of two that are alike, the first counts.
  const by = (key) => new Map(list.toReversed().map((old) => [key(old.id), old]));
  const [exact, alike] = [by((id) => id), by(idKey)];
  return (id) => exact.get(id) ?? alike.get(idKey(id));
}

/** Another line has the same numbers for other crossings. Each that lies elsewhere gets an id of its own. */
function apart(crossings) {
  const known = finder(workingCopy.crossings);
  const taken = new Set([...workingCopy.crossings, ...crossings].map(({ id }) => idKey(id)));
  return crossings.map((crossing) => {
    const km = known(crossing.id)?.km;
    if (km == null || crossing.km == null || km === crossing.km) return crossing;
    let n = 2;
    while (taken.has(idKey(`${crossing.id} (${n})`))) n += 1;
    return { ...crossing, id: `${crossing.id} (${n})` };
  });
}

/** The caller must be `alone`. */
export async function readSheet(file, sheet, query, status) {
  const { crossings, warnings, toConfirm, leftOut } = await api('POST', `/api/crossing-imports${sheet}?${query}`, file);
  if (toConfirm.length > 0) {
    const items = toConfirm.map(({ row, message }) =>
      element('li', {}, row ? `${t('Row {}', row)} – ${message}` : message),
    );
    const parts = [
      element(
        'p',
        {},
        t('Values are read in km, km/h, traffic per day and euros, unless their heading states another unit.'),
      ),
      element('ul', {}, ...items),
    ];
    if (!(await ask(t('Does this change what the values mean?'), parts, { read: t('No, read the file') }))) return;
  }
  let added;
  const lay = (given, combine) => () => {
    const study = JSON.parse(json());
    added = layOver(study.crossings, structuredClone(given), combine);
    study.crossings.push(...added);
    if (study.crossings.every(({ km }) => typeof km === 'number')) study.crossings.sort((a, b) => a.km - b.km);
    assign(study);
  };
  const renamed = apart(crossings);
  const others = [[t('Only fill what is empty'), lay(crossings, fillGaps)]];
  if (renamed.some((crossing, i) => crossing !== crossings[i]))
    others.push([t('Add them as other crossings'), lay(renamed, fillGaps)]);
  if (!(await changeMany(lay(crossings, overwrite), { others }))) return;
  // The table says what each crossing lacks, and knows what the line gives it.
  const notes = labelledFaults(warnings.filter(({ code }) => code !== 'still-lacking'));
  const left = leftOut.map(({ reason, count }) => ({
    message: t('Left out, {}: {}', reason, figure(count, {})),
  }));
  say(
    status,
    notes.length > 0 ? 'warn' : 'good',
    t('Crossings read: {}, of which new: {}.', crossings.length, added.length),
    [...notes, ...left],
  );
}

onSubmit(
  '#sheet',
  withLabelledFaults(async (form, status) => {
    const [file] = form.elements.file.files;
    const query = new URLSearchParams(
      ['line', 'fromKm', 'toKm', 'decimal', 'encoding'].map((name) => [name, form.elements[name].value.trim()]),
    );
    // GeoJSON and Overpass's answers are JSON too, but have no list of crossings.
    const whole = /^\s*\{/.test(await file.slice(0, 200).text()) && /"crossings"\s*:/.test(await file.text());
    await alone(() => (whole ? readStudy(file, status) : readSheet(file, form.elements.sheet.value, query, status)));
  }),
);

onSubmit(
  '#download',
  withLabelledFaults(async (form, status, { value: sheet }) => {
    const request = { method: 'POST', body: content(), headers: { 'X-TrackRecord-Page': '1' } };
    const response = await fetch(`/api/crossings/exports/${sheet}.xlsx`, request).catch(() => null);
    if (!response?.ok) {
      throw new Refusal(
        (await response?.json().catch(() => null)) ?? { detail: t('TrackRecord could not be reached. Try again.') },
      );
    }
    element('a', {
      href: URL.createObjectURL(await response.blob()),
      download: `${studyState().id}-${sheet}.xlsx`,
    }).click();
  }),
);
