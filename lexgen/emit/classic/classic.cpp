// The order of a classic scanner's parts. Specs rely on it: their code in section 1 sees the
// macros that flex defines before that code, and can override those that flex defines after it.
#include "lexgen/emit/classic/classic.hpp"

#include <algorithm>
#include <set>
#include <vector>

#include "lexgen/emit/classic/classic_actions.hpp"
#include "lexgen/emit/classic/classic_runtime.hpp"
#include "lexgen/emit/classic/terminal_echo.hpp"
#include "lexgen/emit/code_writer.hpp"
#include "lexgen/emit/direct_code.hpp"
#include "lexgen/emit/table_code.hpp"
#include "lexgen/regex/unicode.hpp"
#include "lexgen/spec/user_code.hpp"
#include "lexgen/support/diagnostic.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/tables/packed/width.hpp"

namespace lexgen {
namespace {

void check_classic_options(const Spec& spec) {
  const ClassicOptions& options = spec.options.classic;
  const auto refuse = [&](bool is_wrong, std::string_view option, std::string message) {
    if (!is_wrong) return;
    const std::size_t at = spec.source.text().find(option);
    const auto begin = static_cast<std::uint32_t>(at == std::string_view::npos ? 0 : at);
    throw SpecError({begin, begin}, std::move(message));
  };
  refuse(options.cplusplus && options.reentrant, "reentrant",
         "options 'c++' and 'reentrant' exclude each other; a yyFlexLexer is always reentrant");
  refuse(options.cplusplus && options.bison_bridge, "bison-",
         "option 'bison-bridge' is for C scanners; with 'c++', define YY_DECL instead");
  refuse(!options.cplusplus && !options.yyclass.empty(), "yyclass",
         "option 'yyclass' needs option 'c++'");
  refuse(options.main && options.bison_bridge, "main",
         "option 'main' cannot call a yylex() that takes yylval");
}

/// The public names, and what the prefix makes of them.
WordMap prefixed_names(const ClassicOptions& options) {
  std::vector<std::string> stems = {"alloc", "realloc", "free"};
  if (options.cplusplus) {
    stems.emplace_back("FlexLexer");
  } else {
    stems.insert(stems.end(), {"lex", "lex_init", "lex_init_extra", "lex_destroy", "restart",
                               "wrap", "get_text", "get_leng"});
    stems.insert(stems.end(), {"_create_buffer", "_delete_buffer", "_flush_buffer", "_init_buffer",
                               "_switch_to_buffer", "_load_buffer_state", "push_buffer_state",
                               "pop_buffer_state", "ensure_buffer_stack", "_scan_buffer",
                               "_scan_bytes", "_scan_string"});
    for (const std::string variable :
         {"in", "out", "lineno", "column", "debug", "extra", "lval", "lloc"}) {
      stems.insert(stems.end(), {"get_" + variable, "set_" + variable});
    }
    if (!options.reentrant) {
      stems.insert(stems.end(), {"text", "leng", "in", "out", "lineno", "_flex_debug"});
    }
  }
  WordMap names;
  if (options.prefix == "yy") return names;
  for (const std::string& stem : stems) names["yy" + stem] = options.prefix + stem;
  return names;
}

class ClassicWriter {
 public:
  ClassicWriter(const Spec& spec, const Scanner& scanner, std::string_view file_name)
      : spec_(spec),
        options_(spec.options.classic),
        scanner_(scanner),
        runtime_(spec, scanner),
        out_(spec, file_name) {}

  std::string scanner() {
    write_opening();
    write_prefix_macros();
    write_early_declarations();
    write_user_code(spec_.code.prologue);
    write_late_declarations();
    if (options_.cplusplus) out_.line("namespace {{\nnamespace yy_machinery {{\n");
    write_machinery();
    if (options_.cplusplus) out_.line("}}  // namespace yy_machinery\n}}  // namespace\n");
    // The conditions come late, so that their names do not meet those of the machinery.
    if (runtime_.has("ECHO_IS_CONDITION")) out_.line("#undef ECHO");
    write_conditions();
    out_.blank_line();
    if (runtime_.has("STACK")) copy({"matching/conditions.h"});
    write_yylex();
    copy({"interface/hooks.h", "interface/optional.h", "interface/allocators.h",
          options_.cplusplus ? "cxx/lexer_class.h" : "interface/accessors.h"});
    if (options_.main) copy({"interface/main.h"});
    if (spec_.code.epilogue) out_.user_code(*spec_.code.epilogue);
    return out_.take();
  }

