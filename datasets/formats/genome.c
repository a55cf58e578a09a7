/* BED and VCF: tables whose first column is a chromosome. Positions are taken as they are written,
 * so those of BED count from 0 and those of VCF from 1. */
#include <string.h>
#include <strings.h>

#include "common/arithmetic.h"
#include "common/io/records.h"
#include "common/io/text.h"
#include "datasets/formats/formats.h"

static fid_status take_positions(key_reading *file, record_reader *reader, const char *name,
                                 fid_error *error) {
  const char *wanted = file_request_option(file->request, "chromosome"), *cell;
  text_excerpt first = {""};
  bool merged = false;
  size_t column;
  FID_TRY(records_find_column(reader, name, &column, error));
  for (const record *row;;) {
    FID_TRY(records_next(reader, &row, error));
    if (row == NULL)
      break;
    if (first.text[0] == '\0')
      snprintf(first.text, sizeof first.text, "%s", row->fields[0]);
    if (wanted != NULL && strcmp(row->fields[0], wanted) != 0)
      continue;
    merged |= strncmp(row->fields[0], first.text, sizeof first.text - 1) != 0;
    uint64_t position;
    FID_TRY(records_cell(reader, column, &cell, error));
    FID_TRY(records_integer(reader, column, &position, error));
    FID_TRY(file_blame(file->request->path, value_list_add(&file->keys, position, error), error));
  }
  if (wanted != NULL && file->keys.count == 0)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%.500s: no line is on chromosome '%s'; the first is on '%s'",
                    file->request->path, text_show(wanted).text, text_show(first.text).text);
  if (wanted == NULL && merged)
    notice_add(file->notice,
               "merged the positions of several chromosomes; the option chromosome=%s keeps one",
               text_show(first.text).text);
  notice_add(file->notice, "%s", records_notice(reader));
  return FID_OK;
}

/* `column` takes the place of the option's value. */
static fid_status read_column(key_reading *file, const char *column, fid_error *error) {
  file_request request = *file->request;
  request.option_count = 0;
  FID_TRY(file_request_add(&request, "column", column, error));
  for (const file_option *option = file->request->options;
       option < file->request->options + file->request->option_count; option++)
    if (strcmp(option->key, "column") != 0)
      FID_TRY(file_request_add(&request, option->key, option->value, error));
  record_reader *reader;
  FID_TRY(records_attach(&reader, file->in, &request, RECORDS_OF_NUMBERS, error));
  const fid_status status = take_positions(file, reader, column, error);
  records_close(reader);
  return status;
}

/* BED has no header, but its specification names the columns. */
fid_status read_bed(key_reading *file, fid_error *error) {
  static const char *const numbers[][2] = {{"chromStart", "2"}, {"start", "2"}, {"chromEnd", "3"},
                                           {"end", "3"},        {"score", "5"}, {"thickStart", "7"},
                                           {"thickEnd", "8"}};
  const char *column = file_request_option(file->request, "column");
  if (column == NULL)
    return FID_FAIL(error, FID_BAD_INPUT,
                    "%.500s: a BED file holds intervals; add the option column=2 for their starts, "
                    "or column=3 for their ends",
                    file->request->path);
  for (size_t i = 0; i < FID_COUNT_OF(numbers); i++)
    if (strcasecmp(column, numbers[i][0]) == 0)
      column = numbers[i][1];
  return read_column(file, column, error);
}

fid_status read_vcf(key_reading *file, fid_error *error) {
  const char *column = file_request_option(file->request, "column");
  return read_column(file, column != NULL ? column : "2", error);
}
