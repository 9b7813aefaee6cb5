// peek(n): takes tokens as next() would, and puts them back.
//
// Meanwhile those that wait are set aside, so an action finds the lexer just as if the parser had
// taken them. Only what frees text or values has to know of them, through InputStack::set_aside().
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <utility>

#include "runtime/native/machine/machine.hpp"

namespace lexgen::runtime {

/// It gives Kind::End rather than look past that.
inline RawToken look_ahead(Front& front, Machine& machine, SpecCode code, std::size_t places) {
  Pending& pending = front.pending;
  machine.queue.set_starved(false);
  if (!pending.empty() && !pending.has_failure()) {
    const RawToken nearest = pending[std::min(places, pending.size() - 1)].token;
    if (places < pending.size() || nearest.kind == 0) return nearest;
  }

  Pending passed;
  // If an exception waits, they are taken one by one, so that it is thrown in its turn.
  if (!pending.has_failure()) std::swap(passed, pending);
  RawToken token;
  machine.inputs.set_aside(&passed);
  const std::exception_ptr failure = failure_of([&] {
    do {
      const std::uint32_t mode_before = machine.queue.mode_after_given();
      token = machine.screener.next(code, Match::given_up(nullptr));
      if (!front.is_starved) passed.queue({token, mode_before});
    } while (passed.size() <= places && (token.kind != 0 || !pending.empty()));
  });
  machine.inputs.set_aside(nullptr);
  passed.queue_all(pending);  // What the last action has left behind.
  pending = std::move(passed);
  if (failure) std::rethrow_exception(failure);
  return token;
}

}  // namespace lexgen::runtime
