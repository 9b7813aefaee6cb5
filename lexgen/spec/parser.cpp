// The three sections in turn, then what can be known only of the whole spec.
#include "lexgen/spec/parser.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "lexgen/spec/cpp_names.hpp"
#include "lexgen/spec/parse_state.hpp"
#include "lexgen/spec/user_code.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

Dialect dialect_of(const Spec& spec) {
  const Options& options = spec.options;
  return {.encoding = options.unicode ? Encoding::Utf8 : Encoding::Bytes,
          .native = spec.is_native(),
          .caseless = options.caseless,
          .posix = options.posix_compat || options.lex_compat,
          .bare_definitions = options.lex_compat,
          .any_newline = options.native.any_newline,
          .folds_only_ascii = options.native.folds_only_ascii,
          .replaces_ill_formed = options.native.replaces_ill_formed};
}

/// Only the compiler can tell whether a header declares a name, so the user is asked to say.
void warn_of_lost_members(ParseState& state) {
  const std::string& class_name = state.spec.lexer_name;
  for (const std::string_view member : kOptionalMembers) {
    const std::optional<OuterUse> use = find_outer_use(state.spec, member);
    if (!use || use->is_sure) continue;
    const std::string lexers = member == "File" ? class_name + "::" : "this->";
    state.reporter.warning(
        "hidden-member", use->span,
        fmt::format("'{}' may come from a header that you include, so the class gets no member of "
                    "that name",
                    member),
        {{fmt::format("write {1}{0} for the lexer's and ::{0} for a global, or rename your own",
                      member, lexers)}});
  }
}

bool needs_reject(const Spec& spec) {
  if (spec.is_native()) return false;
  const std::vector<Span> code = code_of_rules(spec);
  return spec.options.classic.reject.value_or(std::any_of(code.begin(), code.end(), [&](Span span) {
    return uses_identifier(spec.source.text(span), "REJECT");
  }));
}

/// Other names that start with m4_ may well be the user's own.
bool is_m4_macro(std::string_view word) {
  constexpr auto kBuiltIn =
      std::to_array<std::string_view>({"m4_define", "m4_undefine", "m4_ifdef", "m4_ifelse",
                                       "m4_include", "m4_dnl", "m4_changequote", "m4_changecom"});
  return std::count(kBuiltIn.begin(), kBuiltIn.end(), word) != 0;
}

void report_m4_macros(const Spec& spec, Reporter& reporter) {
  std::vector<Span> code = code_of_rules(spec);
  code.insert(code.end(), spec.code.top.begin(), spec.code.top.end());
  code.insert(code.end(), spec.code.prologue.begin(), spec.code.prologue.end());
  if (spec.code.epilogue) code.push_back(*spec.code.epilogue);
  for (const Span span : code) {
    for (Cursor cursor(spec.source, span); !cursor.at_end();) {
      const Span piece = cursor.ahead(code_piece_length(cursor.rest()));
      if (is_m4_macro(spec.source.text(piece))) {
        reporter.error(piece, fmt::format("'{}' is an m4 macro, and m4 in user code is out of "
                                          "lexgen's scope",
                                          spec.source.text(piece)));
      }
      cursor.move_to(piece.end);
    }
  }
}

/// The QUOTE of `%xQUOTE`, where only code names it.
void report_lost_conditions(ParseState& state) {
  if (state.glued_conditions.empty()) return;
  const Source& source = state.spec.source;
  for (const Span span : code_of_rules(state.spec)) {
    bool follows_begin = false;
    for (Cursor cursor(source, span); !cursor.at_end();) {
      const Span piece = cursor.ahead(code_piece_length(cursor.rest()));
      const std::string_view text = source.text(piece);
      cursor.move_to(piece.end);
      if (is_space(text[0]) || text == "(") continue;
      if (follows_begin && state.glued_conditions.contains(text)) state.find_condition(piece);
      follows_begin = text == "BEGIN" || text == "yy_push_state";
    }
  }
}

void read_sections(Spec& spec, const Limits& limits, Reporter& reporter, const SpecFiles* files) {
  ParseState state(spec, limits, reporter);
  state.files = files;
  state.check_size(0, {});
  if (!read_declarations(state)) {
    const std::uint32_t last = std::max(state.cursor.offset(), 1U) - 1;
    throw SpecError({last, last}, "the spec ends before the %% line that starts its rules");
  }
  state.declared_kinds = spec.kinds.size();
  if (spec.is_native() && spec.options.native.replaces_ill_formed && !spec.options.unicode) {
    reporter.error(state.ill_formed_option,
                   "ill-formed=replace is for UTF-8: write %option unicode ill-formed=replace");
  }
  state.patterns.dialect = dialect_of(spec);
  if (spec.is_native()) read_escape_rules(state);
  if (read_rules(state)) spec.code.epilogue = state.cursor.ahead(state.cursor.rest().size());
  if (spec.is_native()) {
    resolve_kind_lists(state);
    check_rules(state);
    settle_spellings(state);
    warn_of_lost_members(state);
  }

  for (Definition& definition : spec.definitions) {
    definition.used = state.patterns.definitions.at(definition.name).used;
  }
  spec.uses_reject = needs_reject(spec);
  if (spec.is_native()) return;
  report_m4_macros(spec, reporter);
  report_lost_conditions(state);
}

}  // namespace

Spec parse_spec(Source source, Options options, const Limits& limits, Diagnostics& diagnostics,
                const SpecFiles* files) {
  Spec spec = {std::move(source), std::move(options)};
  Reporter reporter(diagnostics);
  try {
    read_sections(spec, limits, reporter, files);
  } catch (const SpecError& error) {
    diagnostics.push_back(error.diagnostic());
  }
  return spec;
}

}  // namespace lexgen
