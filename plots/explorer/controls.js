// The explorer on the page: its controls, its chart, and the details of the mark under the pointer.
// Text from the rows reaches the page only as text nodes.
'use strict';

/** @type {(id: string) => HTMLElement} */
const part = (id) => /** @type {HTMLElement} */ (document.getElementById(`explorer-${id}`));

/** @type {(name: string, ...children: (Element | string)[]) => HTMLElement} */
function element(name, ...children) {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

/** @param {number} value */
function brief(value) {
  const size = Math.abs(value);
  if (size !== 0 && (size >= 1e7 || size < 1e-4))
    return value.toExponential(2).replace(/\.?0*e\+?/, 'e');
  return String(size >= 1000 ? Math.round(value) : Number(value.toPrecision(3)));
}

/** @type {(values: number[], wanted: string) => boolean} */
function isLogarithmic(values, wanted) {
  if (wanted !== 'auto') return wanted === 'log';
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  return least > 0 && values.some((value) => value >= 10 * least);
}

/**
 * A logarithmic axis is marked at 1, 2 and 5 while it spans few decades, and then at powers of ten.
 * @param {import('chart.js').Scale} scale
 */
function markDecades(scale) {
  const decades = Math.log10(scale.max / scale.min);
  const ticks = [];
  for (let power = Math.floor(Math.log10(scale.min)); 10 ** power <= scale.max; power++)
    for (const digit of decades < 3 ? [1, 2, 5] : [1]) ticks.push({ value: digit * 10 ** power });
  const inside = ticks.filter(({ value }) => value >= scale.min && value <= scale.max);
  if (inside.length > 1) scale.ticks = inside;
}

/** @type {(label: string, values: number[], logarithmic: boolean) => object} */
function axisOptions(label, values, logarithmic) {
  const common = {
    title: { display: true, text: label, color: '#222' },
    ticks: { callback: brief, maxRotation: 0, color: '#222' },
  };
  if (!logarithmic || values.length === 0) return { ...common, type: 'linear', grace: '4%' };
  const [least, most] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
  const margin = Math.max(1.15, (most / least) ** 0.04);
  return {
    ...common,
    type: 'logarithmic',
    min: least / margin,
    max: most * margin,
    afterBuildTicks: markDecades,
  };
}

/** @type {(name: string, blob: Blob) => void} */
function download(name, blob) {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

class Explorer {
  /** @param {Rows} data */
  constructor(data) {
    const looks = new Map(data.looks);
    this.data = data;
    this.inputs = inputChoices(data);
    /** @type {(structure: string) => Look} */
    this.lookOf = (structure) => /** @type {Look} */ (looks.get(structure));
    /** @type {Mark[]} */
    this.marks = [];
    /** @type {Mark[][]} */
    this.lines = [];
    /** The user's own choices. The rest follows the rows. @type {Partial<View>} */
    this.wanted = {};
    this.settled = settleView(data, this.inputs, this.wanted);
    part('body').hidden = false;
    part('absent').hidden = true;
    this.chart = this.makeChart();
    for (const key of VIEW_KEYS)
      part(key).addEventListener('change', ({ target }) =>
        this.change({ [key]: /** @type {HTMLSelectElement} */ (target).value }),
      );
    part('all').addEventListener('click', () => this.change({ hidden: [] }));
    part('none').addEventListener('click', () => this.change({ hidden: [...looks.keys()] }));
    part('csv').addEventListener('click', () => this.saveCsv());
    part('svg').addEventListener('click', () => this.saveSvg());
    part('png').addEventListener('click', () => this.savePng());
    addEventListener('hashchange', () => this.followHash());
    if (!this.followHash()) this.draw();
  }

  makeChart() {
    /** @type {(item: {datasetIndex: number, index: number}) => Mark} */
    const markAt = ({ datasetIndex, index }) =>
      /** @type {Mark} */ (chart.data.datasets[datasetIndex].data[index]);
    /** @type {import('chart.js').Chart} */
    const chart = new Chart(/** @type {HTMLCanvasElement} */ (part('canvas')), {
      type: 'scatter',
      data: { datasets: [] },
      options: {
        animation: false,
        maintainAspectRatio: false,
        interaction: { mode: 'nearest', intersect: true },
        onHover: (_, [item]) => item && this.describe(markAt(item)),
        plugins: {
          legend: { display: false },
          tooltip: {
            callbacks: {
              label: ({ raw }) => textOf(this.data, 'spec', /** @type {Mark} */ (raw).row),
            },
          },
        },
      },
      plugins: [{ id: 'strokes', beforeDatasetsDraw: (drawn) => this.drawStrokes(drawn) }],
    });
    return chart;
  }

  followHash() {
    const linked = viewFromHash(location.hash);
    if (!linked) return false;
    this.wanted = linked;
    this.draw();
    part('body').scrollIntoView();
    return true;
  }

  /** @param {Partial<View>} choices */
  change(choices) {
    this.wanted = { ...this.wanted, ...choices };
    this.draw();
    history.replaceState(null, '', viewToHash(this.settled.view));
  }

  axisLabels() {
    return [this.settled.view.x, this.settled.view.y].map(
      (name) => quantityNamed(this.data, name)?.label ?? '',
    );
  }

  draw() {
    this.settled = settleView(this.data, this.inputs, this.wanted);
    const { view, rows } = this.settled;
    const offered = marksOf(this.data, view, rows);
    const logX = isLogarithmic(
      offered.map(({ x }) => x),
      view.xscale,
    );
    const logY = isLogarithmic(
      offered.map(({ y }) => y),
      view.yscale,
    );
    this.marks = offered.filter(({ x, y }) => (x > 0 || !logX) && (y > 0 || !logY));
    this.lines = linesOf(this.data, view, this.marks);
    const structures = distinct(this.data, 'structure', rows);
    this.chart.data.datasets = structures.map((structure) => {
      const { style, rotation, stroke, fill } = markerStyle(this.lookOf(structure));
      const data = this.marks.filter((mark) => mark.structure === structure);
      return {
        data,
        pointStyle: style,
        rotation,
        borderColor: stroke,
        backgroundColor: fill,
        borderWidth: 1.5,
        pointRadius: 5,
        pointHoverRadius: 8,
        pointHitRadius: 5,
      };
    });
    const [across, upward] = this.axisLabels();
    this.chart.options.scales = {
      x: axisOptions(
        across,
        this.marks.map(({ x }) => x),
        logX,
      ),
      y: axisOptions(
        upward,
        this.marks.map(({ y }) => y),
        logY,
      ),
    };
    this.chart.update();
    this.fillControls(structures);
    const lost = offered.length - this.marks.length;
    part('status').textContent =
      `Showing ${this.marks.length} of these ${rows.length} rows.` +
      (lost > 0 ? ` A logarithmic axis cannot show ${lost} that are zero or negative.` : '');
    part('details').replaceChildren(
      'Point at a mark, or tap it, for its figures and the command that measures it again.',
    );
  }

  /** @param {import('chart.js').Chart} chart */
  drawStrokes(chart) {
    const { ctx, chartArea: area } = chart;
    ctx.save();
    ctx.beginPath();
    ctx.rect(area.left, area.top, area.width, area.height);
    ctx.clip();
    for (const { colour, points } of strokesOf(chart, this.marks, this.lines, this.lookOf)) {
      ctx.strokeStyle = colour;
      ctx.beginPath();
      for (const [x, y] of points) ctx.lineTo(x, y);
      ctx.stroke();
    }
    ctx.restore();
  }

  /** @param {string[]} structures */
  fillControls(structures) {
    const { view, ops, modes, quantities, scales } = this.settled;
    /** @type {(names: string[]) => {name: string, label: string}[]} */
    const plain = (names) => names.map((name) => ({ name, label: name }));
    const choices = {
      input: plain(this.inputs),
      op: plain(ops),
      mode: plain(modes),
      x: quantities,
      y: quantities,
      xscale: plain(scales),
      yscale: plain(scales),
    };
    for (const key of VIEW_KEYS)
      part(key).replaceChildren(
        ...choices[key].map(
          ({ name, label }) => new Option(label, name, false, name === view[key]),
        ),
      );
    const focused = /** @type {?HTMLInputElement} */ (part('structures').querySelector(':focus'))
      ?.value;
    part('structures').replaceChildren();
    for (const structure of structures) {
      const box = Object.assign(document.createElement('input'), {
        type: 'checkbox',
        value: structure,
        checked: !view.hidden.includes(structure),
      });
      const others = view.hidden.filter((name) => name !== structure);
      box.addEventListener('change', () =>
        this.change({ hidden: box.checked ? others : [...others, structure] }),
      );
      part('structures').append(element('label', box, swatch(this.lookOf(structure)), structure));
      if (structure === focused) box.focus();
    }
  }

  /** @param {Mark} mark */
  describe({ row }) {
    const { view, quantities } = this.settled;
    const usual = [
      view.x,
      view.y,
      'total_bits/n',
      'redundancy_per_key',
      'ns_per_query',
      'cycles_per_query',
      'speedup',
      'words_mean',
    ];
    const figures = quantities
      .filter(({ name }) => usual.includes(name))
      .flatMap((quantity) => {
        const [value, range] = [quantity.values[row], rangeOf(quantity, row)];
        if (value === null) return [];
        const interval = range ? ` (95% interval ${brief(range[0])} to ${brief(range[1])})` : '';
        return [element('dt', quantity.label), element('dd', brief(value) + interval)];
      });
    const where = /** @type {const} */ (['input', 'op', 'mode']).map((name) =>
      textOf(this.data, name, row),
    );
    part('details').replaceChildren(
      element('strong', textOf(this.data, 'spec', row)),
      ` on ${where.join('; ')}`,
      element('dl', ...figures),
      element('code', commandOf(this.data, row)),
    );
  }

  picture() {
    const { input, op, mode } = this.settled.view;
    const strokes = strokesOf(this.chart, this.marks, this.lines, this.lookOf);
    const shown = {
      title: `${input}; ${op}; ${mode}`,
      labels: this.axisLabels(),
      marks: this.marks,
      strokes,
    };
    return pictureOf(this.chart, shown, this.lookOf);
  }

  saveCsv() {
    download(
      'fidbench.csv',
      new Blob([marksToCsv(this.data, this.settled.view, this.marks)], { type: 'text/csv' }),
    );
  }

  saveSvg() {
    download('fidbench.svg', new Blob([this.picture().svg], { type: 'image/svg+xml' }));
  }

  async savePng() {
    const { svg, width, height } = this.picture();
    const image = Object.assign(new Image(), {
      src: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`,
    });
    await image.decode();
    const canvas = Object.assign(document.createElement('canvas'), {
      width: 2 * width,
      height: 2 * height,
    });
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    canvas.toBlob((blob) => blob && download('fidbench.png', blob));
  }
}

if (typeof Chart === 'function') new Explorer(JSON.parse(part('rows').textContent ?? ''));
