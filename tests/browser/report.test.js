// Drives report.html in headless Chromium. `make test-browser` runs it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

/** @typedef {import('playwright-core').Page} Page */

const folder = mkdtempSync(join(tmpdir(), 'fidbench-test-'));
const HOSTILE = `=</script><img src=x onerror="document.title='ran'">'$(touch ran)`;
const HEADER =
  'structure,spec,dataset,n,universe,t,seed,op,mode,status,total_bits,bound_bits,redundancy_bits,redundancy_per_key,ns_per_query,ns_low,ns_high,cycles_per_query';

/** @type {import('playwright-core').Browser} */
let browser;

/** @type {(command: string, env?: Record<string, string>) => string} */
const shell = (command, env = {}) =>
  execFileSync('sh', ['-ec', command], {
    cwd: folder,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, PATH: `${process.env.FIDBENCH_BUILD}:${process.env.PATH}`, ...env },
  });

/**
 * A row of n keys with a bound of 20 bits per key, at three cycles to the nanosecond.
 * @param {{structure: string, t?: number, dataset?: string, n?: number, op?: string, mode?: string, excess: number, ns: number}} row
 */
function line({
  structure,
  t,
  dataset = 'uniform',
  n = 1000,
  op = 'rank',
  mode = 'throughput',
  excess,
  ns,
}) {
  const spec = t ? `${structure}:t=${t}` : structure;
  const sizes = [(20 + excess) * n, 20 * n, excess * n].map(Math.round);
  return [
    structure,
    spec,
    dataset,
    n,
    1e12,
    t ?? '',
    1,
    op,
    mode,
    'ok',
    ...sizes,
    excess,
    ns,
    0.9 * ns,
    1.1 * ns,
    3 * ns,
  ]
    .map((cell) => `"${String(cell).replace(/^=/, "'=").replaceAll('"', '""')}"`)
    .join(',');
}

/** @type {(name: string, lines: string[], flags?: string) => void} */
function makeReport(name, lines, flags = '') {
  mkdirSync(join(folder, name));
  writeFileSync(join(folder, name, 'results.csv'), [HEADER, ...lines, ''].join('\n'));
  shell(`fidbench report ${name} ${flags}`);
}

/**
 * Runs `steps` on a page, and fails on any error in its scripts or any request that it makes.
 * @param {string} path with any fragment
 * @param {(page: Page) => Promise<void>} steps
 * @param {import('playwright-core').BrowserContextOptions} options
 */
async function visit(path, steps, options = {}) {
  const page = await browser.newPage(options);
  /** @type {string[]} */
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on(
    'request',
    (request) => /^(file|data|blob):/.test(request.url()) || faults.push(request.url()),
  );
  await page.goto(`${pathToFileURL(folder)}/${path}`);
  await steps(page);
  assert.deepEqual(faults, []);
  await page.close();
}

/** @type {(page: Page) => Promise<{x: number, y: number, structure: string}[]>} */
const drawnMarks = (page) =>
  page.evaluate(() =>
    (Chart.getChart('explorer-canvas')?.data.datasets ?? []).flatMap(({ data }) =>
      /** @type {{x: number, y: number, structure: string}[]} */ (data).map(
        ({ x, y, structure }) => ({ x, y, structure }),
      ),
    ),
  );

/** @type {(page: Page, x: number, y: number) => Promise<string>} */
async function pointAt(page, x, y) {
  const position = await page.evaluate(
    ([across, upward]) => {
      const { scales } = /** @type {import('chart.js').Chart} */ (
        Chart.getChart('explorer-canvas')
      );
      return { x: scales.x.getPixelForValue(across), y: scales.y.getPixelForValue(upward) };
    },
    [x, y],
  );
  await page.hover('#explorer-canvas', { position });
  await page.waitForSelector('#explorer-details code');
  return page.innerText('#explorer-details');
}

/** @type {(page: Page, format: string) => Promise<Buffer>} */
async function save(page, format) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.click(`#explorer-${format}`),
  ]);
  assert.equal(file.suggestedFilename(), `fidbench.${format}`);
  return readFileSync(await file.path());
}

