// Writes the outlines of the map of Europe, from Natural Earth (public domain) as world-atlas has it: `npm run map`.
import { readFileSync, writeFileSync } from 'node:fs';
import { geoAzimuthalEqualArea, geoCentroid, geoPath } from 'd3-geo';
import { merge } from 'topojson-client';
import { presimplify, simplify } from 'topojson-simplify';

const OUTPUT = 'assessment-service/src/main/resources/europe.json';
const [WIDTH, HEIGHT] = [560, 520];
const SMALLEST_DETAIL = 0.02;
const SMALLEST_ISLAND = 3;

const CODES =
  `AL AT BA BE BG CH CY CZ DE DK EE ES FI FR GE HR HU IE IS IT LI LT LU LV MD ME MT NL NO PL PT RO RS SE SI SK
  UA XK`.split(/\s+/);
const english = new Intl.DisplayNames('en', { type: 'region' });
const NAMES = {
  ...Object.fromEntries(CODES.map((code) => [code, [english.of(code)]])),
  BA: ['Bosnia and Herz.'],
  CY: ['Cyprus', 'N. Cyprus'],
  EL: ['Greece'],
  FI: ['Finland', 'Åland'],
  MK: ['Macedonia'],
  TR: ['Turkey'],
  UK: ['United Kingdom'],
};
/** Where a state's symbol stands, if the middle of its largest part will not do. The tunnel has no outline. */
const PLACES = { CT: [1.5, 51], HR: [16.4, 45.7], NO: [9, 61], SE: [14.8, 60.5], EL: [21.8, 39.4], IT: [12.6, 42.9] };

const world = simplify(
  presimplify(JSON.parse(readFileSync('node_modules/world-atlas/countries-50m.json', 'utf8'))),
  SMALLEST_DETAIL,
);
const projection = geoAzimuthalEqualArea()
  .rotate([-10, -52])
  .scale(780)
  .translate([205, 272])
  .clipExtent([
    [0, 0],
    [WIDTH, HEIGHT],
  ]);
const path = geoPath(projection).digits(1);

const parts = world.objects.countries.geometries.flatMap(({ type, arcs, properties: { name } }) =>
  (type === 'Polygon' ? [arcs] : arcs).map((rings) => {
    const polygon = { type: 'Polygon', arcs: rings };
    const [east, north] = geoCentroid(merge(world, [polygon]));
    // Natural Earth draws Crimea with Russia. The EU and the UN count it as Ukraine.
    const crimea = name === 'Russia' && Math.hypot(east - 34.3, north - 45.3) < 1;
    return { name: crimea ? 'Ukraine' : name, polygon };
  }),
);

function polygonsOf(wanted) {
  const { coordinates } = merge(
    world,
    parts.filter(({ name }) => wanted(name)).map(({ polygon }) => polygon),
  );
  return coordinates
    .map((rings) => ({ type: 'Polygon', coordinates: rings }))
    .filter((polygon) => path.area(polygon) > SMALLEST_ISLAND && path.area(polygon) < (WIDTH * HEIGHT) / 2)
    .sort((a, b) => path.area(b) - path.area(a));
}

function state(code) {
  const polygons = polygonsOf((name) => NAMES[code]?.includes(name));
  const tiny = { LI: [9.55, 47.15], MT: [14.4, 35.9] }[code];
  const [x, y] = projection(PLACES[code] ?? tiny ?? geoCentroid(polygons[0])).map(Math.round);
  return { code, x, y, outline: polygons.map(path).join('') };
}

const others = polygonsOf((name) => !Object.values(NAMES).flat().includes(name));
const states = [...Object.keys(NAMES), 'CT'].sort().map(state);
const map = { width: WIDTH, height: HEIGHT, otherLand: others.map(path).join(''), states };
writeFileSync(OUTPUT, `${JSON.stringify(map, null, 1)}\n`);
