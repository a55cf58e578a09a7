#include "common/io/signature.h"

#include <string.h>

#include "common/arithmetic.h"

enum { BYTES_EXAMINED = 512, ESCAPE = 0x1b, DOS_END_OF_FILE = 0x1a };

bool signature_has_controls(const uint8_t *bytes, size_t count) {
  for (size_t i = 0; i < fid_min(count, BYTES_EXAMINED); i++)
    if (bytes[i] > 0 && bytes[i] < ' ' && (bytes[i] < '\t' || bytes[i] > '\r') &&
        bytes[i] != ESCAPE && bytes[i] != DOS_END_OF_FILE)
      return true;
  return false;
}

#define UNPACK "; unpack it first"
#define EXPORT "; export the data as CSV"

const char *signature_describe(const uint8_t *bytes, size_t count) {
  static const struct {
    size_t offset;
    const char *magic, *description;
  } known[] = {
      {257, "ustar", "a tar archive" UNPACK},
      {0, "PK\3\4", "a zip archive, such as a spreadsheet; unpack it, or save it as CSV"},
      {0, "PK\5\6", "an empty zip archive"},
      {0, "7z\xbc\xaf", "a 7-Zip archive" UNPACK},
      {0, "Rar!", "a RAR archive" UNPACK},
      {0, "!<arch>", "an ar archive or a Debian package" UNPACK},
      {0, "\x04\x22\x4d\x18", "compressed with lz4" UNPACK},
      {0, "LZIP", "compressed with lzip" UNPACK},
      {0, "\x1f\x9d\x90", "compressed with compress" UNPACK},
      {0, "\x1f\x8b\x08", "a damaged gzip file, or compressed twice"},
      {0, "\xfd\x37zXZ", "compressed twice" UNPACK},
      {0, "\x28\xb5\x2f\xfd", "compressed twice" UNPACK},
      {0, "\xd0\xcf\x11\xe0", "a spreadsheet; save it as CSV"},
      {0, "PAR1", "a Parquet file" EXPORT},
      {0, "ARROW1", "an Arrow file" EXPORT},
      {0, "\x89HDF", "an HDF5 file" EXPORT},
      {0, "SQLite format", "an SQLite database" EXPORT},
      {0, "MATLAB", "a MATLAB file" EXPORT},
      {0, "\x80\x04\x95", "a Python pickle" EXPORT},
      {0, "\x80\x05\x95", "a Python pickle" EXPORT},
      {0, "BAM\1", "a BAM file; convert it to FASTQ or BED"},
      {0, "CRAM", "a CRAM file; convert it to FASTQ or BED"},
      {0, "BCF\2", "a BCF file; convert it to VCF"},
      {0, "\x93NUMPY", "a NumPy array, where text is expected"},
      {0, "\x89PNG", "a PNG image"},
      {0, "\xff\xd8\xff", "a JPEG image"},
      {0, "\177ELF", "a compiled program or library"},
  };
  if (count >= 5 && memcmp(bytes, "%PDF-", 5) == 0)
    return "a PDF document";
  if (memchr(bytes, 0, fid_min(count, BYTES_EXAMINED)) == NULL &&
      !signature_has_controls(bytes, count))
    return NULL;
  for (size_t i = 0; i < FID_COUNT_OF(known); i++) {
    const size_t length = strlen(known[i].magic);
    if (known[i].offset + length <= count &&
        memcmp(bytes + known[i].offset, known[i].magic, length) == 0)
      return known[i].description;
  }
  return NULL;
}
