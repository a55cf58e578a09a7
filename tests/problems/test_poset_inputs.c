/* Graph generators, and edge lists read and written. */
#include <stdlib.h>
#include <string.h>

#include "datasets/formats/name_table.h"
#include "problems/poset/poset.h"
#include "tests/support/check.h"
#include "tests/support/memory_file.h"

static const problem *posets(void) {
  fid_error error;
  return problem_find("poset", &error);
}

static file_request request_for(const char *text, const char *with) {
  return memory_file_request(text, strlen(text), with, posets()->file_options);
}

/* Each vertex in order, with the heads of its edges: "a>b>c|b|c". */
static void expect_graph(const fid_input *graph, const char *expected) {
  char text[256] = "", *end = text;
  for (uint64_t v = 0; v < graph->n; v++) {
    end = stpcpy(stpcpy(end, v > 0 ? "|" : ""), name_table_at(graph->detail, v));
    for (uint64_t edge = graph->offsets[v]; edge < graph->offsets[v + 1]; edge++)
      end = stpcpy(stpcpy(end, ">"), name_table_at(graph->detail, graph->values[edge]));
  }
  assert_string_equal(text, expected);
}

#define MTX "%%MatrixMarket matrix "

TEST(edge_lists_as_people_write_them) {
  const struct {
    const char *text, *with, *graph, *notice;
  } cases[] = {
      {"a b\nb c\na c\nd\n", "", "a>b>c|b>c|c|d", ""},
      {"# Nodes: 3\n# FromNodeId\tToNodeId\n10\t7\n7\t010\n", "", "10>7|7>010|010", ""},
      {"\xef\xbb\xbf"
       "a,b\r\n\r\nb , a\r\nc,\r\n",
       "", "a>b|b>a|c", ""},
      {"New York;\"Washington; DC\"\nParis;New York\n", "",
       "New York>Washington; DC|Washington; DC|Paris>New York", ""},
      {"u,v\n1,2\n2,3\n", "", "1>2|2>3|3", "line 1"},
      {"to,from\n1,2\n2,3\n", "", "2>1|1|3>2", ""},
      {"weight,Target,Source\nx,a,b\n", "", "b>a|a", ""},
      {"source,target,w\na,b,x\n", ",from=2,to=1", "b>a|a", ""},
      {"root 1\n1 2\n", ",header=no", "root>1|1>2|2", ""},
      {"a\nb\n", "", "a|b", "no edges"},
      {"Export\nSource,Target\na,b\nb,c\n", "", "a>b|b>c|c", "line 2"},
      {"from to\nto a\n", ",header=no", "from>to|to>a|a", ""},
      {"a b\nfrom to\n", "", "a>b|b|from>to|to", "header=yes"},
      {"x,y\na,b\n", ",header=yes", "a>b|b", ""},
      {"a b 0.5\nb c 2\n", ",from=1,to=2", "a>b|b>c|c", ""},
      {"w,child,parent\n1,a,b\n2,c,b\n", ",from=parent,to=child", "b>a>c|a|c", ""},
      {"2\n1:0#\n0: #\n", "", "0|1>0", ""},
      {"a a\na b\na b\n", "", "a>a>b>b|b", ""},
      {"1 2\n2\t3\n3 4\n", "", "1>2|2>3|3>4|4", "space for a tab"},
      {"to\tfrom\na\tb\nb  c\nc\td\n", "", "b>a|a|c>b|d>c", "line 3"},
      {"to from\na\tb\nb\tc\n", "", "b>a|a|c>b", ""},
      {"a caf\xe9\n", "", "a>caf\xe9|caf\xe9", "not UTF-8"},
      {"a\tb\nb c\n", ",delimiter=tab", "a>b|b|b c", ""},
      {"a,b\n\"b c\"\n", "", "a>b|b|b c", ""},
      {"New York,b\nb,c\nSan Jose\n", "", "New York>b|b>c|c|San Jose", "one vertex"},
      {"a b,c\nd e\n", "", "a>b,c|b,c|d>e|e", "delimiter="},
      {"My graph\nfrom,to\na,b\n", "", "a>b|b", "line 2"},
      {"parent,child\na,b\nb,c\n", "", "a>b|b>c|c", ""},
      {"Child,Parent\na,b\n", "", "a>b|b", ""},
      {"boss,staff\na,b\nb,c\n", "", "boss>staff|staff|a>b|b>c|c", "header=yes"},
      {"3 2\n1 2\n2 3\n", "", "3>2|2>3|1>2", "counts the vertices"},
      {"source,target\nsource,a\n", "", "source>a|a", "header=no"},
      {"from,to\na,b\nfrom,to\nb,c\n", "", "a>b|b>c|c", "repeat the header"},
      {"% asym\n%% made by hand\na b\n", "", "a>b|b", ""},
      {"a b\n#b c\n", "", "a>b|b", "start with #"},
      {"\"\",\"u\",\"v\"\n\"1\",\"a\",\"b\"\n", "", "a>b|b", "rows' names"},
      {"\"u\" \"v\"\n\"1\" \"a\" \"b\"\n", "", "a>b|b", "rows' names"},
      {"# u\tv\na\tb\n", ",from=v,to=u", "b>a|a", ""},
      {"a b\nc", "", "a>b|b|c", "half an edge"},
      {"from,to,w\na,,1\nb,c,2\n", ",empty=skip", "b>c|c", "skipped 1"},
      {"c d\np q\n", ",header=no", "c>d|d|p>q|q", ""},
      {MTX "coordinate pattern general\n% c\n4 4 2\n1 2\n2 3\n", "", "1>2|2>3|3|4", ""},
      {MTX "coordinate real general\n3 3 1\n1\t2 0.5\n", ",from=2,to=1", "1|2>1|3", ""},
      {MTX "Coordinate integer symmetric\n2 2 2\n1 1 4\n2 1 5\n", "", "1>1>2|2>1", "both ways"},
      {MTX "coordinate pattern symmetric\n2 2 1\n2 1\n", ",from=1,to=2", "1|2>1", ""},
      {MTX "array real general\n2 2\n0\n0.0\n1.5\n0\n", "", "1>2|2", ""},
      {MTX "array real skew-symmetric\n3 3\n0\n0\n-1\n", "", "1|2>3|3>2", "both ways"},
      {"c tiny\np max 3 2\nn 1 s\na 1 2 7\nc more\na 2 3 9\n", "", "1>2|2>3|3", ""},
      {"p edge 3 1\ne 1 3\n", "", "1>3|2|3>1", "both ways"},
      {"graph_for_greach\n3\n0: 1 2 #\n1: 2#\n2: #\n", "", "0>1>2|1>2|2", ""},
      {"2\r\n0: #\r\n1: 0 #", "", "0|1>0", ""},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    const file_request request = request_for(cases[i].text, cases[i].with);
    dataset data = {0};
    fid_error error;
    expect_ok(graph_read(&request, &data, &error), &error);
    expect_graph(&data.input, cases[i].graph);
    expect_contains(data.notice, cases[i].notice);
    if (cases[i].notice[0] == '\0')
      assert_string_equal(data.notice, "");
    dataset_free(&data);
  }
}

