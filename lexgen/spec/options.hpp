// The settings that `%option` lines and command-line flags share.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lexgen {

enum class Engine : std::uint8_t { Auto, Table, Direct, Lanes };
enum class KeywordPlacement : std::uint8_t { Auto, Dfa, Screener };

struct Options {
  Engine engine = Engine::Auto;
  KeywordPlacement keywords = KeywordPlacement::Auto;
  bool unicode = false;
  bool caseless = false;
  bool lex_compat = false;
  bool posix_compat = false;
  bool default_rule = true;  ///< Off: unmatched input is fatal in a classic scanner.
  bool line_directives = true;
  bool warnings = true;
  bool to_stdout = false;
  std::string output_file;
  std::string header_file;
};

/// Applies one word of a `%option` line, with its value if it has one. Returns what is wrong.
std::optional<std::string> apply_option(Options& options, std::string_view name,
                                        std::optional<std::string_view> value);

/// Every name that apply_option() knows.
std::vector<std::string> option_names();

}  // namespace lexgen
