/* The parsers of numbers, lists, and the specs of structures and generators, all on one text. */
#include <stdlib.h>
#include <string.h>

#include "common/io/numeral.h"
#include "common/number.h"
#include "harness/plan/lists.h"
#include "harness/plan/plan.h"
#include "structures/core/params.h"
#include "tests/fuzz/fuzz.h"

static const uint64_t some_n = 1000;

static void try_numbers(const char *text, fid_error *error) {
  fid_u128 value, again;
  double real;
  uint64_t key;
  fuzz_succeeded(fid_parse_real(text, &real, error), error);
  const bool is_key = fuzz_succeeded(numeral_parse(text, (numeral_style){0}, &key, error), error);
  if (!fuzz_succeeded(fid_parse_number(text, &some_n, &value, error), error))
    return;
  fuzz_require(!is_key || key == value, "a number means the same in a file and in a flag");
  fuzz_require(fid_parse_number(fid_decimal(value).text, NULL, &again, error) == FID_OK &&
                   again == value,
               "a printed number reads back");
}

static void try_specs(const char *text, fid_error *error) {
  generator_spec generated;
  for (size_t i = 0; problem_at(i) != NULL; i++)
    fuzz_succeeded(generator_parse(problem_at(i)->name, text, &generated, error), error);
  fid_spec spec, again;
  if (!fuzz_succeeded(fid_parse_spec(text, &spec, error), error))
    return;
  const fid_param *params = spec.adapter->params;
  const fid_param_text printed = fid_format_spec(spec.adapter->name, params, spec.params);
  fuzz_require(fid_parse_spec(printed.text, &again, error) == FID_OK &&
                   strcmp(fid_format_params(params, spec.params).text,
                          fid_format_params(params, again.params).text) == 0,
               "a printed spec reads back");
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  static const list_kind kinds[] = {LIST_OF_WORDS, LIST_OF_NUMBERS, LIST_OF_SPECS};
  char *text = strndup((const char *)bytes, size);
  fuzz_require(text != NULL, "there is memory");
  fid_error error = {""};
  try_numbers(text, &error);
  try_specs(text, &error);
  for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
    item_list list = {0};
    fuzz_succeeded(list_parse(&list, kinds[i], text, &some_n, NULL, &error), &error);
    list_free(&list);
  }
  free(text);
  return 0;
}
