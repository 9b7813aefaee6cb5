#include "lexgen/analysis/flex_warnings.hpp"

#include <array>
#include <cstdint>
#include <string_view>

#include "lexgen/spec/user_code.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

/// flex's scanner runs through these, so that a spec could change it by redefining one.
constexpr auto kMacrosOfFlexAlone = std::to_array<std::string_view>(
    {"EOB_ACT_CONTINUE_SCAN", "EOB_ACT_END_OF_FILE", "EOB_ACT_LAST_MATCH", "YY_AT_BOL",
     "YY_CURRENT_BUFFER", "YY_CURRENT_BUFFER_LVALUE", "YY_DO_BEFORE_ACTION",
     "YY_END_OF_BUFFER_CHAR", "YY_LINENO_REWIND_TO", "YY_MORE_ADJ", "YY_NEW_FILE",
     "YY_RESTORE_YY_MORE_OFFSET", "YY_SC_TO_UI", "YY_START", "YY_STATE_BUF_SIZE"});

void find_redefinitions(const Spec& spec, Span span, Diagnostics& found) {
  const std::string_view code = spec.source.text(span);
  for (const std::string_view name : kMacrosOfFlexAlone) {
    const std::optional<std::size_t> at = find_directive(code, "define", name);
    // A guarded definition is for older versions of flex.
    if (!at || find_directive(code, "ifndef", name)) continue;
    const auto begin = static_cast<std::uint32_t>(span.begin + *at);
    found.push_back(
        {Severity::Warning,
         {begin, begin + static_cast<std::uint32_t>(name.size())},
         fmt::format("unlike flex's, this scanner does not use {} itself, so the definition "
                     "changes only the spec's own code",
                     name),
         "ignored-request"});
  }
}

}  // namespace

Diagnostics find_requests_without_effect(const Spec& spec) {
  Diagnostics found;
  if (spec.is_native()) return found;
  const UserCode& code = spec.code;
  for (const auto* pieces : {&code.top, &code.prologue, &code.locals, &code.between_rules}) {
    for (const Span piece : *pieces) find_redefinitions(spec, piece, found);
  }
  if (spec.options.classic.cplusplus && spec.options.classic.text_array) {
    found.push_back({Severity::Warning,
                     {},
                     "in a yyFlexLexer yytext is a pointer, whatever %array says",
                     "ignored-request"});
  }
  return found;
}

}  // namespace lexgen
