// Holds an exception back until the tokens before it have been handed out.
#pragma once

#include <exception>

namespace lexgen::runtime {

/// Calls `work`, and gives what it threw, if anything.
template <class Work>
std::exception_ptr failure_of(Work work) {
#ifdef __cpp_exceptions
  try {
    work();
  } catch (...) {
    // What cancels a thread cannot be held.
    if (!std::current_exception()) throw;
    return std::current_exception();
  }
#else
  work();
#endif
  return nullptr;
}

}  // namespace lexgen::runtime
