// Collects the faults of a parse that goes on after each of them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "lexgen/support/diagnostic.hpp"

namespace lexgen {

/// A fault that is met again, as in a definition that several rules use, is reported once.
class Reporter {
 public:
  explicit Reporter(Diagnostics& diagnostics) : diagnostics_(diagnostics) {}

  /// Throws SpecError once there are so many errors that the text is hardly a spec.
  void error(Span span, std::string message, std::vector<Note> notes = {});
  void warning(std::string_view name, Span span, std::string message, std::vector<Note> notes = {});

  /// The errors so far, with those that were met again.
  std::size_t error_count() const { return errors_met_; }

  /// While it is set, this note follows each error.
  void set_context(std::optional<Note> note) { context_ = std::move(note); }

 private:
  Diagnostics& diagnostics_;
  std::set<std::uint32_t> error_places_;
  std::set<std::pair<std::uint32_t, std::string>> warning_places_;
  std::size_t errors_met_ = 0;
  std::optional<Note> context_;
};

/// The message for a limit that was passed, such as "a repeat count is", 1000, "--max-repeat".
std::string over_limit(std::string_view subject, std::size_t limit, std::string_view flag);

}  // namespace lexgen
