// A scanner that stands alone has a copy of the runtime in a namespace of its own, so that lexers
// from any specs, and from any versions of lexgen, can share a program. One that shares the runtime
// has its tables in a namespace inside the runtime's, where no name of the user's can hide one that
// they use. User code comes after both, where its macros can do no harm.
#include "lexgen/emit/native/native.hpp"

#include <algorithm>
#include <filesystem>
#include <ranges>
#include <string>
#include <utility>
#include <vector>

#include "lexgen/emit/code_writer.hpp"
#include "lexgen/emit/native/c_interface.hpp"
#include "lexgen/emit/native/macro_shield.hpp"
#include "lexgen/emit/native/native_runtime.hpp"
#include "lexgen/emit/native/program_code.hpp"
#include "lexgen/emit/native/vocabulary_code.hpp"
#include "lexgen/regex/unicode.hpp"
#include "lexgen/spec/cpp_names.hpp"
#include "lexgen/spec/user_code.hpp"
#include "lexgen/support/diagnostic.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/paths.hpp"

namespace lexgen {
namespace {

/// How one generated file names another.
std::string include_path(const std::string& includer, const std::string& included) {
  const std::filesystem::path header = path_named(included);
  const std::filesystem::path folder = path_named(includer).parent_path();
  const bool is_comparable = header.is_absolute() == folder.is_absolute();
  std::string path =
      is_comparable
          ? header.lexically_normal().lexically_relative(folder.lexically_normal()).generic_string()
          : "";
  if (path.empty()) path = (header.is_absolute() ? header : header.filename()).generic_string();
  if (path.find_first_of("\"\r\n") != std::string::npos) {
    throw SpecError({}, "no #include can name the header " + quoted_text(included));
  }
  return path;
}

/// A qualified name as one word, with the length of each part before it.
std::string mangled(std::string_view name) {
  std::string word;
  for (const auto part : std::views::split(name, std::string_view("::"))) {
    word += fmt::format("{}{}", part.size(), std::string_view(part.begin(), part.end()));
  }
  return word;
}

class NativeEmitter {
 public:
  NativeEmitter(const Spec& spec, const Scanner& scanner, const OutputNames& names)
      : spec_(spec),
        scanner_(scanner),
        actions_(scanner.actions),
        names_(names),
        runtime_(is_shared() ? NativeRuntime{shared_runtime().scope, {}, {}}
                             : own_runtime(spec, scanner, is_whole())),
        tables_scope_(is_shared() ? runtime_.scope + "::spec_" + mangled(spec.lexer_name)
                                  : runtime_.scope),
        // Without a namespace, npos + 1 is 0.
        class_name_(spec.lexer_name.substr(spec.lexer_name.rfind(':') + 1)),
        scope_(spec.lexer_name == class_name_
                   ? ""
                   : spec.lexer_name.substr(0, spec.lexer_name.rfind("::"))) {}

  /// Otherwise a source file has the tables and the definitions.
  bool is_whole() const { return names_.header.empty(); }

  std::string header() const {
    const std::string& file_name = is_whole() ? names_.scanner : names_.header;
    CodeWriter out(spec_, file_name);
    write_banner(out);
    write_guide(out);
    out.line("#if !defined(__INCLUDE_LEVEL__) || __INCLUDE_LEVEL__ > 0");
    out.line("#pragma once");
    out.line("#endif");
    for (const Span code : spec_.code.top) out.user_code(code);
    out.blank_line();
    out.verbatim(runtime_.front.includes);
    if (is_whole() || has_code_in_header()) out.verbatim(runtime_.machine.includes);
    std::string code = is_shared() ? include_shared_runtime(include_path(file_name, names_.runtime))
                                   : runtime_.front.code;
    code +=
        tables_text([&](CodeWriter& part) { write_vocabulary(part, spec_, scanner_, is_whole()); });
    if (is_whole()) code += machine_text();
    write_shielded(out, code, text_of(spec_.code.top));
    for (const Span prologue : spec_.code.prologue) out.user_code(prologue);
    in_namespace(out, scope_, [&] { write_class(out); });
    if (is_whole()) write_c_functions(out);
    if (is_whole()) write_user_functions(out, "inline ");
    return out.take();
  }

