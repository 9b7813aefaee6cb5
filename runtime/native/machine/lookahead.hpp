// peek(n): takes tokens as next() would, and puts them back.
//
// Meanwhile those that wait are set aside, so an action finds the lexer just as if the parser had
// taken them. Only what frees text or values has to know of them, through InputStack::set_aside().
#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <utility>

#include "runtime/native/machine/machine.hpp"

namespace lexgen::runtime {

/// It gives Kind::End rather than look past that.
inline RawToken look_ahead(Front& front, Machine& machine, SpecCode code, std::size_t places) {
  Pending& pending = front.pending;
  if (pending.has_failure()) return pending.take();
  machine.queue.set_starved(false);
  if (const std::size_t size = pending.size(); size != 0) {
    const RawToken nearest = pending[places < size ? places : size - 1].token;
    if (places < size || nearest.kind == 0) return nearest;
  }

  Pending passed;
  RawToken token;
  machine.inputs.set_aside(&passed);
  std::swap(passed, pending);
  const std::exception_ptr failure = failure_of([&] {
    do {
      const std::uint32_t mode_before = machine.queue.mode_after_given();
      token = machine.screener.next(code, Match::given_up(nullptr));
      if (!front.is_starved) passed.queue({token, mode_before});
    } while (passed.size() <= places && (token.kind != 0 || !pending.empty()));
  });
  machine.inputs.set_aside(nullptr);
  std::swap(passed, pending);

  // The last action may have left some behind.
  for (std::size_t i = 0; i < passed.size(); ++i) pending.queue(passed[i]);
  if (passed.has_failure()) pending.hold(passed.failure());
  if (failure) std::rethrow_exception(failure);
  return token;
}

}  // namespace lexgen::runtime
