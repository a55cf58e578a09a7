// The explorer's rows, and the view of them that the controls and the URL describe.
/* exported ALL, inputChoices, settleView, viewFromHash, viewToHash, marksOf, linesOf, marksToCsv */
'use strict';

/**
 * What explorer.c writes. A text column holds positions in `strings`.
 * @typedef {'input'|'family'|'structure'|'spec'|'case'|'op'|'mode'|'build'|'query'} TextName
 * @typedef {{name: string, label: string, values: (?number)[], low?: (?number)[], high?: (?number)[]}} Quantity
 * @typedef {{colour: string, marker: number}} Look
 * @typedef {{strings: string[], texts: Record<TextName, number[]>, quantities: Quantity[],
 *            looks: [string, Look][]}} Rows
 *
 * @typedef {{input: string, op: string, mode: string, x: string, y: string, xscale: string,
 *            yscale: string, hidden: string[]}} View
 * @typedef {{row: number, structure: string, x: number, y: number, xRange: ?number[],
 *            yRange: ?number[]}} Mark
 */

const ALL = 'all inputs';
const VIEW_KEYS = /** @type {const} */ (['input', 'op', 'mode', 'x', 'y', 'xscale', 'yscale']);

/** @type {(data: Rows, name: TextName, row: number) => string} */
const textOf = (data, name, row) => data.strings[data.texts[name][row]];

/** @type {(data: Rows, name: TextName, rows: number[]) => string[]} */
const distinct = (data, name, rows) => [...new Set(rows.map((row) => textOf(data, name, row)))];

/** @type {(data: Rows) => number[]} */
const everyRow = (data) => [...data.texts.input.keys()];

/** @type {(data: Rows, name: string) => Quantity | undefined} */
const quantityNamed = (data, name) => data.quantities.find((quantity) => quantity.name === name);

/**
 * Each input; each dataset over all its sizes, if it has several; and everything.
 * @param {Rows} data
 */
function inputChoices(data) {
  /** @type {Map<string, Set<string>>} */
  const families = new Map();
  for (const row of everyRow(data)) {
    const family = textOf(data, 'family', row);
    families.set(family, (families.get(family) ?? new Set()).add(textOf(data, 'input', row)));
  }
  const choices = [...families].flatMap(([family, inputs]) =>
    inputs.size > 1 ? [family, ...inputs] : [...inputs],
  );
  return families.size > 1 ? [...choices, ALL] : choices;
}

/**
 * The input on which the most structures were timed.
 * @param {Rows} data
 */
function openingInput(data) {
  const times = quantityNamed(data, 'ns_per_query')?.values;
  /** @type {Map<string, Set<string>>} */
  const inputs = new Map();
  for (const row of everyRow(data)) {
    const input = textOf(data, 'input', row);
    const timed = inputs.get(input) ?? new Set();
    inputs.set(input, times?.[row] === null ? timed : timed.add(textOf(data, 'structure', row)));
  }
  return [...inputs].reduce((best, next) => (next[1].size > best[1].size ? next : best))[0];
}

/** @type {(offered: string[], ...wishes: (string | undefined)[]) => string} */
const firstOffered = (offered, ...wishes) =>
  wishes.find((wish) => wish !== undefined && offered.includes(wish)) ?? offered[0] ?? '';

/**
 * Replaces each wish that the rows cannot meet, and says what else each control could be set to.
 * @param {Rows} data
 * @param {string[]} inputs
 * @param {Partial<View>} wanted
 */
function settleView(data, inputs, wanted) {
  const input = inputs.find((choice) => choice === wanted.input) ?? openingInput(data);
  let rows = everyRow(data).filter(
    (row) =>
      input === ALL ||
      textOf(data, 'input', row) === input ||
      textOf(data, 'family', row) === input,
  );
  const ops = distinct(data, 'op', rows);
  const op = firstOffered(ops, wanted.op, 'rank');
  rows = rows.filter((row) => textOf(data, 'op', row) === op);
  const modes = distinct(data, 'mode', rows);
  const mode = firstOffered(modes, wanted.mode, 'throughput');
  rows = rows.filter((row) => textOf(data, 'mode', row) === mode);

  const quantities = data.quantities.filter(({ values }) =>
    rows.some((row) => values[row] !== null),
  );
  const names = quantities.map(({ name }) => name);
  const redundancy = quantityNamed(data, 'redundancy_per_key')?.values;
  const size = rows.some((row) => (redundancy?.[row] ?? 0) < 0)
    ? 'total_bits/n'
    : 'redundancy_per_key';
  const scales = ['auto', 'linear', 'log'];
  /** @type {View} */
  const view = {
    input,
    op,
    mode,
    x: firstOffered(names, wanted.x, 'cycles_per_query', 'ns_per_query', 'words_mean', 't', 'n'),
    y: firstOffered(names, wanted.y, size),
    xscale: firstOffered(scales, wanted.xscale),
    yscale: firstOffered(scales, wanted.yscale),
    hidden: wanted.hidden ?? [],
  };
  return { view, rows, ops, modes, quantities, scales };
}