  std::string source() const {
    CodeWriter out(spec_, names_.scanner);
    write_banner(out);
    out.line("// The engines and the tables come first, and the actions are at the end.");
    out.line("#include \"{}\"", include_path(names_.scanner, names_.header));
    if (!has_code_in_header()) out.verbatim(runtime_.machine.includes);
    write_shielded(out, machine_text(), text_of(spec_.code.top) + text_of(spec_.code.prologue));
    write_c_functions(out);
    write_user_functions(out, "");
    return out.take();
  }

  std::string c_header() const {
    if (names_.c_header.empty()) return "";
    CodeWriter out(spec_, names_.c_header);
    write_banner(out);
    write_c_declarations(out, spec_, actions_);
    return out.take();
  }

 private:
  bool is_shared() const { return !names_.runtime.empty(); }

  template <class Write>
  static void in_namespace(CodeWriter& out, std::string_view name, Write write) {
    out.blank_line();
    if (!name.empty()) out.line("namespace {} {{\n", name);
    write();
    out.blank_line();
    if (!name.empty()) out.line("}}  // namespace {}\n", name);
  }

  void write_shielded(CodeWriter& out, const std::string& code,
                      std::string_view earlier_code) const {
    const MacroShield shield = MacroShield::for_code(
        is_shared() ? shared_runtime().front.code + code : code, earlier_code);
    out.verbatim(before_runtime(shield));
    out.blank_line();
    out.verbatim(code);
    out.verbatim(after_runtime(shield));
  }

  void write_banner(CodeWriter& out) const {
    out.line("// {}, generated by lexgen {} from {}. Do not edit.", spec_.lexer_name,
             LEXGEN_VERSION, spec_name_comment(spec_));
    if (spec_.options.unicode && !unicode_version().empty())
      out.line("// Character properties are those of Unicode {}.", unicode_version());
  }

  void write_guide(CodeWriter& out) const {
    constexpr std::size_t kMostKinds = 400;
    constexpr std::size_t kWidth = 100;
    out.line("//");
    std::string line = "// The kinds of its tokens:";
    for (std::size_t i = 0; i < std::min(spec_.kinds.size(), kMostKinds); ++i) {
      if (line.size() + spec_.kinds[i].size() >= kWidth)
        out.plain_line(std::exchange(line, "//  "));
      line += ' ' + spec_.kinds[i];
    }
    out.plain_line(line + (spec_.kinds.size() > kMostKinds ? " ..." : ""));
    out.line("//");
    out.line("// Search for \"class {} :\" to find the class, near the end.", class_name_);
    out.line("// Its calls are those of \"class BasicLexer\", {}.",
             is_shared() ? fmt::format("in {}", kRuntimeHeader) : "further up");
    out.blank_line();
  }

  template <class Write>
  std::string tables_text(Write write) const {
    CodeWriter part(spec_, "");
    in_namespace(part, tables_scope_, [&] { write(part); });
    return '\n' + part.take();
  }

  /// Such code may lean on any standard header of the runtime. Comments do not count.
  bool has_code_in_header() const {
    const auto is_code = [&](Span span) { return !spec_.source.text(span).starts_with("/*"); };
    return !spec_.code.top.empty() || !spec_.code.members.empty() ||
           std::ranges::any_of(spec_.code.prologue, is_code);
  }

  std::string text_of(const std::vector<Span>& code) const {
    std::string text;
    for (const Span span : code) text.append(spec_.source.text(span)) += '\n';
    return text;
  }

  std::string machine_text() const {
    return runtime_.machine.code +
           tables_text([&](CodeWriter& part) { write_program(part, spec_, scanner_, is_whole()); });
  }

  void write_variables(CodeWriter& out) const {
    out.open("struct {}_variables {{", class_name_);
    std::string test = "true";
    for (const Variable& variable : spec_.variables) {
      out.user_code(variable.declaration);
      out.plain_line(variable.has_value ? ";" : "{};");
      test += fmt::format(" && {0} == yy_other.{0}", spec_.source.text(variable.name));
    }
    out.line("bool yy_is_like(const {}_variables& yy_other) const {{ return {}; }}", class_name_,
             test);
    out.close("};");
    out.blank_line();
  }

