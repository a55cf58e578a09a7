#include "plots/report/page.h"

#include <stdlib.h>

#include "analysis/support/asset.h"
#include "analysis/support/disk.h"
#include "plots/draw/render.h"

/* A figure's view box is in points. This many pixels to the point make its text as large as the
 * page's own. */
#define PIXELS_PER_POINT 1.45

ASSET(PAGE_CSS, "plots/report/page.css");
ASSET(SORTING_JS, "plots/report/sorting.js");

void page_section(page *out, const char *id, const char *title) {
  pool *memory = out->body.memory;
  const char *safe = escape_html(memory, title);
  put(&out->body, "<h2 id=%s>%s</h2>\n", id, safe);
  PUSH(memory, out->links, pool_format(memory, "<a href=#%s>%s</a>", id, safe));
}

void page_figure(page *out, const figure *drawn) {
  PUSH(out->body.memory, out->figures, (placed_figure){out->body.size, drawn});
}

void page_more_figures(page *out, figure_list figures) {
  if (figures.count == 0)
    return;
  put(&out->body, "<details><summary>More figures (%zu)</summary>\n", figures.count);
  EACH (drawn, figures)
    page_figure(out, *drawn);
  put(&out->body, "</details>\n");
}

void page_folded_table(page *out, const grid *table, bool searchable) {
  if (grid_rows(table) == 0)
    return;
  put(&out->body, "<details><summary>%s", escape_html(table->memory, table->title));
  if (searchable)
    put(&out->body,
        " (%zu)</summary><input type=search aria-label=Filter placeholder=\"Words to filter "
        "by\">\n",
        grid_rows(table));
  else
    put(&out->body, "</summary>\n");
  put(&out->body, "%s</details>\n", grid_html(table));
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

/* As an image, in which no script can run. */
static void put_image(buffer *out, const char *svg, const figure *drawn) {
  const char *box = strstr(svg, "viewBox=\"0 0 ");
  const double width = box != NULL ? strtod(box + strlen("viewBox=\"0 0 "), NULL) : 500;
  put(out, "<figure><img%s width=%.0f alt=\"%s: %s\" src='data:image/svg+xml;charset=utf-8,",
      drawn->panels.count > 1 ? " class=panels" : "", PIXELS_PER_POINT * width,
      escape_html(out->memory, drawn->title != NULL ? drawn->title : ""),
      escape_html(out->memory, drawn->subtitle != NULL ? drawn->subtitle : ""));
  put_url_text(out, svg);
  put(out, "'><figcaption>%s</figcaption></figure>\n", escape_html(out->memory, drawn->name));
}

/* In a temporary folder, so that the runs' own figures/ stay as they are. */
static fid_status draw_images(const page *out, string_list *images, string_list *notices,
                              fid_error *error) {
  pool *memory = out->body.memory;
  figure_list queue = {0};
  EACH (placed, out->figures) {
    figure *numbered = pool_alloc(memory, 1, sizeof *numbered);
    *numbered = *placed->drawn;
    numbered->name = pool_format(memory, "%zu", queue.count);
    PUSH(memory, queue, numbered);
  }
  const char *folder, *svg;
  string_list formats;
  FID_TRY(formats_parse(memory, "svg", &formats, error));
  FID_TRY(temporary_folder(memory, &folder, error));
  FID_TRY(scripts_write(memory, &queue, folder, notices, error));
  FID_TRY(scripts_render(memory, &queue, folder, &formats, error));
  EACH (drawn, queue) {
    FID_TRY(
        text_load(memory, pool_format(memory, "%s/%s.svg", folder, (*drawn)->name), &svg, error));
    PUSH(memory, *images, svg);
  }
  return FID_OK;
}

fid_status page_finish(const page *out, const char *introduction, string_list *notices,
                       const char **html, size_t *figure_count, fid_error *error) {
  pool *memory = out->body.memory;
  string_list images = {0};
  const fid_status status = draw_images(out, &images, notices, error);
  if (status == FID_UNSUPPORTED)
    PUSH(memory, *notices, pool_format(memory, "%s, so the report has no figures", error->message));
  else
    FID_TRY(status);

  buffer whole = {.memory = memory};
  put(&whole,
      "<!DOCTYPE html>\n<html lang=en>\n<head>\n<meta charset=utf-8>\n"
      "<meta name=viewport content=\"width=device-width,initial-scale=1\">\n"
      "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; img-src data:; "
      "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
      "<title>fidbench report</title>\n<style>\n%s</style>\n</head>\n<body>\n"
      "<h1>fidbench report</h1>\n%s<nav>%s</nav>\n",
      PAGE_CSS, introduction, string_join(memory, &out->links, " "));
  EACH (notice, *notices)
    put(&whole, "<p class=mixed>Note: %s</p>\n", escape_html(memory, *notice));
  const char *body = buffer_text(&out->body);
  size_t copied = 0;
  for (size_t i = 0; i < images.count; i++) {
    const placed_figure *placed = &out->figures.items[i];
    put_bytes(&whole, body + copied, placed->offset - copied);
    put_image(&whole, images.items[i], placed->drawn);
    copied = placed->offset;
  }
  put(&whole, "%s<script>\n%s</script>\n</body>\n</html>\n", body + copied, SORTING_JS);
  *html = buffer_text(&whole);
  *figure_count = images.count;
  return FID_OK;
}
