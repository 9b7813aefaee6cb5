// What the library has to say about a spec. It prints nothing itself.
#pragma once

#include <algorithm>
#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "lexgen/support/source.hpp"

namespace lexgen {

enum class Severity : std::uint8_t { Warning, Error };

struct Note {
  std::string message;
  std::optional<Span> span = {};
};

struct Diagnostic {
  Severity severity = Severity::Error;
  Span span;
  std::string message;
  std::string warning_name = {};  ///< The NAME of -WNAME; empty for an error.
  std::vector<Note> notes = {};
};

using Diagnostics = std::vector<Diagnostic>;

inline bool has_errors(const Diagnostics& diagnostics) {
  return std::any_of(diagnostics.begin(), diagnostics.end(),
                     [](const Diagnostic& each) { return each.severity == Severity::Error; });
}

/// A fault after which a stage cannot go on, such as a limit that was passed.
class SpecError : public std::exception {
 public:
  explicit SpecError(Diagnostic diagnostic) : diagnostic_(std::move(diagnostic)) {}
  SpecError(Span span, std::string message)
      : diagnostic_{Severity::Error, span, std::move(message)} {}

  const Diagnostic& diagnostic() const { return diagnostic_; }
  const char* what() const noexcept override { return diagnostic_.message.c_str(); }

 private:
  Diagnostic diagnostic_;
};

}  // namespace lexgen
