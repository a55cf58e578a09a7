/* Plain bits that are counted one by one: a sound structure that asks for words, one that keeps
 * pointing to them, and one that takes both forms but loses the first word of words. */
#include <fidbench/set.h>
#include <fidbench/words.h>

typedef struct plain_bits {
  fid_set_shape shape;
  const uint64_t *words;
} plain_bits;

static uint64_t plain_rank(const plain_bits *self, uint64_t x) {
  uint64_t rank = 0;
  for (uint64_t i = 0; i < x; i++)
    rank += self->words[i / 64] >> i % 64 & 1;
  return rank;
}

#define FID_SET_NAME table
#define FID_SET_TYPE plain_bits
#define FID_SET_RANK plain_rank
#include <fidbench/set_kernels.h>

static fid_status borrow(fid_builder *builder, const fid_input *input, void **self) {
  plain_bits *set = *self = fid_alloc(builder, 1, sizeof *set, FID_HEADER, "header");
  if (set == NULL)
    return FID_NO_MEMORY;
  *set = (plain_bits){fid_shape_of(input), fid_set_words(input)};
  return FID_OK;
}

static fid_status copy(fid_builder *builder, const fid_input *input, void **self) {
  FID_TRY(borrow(builder, input, self));
  plain_bits *set = *self;
  if (set->words == NULL)
    return FID_FAIL(builder->error, FID_FAILED, "it was given keys");
  uint64_t *words = fid_alloc(builder, fid_word_count(input), sizeof *words, FID_DATA, "bits");
  if (words == NULL)
    return FID_NO_MEMORY;
  set->words = memcpy(words, set->words, fid_word_count(input) * sizeof *words);
  return FID_OK;
}

static fid_status lose_a_word(fid_builder *builder, const fid_input *input, void **self) {
  FID_TRY(borrow(builder, input, self));
  uint64_t *words = fid_alloc(builder, fid_word_count(input), sizeof *words, FID_DATA, "bits");
  if (words == NULL)
    return FID_NO_MEMORY;
  fid_write_words(input, words);
  if (fid_set_words(input) != NULL)
    words[0] = 0;
  ((plain_bits *)*self)->words = words;
  return FID_OK;
}

#define ADAPTER(name, build, flags)                                                                \
  { FID_INTERFACE_VERSION, name, "set", "", NULL, &kernels, build, NULL, flags }

const fid_adapter *const *fid_plugin_adapters(void) {
  static const fid_kernel_set kernels = {{table}, NULL};
  static const fid_adapter all[] = {
      ADAPTER("copied-words", copy, FID_TAKES_WORDS),
      ADAPTER("borrowed-words", borrow, FID_TAKES_WORDS),
      ADAPTER("lost-word", lose_a_word, FID_TAKES_WORDS | FID_TAKES_KEYS),
  };
  static const fid_adapter *const adapters[] = {&all[0], &all[1], &all[2], NULL};
  return adapters;
}
