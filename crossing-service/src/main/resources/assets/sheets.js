// Files into the draft, and the draft as a file. What a file gives is laid over the editor's table.
import { api, element, onSubmit, Refusal, say, t, translate, translated } from './app.js';
import { adopt, content, json, studyState } from './draft.js';
import { figure, labelledFaults, withLabelledFaults } from './labels.js';

/** People write the same crossing as "PN 20" and as "pn20". */
const idKey = (id) => String(id).replace(/\s/g, '').toLowerCase();

/** The API looks a study over first, so that the editor never holds a field that it cannot show. */
async function readStudy(file, status) {
  const { lacks } = await api('POST', '/api/previews', file);
  const unknown = lacks.filter(({ message }) => message.includes('is not known here'));
  if (unknown.length > 0) throw new Refusal({ errors: translated(unknown) });
  const study = JSON.parse(await file.text(), (key, value) => value ?? undefined);
  adopt(study, true);
  say(status, 'good', t('Crossings read: {}. Look them over, then save.', study.crossings?.length ?? 0));
}

/** Lays each item over the one with its id, and gives those that have none. */
function layOver(list, items) {
  // Of two that are alike, the first counts.
  const by = (key) => new Map(list.toReversed().map((old) => [key(old.id), old]));
  const [exact, alike] = [by((id) => id), by(idKey)];
  return items.filter(({ id, scores, options = [], ...fields }) => {
    const known = exact.get(id) ?? alike.get(idKey(id));
    if (!known) return true;
    Object.assign(known, fields, scores && { scores: { ...known.scores, ...scores } });
    known.options?.push(...layOver(known.options, options));
    return false;
  });
}

export async function readSheet(file, sheet, query, status) {
  const { crossings, warnings, leftOut } = await api('POST', `/api/crossing-imports${sheet}?${query}`, file);
  const study = JSON.parse(json());
  const added = layOver(study.crossings, crossings);
  study.crossings.push(...added);
  if (study.crossings.every(({ km }) => typeof km === 'number')) study.crossings.sort((a, b) => a.km - b.km);
  adopt(study, true);
  // The table says what each crossing lacks, and knows what the line gives it.
  const notes = labelledFaults(translated(warnings.filter(({ message }) => !message.includes('is still lacking'))));
  const left = leftOut.map(({ reason, count }) => ({
    message: t('Left out, {}: {}', translate(reason), figure(count, {})),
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
    await (whole ? readStudy(file, status) : readSheet(file, form.elements.sheet.value, query, status));
  }),
);

onSubmit(
  '#download',
  withLabelledFaults(async (form, status, { value: sheet }) => {
    const request = { method: 'POST', body: content(), headers: { 'X-TrackRecord-Page': '1' } };
    const response = await fetch(`/api/crossings/exports/${sheet}.xlsx`, request).catch(() => null);
    if (!response?.ok) {
      const { detail = 'TrackRecord could not be reached. Try again.', errors = [] } =
        (await response?.json().catch(() => null)) ?? {};
      throw new Refusal({ detail: translate(detail), errors: translated(errors) });
    }
    element('a', {
      href: URL.createObjectURL(await response.blob()),
      download: `${studyState().id}-${sheet}.xlsx`,
    }).click();
  }),
);
