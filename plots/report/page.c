#include "plots/report/page.h"

#include <stdlib.h>

static const char STYLE[] =
    "body{font:15px/1.45 system-ui,sans-serif;color:#1c1c1c;background:#fff;max-width:1400px;"
    "margin:0 auto;padding:1em 1.5em 4em}\n"
    "h1{margin-bottom:.2em}h2{margin-top:1.8em;border-bottom:1px solid #ccc}\n"
    "a{color:#0062a0}nav a{margin-right:1em;white-space:nowrap}p{max-width:62em}\n"
    ".scroll{overflow:auto;margin:.6em 0}details .scroll{max-height:80vh}\n"
    "table{border-collapse:collapse;font-size:13px}\n"
    "th,td{padding:.3em .6em;text-align:left;vertical-align:top;border-bottom:1px solid #e2e2e2}\n"
    "th{position:sticky;top:0;background:#f1f1f1;vertical-align:bottom}\n"
    "th button{all:unset;cursor:pointer}th button:focus-visible{outline:2px solid #0062a0}\n"
    "th[aria-sort=ascending] button::after{content:' \\25B2'}\n"
    "th[aria-sort=descending] button::after{content:' \\25BC'}\n"
    ".number,td[data-value]{text-align:right;font-variant-numeric:tabular-nums}\n"
    "td[data-value]{white-space:nowrap}.prose{min-width:12em;overflow-wrap:anywhere}\n"
    ".good{background:#d9f0e8}.mixed{background:#fbeec8}.bad{background:#f8d9c6}\n"
    ".good,.mixed,.bad{font-weight:600}.muted,figcaption{color:#666}\n"
    ".figures{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(100%,560px),1fr));"
    "gap:1.5em;align-items:start}\n"
    "figure{margin:0;text-align:center}img{max-width:100%}\n"
    "figcaption{font:11px monospace;overflow-wrap:anywhere}\n"
    "summary{cursor:pointer;font-weight:600;margin:.5em "
    "0}input{font:inherit;width:22em;max-width:90%}\n";

/* Empty cells sort last in both directions. */
static const char SCRIPT[] =
    "const collator = new Intl.Collator('en', {numeric: true});\n"
    "function sortBy(heading) {\n"
    "  const body = heading.closest('table').tBodies[0];\n"
    "  const sign = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;\n"
    "  for (const other of heading.parentNode.cells) other.removeAttribute('aria-sort');\n"
    "  heading.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');\n"
    "  body.append(...[...body.rows].sort((first, second) => {\n"
    "    const a = first.cells[heading.cellIndex], b = second.cells[heading.cellIndex];\n"
    "    const x = a.textContent.trim(), y = b.textContent.trim();\n"
    "    if (!x || !y) return !x - !y;\n"
    "    const gap = a.dataset.value - b.dataset.value;\n"
    "    return sign * (Number.isNaN(gap) ? collator.compare(x, y) : gap);\n"
    "  }));\n"
    "}\n"
    "function filterBy(box) {\n"
    "  const words = box.value.toLowerCase().split(/\\s+/);\n"
    "  for (const row of box.parentNode.querySelector('tbody').rows) {\n"
    "    const text = [...row.cells].map(cell => cell.textContent).join(' ').toLowerCase();\n"
    "    row.hidden = !words.every(word => text.includes(word));\n"
    "  }\n"
    "}\n"
    "for (const heading of document.querySelectorAll('th'))\n"
    "  heading.addEventListener('click', () => sortBy(heading));\n"
    "for (const box of document.querySelectorAll('input'))\n"
    "  box.addEventListener('input', () => filterBy(box));\n";

void page_begin(buffer *out, const char *title) {
  const char *safe = escape_html(out->memory, title);
  put(out,
      "<!DOCTYPE html>\n<html lang=en>\n<head>\n<meta charset=utf-8>\n"
      "<meta name=viewport content=\"width=device-width,initial-scale=1\">\n"
      "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; img-src data:; "
      "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
      "<title>%s</title>\n<style>\n%s</style>\n</head>\n<body>\n<h1>%s</h1>\n",
      safe, STYLE, safe);
}

void page_end(buffer *out) {
  put(out, "<script>\n%s</script>\n</body>\n</html>\n", SCRIPT);
}

/* Percent-encodes what a URL or an attribute would misread, and drops the indentation. */
static void put_url_text(buffer *out, const char *text) {
  while (*text != '\0') {
    const size_t plain = strcspn(text, "%#&'\t\r\n<");
    put_bytes(out, text, plain);
    text += plain;
    const size_t blank = strspn(text, "\t\r\n");
    if (blank > 0)
      put(out, " ");
    else if (*text != '\0')
      put(out, "%%%02X", (unsigned)*text++);
    text += blank;
  }
}

void page_image(buffer *out, const char *svg, const char *description, const char *caption) {
  /* The view box is in points; a point is shown as a little more than a pixel. */
  const char *box = strstr(svg, "viewBox=\"0 0 ");
  const double width = box != NULL ? strtod(box + strlen("viewBox=\"0 0 "), NULL) : 500;
  put(out, "<figure><img width=%.0f alt=\"%s\" src='data:image/svg+xml;charset=utf-8,", 1.3 * width,
      escape_html(out->memory, description));
  put_url_text(out, svg);
  put(out, "'><figcaption>%s</figcaption></figure>\n", escape_html(out->memory, caption));
}
