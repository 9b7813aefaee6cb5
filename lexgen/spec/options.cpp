// The words of `%option`: switches, which each leading "no" turns round, and settings with a value.
#include "lexgen/spec/options.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "lexgen/support/ascii.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

using OptionFault = std::optional<std::string>;

struct Switch {
  std::string_view name;
  void (*apply)(Options&, bool on);
};

struct Setting {
  std::string_view name;
  OptionFault (*apply)(Options&, std::string_view value);
  bool is_native = false;
};

template <auto Member>
void set_shared(Options& options, bool on) {
  options.*Member = on;
}

template <auto Member>
void set_classic(Options& options, bool on) {
  options.classic.*Member = on;
}

template <void (*Apply)(Options&, bool)>
void opposite_of(Options& options, bool on) {
  Apply(options, !on);
}

template <LineInput Which>
void set_line_input(Options& options, bool on) {
  if (on) {
    options.classic.line_input = Which;
    options.classic.interactive = Which == LineInput::Always;
  } else if (options.classic.line_input == Which) {
    options.classic.line_input = LineInput::Terminals;
  }
}

void no_effect(Options& /*options*/, bool /*on*/) {}

/// `-Cfe` is still a request for speed.
void hint_small(Options& options, bool on) {
  if (on && options.engine_hint == EngineHint::None) options.engine_hint = EngineHint::Small;
}

void hint_fast(Options& options, bool on) {
  options.engine_hint = on ? EngineHint::Fast : EngineHint::None;
  options.classic.use_read = on;
}

void set_bison_locations(Options& options, bool on) {
  options.classic.bison_locations = on;
  if (on) options.classic.bison_bridge = true;
}

void set_lex_compat(Options& options, bool on) {
  options.lex_compat = on;
  if (on) options.classic.text_array = options.classic.count_lines = true;
}

void set_main(Options& options, bool on) {
  options.classic.main = on;
  if (on) options.classic.yywrap = false;
}

constexpr auto kSwitches = std::to_array<Switch>({
    {"7bit", no_effect},
    {"8bit", no_effect},
    {"align", no_effect},
    {"always-interactive", set_line_input<LineInput::Always>},
    {"ansi-definitions", no_effect},
    {"ansi-prototypes", no_effect},
    {"array", set_classic<&ClassicOptions::text_array>},
    {"backup", set_shared<&Options::backup_report>},
    {"batch", opposite_of<set_classic<&ClassicOptions::interactive>>},
    {"bison-bridge", set_classic<&ClassicOptions::bison_bridge>},
    {"bison-locations", set_bison_locations},
    {"c++", set_classic<&ClassicOptions::cplusplus>},
    {"case-insensitive", set_shared<&Options::caseless>},
    {"case-sensitive", opposite_of<set_shared<&Options::caseless>>},
    {"caseful", opposite_of<set_shared<&Options::caseless>>},
    {"caseless", set_shared<&Options::caseless>},
    {"debug", set_classic<&ClassicOptions::debug>},
    {"default", set_shared<&Options::default_rule>},
    {"ecs", hint_small},
    {"fast", hint_fast},
    {"full", hint_fast},
    {"hex", no_effect},
    {"interactive", set_classic<&ClassicOptions::interactive>},
    {"lex-compat", set_lex_compat},
    {"line", set_shared<&Options::line_directives>},
    {"main", set_main},
    {"meta-ecs", hint_small},
    {"never-interactive", set_line_input<LineInput::Never>},
    {"perf-report", no_effect},
    {"pointer", opposite_of<set_classic<&ClassicOptions::text_array>>},
    {"posix", set_shared<&Options::posix_compat>},
    {"posix-compat", set_shared<&Options::posix_compat>},
    {"read", set_classic<&ClassicOptions::use_read>},
    {"reentrant", set_classic<&ClassicOptions::reentrant>},
    {"reject", set_classic<&ClassicOptions::reject>},
    {"stack", set_classic<&ClassicOptions::condition_stack>},
    {"stdinit", set_classic<&ClassicOptions::stdinit>},
    {"stdout", set_shared<&Options::to_stdout>},
    {"trace", no_effect},
    {"unicode", set_shared<&Options::unicode>},
    {"unistd", set_classic<&ClassicOptions::unistd>},
    {"verbose", set_shared<&Options::verbose>},
    {"warn", set_shared<&Options::warnings>},
    {"yylineno", set_classic<&ClassicOptions::count_lines>},
    {"yymore", set_classic<&ClassicOptions::yymore>},
    {"yywrap", set_classic<&ClassicOptions::yywrap>},
});

constexpr auto kOmissibleFunctions = std::to_array<std::string_view>({
    "input",         "unput",          "yy_pop_state", "yy_push_state", "yy_scan_buffer",
    "yy_scan_bytes", "yy_scan_string", "yy_top_state", "yyalloc",       "yyfree",
    "yyget_column",  "yyget_debug",    "yyget_extra",  "yyget_in",      "yyget_leng",
    "yyget_lineno",  "yyget_lloc",     "yyget_lval",   "yyget_out",     "yyget_text",
    "yyrealloc",     "yyset_column",   "yyset_debug",  "yyset_extra",   "yyset_in",
    "yyset_lineno",  "yyset_lloc",     "yyset_lval",   "yyset_out",
});

constexpr auto kSerializedTableOptions =
    std::to_array<std::string_view>({"tables-file", "tables-verify"});

template <auto Member>
OptionFault set_file(Options& options, std::string_view value) {
  options.*Member = value;
  return {};
}

template <auto Member>
OptionFault set_type(Options& options, std::string_view value) {
  options.classic.*Member = value;
  return {};
}