  void write_class(CodeWriter& out) const {
    const auto from_class = [&](const std::string& scope) {
      return is_shared() ? "::" + scope : class_name_ + "_runtime";
    };
    const std::string arguments =
        fmt::format("<{}, {}::Vocabulary>", class_name_, from_class(tables_scope_));
    const std::string runtime = from_class(runtime_.scope);
    std::string_view base_name = spec_.groups.empty() ? "BasicLexer" : "LexerWithGroups";
    std::string base = fmt::format("{}::{}{}", runtime, base_name, arguments);
    if (!spec_.variables.empty()) {
      write_variables(out);
      base_name = "LexerWithVariables";
      base = fmt::format("{}::{}<{}, {}_variables>", runtime, base_name, base, class_name_);
    }
    std::string bases = "public " + base;
    for (const char* member : kOptionalMembers) {
      if (!find_outer_use(spec_, member))
        bases += fmt::format(",\n    public {}::yy_{}{}", runtime, member, arguments);
    }
    out.open("class {} : {} {{", class_name_, bases);
    out.outdented_line(" public:");
    out.line("using {}::{};", base, base_name);
    for (const Variable& variable : spec_.variables)
      out.line("using {}_variables::{};", class_name_, spec_.source.text(variable.name));
    out.line("static constexpr std::string_view unicode_version = \"{}\";",
             spec_.options.unicode ? unicode_version() : "");
    for (const Span code : spec_.code.members) out.user_code(code);
    if (!actions_.code.empty()) {
      out.blank_line();
      out.outdented_line(" private:");
      out.line("friend class {}::BasicLexer{};", from_class(runtime_.scope), arguments);
      out.line(
          "std::optional<Kind> yy_run_code(std::uint32_t yy_code, std::optional<Kind> yy_kind);");
    }
    out.close("};");
  }

  void write_c_functions(CodeWriter& out) const {
    if (names_.c_header.empty()) return;
    const RuntimePart adapter = c_runtime(tables_scope_);
    CodeWriter part(spec_, "");
    part.line("#include \"{}\"\n", include_path(names_.scanner, names_.c_header));
    part.verbatim(adapter.code);
    write_c_definitions(part, spec_, tables_scope_);
    out.verbatim(adapter.includes);
    write_shielded(out, part.take(), text_of(spec_.code.top) + text_of(spec_.code.prologue));
  }

  void write_user_functions(CodeWriter& out, std::string_view specifier) const {
    for (const Span code : spec_.code.between_rules) out.user_code(code);
    if (!actions_.code.empty()) in_namespace(out, scope_, [&] { write_run_code(out, specifier); });
    if (spec_.code.epilogue) out.user_code(*spec_.code.epilogue);
  }

  void write_run_code(CodeWriter& out, std::string_view specifier) const {
    std::vector<std::vector<Span>> patterns(actions_.code.size());
    const auto note_pattern = [&](std::uint32_t tag, Span pattern) {
      const std::uint32_t code =
          tag < actions_.kind_count ? 0 : actions_.actions[tag - actions_.kind_count].code;
      if (code != 0) patterns[code - 1].push_back(pattern);
    };
    for (std::size_t i = 0; i < spec_.rules.size(); ++i)
      note_pattern(actions_.tags[i + 1], spec_.rules[i].span);
    for (const EndRule& rule : spec_.end_rules) {
      if (!rule.conditions.empty())
        note_pattern(actions_.end_tags[number(rule.conditions[0])], rule.span);
    }

    out.line("{}auto {}::yy_run_code(std::uint32_t yy_code, std::optional<Kind> yy_kind)",
             specifier, class_name_);
    out.open("    -> std::optional<Kind> {{");
    for (const Span code : spec_.code.locals) out.user_code(code);
    out.open("switch (yy_code) {{");
    for (std::size_t i = 0; i < actions_.code.size(); ++i) {
      for (const Span pattern : patterns[i]) out.line("// {}", pattern_comment(spec_, pattern));
      out.open("case {}: {{", i + 1);
      out.user_code(actions_.code[i]);
      out.close("} break;");
    }
    out.line("default: break;");
    out.close();
    out.line("return yy_kind;");
    out.close();
  }

  const Spec& spec_;
  const Scanner& scanner_;
  const ActionTable& actions_;
  const OutputNames& names_;
  NativeRuntime runtime_;  ///< A shared one has no code here.
  std::string tables_scope_;
  std::string class_name_;
  std::string scope_;
};

}  // namespace

Output emit_native(const Spec& spec, const Scanner& scanner, const OutputNames& names) {
  const NativeEmitter emitter(spec, scanner, names);
  if (emitter.is_whole()) return {emitter.header(), {}, emitter.c_header()};
  return {emitter.source(), emitter.header(), emitter.c_header()};
}

}  // namespace lexgen
