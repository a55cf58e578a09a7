/* The formats of files of integers, and how one is recognised. Messages here do not name the file.
 */
#ifndef DATASETS_FORMATS_FORMATS_H
#define DATASETS_FORMATS_FORMATS_H

#include "common/io/source.h"
#include "datasets/formats/key_column.h"

/* Of several that a name allows, the first is written. */
typedef enum key_format {
  FORMAT_TEXT,
  FORMAT_JSON,
  FORMAT_NPY,
  FORMAT_NPZ,
  FORMAT_RAW64,
  FORMAT_RAW32,
  FORMAT_SOSD64,
  FORMAT_SOSD32,
  FORMAT_INT_VECTOR,
  FORMAT_BED,
  FORMAT_VCF,
  FIRST_SET_FORMAT, /* from here on, a format holds a set and not a sequence */
  FORMAT_BIT_VECTOR = FIRST_SET_FORMAT,
  FORMAT_SD_VECTOR,
  FORMAT_BITS,
  FORMAT_BWT,
  FORMAT_DOCS,
  FORMAT_ROARING32,
  FORMAT_ROARING64,
  FORMAT_FASTA,
  FORMAT_FASTQ,
  FORMAT_SAVED,
  FORMAT_COUNT
} key_format;

/* Bit f stands for format f. */
typedef unsigned format_set;
enum { ANY_FORMAT = (1 << FORMAT_COUNT) - 1 };

const char *format_name(key_format format);

/* The formats that the `format` option allows, or failing that the file's name. */
fid_status formats_named(const file_request *request, format_set *formats, fid_error *error);

/* One file being read. A reader adds keys in file order, and sets U if the format states it. */
typedef struct key_reading {
  source *in;
  const file_request *request;
  value_list keys; /* or, with holds_words, the words of a bit vector */
  bool holds_words;
  uint64_t word_count; /* of a bit vector, so far */
  bool wants_set;      /* and not a sequence */
  key_column cells;    /* through which a format of typed cells adds its keys */
  bool has_universe;
  uint64_t max_key;
  char *notice; /* for notice_add */
} key_reading;

static inline fid_status key_reading_set_universe(key_reading *file, uint64_t universe,
                                                  fid_error *error) {
  file->has_universe = true;
  file->max_key = universe - 1;
  return universe > 0 ? FID_OK : FID_FAIL(error, FID_BAD_INPUT, "its universe is empty");
}

/* A reader of bits sets U, and adds words instead of keys. Or it has `count` zero words put in
 * file->keys.values, and sets the ones there. */
fid_status key_reading_add_word(key_reading *file, uint64_t word, fid_error *error);
fid_status key_reading_hold_words(key_reading *file, uint64_t count, fid_error *error);

/* For one that ends holding words: refuses a one beyond `max_key`; and hands the set over in its
 * smaller form. */
fid_status key_reading_check_words(const key_reading *file, uint64_t max_key, fid_error *error);
fid_status key_reading_give_words(key_reading *file, dataset *data, fid_error *error);

/* Narrows those formats to one, by the file's contents and then by its size. `guessed` says that
 * nothing but a plausible header speaks for it. */
fid_status format_recognise(key_reading *file, key_format *format, bool *guessed, fid_error *error);

/* By its first bytes alone: NumPy, JSON, or else another format. */
key_format format_of_cells(const uint8_t *bytes, size_t count);

bool format_is_text(key_format format);

/* Whether these first bytes of a file that has the size of sosd32 look like keys of 64 bits. */
bool sosd_is_half_of_64(const uint8_t *bytes, size_t count);

/* misfit.c: what a file that has been refused is instead, to follow "it is "; or NULL. `tried` is
 * FORMAT_COUNT if no format was found. It reads the source again. */
const char *misfit_describe(source *in, key_format tried);

/* The readers of tables, in the first line, name the file in their messages. */
typedef fid_status key_reader(key_reading *file, fid_error *error);
key_reader read_text, read_bed, read_vcf;
key_reader read_json, read_npy, read_npz, read_raw64, read_raw32, read_sosd64, read_sosd32,
    read_docs;
key_reader read_int_vector, read_bit_vector, read_sd_vector, read_roaring32, read_roaring64,
    read_saved, read_fasta, read_bits, read_bwt;

#endif