before(async () => {
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? shell('command -v chromium').trim(),
    args: ['--disable-quic'],
  });
  makeReport('small', [
    line({ structure: 'array', excess: 40, ns: 10 }),
    line({ structure: 'array', excess: 40, ns: 2, op: 'select' }),
    line({ structure: 'array', excess: 40, ns: 70, mode: 'latency' }),
    line({ structure: 'array', excess: 39, ns: 15, n: 4000 }),
    line({ structure: 'tree', t: 4, excess: 2, ns: 50 }),
    line({ structure: 'tree', t: 8, excess: 0.5, ns: 100 }),
    line({ structure: HOSTILE, dataset: `file:${HOSTILE}`, excess: -5, ns: 30 }),
  ]);
});

after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

test('the controls choose the rows and the axes', () =>
  visit('small/report.html', async (page) => {
    assert.deepEqual(await drawnMarks(page), [
      { x: 30, y: 40, structure: 'array' },
      { x: 150, y: 2, structure: 'tree' },
      { x: 300, y: 0.5, structure: 'tree' },
    ]);
    await page.selectOption('#explorer-mode', 'latency');
    assert.deepEqual(await drawnMarks(page), [{ x: 210, y: 40, structure: 'array' }]);
    await page.selectOption('#explorer-op', 'select');
    assert.deepEqual(await drawnMarks(page), [{ x: 6, y: 40, structure: 'array' }]);
    await page.selectOption('#explorer-op', 'rank');
    await page.selectOption('#explorer-mode', 'throughput');
    await page.selectOption('#explorer-input', 'uniform, every size');
    await page.selectOption('#explorer-x', 'n');
    await page.selectOption('#explorer-y', 'total_bits/n');
    await page.getByRole('checkbox', { name: 'tree' }).uncheck();
    assert.deepEqual(await drawnMarks(page), [
      { x: 1000, y: 60, structure: 'array' },
      { x: 4000, y: 59, structure: 'array' },
    ]);
  }));

test('the URL keeps the view', async () => {
  let hash = '';
  await visit('small/report.html', async (page) => {
    await page.selectOption('#explorer-x', 't');
    await page.selectOption('#explorer-y', 'ns_per_query');
    await page.getByRole('checkbox', { name: 'array' }).uncheck();
    hash = new URL(page.url()).hash;
  });
  await visit(`small/report.html${hash}`, async (page) => {
    assert.deepEqual(
      (await drawnMarks(page)).map(({ x, y }) => [x, y]),
      [
        [4, 50],
        [8, 100],
      ],
    );
    assert.equal(await page.getByRole('checkbox', { name: 'array' }).isChecked(), false);
  });
  await visit('small/report.html#explorer?input=gone&x=__proto__&op=%', async (page) => {
    assert.equal((await drawnMarks(page)).length, 3);
  });
});

test('a mark gives its setting, figures and interval', () =>
  visit('small/report.html', async (page) => {
    const details = await pointAt(page, 300, 0.5);
    assert.match(details, /^tree:t=8 on uniform/);
    assert.match(details, /Nanoseconds per query\s+100 \(95% interval 90 to 110\)/);
  }));

test("a mark's command measures the same case again", async () => {
  const brief = '--queries 200 --min-time 0.0002 --no-plot';
  shell(`seq 5 9 900 > "my keys's.txt"
    fidbench run --structure elias-fano:t=7 --dataset "file:my keys's.txt" --universe 2^64 --op pred --mode latency --out real ${brief}
    fidbench report real`);
  await visit('real/report.html', async (page) => {
    const [{ x, y }] = await drawnMarks(page);
    await pointAt(page, x, y);
    shell(`${await page.innerText('#explorer-details code')} ${brief}`);
  });
  const table = '--show spec,dataset,universe,op,mode,isa,total_bits --format csv';
  assert.equal(
    shell(`fidbench table results/again ${table}`),
    shell(`fidbench table real ${table}`),
  );
});

