/* Saving and opening. */
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/io/source.h"
#include "structures/core/params.h"
#include "tests/saved/forge.h"
#include "tests/saved/samples.h"
#include "tests/support/shell.h"

static fid_error error;

#define OK(call) expect_ok(call, &error)
#define EACH_SAMPLE(chosen) for (const sample *chosen = samples; chosen->name != NULL; chosen++)

static dataset keys_of(const sample *chosen) {
  dataset keys;
  OK(sample_keys(chosen, &keys, &error));
  return keys;
}

static void save(const char *spec, const fid_input *keys, const char *path) {
  OK(save_built_for(fid_best_isa(), spec, keys, path, &error));
}

static void save_few(const char *spec, const char *path) {
  const fid_input few = set_input((const uint64_t[]){3, 17, 18, 40, 900}, 5, 999);
  save(spec, &few, path);
}

typedef struct image {
  unsigned char *bytes;
  size_t size;
} image;

/* In a block of exactly that size, so that ASan sees a read past its end. */
static image copy_of(const void *bytes, size_t size) {
  void *copy;
  assert_int_equal(posix_memalign(&copy, FID_FILE_ALIGNMENT, size), 0);
  return (image){memcpy(copy, bytes, size), size};
}

static image image_of(const char *path) {
  char *bytes;
  size_t size;
  OK(source_read_file(path, &bytes, &size, &error));
  const image file = copy_of(bytes, size);
  free(bytes);
  return file;
}

static fid_status try_view(image file, unsigned flags) {
  fid_structure *set;
  error.message[0] = '\0';
  const fid_status status = fid_view(file.bytes, file.size, flags, &set, &error);
  assert_true(status == FID_OK ? set != NULL : set == NULL && error.message[0] != '\0');
  fid_free(set);
  return status;
}

static bool can_save(const fid_adapter *adapter) {
  return fid_can_save(adapter, &error) == FID_OK;
}

/* ---- Whole files ---- */

TEST(the_checksum_is_xxh64) {
  static const uint64_t known[][2] = {{0, 0xef46db3751d8e999},  {1, 0x8a4127811b21e730},
                                      {4, 0x22eda2cf6af4c124},  {15, 0x514c6f58d37ce6f1},
                                      {31, 0x6ab1c40e29f50073}, {32, 0x5a0756fbe9ecd3d1},
                                      {77, 0xea80ad5cc76df827}, {200, 0xb2d27dd52e816618}};
  unsigned char bytes[200];
  for (size_t i = 0; i < sizeof bytes; i++)
    bytes[i] = (unsigned char)(7 * i + 1);
  for (size_t k = 0; k < FID_COUNT_OF(known); k++)
    assert_int_equal(fid_checksum(bytes, known[k][0]), known[k][1]);
}

static const fid_block *block_of(const fid_structure *set, uint64_t address) {
  for (const fid_block *block = set->arena.blocks;
       block < set->arena.blocks + set->arena.block_count; block++)
    if (address - (uintptr_t)block->start < block->bytes)
      return block;
  return NULL;
}

/* Each word of the two instances is the same number, or points to the same place. A field that a
 * description left out would be 0 in the opened one. */
static void expect_same_instance(const fid_structure *built, const fid_structure *opened) {
  const uint64_t *a = fid_instance(built), *b = fid_instance(opened);
  for (size_t k = 0; k < fid_role_bits(built, FID_HEADER) / 64; k++) {
    const fid_block *from = block_of(built, a[k]), *to = block_of(opened, b[k]);
    const bool alike = from != NULL && to != NULL
                           ? from->bytes == to->bytes &&
                                 a[k] - (uintptr_t)from->start == b[k] - (uintptr_t)to->start
                           : a[k] == b[k] || b[k] - (uintptr_t)opened->file <= opened->file_bytes;
    if (!alike)
      fail_because("%s differs at byte %zu of its instance", built->form->name, k * sizeof *a);
  }
}

