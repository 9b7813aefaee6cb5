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

/// What flex's table flags ask of Engine::Auto: `-Cem` is Small, `-Cf` and `-CF` are Fast.
enum class EngineHint : std::uint8_t { None, Small, Fast };

/// Which inputs a classic C scanner reads a line at a time.
enum class LineInput : std::uint8_t { Terminals, Always, Never };

/// What a column counts. Auto is characters under `%option unicode`, and else bytes.
enum class ColumnUnit : std::uint8_t { Bytes, Characters, Utf16, Auto };

/// The settings that mean nothing to a classic spec.
struct NativeOptions {
  ColumnUnit columns = ColumnUnit::Auto;
  std::uint32_t tab = 1;             ///< The distance between tab stops.
  std::uint32_t indent_tab = 8;      ///< The same for `indent`. `tab=` sets both.
  bool any_newline = false;          ///< `newline=any`
  bool detects_encoding = false;     ///< `encoding=auto`
  bool folds_only_ascii = false;     ///< `case-folding=ascii`
  bool replaces_ill_formed = false;  ///< `ill-formed=replace`
};

/// The settings that mean nothing to a native spec.
struct ClassicOptions {
  bool reentrant = false;
  bool cplusplus = false;
  bool bison_bridge = false;
  bool bison_locations = false;
  bool text_array = false;  ///< `%array`, as against `%pointer`.
  bool count_lines = false;
  bool condition_stack = false;
  bool debug = false;
  bool main = false;
  bool yywrap = true;
  bool stdinit = false;
  bool unistd = true;
  bool use_read = false;            ///< Input comes from read(), not from stdio.
  std::optional<bool> interactive;  ///< Unset: on, unless the hint is Fast.
  LineInput line_input = LineInput::Terminals;
  std::optional<bool> reject;  ///< Unset: whether the spec's code names REJECT.
  std::optional<bool> yymore;  ///< Unset: whether it names yymore.
  std::string prefix = "yy";
  std::string yyclass;
  std::string extra_type;
  std::vector<std::string> omitted;  ///< The NAME of each `noNAME` that leaves out a function.
  std::vector<std::string> macros;   ///< Of `-D`: NAME or NAME=VALUE.
};

struct Options {
  Engine engine = Engine::Auto;
  EngineHint engine_hint = EngineHint::None;
  KeywordPlacement keywords = KeywordPlacement::Auto;
  bool unicode = false;
  bool caseless = false;
  bool lex_compat = false;
  bool posix_compat = false;
  bool default_rule = true;  ///< Off: unmatched input is fatal in a classic scanner.
  bool line_directives = true;
  bool warnings = true;
  bool verbose = false;        ///< Statistics go to standard error.
  bool backup_report = false;  ///< The states that back up are listed in `backup_file`.
  bool to_stdout = false;
  std::string output_file;
  std::string header_file;
  std::string backup_file = "lex.backup";
  NativeOptions native;

  /// Whether a native scanner passes over a byte-order mark at the start of an input.
  bool skips_mark() const { return unicode || native.detects_encoding; }
  ClassicOptions classic;
};

/// Applies one word of a `%option` line, with its value if it has one. Returns what is wrong.
std::optional<std::string> apply_option(Options& options, std::string_view name,
                                        std::optional<std::string_view> value);

/// Whether the option sets one of NativeOptions.
bool is_native_option(std::string_view name);

/// Every name that apply_option() knows.
std::vector<std::string> option_names();

}  // namespace lexgen
