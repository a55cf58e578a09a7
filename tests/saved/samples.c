#include "tests/saved/samples.h"

#include "common/suggest.h"
#include "structures/core/archive.h"

#define POWER(bits) ((UINT64_C(1) << (bits)) - 1)

const sample samples[] = {
    {"elias-fano", "elias-fano", "uniform", 600, POWER(32)},
    {"elias-fano-clustered", "elias-fano:t=5", "clustered:clusters=3", 2000, POWER(20)},
    {"elias-fano-non-keys", "elias-fano:store=non-keys", "uniform", 2700, 2999},
    {"gap-planes", "gap-planes", "uniform", 4500, POWER(20)},
    {"gap-planes-dense", "gap-planes:t=9", "uniform", 4500, 20000},
    {"shuffled-buckets", "shuffled-buckets", "uniform", 3000, POWER(32)},
    {"shuffled-buckets-narrow", "shuffled-buckets:t=8", "uniform", 5000, POWER(22)},
    {"shuffled-buckets-regions", "shuffled-buckets", "clustered:clusters=2,spread=1e5,outliers=40",
     3000, POWER(48)},
    {"shuffled-buckets-anchors", "shuffled-buckets", "clustered:clusters=2,spread=1e5,outliers=40",
     4300, POWER(34)},
    {"shuffled-buckets-ties", "shuffled-buckets:t=8", "strided:stride=1001,strays=0.005", 8800,
     POWER(26)},
    {"shuffled-buckets-plain", "shuffled-buckets", "clustered:clusters=2,spread=1e5,outliers=40",
     5000, 35068},
    {"liang-zhou", "liang-zhou:t=5", "uniform", 3000, POWER(24)},
    {"liang-zhou-nested", "liang-zhou:t=9,h=3", "clustered:clusters=2", 1500, POWER(32)},
    {"liang-zhou-tables", "liang-zhou:t=3,h=1,split=table", "uniform", 1000, POWER(20)},
    {"liang-zhou-deep", "liang-zhou:t=2", "zipf-gaps", 1100, POWER(51)},
    {"liang-zhou-dense", "liang-zhou:t=4,split=table", "strided:stride=1001,strays=0.005", 100,
     113},
    {"bitvector", "bitvector", "uniform", 20000, 69999},
    {"bitvector-10", "bitvector:t=10", "uniform", 3000, 9999},
    {"bitvector-11", "bitvector:t=11", "runs", 3000, 9999},
    {"bitvector-12", "bitvector:t=12", "uniform", 300, 19999},
    {"succincter", "succincter", "uniform", 4000, 40002},
    {"succincter-four-way", "succincter:t=2,leaf=8,branching=4,split=table", "runs", 3000, 20004},
    {"succincter-wide", "succincter:t=2,leaf=32", "uniform", 1000, 9998},
    {"hybrid", "hybrid", "runs:length=9", 9000, 69999},
    {"hybrid-plain", "hybrid:t=7", "uniform", 2500, 9999},
    {"hybrid-minority", "hybrid:t=6", "uniform", 9700, 9999},
    {"partitioned-runs", "partitioned:layout=parts", "runs:length=8", 3000, POWER(24)},
    {"partitioned-gaps", "partitioned:layout=parts,t=0", "zipf-gaps", 3000, POWER(40)},
    {"partitioned-bitmaps", "partitioned:layout=parts", "clustered:spread=2", 3000, POWER(30)},
    {"partitioned-strided", "partitioned", "strided:stride=1001,strays=0.005", 3000, POWER(32)},
    {"partitioned-whole", "partitioned:layout=elias-fano", "uniform", 600, POWER(20)},
    {"partitioned-learned", "partitioned:layout=parts,gaps=learned", "zipf-gaps", 3000, POWER(32)},
    {"partitioned-learned-whole", "partitioned:layout=gaps", "zipf-gaps", 3000, POWER(44)},
    {0},
};

sample_path sample_in(const char *folder, const sample *chosen) {
  sample_path path;
  snprintf(path.text, sizeof path.text, "%s/%s.fid", folder, chosen->name);
  return path;
}

fid_status sample_keys(const sample *chosen, dataset *keys, fid_error *error) {
  generator_spec source;
  *keys = (dataset){0};
  FID_TRY(generator_parse("set", chosen->dataset, &source, error));
  const generator_request request = {chosen->n, chosen->max_key, 1, UINT32_MAX, source.params};
  return source.generator->generate(&request, keys, error);
}

fid_status save_built_for(fid_isa isa, const char *spec, const fid_input *keys, const char *path,
                          fid_error *error) {
  fid_spec parsed;
  fid_structure *set;
  FID_TRY(fid_parse_spec(spec, &parsed, error));
  FID_TRY(fid_build(&parsed, keys, &(fid_options){.isa = isa, .memory_limit = UINT64_C(1) << 26},
                    &set, error));
  const fid_status status = fid_save(set, path, error);
  fid_free(set);
  return status;
}

static fid_status check_op(const fid_structure *set, const oracle *truth, const problem_op *op,
                           size_t draws, fid_error *error) {
  workload edges = {0}, drawn = {0};
  fid_status status = workload_edges(&edges, truth, op, error);
  if (status == FID_OK)
    status = workload_draw(&drawn, truth, op, op->list != NULL ? draws / 16 : draws, 1, error);
  if (status == FID_OK)
    status = verify_workload(set, &edges, VERIFY_ANSWERS, error);
  if (status == FID_OK)
    status = verify_workload(set, &drawn, VERIFY_ANSWERS | VERIFY_BATCH, error);
  workload_free(&edges);
  workload_free(&drawn);
  return status;
}

static fid_status check_opened(const fid_structure *set, const oracle *truth, size_t draws,
                               fid_error *error) {
  static const char *const ops[] = {"rank", "select", "select0", "pred", "succ", "member", "scan"};
  const fid_input *keys = truth->input;
  if (fid_key_count(set) != keys->n || fid_max_key(set) != keys->max_value)
    return FID_FAIL(error, FID_WRONG, "its n or U is wrong");
  for (size_t k = 0; k < FID_COUNT_OF(ops); k++)
    FID_TRY(check_op(set, truth, problem_find_op(truth->problem, ops[k], error), draws, error));
  return FID_OK;
}

fid_status check_saved(const char *path, const fid_input *keys, size_t draws, fid_error *error) {
  oracle truth;
  fid_status status = oracle_open(&truth, problem_find("set", error), keys, error);
  for (fid_isa isa = FID_PORTABLE; status == FID_OK && isa <= fid_best_isa(); isa++) {
    fid_structure *set;
    if ((status = fid_open_for(isa, path, 0, &set, error)) == FID_OK &&
        (status = check_opened(set, &truth, draws, error)) != FID_OK)
      fid_add_context(error, "%s, %s", path, fid_isa_name(isa));
    fid_free(set);
  }
  oracle_close(&truth);
  return status;
}

fid_status check_same_bytes(const char *path, const char *other, fid_error *error) {
  fid_structure *a, *b = NULL;
  fid_status status = fid_open(path, 0, &a, error);
  if (status == FID_OK && (status = fid_open(other, 0, &b, error)) == FID_OK &&
      (a->file_bytes != b->file_bytes || memcmp(a->file, b->file, a->file_bytes) != 0))
    status = FID_FAIL(error, FID_WRONG, "%.400s and %.400s differ", path, other);
  fid_free(a);
  fid_free(b);
  return status;
}
