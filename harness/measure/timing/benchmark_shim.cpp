#include "harness/measure/timing/benchmark_shim.h"

#include <algorithm>
#include <benchmark/benchmark.h>
#include <chrono>
#include <cmath>
#include <exception>
#include <vector>

namespace {

using wall_clock = std::chrono::steady_clock;

/* One sample: what its threads note as they run, and the reporter that takes its time. */
class sample final : public benchmark::BenchmarkReporter {
public:
  explicit sample(const benchmark_job *job)
      : job_(job), starts_(job->threads), ends_(job->threads) {}

  void run(benchmark::State &state) {
    const auto thread = static_cast<size_t>(state.thread_index());
    job_->enter(job_->context, thread);
    if (job_->run_timed == nullptr)
      return run_batches(state, thread);
    while (state.KeepRunning())
      state.SetIterationTime(job_->run_timed(job_->context));
  }

  bool ReportContext(const Context &) override { return true; }

  void ReportRuns(const std::vector<Run> &runs) override {
    for (const Run &run : runs)
      if (run.run_type == Run::RT_Iteration)
        seconds_ =
            job_->run_timed != nullptr ? run.real_accumulated_time : run.cpu_accumulated_time;
  }

  benchmark_result result() const {
    const auto queries = static_cast<double>(job_->threads * job_->batches * job_->batch_size);
    const std::chrono::duration<double> span = *std::max_element(ends_.begin(), ends_.end()) -
                                               *std::min_element(starts_.begin(), starts_.end());
    return {1e9 * seconds_ / queries, cycles_ / queries,
            span.count() > 0 ? queries / span.count() : std::nan("")};
  }

private:
  /* The first call of KeepRunningBatch waits for all threads to arrive, and so does the last. */
  void run_batches(benchmark::State &state, size_t thread) {
    uint64_t before = 0, after = 0, done = 0;
    const bool counting = job_->read_cycles != nullptr && job_->read_cycles(job_->context, &before);
    while (state.KeepRunningBatch(static_cast<benchmark::IterationCount>(job_->batch_size))) {
      if (done == 0)
        starts_[thread] = wall_clock::now();
      job_->run_batch(job_->context, thread);
      if (++done == job_->batches)
        ends_[thread] = wall_clock::now();
    }
    if (counting && job_->read_cycles(job_->context, &after))
      cycles_ = static_cast<double>(after - before);
  }

  const benchmark_job *job_;
  std::vector<wall_clock::time_point> starts_, ends_;
  double seconds_ = std::nan(""), cycles_ = std::nan("");
};

sample *current;

void run_current(benchmark::State &state) {
  current->run(state);
}

} // namespace

fid_status benchmark_run(const benchmark_job *job, benchmark_result *result, fid_error *error) {
  try {
    sample taken(job);
    current = &taken;
    benchmark::ClearRegisteredBenchmarks();
    auto *registered = benchmark::RegisterBenchmark("case", run_current);
    registered->Repetitions(1)
        ->Threads(static_cast<int>(job->threads))
        ->Iterations(static_cast<benchmark::IterationCount>(job->batches * job->batch_size));
    if (job->run_timed != nullptr)
      registered->UseManualTime();
    benchmark::RunSpecifiedBenchmarks(&taken, "all");
    current = nullptr;
    *result = taken.result();
    return !std::isnan(result->ns) ? FID_OK
                                   : FID_FAIL(error, FID_FAILED, "Google Benchmark gave no time");
  } catch (const std::exception &cause) {
    current = nullptr;
    return FID_FAIL(error, FID_FAILED, "Google Benchmark: %s", cause.what());
  }
}