test('the view is saved as CSV, SVG and PNG', () =>
  visit('small/report.html', async (page) => {
    await page.getByRole('checkbox', { name: 'array' }).uncheck();
    const csv = (await save(page, 'csv')).toString().trim().split('\n');
    assert.equal(csv.length, 3);
    assert.match(csv[2], /^"tree","tree:t=8",.*,300,0.5,270,330,,,"fidbench run /);
    const svg = (await save(page, 'svg')).toString();
    for (const words of ['>tree<', '>Cycles per query<', '>Redundancy (bits per key)<'])
      assert.ok(svg.includes(words), words);
    assert.ok(!svg.includes('array'));
    assert.equal(svg.match(/<path /g)?.length, 3, 'two marks, and one in the key');
    const png = await save(page, 'png');
    assert.equal(png.toString('latin1', 1, 4), 'PNG');
    assert.equal(png.readUInt32BE(16), 2 * Number(svg.match(/ width="(\d+)"/)?.[1]));
  }));

test("users' text stays text", () =>
  visit('small/report.html', async (page) => {
    await page.selectOption('#explorer-input', 'all inputs');
    assert.equal(await page.inputValue('#explorer-y'), 'total_bits/n', 'a row is below the bound');
    assert.ok((await pointAt(page, 90, 15)).startsWith(HOSTILE));
    const command = await page.innerText('#explorer-details code');
    assert.ok(
      shell(`fidbench() { printf '%s\\n' "$3"; }; ${command}; test ! -e ran`).startsWith(HOSTILE),
    );
    assert.ok((await save(page, 'csv')).toString().includes(`\n"'=</script>`));
    assert.ok(!(await save(page, 'svg')).toString().includes('<img'));
    assert.equal(await page.locator('img[src=x]').count(), 0);
    assert.equal(await page.title(), 'fidbench report');
  }));

test('a narrow screen needs no sideways scrolling', () =>
  visit(
    'small/report.html',
    async (page) => {
      await page.selectOption('#explorer-input', 'all inputs');
      await pointAt(page, 90, 15);
      for (const summary of await page.locator('summary').all()) await summary.click();
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
      assert.ok(((await page.locator('#explorer-canvas').boundingBox())?.width ?? 0) > 300);
    },
    { viewport: { width: 360, height: 740 } },
  ));

test('tables sort and filter', () =>
  visit('small/report.html', async (page) => {
    const listing = page.locator('details', { hasText: 'Measured rows' });
    await listing.locator('summary').click();
    await listing.getByRole('searchbox').fill('tree');
    await listing.getByRole('button', { name: 'Redundancy' }).click();
    assert.deepEqual(await listing.locator('tbody tr:visible td:first-child').allInnerTexts(), [
      'tree:t=8',
      'tree:t=4',
    ]);
  }));

test('the figures and tables need neither scripts nor the library', async () => {
  /** @param {Page} page */
  const expectPlainPage = async (page) => {
    assert.ok(await page.locator('figure img').first().isVisible());
    await page.getByText('Measured rows').click();
    assert.ok(await page.getByRole('cell', { name: 'tree:t=4' }).last().isVisible());
    assert.equal(await page.locator('select:visible').count(), 0);
  };
  await visit('small/report.html', expectPlainPage, { javaScriptEnabled: false });
  shell('cp -r small bare && fidbench report bare', { FIDBENCH_CHART_JS: 'missing.js' });
  await visit('bare/report.html', expectPlainPage);
});

test('20,000 rows can be explored', async () => {
  const lines = Array.from({ length: 20000 }, (_, i) => {
    const [t, structure, size] = [1 + (i % 10), Math.floor(i / 10) % 20, Math.floor(i / 400)];
    const op = Math.floor(i / 200) % 2 ? 'select' : 'rank';
    return line({
      structure: `s${structure}`,
      t,
      n: 1000 * (size + 1),
      op,
      excess: (structure + 1) / t,
      ns: t * (40 - structure) + size,
    });
  });
  makeReport('large', lines);
  await visit('large/report.html', async (page) => {
    assert.equal((await drawnMarks(page)).length, 200);
    await page.selectOption('#explorer-input', 'uniform, every size');
    assert.equal(await page.innerText('#explorer-status'), 'Showing 10000 of these 10000 rows.');
    await page.click('#explorer-none');
    await page.getByRole('checkbox', { name: 's7', exact: true }).check();
    assert.equal((await drawnMarks(page)).length, 500);
  });
});
