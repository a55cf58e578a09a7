// Sorts the report's tables by a click on a heading, and filters them by words.
'use strict';

const collator = new Intl.Collator('en', { numeric: true });

/**
 * Empty cells sort last in both directions.
 * @param {HTMLTableElement} table
 * @param {HTMLTableCellElement} heading
 */
function sortBy(table, heading) {
  const sign = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
  for (const other of table.rows[0].cells) other.removeAttribute('aria-sort');
  heading.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
  const keyed = [...table.tBodies[0].rows].map((row) => {
    const cell = row.cells[heading.cellIndex];
    return { row, text: cell.textContent?.trim() ?? '', value: Number(cell.dataset.value) };
  });
  keyed.sort((a, b) => {
    if (!a.text || !b.text) return Number(!a.text) - Number(!b.text);
    const gap = a.value - b.value;
    return sign * (Number.isNaN(gap) ? collator.compare(a.text, b.text) : gap);
  });
  table.tBodies[0].replaceChildren();
  for (const { row } of keyed) table.tBodies[0].append(row);
}

/** @type {(table: HTMLTableElement, query: string) => void} */
function filterBy(table, query) {
  const words = query.toLowerCase().split(/\s+/);
  for (const row of table.tBodies[0].rows) {
    const text = [...row.cells]
      .map((cell) => cell.textContent)
      .join(' ')
      .toLowerCase();
    row.hidden = !words.every((word) => text.includes(word));
  }
}

for (const table of document.querySelectorAll('table')) {
  for (const heading of table.rows[0].cells)
    heading.addEventListener('click', () => sortBy(table, heading));
  const box = table.parentElement?.previousElementSibling;
  if (box instanceof HTMLInputElement)
    box.addEventListener('input', () => filterBy(table, box.value));
}
