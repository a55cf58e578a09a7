// The explorer's chart as SVG, which Chart.js cannot write, from the positions that it worked out.
/* exported markerStyle, strokesOf, swatch, pictureOf */
'use strict';

/** @typedef {{colour: string, points: number[][]}} Stroke */

/**
 * By gnuplot's point type, as in plots/draw/look.c: Chart.js's nearest style, and an SVG path.
 * @type {Record<number, [import('chart.js').PointStyle, number, string]>}
 */
const MARKERS = {
  1: ['cross', 0, 'M-5 0H5M0-5V5'],
  2: ['crossRot', 0, 'M-4-4L4 4M-4 4L4-4'],
  3: ['star', 0, 'M-5 0H5M0-5V5M-4-4L4 4M-4 4L4-4'],
  5: ['rect', 0, 'M-4-4H4V4H-4Z'],
  7: ['circle', 0, 'M-5 0A5 5 0 0 0 5 0A5 5 0 0 0-5 0Z'],
  9: ['triangle', 0, 'M0-5L5 4H-5Z'],
  11: ['triangle', 180, 'M0 5L5-4H-5Z'],
  13: ['rectRot', 0, 'M0-5L5 0L0 5L-5 0Z'],
  15: ['rectRounded', 45, 'M-2-4Q0-6 2-4L4-2Q6 0 4 2L2 4Q0 6-2 4L-4 2Q-6 0-4-2Z'],
};

/** @param {Look} look */
function markerStyle({ colour, marker }) {
  const hollow = marker > 3 && marker % 2 === 0;
  const [style, rotation, path] = MARKERS[hollow ? marker + 1 : marker];
  return { style, rotation, path, stroke: colour, fill: hollow ? '#ffffff' : colour };
}

/**
 * The lines and error bars, in pixels.
 * @param {import('chart.js').Chart} chart
 * @param {Mark[]} marks
 * @param {Mark[][]} lines
 * @param {(structure: string) => Look} lookOf
 * @returns {Stroke[]}
 */
function strokesOf(chart, marks, lines, lookOf) {
  /** @type {(mark: Mark, points: number[][]) => Stroke} */
  const stroke = (mark, points) => ({
    colour: lookOf(mark.structure).colour,
    points: points.map(([x, y]) => [
      chart.scales.x.getPixelForValue(x),
      chart.scales.y.getPixelForValue(y),
    ]),
  });
  const bars = marks.flatMap((mark) => [
    ...(mark.xRange
      ? [
          stroke(
            mark,
            mark.xRange.map((x) => [x, mark.y]),
          ),
        ]
      : []),
    ...(mark.yRange
      ? [
          stroke(
            mark,
            mark.yRange.map((y) => [mark.x, y]),
          ),
        ]
      : []),
  ]);
  return [
    ...lines.map((line) =>
      stroke(
        line[0],
        line.map(({ x, y }) => [x, y]),
      ),
    ),
    ...bars,
  ];
}

/**
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 * @param {(Element | string)[]} children
 */
function svgElement(name, attributes, children = []) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  for (const child of children) element.append(child);
  return element;
}

/** @type {(look: Look, x: number, y: number) => Element} */
function markerAt(look, x, y) {
  const { path, stroke, fill } = markerStyle(look);
  const transform = `translate(${x.toFixed(1)} ${y.toFixed(1)})`;
  return svgElement('path', { d: path, transform, stroke, fill, 'stroke-width': 1.4 });
}

/** @type {(look: Look) => Element} */
const swatch = (look) =>
  svgElement('svg', { width: 14, height: 14, 'aria-hidden': 'true' }, [markerAt(look, 7, 7)]);

/** @type {(text: string, x: number, y: number, anchor: string) => Element} */
const textAt = (text, x, y, anchor) => svgElement('text', { x, y, 'text-anchor': anchor }, [text]);

/** @type {(points: number[][], colour: string) => Element} */
const polyline = (points, colour) =>
  svgElement('polyline', { points: points.join(' '), stroke: colour, fill: 'none' });

/**
 * @param {import('chart.js').Chart} chart
 * @param {string[]} labels of the x and the y axis
 */
function axesOf(chart, labels) {
  const { left, right, top, bottom } = chart.chartArea;
  const across = chart.scales.x.ticks.flatMap(({ value, label }) => {
    const x = chart.scales.x.getPixelForValue(value);
    return [
      polyline(
        [
          [x, top],
          [x, bottom],
        ],
        '#e4e4e4',
      ),
      textAt(String(label), x, bottom + 18, 'middle'),
    ];
  });
  const upward = chart.scales.y.ticks.flatMap(({ value, label }) => {
    const y = chart.scales.y.getPixelForValue(value);
    return [
      polyline(
        [
          [left, y],
          [right, y],
        ],
        '#e4e4e4',
      ),
      textAt(String(label), left - 8, y + 4, 'end'),
    ];
  });
  const sideways = textAt(labels[1], -(top + bottom) / 2, 16, 'middle');
  sideways.setAttribute('transform', 'rotate(-90)');
  const frame = polyline(
    [
      [left, top],
      [left, bottom],
      [right, bottom],
    ],
    '#444444',
  );
  return [
    ...across,
    ...upward,
    frame,
    sideways,
    textAt(labels[0], (left + right) / 2, bottom + 40, 'middle'),
  ];
}

/**
 * The chart with a title above it and a key below.
 * @param {import('chart.js').Chart} chart
 * @param {{title: string, labels: string[], marks: Mark[], strokes: Stroke[]}} shown
 * @param {(structure: string) => Look} lookOf
 */
function pictureOf(chart, { title, labels, marks, strokes }, lookOf) {
  const [headingHeight, lineHeight, letterWidth] = [26, 18, 7.5];
  const { width, chartArea: area } = chart;
  const structures = [...new Set(marks.map((mark) => mark.structure))];
  const columnWidth = 30 + letterWidth * Math.max(0, ...structures.map((name) => name.length));
  const columns = Math.max(1, Math.floor((width - 20) / columnWidth));
  const key = structures.flatMap((name, i) => {
    const x = 20 + columnWidth * (i % columns);
    const y = chart.height + lineHeight * (0.5 + Math.floor(i / columns));
    return [markerAt(lookOf(name), x, y), textAt(name, x + 12, y + 4, 'start')];
  });
  const height =
    headingHeight + chart.height + lineHeight * (0.5 + Math.ceil(structures.length / columns));
  const box = { x: area.left, y: area.top, width: area.width, height: area.height };
  const body = [
    ...axesOf(chart, labels),
    svgElement('clipPath', { id: 'area' }, [svgElement('rect', box)]),
    svgElement(
      'g',
      { 'clip-path': 'url(#area)' },
      strokes.map(({ points, colour }) => polyline(points, colour)),
    ),
    ...marks.map(({ structure, x, y }) =>
      markerAt(
        lookOf(structure),
        chart.scales.x.getPixelForValue(x),
        chart.scales.y.getPixelForValue(y),
      ),
    ),
    ...key,
  ];
  const whole = svgElement(
    'svg',
    {
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      'font-family': 'sans-serif',
      'font-size': 12,
    },
    [
      svgElement('rect', { width, height, fill: '#ffffff' }),
      textAt(title, width / 2, 17, 'middle'),
      svgElement('g', { transform: `translate(0 ${headingHeight})` }, body),
    ],
  );
  return { svg: new XMLSerializer().serializeToString(whole), width, height };
}