/**
 * Other fragments are links within the page.
 * @param {string} hash
 * @returns {?Partial<View>}
 */
function viewFromHash(hash) {
  if (!hash.startsWith('#explorer?')) return null;
  const fields = new URLSearchParams(hash.slice('#explorer?'.length));
  /** @type {Partial<View>} */
  const view = { hidden: fields.getAll('hide') };
  for (const key of VIEW_KEYS) view[key] = fields.get(key) ?? undefined;
  return view;
}

/** @param {View} view */
function viewToHash(view) {
  const fields = new URLSearchParams(VIEW_KEYS.map((key) => [key, view[key]]));
  for (const structure of view.hidden) fields.append('hide', structure);
  return `#explorer?${fields}`;
}

/** @type {(quantity: Quantity, row: number) => ?number[]} */
function rangeOf(quantity, row) {
  const [low, high] = [quantity.low?.[row], quantity.high?.[row]];
  return typeof low === 'number' && typeof high === 'number' ? [low, high] : null;
}

/**
 * A mark for each row that has both quantities, and whose structure is not hidden.
 * @param {Rows} data
 * @param {View} view
 * @param {number[]} rows
 * @returns {Mark[]}
 */
function marksOf(data, view, rows) {
  const [across, upward] = [quantityNamed(data, view.x), quantityNamed(data, view.y)];
  if (!across || !upward) return [];
  return rows.flatMap((row) => {
    const [x, y, structure] = [
      across.values[row],
      upward.values[row],
      textOf(data, 'structure', row),
    ];
    if (x === null || y === null || view.hidden.includes(structure)) return [];
    return [{ row, structure, x, y, xRange: rangeOf(across, row), yRange: rangeOf(upward, row) }];
  });
}

/**
 * Marks are joined along n or U if that is the x axis, and otherwise along t.
 * @param {Rows} data
 * @param {View} view
 * @param {Mark[]} marks
 * @returns {Mark[][]}
 */
function linesOf(data, view, marks) {
  const alongSize = view.x === 'n' || view.x === 'universe';
  const steps = quantityNamed(data, alongSize ? view.x : 't')?.values ?? [];
  /** @type {TextName[]} */
  const shared = alongSize ? ['spec', 'family', 'case'] : ['input', 'case'];
  /** @type {Map<string, Mark[]>} */
  const lines = new Map();
  for (const mark of marks.filter(({ row }) => typeof steps[row] === 'number')) {
    const key = shared.map((name) => data.texts[name][mark.row]).join();
    if (!lines.has(key)) lines.set(key, []);
    lines.get(key)?.push(mark);
  }
  return [...lines.values()]
    .filter(
      (line) => line.length > 1 && new Set(line.map(({ row }) => steps[row])).size === line.length,
    )
    .map((line) => line.sort((a, b) => (steps[a.row] ?? 0) - (steps[b.row] ?? 0)));
}

/** @type {(data: Rows, row: number) => string} */
const commandOf = (data, row) => `${textOf(data, 'build', row)}${textOf(data, 'query', row)}`;

/**
 * As in results.csv, text that a spreadsheet would take for a formula gets an apostrophe.
 * @param {string | number | undefined} value
 */
function csvField(value) {
  if (typeof value !== 'string') return String(value ?? '');
  return `"${value.replace(/^[=+\-@]/, "'$&").replaceAll('"', '""')}"`;
}

/** @type {(data: Rows, view: View, marks: Mark[]) => string} */
function marksToCsv(data, view, marks) {
  const names = /** @type {const} */ (['structure', 'spec', 'input', 'op', 'mode']);
  const ends = [view.x, view.y].flatMap((name) => [`${name}_low`, `${name}_high`]);
  const lines = marks.map(({ row, x, y, xRange, yRange }) => [
    ...names.map((name) => textOf(data, name, row)),
    ...[x, y, xRange?.[0], xRange?.[1], yRange?.[0], yRange?.[1]],
    commandOf(data, row),
  ]);
  return [[...names, view.x, view.y, ...ends, 'command'], ...lines]
    .map((line) => `${line.map(csvField).join(',')}\n`)
    .join('');
}
