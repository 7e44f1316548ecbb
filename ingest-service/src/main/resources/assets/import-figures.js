// The two ways to send figures: a file, or the form of a year.
import { onSubmit } from './app.js';
import { consequencesIfKnown } from './consequences.js';
import { names } from './figure-form.js';
import { changeTable, count, importForm, list } from './import-form.js';
import { writeNumber } from './number-input.js';

const LAYOUTS = {
  wide: 'a table with a column for each figure',
  long: 'a table with a row for each figure',
  'years-across': 'a table with a column for each year',
  'states-across': 'a table with a column for each state',
  'agency-workbook': "the Agency's workbook",
};

async function effectsOf(changes) {
  const reports = new Map();
  for (const { state, year, source, figure, after } of changes) {
    const key = [state, year, source].join();
    reports.set(key, { state, year, source, figures: { ...reports.get(key)?.figures, [figure]: after } });
  }
  return consequencesIfKnown({ reports: [...reports.values()] });
}

importForm('#import', '/api/imports', 'report', async ({ recognised, changes, changed, reports }) => {
  const layouts = recognised.layouts.map((layout) => LAYOUTS[layout] ?? 'a Eurostat download').join(' and ');
  const replaced = changes.filter(({ before }) => before != null).length;
  const effect =
    changed === 0
      ? 'All its figures are already on record.'
      : `It would add ${count(changes.length - replaced, 'figure')} and replace ${replaced}. Nothing is stored yet.`;
  return {
    summary: `Read as ${layouts}, with ${count(reports, 'report')}. ${effect}`,
    // A year's figures are first assessed two years later, and no year before 2010 was.
    results: `/?year=${changes.reduce((latest, { year }) => Math.max(latest, year + 2), 2010)}&`,
    effects: changed > 0 ? await effectsOf(changes) : '',
    recognised: list(
      'Recognised',
      recognised.matches.map(
        ({ name, figure, factor }) =>
          `“${name}” as ${names.get(figure)}${factor === 1 ? '' : `, multiplied by ${writeNumber(factor)}`}`,
      ),
    ),
    table: changeTable(
      ['State', 'Year', 'Source', 'Figure', 'On record', 'In the file'],
      4,
      changes,
      ({ state, year, source, figure, before, after }) => [
        state,
        year,
        source === 'csi' ? 'Indicators' : 'Eurostat',
        names.get(figure),
        writeNumber(before) || 'missing',
        writeNumber(after),
      ],
    ),
  };
});

onSubmit('#open-year', (form) =>
  location.assign(`/reporting/${form.dataset.state}/${form.elements.year.value}?source=${form.elements.source.value}`),
);