TEST(bad_edge_lists_name_the_line_and_the_cause) {
  const char *const cases[][3] = {
      {"a b\nb c 3\n", "", "line 2: 3 fields where an edge has 2"},
      {"a,b\n,c\n", "", "line 2: column 1 is empty"},
      {"a,b,1\nc,,1\n", ",from=1,to=2", "line 2: column 2 is empty"},
      {"x,y\na,b\n", ",from=x,to=z", "unknown column 'z'"},
      {"root 1\n1 2\n", "", "line 1 could be a heading or data"},
      {"a b\n1 2\n", ",from=z", "unknown column 'z'"},
      {"a,\"b\nb,c\nc,d\"\n", "", "line 1: a name has a line break"},
      {"a,b\nb c\nc,d\n", "", "line 2: 'b c' lacks the delimiter"},
      {"a\tb\nb;c\nc\td\nd\te\n", "", "line 2: 'b;c' lacks the delimiter"},
      {"a\tb\nNew York\nSan Jose\ta\n", "", "line 2 may be an edge or a vertex"},
      {"a b\n", ",from=2", "both column 2"},
      {MTX "coordinate pattern general\n3 3 2\n1 2\n", "", "truncated: it has 1 entries"},
      {MTX "coordinate pattern general\n3 3 1\n0 2\n", "", "line 3: vertex 0 is outside"},
      {MTX "coordinate pattern general\n3 4 0\n", "", "3 by 4"},
      {"p sp 2 1\na 1 2 1\na 2 1 1\n", "", ": it has 2 edges where its header states 1"},
      {"graph_for_greach\n2\n0: 2 #\n1: #\n", "", "line 3: vertex 2 is outside the range 0..1"},
      {"graph_for_greach\n2\n0: #\n1: 0", "", "line 4: the file is truncated"},
      {"%%MatrixMarket_matrix coordinate\n2 2 1\n1 2\n", ",from=1,to=2",
       "line 1: expected a first line"},
      {MTX "coordinate real general\n30 30 1\n2 1", "", "line 3: the file is truncated"},
      {MTX "array real general\n2 2\n0 1\n0 0\n", "", "line 3: expected one value"},
      {MTX "array real general\n1 1\nx\n", "", "line 3: expected one value"},
      {"p cnf 3 1\n1 2 3 0\n", "", "not a graph"},
      {"# nothing\n", "", "no edges and no vertices"},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    const file_request request = request_for(cases[i][0], cases[i][1]);
    dataset data = {0};
    fid_error error;
    expect_error(graph_read(&request, &data, &error), FID_BAD_INPUT, &error, cases[i][2]);
    dataset_free(&data);
  }
}