static void expect_same_structure(const fid_structure *built, const fid_structure *opened) {
  const fid_spec *a = fid_effective_spec(built), *b = fid_effective_spec(opened);
  assert_ptr_equal(a->adapter, b->adapter);
  assert_string_equal(fid_format_params(a->adapter->params, a->params).text,
                      fid_format_params(b->adapter->params, b->params).text);
  assert_int_equal(fid_total_bits(built), fid_total_bits(opened));
  for (size_t i = 0; fid_part_at(built, i) != NULL; i++) {
    assert_string_equal(fid_part_at(built, i)->name, fid_part_at(opened, i)->name);
    assert_int_equal(fid_part_at(built, i)->bits, fid_part_at(opened, i)->bits);
  }
  expect_same_instance(built, opened);
}

static void expect_round_trip(const char *spec, const fid_input *keys) {
  fid_structure *built = build(spec, keys), *opened;
  OK(fid_save(built, "a.fid", &error));
  OK(fid_open("a.fid", 0, &opened, &error));
  expect_same_structure(built, opened);
  assert_in_range(opened->file_bytes, 1, fid_total_bits(built) / 8 + 4096);
  assert_in_range(fid_build_peak_bytes(opened), 1, 2048); /* no data was copied */
  fid_free(built);
  fid_free(opened);
}

TEST(samples_open_as_they_were_built_on_every_instruction_set) {
  EACH_SAMPLE(chosen) {
    dataset keys = keys_of(chosen);
    expect_round_trip(chosen->spec, &keys.input);
    OK(check_saved("a.fid", &keys.input, 32, &error));
    for (fid_isa isa = FID_PORTABLE; isa < fid_best_isa(); isa++) {
      OK(save_built_for(isa, chosen->spec, &keys.input, "b.fid", &error));
      OK(check_same_bytes("a.fid", "b.fid", &error));
    }
    dataset_free(&keys);
  }
}

static fid_status round_trip_if_it_applies(const fid_input *keys, const char *name, void *spec,
                                           fid_error *unused) {
  (void)name;
  if (try_build(spec, keys, unused) == FID_OK)
    expect_round_trip(spec, keys);
  return FID_OK;
}

TEST(extreme_and_generated_sets_open_as_they_were_built) {
  const fid_input extremes[] = {set_input(NULL, 0, 0), set_input(NULL, 0, UINT64_MAX),
                                set_input((const uint64_t[]){0}, 1, 0),
                                set_input((const uint64_t[]){0, UINT64_MAX}, 2, UINT64_MAX)};
  for (size_t i = 0; fid_adapter_at(i) != NULL; i++) {
    const char *spec = fid_adapter_at(i)->name;
    if (!can_save(fid_adapter_at(i)))
      continue;
    for (const fid_input *keys = extremes; keys < extremes + FID_COUNT_OF(extremes); keys++)
      if (try_build(spec, keys, &error) == FID_OK) {
        expect_round_trip(spec, keys);
        OK(check_saved("a.fid", keys, 16, &error));
      }
    OK(visit_generated_inputs(problem_find("set", &error), 1, round_trip_if_it_applies,
                              (void *)spec, &error));
  }
}

TEST(the_stored_files_of_every_version_open) {
  for (unsigned version = 1; version <= FID_FILE_VERSION; version++) {
    char folder[32];
    snprintf(folder, sizeof folder, "tests/saved/version-%u", version);
    EACH_SAMPLE(chosen) {
      const sample_path path = sample_in(folder, chosen);
      if (version < FID_FILE_VERSION && access(path.text, F_OK) != 0)
        continue; /* a sample of a later version */
      dataset keys = keys_of(chosen);
      OK(check_saved(path.text, &keys.input, 128, &error));
      dataset_free(&keys);
    }
  }
}

static bool has_a_stored_file(const fid_form *form) {
  bool found = false;
  EACH_SAMPLE(chosen) {
    fid_structure *set;
    OK(fid_open(sample_in("tests/saved/version-1", chosen).text, 0, &set, &error));
    found |= set->form == form;
    fid_free(set);
  }
  return found;
}

