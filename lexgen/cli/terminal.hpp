// What goes to standard error: diagnostics, other messages, and a line of progress.
#pragma once

#include <chrono>
#include <string_view>

#include "lexgen/inspect/request.hpp"
#include "lexgen/support/diagnostic.hpp"

namespace lexgen::cli {

class Terminal {
 public:
  Terminal();
  Terminal(const Terminal&) = delete;
  Terminal& operator=(const Terminal&) = delete;
  ~Terminal() { clear_progress(); }

  void report(const Diagnostics& diagnostics, const Source& source, Format format);

  /// `lexgen: LABEL: message`, for what has no place in a spec.
  void say(std::string_view label, std::string_view message);

  /// Overwrites the last such line. It shows only on a terminal, and not in a short run.
  void show_progress(std::string_view text);
  void clear_progress();

 private:
  bool is_terminal_;
  bool has_progress_ = false;
  std::chrono::steady_clock::time_point next_progress_;
};

}  // namespace lexgen::cli
