// The chart of cost against risk. Each plan is a button: arrow keys move between them, and Enter or a click takes one.
import { element, t } from './app.js';
import { euros, figure, percent } from './labels.js';

const HEIGHT = 260;
const [LEFT, RIGHT, TOP, BOTTOM] = [66, 36, 30, 216];

function shape(tag, attributes, ...children) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

/** At most about this many round values from one figure to another. */
function ticks(from, to, most) {
  const rough = (to - from) / most;
  const step = [1, 2, 5, 10].map((m) => m * 10 ** Math.floor(Math.log10(rough))).find((size) => size >= rough);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(12)),
  );
}

export const describe = ({ cost, lineRisk }, limit) =>
  t('{}, using {} of the allowance', euros(cost), percent(lineRisk / limit));

export function frontier(points, limit, width, take) {
  const margin = Math.max((points.at(-1).cost - points[0].cost) * 0.03, points[0].cost * 0.005, 10);
  const [least, most] = [Math.max(0, points[0].cost - margin), points.at(-1).cost + margin];
  const x = (cost) => LEFT + ((cost - least) / (most - least)) * (width - LEFT - RIGHT);
  const y = (risk) => BOTTOM - (risk / limit) * (BOTTOM - TOP);
  const unit = most >= 2e6 ? 1e6 : 1;
  const hint = t('Click a plan to take it. With the keyboard, move by the arrow keys and press Enter.');
  const readout = element('p', { class: 'muted' }, hint);
  const dots = points.map((point, i) => {
    const title = t('Take the plan at {}', describe(point, limit));
    const dot = shape('circle', {
      cx: x(point.cost),
      cy: y(point.lineRisk),
      r: 5,
      role: 'button',
      tabindex: i === 0 ? 0 : -1,
      'aria-label': title,
    });
    ['focus', 'pointerenter'].forEach((event) =>
      dot.addEventListener(event, () => {
        readout.textContent = `${title}.`;
      }),
    );
    dot.addEventListener('pointerleave', () => {
      readout.textContent = hint;
    });
    dot.addEventListener('click', () => take(point));
    dot.addEventListener('keydown', (event) => {
      const next = dots[{ ArrowLeft: i - 1, ArrowRight: i + 1, Home: 0, End: dots.length - 1 }[event.key]];
      if (next) {
        dot.setAttribute('tabindex', -1);
        next.setAttribute('tabindex', 0);
        next.focus();
      } else if (event.key === 'Enter' || event.key === ' ') take(point);
      else return;
      event.preventDefault();
    });
    return dot;
  });
  const chart = shape(
    'svg',
    { viewBox: `0 0 ${width} ${HEIGHT}`, class: 'frontier', role: 'group', 'aria-label': t('Plans by cost and risk') },
    ...ticks(0, limit, 5).flatMap((risk) => [
      shape('path', { class: 'grid', d: `M${LEFT} ${y(risk)}H${width - RIGHT}` }),
      shape('text', { x: LEFT - 8, y: y(risk) + 4, 'text-anchor': 'end' }, figure(risk)),
    ]),
    ...ticks(least, most, Math.max(1, (width - LEFT - RIGHT) / 90)).map((cost) =>
      shape(
        'text',
        { x: x(cost), y: BOTTOM + 19, 'text-anchor': 'middle' },
        figure(cost / unit, { maximumFractionDigits: 6 }),
      ),
    ),
    shape(
      'text',
      { x: (LEFT + width) / 2, y: HEIGHT - 5, 'text-anchor': 'middle' },
      unit > 1 ? t('Cost in millions of euros') : t('Cost in euros'),
    ),
    shape('text', { x: 0, y: 11 }, t('Weighted deaths a year')),
    shape('path', { class: 'limit', d: `M${LEFT} ${TOP}H${width - RIGHT}` }),
    shape('text', { class: 'limit-name', x: width - RIGHT, y: TOP - 6, 'text-anchor': 'end' }, t('Allowance')),
    shape('path', {
      class: 'steps',
      d: points
        .map(({ cost, lineRisk }, i) => (i === 0 ? `M${x(cost)} ${y(lineRisk)}` : `H${x(cost)}V${y(lineRisk)}`))
        .join(''),
    }),
    ...dots.toReversed(),
  );
  return {
    parts: [chart, readout],
    mark: (taken) => dots.forEach((dot, i) => dot.classList.toggle('taken', points[i] === taken)),
  };
}