TEST(every_form_has_a_stored_file) {
#define ENTRY(name)                                                                                \
  extern FID_FORM(name);                                                                           \
  assert_true(has_a_stored_file(&fid_form_##name));
#include "forms.inc"
#undef ENTRY
}

TEST(other_structures_refuse_and_name_those_that_can) {
  const fid_input keys = set_input((const uint64_t[]){1, 5}, 2, 9);
  fid_structure *set = build("rrr", &keys);
  expect_error(fid_save(set, "a.fid", &error), FID_UNSUPPORTED, &error,
               "rrr cannot be saved; these can: bitvector, elias-fano, gap-planes, hybrid, "
               "liang-zhou, partitioned, shuffled-buckets, succincter");
  assert_int_not_equal(access("a.fid", F_OK), 0);
  fid_free(set);
}

TEST(an_opened_set_saves_over_its_own_file) {
  fid_structure *set;
  save_few("elias-fano", "a.fid");
  save_few("elias-fano", "b.fid");
  OK(fid_open("a.fid", FID_SKIP_CHECKSUM, &set, &error));
  OK(fid_save(set, "a.fid", &error));
  OK(check_same_bytes("a.fid", "b.fid", &error));
  save_few("gap-planes", "a.fid");
  assert_int_equal(fid_pred(set, 899).value, 40);
  fid_free(set);
}

/* ---- Refusals ---- */

static void expect_damage_found(image file) {
  for (size_t size = 0; size < file.size; size++) {
    const image cut = copy_of(file.bytes, size);
    expect_error(try_view(cut, FID_SKIP_CHECKSUM), FID_BAD_INPUT, &error, "cut short");
    free(cut.bytes);
  }
  const size_t header = header_bytes(file.bytes);
  for (size_t at = 0; at < file.size; at++)
    for (unsigned bit = at < header ? 0 : at % 8; bit < 8; bit += at < header ? 1 : 8) {
      file.bytes[at] ^= (unsigned char)(1 << bit);
      assert_int_not_equal(try_view(file, 0), FID_OK);
      expect_contains(error.message, "damaged");
      assert_int_equal(try_view(file, FID_SKIP_CHECKSUM) == FID_OK, at >= header);
      file.bytes[at] ^= (unsigned char)(1 << bit);
    }
  OK(try_view(file, 0));
}

TEST(every_truncation_and_every_flipped_byte_is_refused) {
  for (size_t i = 0; fid_adapter_at(i) != NULL; i++)
    if (can_save(fid_adapter_at(i))) {
      save_few(fid_adapter_at(i)->name, "a.fid");
      const image file = image_of("a.fid");
      expect_damage_found(file);
      free(file.bytes);
    }
}

/* Opening must be safe even then, though queries need not be. */
TEST(headers_with_a_forged_checksum_are_parsed_safely) {
  rng random = rng_seeded(1, "forged");
  size_t refused = 0, opened = 0;
  EACH_SAMPLE(chosen) {
    const image file = image_of(sample_in("tests/saved/version-1", chosen).text);
    for (unsigned trial = 0; trial < 1000; trial++) {
      const image forged = copy_of(file.bytes, file.size);
      for (unsigned changes = 1 + trial % 3; changes > 0; changes--)
        forged.bytes[rng_between(&random, FID_VERSION_AT, header_bytes(file.bytes) - 1)] =
            (unsigned char)rng_next(&random);
      forge_checksum(forged.bytes, forged.size);
      *(try_view(forged, trial % 2) == FID_OK ? &opened : &refused) += 1;
      free(forged.bytes);
    }
    free(file.bytes);
  }
  assert_true(refused > 1000 && opened > 1000);
}

TEST(later_versions_and_foreign_files_are_named) {
  fid_structure *set;
  save_few("elias-fano", "a.fid");
  const image file = image_of("a.fid");
  expect_error(try_view(file, 2), FID_BAD_INPUT, &error, "unknown flags");
  expect_error(try_view((image){file.bytes + 8, file.size - 8}, 0), FID_BAD_INPUT, &error,
               "aligned to 64");
  file.bytes[FID_FIXED_BYTES] = 'x';
  forge_checksum(file.bytes, file.size);
  expect_error(try_view(file, 0), FID_UNSUPPORTED, &error, "does not know xlias-fano");
  file.bytes[FID_VERSION_AT] = FID_FILE_VERSION + 1;
  expect_error(try_view(file, 0), FID_UNSUPPORTED, &error, "from a later version");
  free(file.bytes);
  expect_status(shell("echo >> a.fid && seq 99 > text && touch empty && mkfifo pipe"), 0);
  static const char *const refusals[][2] = {{"a.fid", "a.fid: it is too long"},
                                            {"text", "not a saved set"},
                                            {"empty", "cut short"},
                                            {"pipe", "not a regular file"},
                                            {".", "not a regular file"},
                                            {"none", "cannot open none"}};
  for (size_t k = 0; k < FID_COUNT_OF(refusals); k++)
    expect_error(fid_open(refusals[k][0], 0, &set, &error), FID_BAD_INPUT, &error, refusals[k][1]);
}

TEST(a_large_foreign_file_is_refused_unread) {
  fid_structure *set;
  struct rusage before, after;
  expect_status(shell("truncate -s 1G holes"), 0);
  getrusage(RUSAGE_SELF, &before);
  expect_error(fid_open("holes", 0, &set, &error), FID_BAD_INPUT, &error, "not a saved set");
  getrusage(RUSAGE_SELF, &after);
  assert_in_range(after.ru_maxrss - before.ru_maxrss, 0, 1 << 16); /* KiB */
}

/* ---- Replacing a file ---- */

/* The child may write 512 bytes. Past them its write fails, or the signal kills it. */
static int save_in_a_child(const fid_structure *set, void (*on_limit)(int)) {
  const pid_t child = fork();
  if (child == 0) {
    signal(SIGXFSZ, on_limit);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){512, 512});
    _exit((int)fid_save(set, "a.fid", &error));
  }
  int status;
  assert_int_equal(waitpid(child, &status, 0), child);
  return status;
}