TEST(names_stay_within_the_memory_limit) {
  name_table names = {.memory_limit = 4096};
  fid_error error;
  fid_status status = FID_OK;
  for (uint64_t i = 0, number; status == FID_OK; i++) {
    char name[32];
    snprintf(name, sizeof name, "v%u", (unsigned)i);
    status = name_table_add(&names, name, &number, &error);
    assert_true(status != FID_OK || number == i);
  }
  expect_error(status, FID_NO_MEMORY, &error, "memory limit");
  uint64_t number;
  assert_true(name_table_find(&names, "v100", &number) && number == 100);
  assert_false(name_table_find(&names, "v", &number));
  name_table_clear(&names);
}

static dataset written_and_read(const fid_input *graph) {
  file_request request = {.memory_limit = 1 << 24};
  snprintf(request.path, sizeof request.path, "%s/edges-XXXXXX", P_tmpdir);
  fclose(fdopen(mkstemp(request.path), "w"));
  dataset again = {0};
  fid_error error;
  expect_ok(edge_list_write(&request, graph, &error), &error);
  expect_ok(edge_list_read(&request, &again, &error), &error);
  remove(request.path);
  return again;
}

TEST(awkward_names_survive_writing) {
  const file_request request =
      request_for("\"#1\",\"a b\"\n\"a b\",\"say \"\"x,y\"\"\"\n\"p;q\",\n", "");
  dataset data = {0};
  fid_error error;
  expect_ok(edge_list_read(&request, &data, &error), &error);
  dataset again = written_and_read(&data.input);
  expect_graph(&again.input, "#1>a b|a b>say \"x,y\"|say \"x,y\"|p;q");
  dataset_free(&again);
  dataset_free(&data);
}

/* The file's names are the generator's numbers, and queries go by them. */
TEST(a_generated_graph_survives_writing) {
  dataset data = generate("poset", "random-digraph:degree=1", 60, 59, 1);
  dataset again = written_and_read(&data.input);
  assert_int_equal(again.input.n, 60);
  oracle before, after;
  fid_error error;
  expect_ok(oracle_open(&before, posets(), &data.input, &error), &error);
  expect_ok(oracle_open(&after, posets(), &again.input, &error), &error);
  const problem_op *op = problem_find_op(posets(), "reaches", &error);
  uint64_t vertex[60];
  bool handled;
  for (unsigned v = 0; v < 60; v++) {
    char name[16];
    snprintf(name, sizeof name, "%u", v);
    expect_ok(op->parse(&after, 0, name, &vertex[v], &handled, &error), &error);
    assert_true(handled);
  }
  for (uint64_t a = 0; a < 60; a++)
    for (uint64_t b = 0; b < 60; b++)
      assert_int_equal(op->answer(&before, (const uint64_t[]){a, b}).value,
                       op->answer(&after, (const uint64_t[]){vertex[a], vertex[b]}).value);
  expect_error(op->parse(&after, 0, "60", vertex, &handled, &error), FID_BAD_INPUT, &error,
               "no vertex '60'");
  oracle_close(&before);
  oracle_close(&after);
  dataset_free(&again);
  dataset_free(&data);
}

TEST(generators_give_the_edges_that_they_promise) {
  const struct {
    const char *spec;
    uint64_t fewest, most;
  } cases[] = {
      {"chain", 399, 399},
      {"antichain", 0, 0},
      {"three-layer:p=1", 40000, 40000},
      {"three-layer", 19500, 20500},
      {"layered:layers=4,p=1", 30000, 30000},
      {"layered:p=0", 0, 0},
      {"random-dag:degree=10", 3700, 4300},
      {"random-digraph:degree=2.5", 870, 1130},
  };
  for (size_t i = 0; i < FID_COUNT_OF(cases); i++) {
    dataset data = generate("poset", cases[i].spec, 400, 0, 1);
    assert_int_equal(data.input.n, 400);
    assert_in_range(data.input.value_count, cases[i].fewest, cases[i].most);
    dataset_free(&data);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(edge_lists_as_people_write_them),
      cmocka_unit_test(bad_edge_lists_name_the_line_and_the_cause),
      cmocka_unit_test(names_stay_within_the_memory_limit),
      cmocka_unit_test(awkward_names_survive_writing),
      cmocka_unit_test(a_generated_graph_survives_writing),
      cmocka_unit_test(generators_give_the_edges_that_they_promise),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