  /// The prefix is spelled out, so that a file can include the headers of many scanners.
  std::string header() {
    const WordMap names = prefixed_names(options_);
    out_.line("#ifndef {0}HEADER_H\n#define {0}HEADER_H 1", options_.prefix);
    out_.line("#define {}IN_HEADER 1\n", options_.prefix);
    write_opening();
    if (options_.cplusplus && !names.empty()) {
      out_.line("#undef yyFlexLexer\n#define yyFlexLexer {}FlexLexer\n", options_.prefix);
    }
    out_.verbatim(replace_words(
        runtime_.text("interface/types.h") + runtime_.text("interface/sizes.h"), names));
    out_.line("#ifdef YY_HEADER_EXPORT_START_CONDITIONS");
    write_conditions();
    out_.line("#endif\n");
    if (!options_.extra_type.empty()) {
      out_.line("#ifndef YY_EXTRA_TYPE\n#define YY_EXTRA_TYPE {}\n#endif\n", options_.extra_type);
    }
    out_.verbatim(replace_words(runtime_.text("interface/prototypes.h"), names));
    out_.line("#undef {}IN_HEADER\n#endif", options_.prefix);
    return out_.take();
  }

 private:
  void copy(std::initializer_list<std::string_view> files) {
    for (const std::string_view file : files) out_.verbatim(runtime_.text(file));
  }

  void write_user_code(const std::vector<Span>& pieces) {
    for (const Span piece : pieces) out_.user_code(piece);
    out_.blank_line();
  }

  void write_opening() {
    out_.line("/* Made by lexgen {} from {}; edit that file instead. */", LEXGEN_VERSION,
              spec_name_comment(spec_));
    if (spec_.options.unicode && !unicode_version().empty()) {
      out_.line("/* Unicode {} */", unicode_version());
    }
    for (const std::string& macro : options_.macros) {
      const std::size_t equals = macro.find('=');
      out_.line("#define {} {}", macro.substr(0, equals),
                equals == std::string::npos ? "1" : macro.substr(equals + 1));
    }
    write_user_code(spec_.code.top);
  }

  void write_prefix_macros() {
    for (const auto& [name, prefixed] : prefixed_names(options_)) {
      out_.line("#ifndef {0}\n#define {0} {1}\n#endif", name, prefixed);
    }
    out_.blank_line();
  }

  void write_early_declarations() {
    copy({"interface/types.h"});
    out_.line("#define YY_NUM_RULES {}", spec_.rules.size() + 1);
    if (options_.debug) out_.line("#ifndef FLEX_DEBUG\n#define FLEX_DEBUG\n#endif");
    if (options_.stdinit) out_.line("#define YY_STDINIT");
    if (spec_.options.lex_compat) out_.line("#define YY_FLEX_LEX_COMPAT");
    if (options_.cplusplus) {
      // Its header would declare the class a second time.
      out_.line("#define {}HEADER_H 1", options_.prefix);
      if (options_.interactive.value_or(spec_.options.engine_hint != EngineHint::Fast)) {
        out_.line("#define YY_INTERACTIVE");
      }
      if (!options_.yyclass.empty()) out_.line("#define YY_DECL int {}::yylex()", options_.yyclass);
    } else if (!options_.yywrap) {
      out_.line("#define YY_SKIP_YYWRAP\n#define {}wrap({}) 1", options_.prefix,
                options_.reentrant ? "yyscanner" : "");
    }
    out_.blank_line();
    copy({"interface/macros.h"});
    if (runtime_.has("PLAIN")) copy({"interface/globals.h"});
    if (options_.cplusplus) copy({"cxx/stubs.h"});
    if (!chooses_a_size()) copy({"interface/sizes.h"});
  }

  /// If so, the defaults must come after the spec's code, or else its definition would clash.
  bool chooses_a_size() const {
    return std::ranges::any_of(spec_.code.prologue, [&](Span span) {
      const std::string_view code = spec_.source.text(span);
      return find_directive(code, "define", "YY_BUF_SIZE") ||
             find_directive(code, "define", "YYLMAX");
    });
  }

  void write_conditions() {
    for (std::size_t i = 0; i < spec_.conditions.size(); ++i) {
      out_.line("#define {} {}", spec_.conditions[i].name, i);
    }
  }

  /// If so, it may be static, and in C++ a second declaration with C's linkage would clash.
  bool declares_yywrap() const {
    std::string code;
    for (const auto* pieces : {&spec_.code.top, &spec_.code.prologue}) {
      for (const Span piece : *pieces) code.append(spec_.source.text(piece)).push_back('\n');
    }
    return declares_function(code, "yywrap") || declares_function(code, options_.prefix + "wrap");
  }

