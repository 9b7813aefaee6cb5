// Runs numbered jobs on several threads: a first part side by side, and a second part in order.
#pragma once

#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace lexgen::runtime {

class Relay {
 public:
  explicit Relay(std::size_t jobs) : jobs_(jobs) {}

  /// Calls `work` on this thread and on `threads` - 1 others. If one of the calls throws, the
  /// others stop at their next turn, and the exception comes out here.
  template <class Work>
  void run(unsigned threads, Work work) {
    std::vector<std::thread> helpers;
    guard([&] {
      while (helpers.size() + 1 < threads) helpers.emplace_back([&] { guard(work); });
      work();
    });
    for (std::thread& helper : helpers) helper.join();
    if (failure_) std::rethrow_exception(failure_);
  }

  /// For `work` to call: takes jobs until none is left, or `finish` returns false.
  template <class Prepare, class Finish>
  void take_jobs(Prepare prepare, Finish finish) {
    for (std::size_t job = next_job_++; job < jobs_; job = next_job_++) {
      prepare(job);
      if (!await(job)) return;
      pass_turn(finish(job) ? job + 1 : kStopped);
    }
  }

 private:
  static constexpr std::size_t kStopped = ~std::size_t{0};

  template <class Work>
  void guard(Work work) {
#ifdef __cpp_exceptions
    try {
      work();
    } catch (...) {
      pass_turn(kStopped);
      const std::lock_guard<std::mutex> lock(mutex_);
      if (!failure_) failure_ = std::current_exception();
    }
#else
    work();
#endif
  }

  /// A turn usually comes within microseconds, which is less than it takes to sleep and wake.
  bool await(std::size_t job) {
    constexpr int kTries = 200;
    for (int tries = 0; turn_ < job && tries < kTries; ++tries) std::this_thread::yield();
    if (turn_ < job) {
      std::unique_lock<std::mutex> lock(mutex_);
      turn_passed_.wait(lock, [&] { return turn_ >= job; });
    }
    return turn_ == job;
  }

  void pass_turn(std::size_t job) {
    const std::lock_guard<std::mutex> lock(mutex_);
    if (turn_ != kStopped) turn_ = job;
    turn_passed_.notify_all();
  }

  std::size_t jobs_;
  std::atomic<std::size_t> next_job_{0};
  std::atomic<std::size_t> turn_{0};
  std::mutex mutex_;
  std::condition_variable turn_passed_;
  std::exception_ptr failure_;
};

}  // namespace lexgen::runtime