OptionFault set_backup_file(Options& options, std::string_view value) {
  options.backup_report = true;
  options.backup_file = value;
  return {};
}

OptionFault set_prefix(Options& options, std::string_view value) {
  const auto in_name = [](char c) { return is_identifier_part(c) || c == '$'; };
  if (!std::ranges::all_of(value, in_name) || is_digit(value[0])) {
    return fmt::format("the prefix '{}' cannot begin a C identifier", value);
  }
  options.classic.prefix = value;
  return {};
}

/// `words` are in the order of the enumerators.
template <class Enum, std::size_t Count>
OptionFault choose_word(Enum& choice, std::string_view value,
                        const std::array<std::string_view, Count>& words) {
  if (const auto found = std::ranges::find(words, value); found != words.end()) {
    choice = static_cast<Enum>(found - words.begin());
    return {};
  }
  std::string list;
  for (const std::string_view word : words) list.append(list.empty() ? "" : ", ").append(word);
  return fmt::format("'{}' is not one of {}", value, list);
}

OptionFault set_engine(Options& options, std::string_view value) {
  return choose_word(options.engine, value,
                     std::to_array<std::string_view>({"auto", "table", "direct", "lanes"}));
}

OptionFault set_keywords(Options& options, std::string_view value) {
  return choose_word(options.keywords, value,
                     std::to_array<std::string_view>({"auto", "dfa", "screener"}));
}

OptionFault set_columns(Options& options, std::string_view value) {
  return choose_word(options.native.columns, value,
                     std::to_array<std::string_view>({"bytes", "characters", "utf16"}));
}

OptionFault set_tab(Options& options, std::string_view value) {
  constexpr std::uint32_t kWidestTab = 1000;
  std::uint32_t width = 0;
  const auto [stop, error] = std::from_chars(value.data(), value.data() + value.size(), width);
  if (stop != value.data() + value.size() || width == 0 || width > kWidestTab) {
    return fmt::format("'{}' is not a number from 1 to {}, as in tab=8", value, kWidestTab);
  }
  options.native.tab = options.native.indent_tab = width;
  return {};
}

OptionFault set_newline(Options& options, std::string_view value) {
  return choose_word(options.native.any_newline, value,
                     std::to_array<std::string_view>({"lf", "any"}));
}

OptionFault set_encoding(Options& options, std::string_view value) {
  return choose_word(options.native.detects_encoding, value,
                     std::to_array<std::string_view>({"none", "auto"}));
}

OptionFault set_case_folding(Options& options, std::string_view value) {
  return choose_word(options.native.folds_only_ascii, value,
                     std::to_array<std::string_view>({"simple", "ascii"}));
}

OptionFault set_ill_formed(Options& options, std::string_view value) {
  return choose_word(options.native.replaces_ill_formed, value,
                     std::to_array<std::string_view>({"error", "replace"}));
}

constexpr auto kSettings = std::to_array<Setting>({
    {"backup-file", set_backup_file},
    {"case-folding", set_case_folding, true},
    {"columns", set_columns, true},
    {"encoding", set_encoding, true},
    {"engine", set_engine},
    {"extra-type", set_type<&ClassicOptions::extra_type>},
    {"header", set_file<&Options::header_file>},
    {"header-file", set_file<&Options::header_file>},
    {"ill-formed", set_ill_formed, true},
    {"keywords", set_keywords},
    {"newline", set_newline, true},
    {"outfile", set_file<&Options::output_file>},
    {"prefix", set_prefix},
    {"tab", set_tab, true},
    {"yyclass", set_type<&ClassicOptions::yyclass>},
});

/// Returns whether `name` is a switch.
bool apply_switch(Options& options, std::string_view name) {
  bool on = true;
  for (; name.starts_with("no"); name.remove_prefix(2)) on = !on;
  if (const auto* found = std::ranges::find(kSwitches, name, &Switch::name);
      found != kSwitches.end()) {
    found->apply(options, on);
    return true;
  }
  if (std::ranges::count(kOmissibleFunctions, name) == 0) return false;
  std::erase(options.classic.omitted, name);
  if (!on) options.classic.omitted.emplace_back(name);
  return true;
}

}  // namespace

std::optional<std::string> apply_option(Options& options, std::string_view name,
                                        std::optional<std::string_view> value) {
  std::string word(name);
  std::ranges::transform(word, word.begin(), to_lower);
  if (std::ranges::count(kSerializedTableOptions, word) != 0) {
    return fmt::format("option '{}' needs serialized tables, which are out of lexgen's scope",
                       name);
  }
  if (const auto* found = std::ranges::find(kSettings, word, &Setting::name);
      found != kSettings.end()) {
    if (!value || value->empty()) return fmt::format("option '{}' needs a value", name);
    return found->apply(options, *value);
  }
  Options changed = options;
  if (!apply_switch(changed, word)) return fmt::format("unknown option '{}'", name);
  if (value) return fmt::format("option '{}' takes no value", name);
  options = std::move(changed);
  return {};
}

bool is_native_option(std::string_view name) {
  return std::ranges::any_of(kSettings, [&](const Setting& setting) {
    return setting.is_native && std::ranges::equal(name, setting.name, {}, to_lower);
  });
}

std::vector<std::string> option_names() {
  std::vector<std::string> names(kSerializedTableOptions.begin(), kSerializedTableOptions.end());
  const auto add_both_forms = [&](std::string_view name) {
    names.emplace_back(name);
    names.push_back(fmt::format("no{}", name));
  };
  for (const Setting& setting : kSettings) names.emplace_back(setting.name);
  for (const Switch& option : kSwitches) add_both_forms(option.name);
  for (const std::string_view function : kOmissibleFunctions) add_both_forms(function);
  return names;
}

}  // namespace lexgen
