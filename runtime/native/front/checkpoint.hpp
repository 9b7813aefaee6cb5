// What save() and scan_state() give. Only the lexer looks inside.
#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "runtime/native/front/direct.hpp"

namespace lexgen::runtime {

/// A string, because it holds a few without the heap.
using ConditionStack = std::u16string;

enum class Stage : std::uint8_t {
  Open,
  Ended  ///< Its <<EOF>> rule has had its turn, or an error has cut it off.
};

/// A place in an input in memory, with the conditions and the tokens that wait there.
template <class Token>
class BasicCheckpoint {
  template <class, class>
  friend class Machine;

  std::size_t lexer_ = 0;  ///< No lexer has this number.
  std::uint64_t input_ = 0;
  Position place_;
  std::shared_ptr<const decltype(Token::kind)> last_kind_;  ///< As Screener::kind_to_come().
  Stage stage_ = Stage::Open;
  std::optional<std::uint64_t> open_token_;
  ConditionStack stack_;
  std::size_t line_mark_ = 0;
  std::exception_ptr failure_;
  std::vector<Token> tokens_;
  std::string texts_;  ///< Of the tokens' values, which release_strings() may free.
};

/// All that decides how the text from some place on is scanned.
class ScanState {
 public:
  friend bool operator==(const ScanState& a, const ScanState& b) {
    return a.mode_ == b.mode_ && a.starts_line_ == b.starts_line_ && a.stack_ == b.stack_;
  }
  friend bool operator!=(const ScanState& a, const ScanState& b) { return !(a == b); }

 private:
  template <class, class>
  friend class Machine;

  std::uint32_t mode_ = 0;
  bool starts_line_ = true;
  ConditionStack stack_;
};

}  // namespace lexgen::runtime
