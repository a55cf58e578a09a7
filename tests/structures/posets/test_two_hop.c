/* 2-hop labels: each width of mask, and what the pruning and the order buy. */
#include "tests/support/component.h"

enum { VERTICES = 1024 };

TEST(any_mask_and_filter_answer) {
  dataset data = generate("poset", "random-digraph", 300, 0, 3);
  check_against_oracle("poset-two-hop:mask=0,filter=0", &data.input, 2000);
  check_against_oracle("poset-two-hop:mask=1,filter=1", &data.input, 2000);
  check_against_oracle("poset-two-hop:mask=57,filter=57", &data.input, 2000);
  dataset_free(&data);
}

TEST(queries_end_in_each_way_and_the_mask_saves_space) {
  dataset data = generate("poset", "random-dag", VERTICES, 0, 1);
  fid_structure *index = build("poset-two-hop", &data.input);
  probe_queries(index, &data.input, "precedes", 4000);
  assert_true(fid_probe_events("two-hop mask") > 0);
  assert_true(fid_probe_events("two-hop merge") > 0);
  assert_true(fid_probe_events("two-hop filter") > 0);
  assert_true(fid_total_bits(index) < built_bits("poset-two-hop:mask=0", &data.input));
  fid_free(index);
  dataset_free(&data);
}

static uint64_t listed_hubs(const fid_input *input) {
  fid_structure *index = build("poset-two-hop:mask=0", input);
  const uint64_t hubs = part_bits(index, "hubs") / 10;
  fid_free(index);
  return hubs;
}

/* The labels are then a random search tree's paths, of 2 ln n hubs. Unpruned, they would have n/2.
 */
TEST(a_path_has_short_labels) {
  dataset data = generate("poset", "chain", VERTICES, 0, 1);
  assert_in_range(listed_hubs(&data.input), VERTICES, 16 * VERTICES);
  dataset_free(&data);
}

TEST(a_vertex_that_all_paths_cross_is_the_only_hub) {
  static uint64_t offsets[VERTICES + 1], heads[VERTICES - 1];
  const uint64_t centre = VERTICES / 2;
  for (uint64_t i = 0; i < VERTICES; i++)
    offsets[i + 1] = i < centre ? i + 1 : VERTICES - 1;
  for (uint64_t i = 0; i < VERTICES - 1; i++)
    heads[i] = i < centre ? centre : i + 1;
  const fid_input star = {.n = VERTICES,
                          .values = heads,
                          .value_count = VERTICES - 1,
                          .offsets = offsets,
                          .group_count = VERTICES};
  assert_in_range(listed_hubs(&star), VERTICES - 1, VERTICES + 12); /* and the array's padding */
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(any_mask_and_filter_answer),
      cmocka_unit_test(queries_end_in_each_way_and_the_mask_saves_space),
      cmocka_unit_test(a_path_has_short_labels),
      cmocka_unit_test(a_vertex_that_all_paths_cross_is_the_only_hub),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
