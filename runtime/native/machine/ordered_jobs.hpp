// Runs numbered jobs on several threads: a first part side by side, and a second part in order.
#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <exception>
#include <vector>

// Some standard libraries have no threads, such as WASI's, and that of MinGW with win32 threads
// before GCC 13. There it may be an error to include these.
#if (!defined(__GLIBCXX__) || defined(_GLIBCXX_HAS_GTHREADS)) && \
    !defined(_LIBCPP_HAS_NO_THREADS) && (!defined(_LIBCPP_HAS_THREADS) || _LIBCPP_HAS_THREADS)
#include <condition_variable>
#include <mutex>
#include <thread>
#endif

#include "runtime/native/failure.hpp"

#if (defined(__GLIBCXX__) && !defined(_GLIBCXX_HAS_GTHREADS)) || \
    defined(_LIBCPP_HAS_NO_THREADS) || (defined(_LIBCPP_HAS_THREADS) && !_LIBCPP_HAS_THREADS)

namespace lexgen::runtime {

/// As the one below, but the caller's thread does each job in its turn.
class OrderedJobs {
 public:
  static constexpr std::size_t kSlots = 1;

  explicit OrderedJobs(std::size_t jobs) : jobs_(jobs) {}

  template <class Work>
  void run(unsigned /*threads*/, Work work) {
    work(std::size_t{0});
  }

  void halt() { jobs_ = 0; }

  template <class Prepare, class Finish>
  void take_jobs(Prepare prepare, Finish finish) {
    for (std::size_t job = 0; job < jobs_; ++job) {
      prepare(job, 0);
      if (!finish(job, 0)) halt();
    }
  }

 private:
  std::size_t jobs_;
};

}  // namespace lexgen::runtime

#else

namespace lexgen::runtime {

class OrderedJobs {
 public:
  static constexpr std::size_t kSlots = 2;

  explicit OrderedJobs(std::size_t jobs) : jobs_(jobs) {}

  /// Calls work(number) on this thread and on `threads` - 1 others. If one of the calls throws, the
  /// others stop at their next turn, and the exception comes out here.
  template <class Work>
  void run(unsigned threads, Work work) {
    std::vector<std::thread> helpers;
    guard([&] {
      while (helpers.size() + 1 < threads) {
        helpers.emplace_back([&, number = helpers.size() + 1] { guard([&] { work(number); }); });
      }
      work(std::size_t{0});
    });
    for (std::thread& helper : helpers) helper.join();
    if (failure_) std::rethrow_exception(failure_);
  }

  /// For the thread whose turn it is: no job is prepared from now on, or finished after its own.
  void halt() {
    pass_turn(kStopped);
    while (preparing_ != 0) std::this_thread::yield();
  }

  /// For `work` to call: takes jobs until none is left, or `finish` returns false. Rather than wait
  /// for its turn it prepares one more, so both functions are told which of two slots the job has.
  template <class Prepare, class Finish>
  void take_jobs(Prepare prepare, Finish finish) {
    std::array<std::size_t, kSlots> jobs = {};
    for (std::size_t oldest = 0, held = 0;; oldest = --held == 0 ? 0 : 1 - oldest) {
      while (held == 0 || (held < kSlots && turn_ < jobs[oldest])) {
        const std::size_t slot = (oldest + held) % kSlots;
        jobs[slot] = next_job_++;
        if (jobs[slot] >= jobs_) break;
        const Counted is_preparing(preparing_);
        if (turn_ == kStopped) return;
        prepare(jobs[slot], slot);
        ++held;
      }
      if (held == 0 || !await(jobs[oldest])) return;
      pass_turn(finish(jobs[oldest], oldest) ? jobs[oldest] + 1 : kStopped);
    }
  }

 private:
  static constexpr std::size_t kStopped = ~std::size_t{0};

  class Counted {
   public:
    explicit Counted(std::atomic<std::size_t>& count) : count_(count) { ++count_; }
    Counted(const Counted&) = delete;
    Counted& operator=(const Counted&) = delete;
    ~Counted() { --count_; }

   private:
    std::atomic<std::size_t>& count_;
  };

  template <class Work>
  void guard(Work work) {
    const std::exception_ptr failure = failure_of(work);
    if (!failure) return;
    pass_turn(kStopped);
    const std::lock_guard<std::mutex> lock(mutex_);
    if (!failure_) failure_ = failure;
  }

  /// A turn usually comes within microseconds, which is less than it takes to sleep and wake.
  bool await(std::size_t job) {
    constexpr int kLooks = 4096;
    constexpr int kYields = 200;
    for (int tries = 0; turn_ < job && tries < kLooks + kYields; ++tries) {
      if (tries >= kLooks) std::this_thread::yield();
    }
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
  std::atomic<std::size_t> preparing_{0};
  std::mutex mutex_;
  std::condition_variable turn_passed_;
  std::exception_ptr failure_;
};

}  // namespace lexgen::runtime

#endif