  void write_late_declarations() {
    if (declares_yywrap()) out_.line("#undef YY_SKIP_YYWRAP\n#define YY_SKIP_YYWRAP\n");
    if (!options_.extra_type.empty()) {
      out_.line("#undef YY_EXTRA_TYPE\n#define YY_EXTRA_TYPE {}\n", options_.extra_type);
    }
    copy({"interface/sizes.h", "interface/prototypes.h", "interface/defaults.h"});
  }

  void write_machinery() {
    copy({"state.h", "buffers/resize.h", "buffers/window.h", "buffers/files.h", "buffers/buffers.h",
          "buffers/refill.h"});
    write_tables(out_, scanner_, "static const");
    write_classic_tables();
    write_direct_engine();
    copy({"matching/tokens.h"});
    if (options_.count_lines) copy({"matching/lines.h"});
    copy({"matching/push_back.h"});
    if (spec_.uses_reject) copy({"matching/reject.h"});
    if (!options_.cplusplus) copy({"buffers/scan_memory.h"});
    copy({"interface/lifetime.h"});
  }

  void write_direct_engine() {
    copy({"matching/automaton.h"});
    out_.line("/* Returns a rule, or 0 to leave a token to yy_longest_match. */");
    out_.line(
        "static YY_ALWAYS_INLINE uint32_t yy_direct(uint32_t yy_condition, int yy_at_line_start,");
    out_.line("    const unsigned char** yy_begin, const unsigned char** yy_end,");
    out_.open("    const unsigned char* yy_limit, int yy_is_last) {{");
    write_direct_body(
        out_, spec_, scanner_,
        [](RuleId rule) { return DirectExit{.result = std::to_string(number(rule))}; }, 0);
    out_.close();
    out_.blank_line();
    if (!runtime_.has("CODED_RULES")) return;
    std::set<RuleId> rules;
    for (const auto& [state, code] : scanner_.direct.states) {
      rules.insert(scanner_.minimal.winner(state));
    }
    rules.erase(RuleId::None);
    std::string list = "#define YY_FOR_EACH_CODED_RULE(use)";
    for (std::size_t count = 0; const RuleId rule : rules) {
      list += fmt::format("{} use({})", count++ % 8 == 0 ? " \\\n " : "", number(rule));
    }
    out_.line("{}\n", list);
  }

  void write_array(std::string_view name, const std::vector<std::uint32_t>& values) {
    out_.array(fmt::format("static const {} {}", unsigned_type(element_width(values)), name),
               values);
    out_.blank_line();
  }

  void write_classic_tables() {
    if (spec_.uses_reject) {
      std::vector<std::uint32_t> begins = scanner_.minimal.accept_begin;
      for (std::uint32_t& begin : begins) ++begin;
      std::vector<std::uint32_t> rules = {0};
      for (const RuleId rule : scanner_.minimal.accepted) rules.push_back(number(rule));
      write_array("yy_accept_begin", begins);
      write_array("yy_accepted", rules);
    }
    if (runtime_.has("KEYWORDS")) {
      std::vector<std::uint32_t> is_host(spec_.rules.size() + 2);
      for (const RuleId host : scanner_.keywords.hosts) is_host[number(host)] = 1;
      write_array("yy_hosts_keywords", is_host);
    }
    if (options_.debug) {
      std::vector<std::uint32_t> lines = {0};
      for (const Rule& rule : spec_.rules) {
        lines.push_back(spec_.source.origin(rule.span.begin).line);
      }
      write_array("yy_rule_linenum", lines);
    }
  }

  void write_yylex() {
    const std::string text = runtime_.text("matching/yylex.h");
    std::string_view rest = text;
    const auto copy_up_to = [&](std::string_view gap) {
      const std::size_t at = rest.find(gap);
      out_.verbatim(rest.substr(0, rest.rfind('\n', at) + 1));
      rest.remove_prefix(rest.find('\n', at) + 1);
    };
    borrow_echo(out_);
    copy_up_to("LEXGEN_LOCAL_CODE");
    for (const Span piece : spec_.code.locals) write_code_in_yylex(out_, spec_, piece);
    copy_up_to("LEXGEN_ACTIONS");
    write_classic_actions(out_, spec_);
    out_.verbatim(rest);
    give_echo_back(out_);
    out_.blank_line();
  }

  const Spec& spec_;
  const ClassicOptions& options_;
  const Scanner& scanner_;
  ClassicRuntime runtime_;
  CodeWriter out_;
};

}  // namespace

Output emit_classic(const Spec& spec, const Scanner& scanner, const OutputNames& names) {
  check_classic_options(spec);
  Output output;
  output.scanner = ClassicWriter(spec, scanner, names.scanner).scanner();
  if (!names.header.empty()) output.header = ClassicWriter(spec, scanner, names.header).header();
  return output;
}

}  // namespace lexgen