TEST(a_failed_or_killed_save_leaves_the_old_file) {
  dataset keys = keys_of(samples);
  fid_structure *set = build("elias-fano", &keys.input);
  save_few("gap-planes", "a.fid");
  save_few("gap-planes", "b.fid");
  const int failed = save_in_a_child(set, SIG_IGN);
  assert_int_equal(WEXITSTATUS(failed), FID_FAILED);
  assert_string_equal(shell("ls -A | grep fid").out, "a.fid\nb.fid\n");
  const int killed = save_in_a_child(set, SIG_DFL);
  assert_int_equal(WTERMSIG(killed), SIGXFSZ);
  OK(check_same_bytes("a.fid", "b.fid", &error));
  expect_error(fid_save(set, "nowhere/a.fid", &error), FID_FAILED, &error,
               "cannot write nowhere/a.fid: No such file");
  expect_error(fid_save(set, ".", &error), FID_FAILED, &error, "Is a directory");
  fid_free(set);
  dataset_free(&keys);
}

TEST(saving_keeps_links_and_permissions) {
  expect_status(shell("mkdir real && touch real/a && chmod 664 real/a && ln -s real/a link"), 0);
  save_few("elias-fano", "link");
  save_few("elias-fano", "b.fid");
  assert_string_equal(shell("test -L link && cmp real/a b.fid && stat -c %%a real/a").out, "664\n");
  if (chown("real/a", 1, 2) == 0) { /* only root may */
    save_few("elias-fano", "link");
    assert_string_equal(shell("stat -c %%u:%%g real/a").out, "1:2\n");
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_checksum_is_xxh64),
      SHELL_TEST(samples_open_as_they_were_built_on_every_instruction_set),
      SHELL_TEST(extreme_and_generated_sets_open_as_they_were_built),
      cmocka_unit_test(the_stored_files_of_every_version_open),
      cmocka_unit_test(every_form_has_a_stored_file),
      SHELL_TEST(other_structures_refuse_and_name_those_that_can),
      SHELL_TEST(an_opened_set_saves_over_its_own_file),
      SHELL_TEST(every_truncation_and_every_flipped_byte_is_refused),
      cmocka_unit_test(headers_with_a_forged_checksum_are_parsed_safely),
      SHELL_TEST(later_versions_and_foreign_files_are_named),
      SHELL_TEST(a_large_foreign_file_is_refused_unread),
      SHELL_TEST(a_failed_or_killed_save_leaves_the_old_file),
      SHELL_TEST(saving_keeps_links_and_permissions),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
