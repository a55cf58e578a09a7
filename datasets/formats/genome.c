/* BED and VCF, as hts-specs defines them. Neither has quoting, and their first column is a
 * chromosome. Positions are taken as they are written, so those of BED count from 0 and those of
 * VCF from 1.
 *
 * BED has at least three fields, separated by blanks, or all by single tabs, which lets a name have
 * spaces. Comments, and a genome browser's `track` and `browser` lines, may stand anywhere.
 *
 * VCF has ## lines, a #CHROM line that names the columns, and fields separated by tabs. */
#include <inttypes.h>
#include <string.h>
#include <strings.h>

#include "common/arithmetic.h"
#include "common/grow.h"
#include "common/io/records.h"
#include "common/io/text.h"
#include "datasets/formats/formats.h"

typedef struct genome_table {
  key_reading *file;
  record_reader *lines;
  bool is_bed;
  const char *name; /* of the column, or its number */
  size_t column;    /* SIZE_MAX until it is found */
  record row;
  char *header_line;   /* the latest comment, without its #; or NULL */
  size_t header_width; /* of VCF's; or 0 */
  size_t track_width;  /* of BED's lines since the last `track`; or 0 */
  text_excerpt first_chromosome;
  bool has_bare_header, merged;
  uint64_t kept; /* lines */
} genome_table;

static const char *const BED_NAMES[] = {"chrom",   "chromStart", "chromEnd",   "name",
                                        "score",   "strand",     "thickStart", "thickEnd",
                                        "itemRgb", "blockCount", "blockSizes", "blockStarts"};
static const char *const VCF_NAMES[] = {"CHROM", "POS",  "ID",     "REF",
                                        "ALT",   "QUAL", "FILTER", "INFO"};

/* Whether single tabs separate the first four fields, or all if there are fewer. */
static bool is_tab_separated(const char *line) {
  for (int field = 0; field < 3 && *(line += strcspn(line, " \t")) != '\0'; field++)
    if (*line++ != '\t' || *line == ' ' || (*line == '\t' && field < 2))
      return false;
  return true;
}

static fid_status split(const genome_table *table, record *row, char *line, fid_error *error) {
  char delimiter = records_delimiter(table->lines);
  if (delimiter == '\0')
    delimiter = (table->is_bed ? is_tab_separated(line) : strchr(line, '\t') != NULL) ? '\t' : ' ';
  return record_split(row, line, delimiter, error);
}

/* By the file's own header, if it is as wide as this first line, or else by the specification. */
static fid_status find_column(genome_table *table, fid_error *error) {
  const record standard = {.fields = (char **)(table->is_bed ? BED_NAMES : VCF_NAMES),
                           .count =
                               table->is_bed ? FID_COUNT_OF(BED_NAMES) : FID_COUNT_OF(VCF_NAMES)};
  const char *name = table->name;
  if (table->is_bed)
    name = strcasecmp(name, "start") == 0 ? "2" : strcasecmp(name, "end") == 0 ? "3" : name;
  record header = {0};
  const bool is_in_header = table->header_line != NULL &&
                            split(table, &header, table->header_line, error) == FID_OK &&
                            header.count == table->row.count &&
                            record_find_column(&header, name, &table->column, error) == FID_OK;
  free(header.fields);
  return is_in_header ? FID_OK : record_find_column(&standard, name, &table->column, error);
}

static bool starts_with_word(const char *line, const char *word) {
  return strncmp(line, word, strlen(word)) == 0 && strchr(" \t", line[strlen(word)]) != NULL;
}

/* How many of the second and third fields are attempts at a number. */
static int count_positions(const genome_table *table, const char *line) {
  const char marks[] = {' ', '\t', records_delimiter(table->lines), '\0'};
  int count = 0;
  for (int i = 0; i < 2; i++) {
    char field[32];
    line += strcspn(line, marks);
    line += strspn(line, marks);
    snprintf(field, sizeof field, "%.*s", (int)strcspn(line, marks), line);
    count += numeral_is_attempt(field, table->file->cells.style);
  }
  return count;
}

static fid_status keep_header(genome_table *table, char *line, fid_error *error) {
  free(table->header_line);
  if ((table->header_line = strdup(line + strspn(line, "# "))) == NULL)
    return out_of_memory(error);
  if (!table->is_bed && strncasecmp(line, "#CHROM", strlen("#CHROM")) == 0) {
    FID_TRY(split(table, &table->row, line, error));
    table->header_width = table->row.count;
  }
  return FID_OK;
}

static fid_status check_width(genome_table *table, fid_error *error) {
  const size_t width = table->row.count, least = table->is_bed ? 3 : 2;
  if (width < least)
    return FID_FAIL(error, FID_BAD_INPUT, "a line of %s has at least %zu fields, not %zu%s",
                    table->is_bed ? "BED" : "VCF", table->is_bed ? least : FID_COUNT_OF(VCF_NAMES),
                    width,
                    strpbrk(table->row.fields[0], ",;") != NULL
                        ? "; for a table that a spreadsheet saved, add the option delimiter=comma "
                          "or delimiter=semicolon"
                        : "");
  if (width < fid_min(table->header_width, FID_COUNT_OF(VCF_NAMES)))
    return FID_FAIL(error, FID_BAD_INPUT, "only %zu of the header's %zu fields", width,
                    table->header_width);
  if (table->is_bed && table->column >= least && table->track_width > 0 &&
      width != table->track_width)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%zu fields where the lines above have %zu; a name may have a space only if "
                    "tabs separate the fields",
                    width, table->track_width);
  table->track_width = width;
  return FID_OK;
}

