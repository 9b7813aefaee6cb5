// How the machine calls back into what is not the same for every spec.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "runtime/native/action.hpp"
#include "runtime/native/token.hpp"

namespace lexgen::runtime {

/// The kind that a match gives, if it gives a token.
using Verdict = std::optional<std::uint32_t>;

/// The C++ code of a spec's actions, and the lexer whose members that is.
struct SpecCode {
  void* lexer;
  /// Gives `verdict` back if the code does not return.
  Verdict (*run)(void* lexer, std::uint32_t code, Verdict verdict);
};

using Listener = std::function<void(const RawToken&)>;

/// Is told of each action that the screener runs. `--scan` is one.
class Observer {
 public:
  virtual ~Observer() = default;
  /// `list` is that of the action's lists which applies.
  virtual void before_action(std::uint32_t index, const Action& list) = 0;
  virtual void after_action(bool is_token) = 0;
};

}  // namespace lexgen::runtime
