// Any bytes as an ANTLR grammar: the importer gives located errors, or a spec that has none.
#include <algorithm>

#include "lexgen/antlr/import.hpp"
#include "lexgen/support/decode.hpp"
#include "lexgen/support/render.hpp"
#include "tests/fuzz/target.hpp"

namespace lexgen::testing {
namespace {

/// The grammar's own text must never come to be read as code or as a directive.
void check_spec(const std::string& text) {
  Diagnostics diagnostics;
  const Spec spec = parse_spec(decode_source("fuzz.l", text), {}, {}, diagnostics);
  require(!has_errors(diagnostics), "the spec has no error:\n" + text);
  const UserCode& code = spec.code;
  require(code.top.empty() && code.members.empty() && code.locals.empty() &&
              code.between_rules.empty() && !code.epilogue,
          "the spec has no code");
  require(std::ranges::none_of(spec.rules,
                               [](const Rule& rule) { return rule.action.code.has_value(); }),
          "no rule has code");
  for (const Span span : code.prologue) {
    const std::string_view comment = spec.source.text(span);
    require(comment.starts_with("/*") && comment.find("*/") == comment.size() - 2,
            "only comments are copied into the scanner");
  }
}

}  // namespace

void fuzz(std::string_view data) {
  Source source = decode_source("Fuzz.g4", data);
  Diagnostics diagnostics;
  const std::optional<std::string> spec =
      antlr::import_grammar(source, fuzzing_limits(), diagnostics);
  require(spec.has_value() != has_errors(diagnostics), "there is either a spec or an error");
  for (const Diagnostic& diagnostic : diagnostics) {
    const Span span = diagnostic.span;
    require(span.begin <= span.end && span.end <= source.text().size(),
            "a span lies in the source");
    require(render_text(diagnostic, source).find('\x1B') == std::string::npos,
            "a diagnostic cannot drive the terminal");
  }
  if (spec) check_spec(*spec);
}

}  // namespace lexgen::testing