static fid_status take_cell(genome_table *table, fid_error *error) {
  const record *row = &table->row;
  key_column *cells = &table->file->cells;
  const char *wanted = file_request_option(table->file->request, "chromosome");
  const char *chromosome = row->fields[0];
  uint64_t position;
  for (size_t i = 1; i <= (table->is_bed ? 2U : 1U); i++)
    if (i != table->column || !numeral_is_missing(row->fields[i]))
      FID_TRY(numeral_parse(row->fields[i], cells->style, &position, error));
  if (table->first_chromosome.text[0] == '\0')
    table->first_chromosome = text_show(chromosome);
  if (wanted != NULL && strcmp(chromosome, wanted) != 0)
    return FID_OK;
  table->merged |= strcmp(text_show(chromosome).text, table->first_chromosome.text) != 0;
  table->kept++;
  if (table->column >= row->count)
    return FID_FAIL(error, FID_BAD_INPUT, "column %zu is missing", table->column + 1);
  const char *text = row->fields[table->column];
  return strcmp(text, ".") == 0 ? key_column_add_missing(cells, text, error)
                                : key_column_add_text(cells, text, error);
}

/* Programs that save a table put a header above BED, though the format has none. */
static fid_status take_line(genome_table *table, char *line, fid_error *error) {
  if (line[0] == '#')
    return keep_header(table, line, error);
  if (table->is_bed && (starts_with_word(line, "track") || starts_with_word(line, "browser")) &&
      count_positions(table, line) < 2) {
    table->track_width = 0;
    return FID_OK;
  }
  const bool is_first = table->column == SIZE_MAX;
  const bool may_be_header = is_first && !table->has_bare_header && table->header_width == 0;
  const bool has_fields = records_delimiter(table->lines) != '\0' || strpbrk(line, " \t") != NULL;
  if (may_be_header && has_fields && count_positions(table, line) == 0) {
    table->has_bare_header = true;
    notice_add(table->file->notice, "took line %" PRIu64 " for a header", table->file->cells.line);
    return keep_header(table, line, error);
  }
  FID_TRY(split(table, &table->row, line, error));
  FID_TRY(check_width(table, error));
  if (is_first)
    FID_TRY(find_column(table, error));
  return take_cell(table, error);
}

static fid_status take_lines(genome_table *table, fid_error *error) {
  const file_request *request = table->file->request;
  const record *line = records_header(table->lines);
  const char *wanted = file_request_option(request, "chromosome");
  table->file->cells.style = records_style(table->lines);
  if (line != NULL)
    FID_TRY(file_blame(request->path, keep_header(table, line->fields[0], error), error));
  for (;;) {
    FID_TRY(records_next(table->lines, &line, error));
    if (line == NULL)
      break;
    table->file->cells.line = line->line;
    if (line->unfinished && source_is_cut_short(table->file->in)) {
      notice_add(table->file->notice, "left out line %" PRIu64 ", which has no end", line->line);
      break;
    }
    const fid_status status = take_line(table, line->fields[0], error);
    if (status != FID_OK) {
      records_locate(table->lines, error);
      return status;
    }
  }
  if (wanted != NULL && table->kept == 0)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%.500s: no line is on chromosome '%s'; the first is on '%s'", request->path,
                    text_show(wanted).text, table->first_chromosome.text);
  if (wanted == NULL && table->merged)
    notice_add(table->file->notice,
               "merged the positions of several chromosomes; the option chromosome=%s keeps one",
               table->first_chromosome.text);
  return FID_OK;
}

static fid_status read_genome(key_reading *file, bool is_bed, const char *column,
                              fid_error *error) {
  genome_table table = {.file = file, .is_bed = is_bed, .name = column, .column = SIZE_MAX};
  FID_TRY(records_attach(&table.lines, file->in, file->request, RECORDS_OF_LINES, NULL, error));
  const fid_status status = take_lines(&table, error);
  notice_add(file->notice, "%s", records_notice(table.lines));
  records_close(table.lines);
  free(table.row.fields);
  free(table.header_line);
  return status;
}

fid_status read_bed(key_reading *file, fid_error *error) {
  const char *column = file_request_option(file->request, "column");
  if (column == NULL)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%.500s: a BED file holds intervals; add the option column=2 for their starts, "
                    "or column=3 for their ends",
                    file->request->path);
  return read_genome(file, true, column, error);
}

fid_status read_vcf(key_reading *file, fid_error *error) {
  const char *column = file_request_option(file->request, "column");
  return read_genome(file, false, column != NULL ? column : "POS", error);
}
