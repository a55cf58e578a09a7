/* The formats of key files, and how one is recognised. Messages here do not name the file. */
#ifndef DATASETS_KEYS_FORMATS_H
#define DATASETS_KEYS_FORMATS_H

#include "common/io/source.h"
#include "datasets/formats/value_list.h"

typedef enum key_format {
  FORMAT_TEXT,
  FORMAT_SOSD64,
  FORMAT_SOSD32,
  FORMAT_DOCS,
  FORMAT_INT_VECTOR,
  FORMAT_BIT_VECTOR,
  FORMAT_FASTA,
  FORMAT_COUNT
} key_format;

/* Bit f stands for format f. */
typedef unsigned format_set;
enum { ANY_FORMAT = (1 << FORMAT_COUNT) - 1 };

const char *format_name(key_format format);

/* The formats that the `format` option allows, or failing that the file's name. */
fid_status formats_named(const file_request *request, format_set *formats, fid_error *error);

/* The same, narrowed by the first bytes. Several may be left, which only the size tells apart. */
fid_status formats_suggested(source *in, const file_request *request, format_set *formats,
                             fid_error *error);

/* The one among `formats` whose header agrees with the source's size. */
fid_status format_fitting(source *in, format_set formats, key_format *format, fid_error *error);

/* One file being read. A reader adds keys in file order, and sets U if the format states it. */
typedef struct key_reading {
  source *in;
  const file_request *request;
  value_list keys;
  bool has_universe;
  uint64_t max_key;
  char notice[160];
} key_reading;

typedef fid_status key_reader(key_reading *file, fid_error *error);
key_reader read_sosd64, read_sosd32, read_docs, read_int_vector, read_bit_vector, read_fasta;

#endif
