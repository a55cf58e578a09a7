/* The grid-majority problem: its table of points, its generators and its oracle. */
#include <string.h>

#include "problems/grid_majority/grid_majority.h"
#include "tests/support/check.h"
#include "tests/support/memory_file.h"

static const problem *grid_majority(void) {
  fid_error error;
  return problem_find("grid-majority", &error);
}

static fid_status read_text(const char *text, const char *options, dataset *data,
                            fid_error *error) {
  const file_request request =
      memory_file_request(text, strlen(text), options, grid_majority()->file_options);
  *data = (dataset){0};
  return grid_read(&request, data, error);
}

TEST(columns_are_found_by_option_heading_or_position) {
  static const char *const cases[][3] = {
      {"1,2,red\n3,4,blue\n", "", "1 2 red;3 4 blue;"},
      {"1 2 5 red\n3 4 6 7\n", "", "1 2 5 red;3 4 6 7;"},
      {"id,Y,X,color\n9,2,1,red\n8,4,3,blue\n", "", "1 2 red;3 4 blue;"},
      {"kind;z;y;x\nred;5;2;1\nblue;6;4;3\n", "", "1 2 5 red;3 4 6 blue;"},
      {"\"\",\"x\",\"y\",\"kind\"\n\"1\",1,2,\"red\"\n", "", "1 2 red;"},
      {"c,lat,lon,t\n#f00,2,1,9\n", ",x=lon,y=lat,column=c", "1 2 \"#f00\";"},
      {"red,5,2,1\n", ",x=4,y=3,z=2,column=1", "1 2 5 red;"},
      {"x,y,colour\n18446744073709551615,0,7\n", "", "18446744073709551615 0 7;"}};
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    dataset data;
    fid_error error;
    char shown[256] = "";
    expect_ok(read_text(cases[i][0], cases[i][1], &data, &error), &error);
    FILE *out = fmemopen(shown, sizeof shown, "w");
    for (uint64_t point = 0; point < data.input.n; point++) {
      for (unsigned axis = 0; axis < fid_grid_dimensions(&data.input); axis++)
        fprintf(out, "%llu ", (unsigned long long)fid_grid_axis(&data.input, axis)[point]);
      majority_print_symbol(&data.input, data.input.values[point], out);
      fputc(';', out);
    }
    fclose(out);
    assert_string_equal(shown, cases[i][2]);
    dataset_free(&data);
  }
}

TEST(bad_tables_are_refused) {
  static const char *const cases[][3] = {{"1,red\n", "", "2 fields"},
                                         {"1,2,3,4,red\n", "", "5 fields"},
                                         {"1,2,red\n1,2,3,red\n", "", "line 2"},
                                         {"1,2,red\n3,4\n", "", "line 2"},
                                         {"1,2,red\n1,2.5,red\n", "", "line 2"},
                                         {"1,2,red\n-1,2,red\n", "", "line 2"},
                                         {"1,2,red\n1,n/a,red\n", "", "not a coordinate"},
                                         {"1,2,red\n", ",x=1", "y= is missing"},
                                         {"1,2,red\n", ",x=1,y=1,column=3", "both column 1"},
                                         {"x,y,a,b\n1,2,3,4\n", "", "which column is the colour"},
                                         {"x,y,z\n1,2,3\n", "", "which column is the colour"},
                                         {"x,y,colour\n", ",header=yes", "no points"},
                                         {"1,2,red\n", ",alpha=2", "alpha"}};
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    dataset data;
    fid_error error;
    expect_error(read_text(cases[i][0], cases[i][1], &data, &error), FID_BAD_INPUT, &error,
                 cases[i][2]);
    dataset_free(&data);
  }
}

TEST(the_oracle_counts_closed_boxes_against_a_strict_threshold) {
  static const uint64_t values[] = {7, 7, 8, 8, 1, 2, 3, 3, 1, 2, 3, 9, 0, 0, 0, 5};
  static const struct {
    uint64_t box[6], majority;
  } cases[] = {{{1, 3, 1, 9, 0, 5}, 0}, {{1, 3, 1, 9, 0, 4}, 7}, {{1, 3, 1, 8, 0, 5}, 7},
               {{2, 3, 1, 9, 0, 5}, 8}, {{3, 2, 1, 9, 0, 5}, 0}, {{3, 3, 9, 9, 5, 5}, 8}};
  const fid_input input = {4, 8, values, 16, NULL, 0, NULL};
  oracle truth;
  fid_error error;
  expect_ok(oracle_open(&truth, grid_majority(), &input, &error), &error);
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    uint64_t item = 0;
    fid_sink sink = {.items = &item, .capacity = 1};
    grid_list_box(&truth, cases[i].box, &sink);
    assert_true(sink.count <= 1 && item == cases[i].majority);
  }
  oracle_close(&truth);
}

/* With one lane, a box within a cell has a majority about half of the time. */
TEST(planted_points_give_boxes_with_and_without_majorities) {
  for (size_t d = 2; d <= 3; d++) {
    dataset data =
        generate("grid-majority", d == 2 ? "planted-plane:fill=1/8" : "planted-space:fill=1/8",
                 20000, 9999, 1);
    oracle truth;
    workload load;
    fid_error error;
    expect_ok(oracle_open(&truth, grid_majority(), &data.input, &error), &error);
    expect_ok(workload_draw(&load, &truth, &grid_majority()->ops[d - 2], 200, 1, &error), &error);
    uint64_t found = 0;
    for (size_t i = 0; i < load.count; i++)
      found += load.expected[i].found;
    assert_in_range(found, 20, 160);
    workload_free(&load);
    oracle_close(&truth);
    dataset_free(&data);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(columns_are_found_by_option_heading_or_position),
      cmocka_unit_test(bad_tables_are_refused),
      cmocka_unit_test(the_oracle_counts_closed_boxes_against_a_strict_threshold),
      cmocka_unit_test(planted_points_give_boxes_with_and_without_majorities),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
