#include "lexgen/cli/terminal.hpp"

#include <cstdlib>
#include <iostream>

#include "lexgen/cli/system.hpp"
#include "lexgen/support/render.hpp"

namespace lexgen::cli {
namespace {

using namespace std::chrono_literals;

constexpr std::string_view kEraseLine = "\r\033[K";

std::string_view environment_value(const char* name) {
  const char* const value = std::getenv(name);
  return value == nullptr ? "" : value;
}

}  // namespace

Terminal::Terminal()
    : is_terminal_(is_terminal(kStandardError) && environment_value("TERM") != "dumb"),
      next_progress_(std::chrono::steady_clock::now() + 500ms) {}

void Terminal::report(const Diagnostics& diagnostics, const Source& source, Format format) {
  clear_progress();
  const Colour colour{is_terminal_ && environment_value("NO_COLOR").empty()};
  for (const Diagnostic& diagnostic : diagnostics) {
    std::cerr << (format == Format::Json ? render_json(diagnostic, source)
                                         : render_text(diagnostic, source, colour));
  }
}

void Terminal::say(std::string_view label, std::string_view message) {
  clear_progress();
  std::cerr << "lexgen: " << label << ": " << message << '\n';
}

void Terminal::show_progress(std::string_view text) {
  if (!is_terminal_ || std::chrono::steady_clock::now() < next_progress_) return;
  next_progress_ = std::chrono::steady_clock::now() + 100ms;
  has_progress_ = true;
  std::cerr << std::string(kEraseLine).append("lexgen: ").append(text);
}

void Terminal::clear_progress() {
  if (has_progress_) std::cerr << kEraseLine;
  has_progress_ = false;
}

}  // namespace lexgen::cli
