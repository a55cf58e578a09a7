/* A wide set as text, with one key on each line. */
#include "common/io/sink.h"
#include "problems/wide_set/wide_set.h"

typedef struct listing {
  fid_wide_keys keys;
  key_notation notation;
} listing;

static void write_keys(FILE *out, const void *context) {
  const listing *all = context;
  for (uint64_t i = 0; i < all->keys.count; i++) {
    notation_print(out, all->notation, fid_wide_at(&all->keys, i), all->keys.width);
    fputc('\n', out);
  }
}

fid_status wide_write(const file_request *request, const fid_input *input, fid_error *error) {
  static const char *const formats[] = {"hex", "ipv6", "uuid", NULL};
  static const key_notation notations[] = {NOTATION_HEX, NOTATION_IPV6, NOTATION_UUID};
  size_t format = 0;
  FID_TRY(file_request_choice(request, "format", formats, &format, error));
  for (size_t i = 0; i < request->option_count; i++)
    if (strcmp(request->options[i].key, "format") != 0)
      return FID_FAIL(error, FID_BAD_INPUT,
                      "the option %s is for reading a file, not for writing one",
                      request->options[i].key);
  const listing all = {fid_wide_keys_of(input), notations[format]};
  if (all.notation != NOTATION_HEX && all.keys.width != 128)
    return FID_FAIL(error, FID_BAD_INPUT, "format %s holds keys of 128 bits, and these have %u",
                    formats[format], all.keys.width);
  return sink_write(request->path, write_keys, &all, error);
}
