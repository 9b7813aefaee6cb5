// Which warnings run. Some builds fail on any warning, so a classic spec gets by default only what
// flex would give it: the same kinds, and of those only the cases that flex can see.
#include "lexgen/analysis/warnings.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "lexgen/analysis/back_up.hpp"
#include "lexgen/analysis/condition_warnings.hpp"
#include "lexgen/analysis/flex_warnings.hpp"
#include "lexgen/analysis/hidden_openers.hpp"
#include "lexgen/analysis/rule_warnings.hpp"
#include "lexgen/automata/thompson.hpp"
#include "lexgen/compile.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/render.hpp"
#include "lexgen/support/suggest.hpp"

namespace lexgen {
namespace {

constexpr auto kWarningKinds = std::to_array<WarningKind>({
    {"unmatchable-rule", "a rule that can never match", true, true},
    {"unmatched-input", "input that no rule matches", false, false},
    {"empty-match", "a rule that matches the empty string", false, true},
    {"back-up", "a rule that can make the scanner back up", false, false},
    {"unused-definition", "a definition that no rule uses", false, true},
    {"unreachable-condition", "a start condition that nothing enters", false, true},
    {"class-escape", R"(\d, \s or \w where it is only a letter)", false, true},
    {"dialect", R"(\b, \1, && and other syntax that means something else here)", false, true},
    {"split-pattern", "a blank in a pattern, which makes C++ of the rest", false, true},
    {"comment-as-rule", "a # comment, which is read as a rule", false, true},
    {"invisible-character", "a no-break space or the like in a pattern", false, true},
    {"flex-name", "yytext, BEGIN and the like in a native action", false, true},
    {"idle-word", "a screener word that does nothing where it stands", false, true},
    {"hidden-opener", "an opener of nested or until that a longer match takes", false, true},
    {"unicode-version", R"(\p{Age=..} beyond the version of ICU's data)", true, true},
    {"end-kind", "a token of the kind End, which is dropped", false, true},
    {"lazy-quantifier", "*? or +? in a classic spec, where it is greedy", false, true},
    {"unicode-in-bytes", "a Unicode character in a class of bytes", false, true},
    {"dot-or-newline", R"(.|\n under newline=any, where it misses CR)", false, true},
    {"caseless-range", "a range whose meaning is unclear without case", true, true},
    {"undeclared-condition", "a start condition that is not declared", true, false},
    {"ignored-request", "a macro or option of flex's that changes nothing here", true, false},
    {"duplicate-condition", "a start condition that is named twice", true, true},
    {"hidden-member", "a name of yours that hides a member of the class", false, true},
    {"unused-eof", "an <<EOF>> rule that applies nowhere", true, true},
    {"antlr-code", "a predicate or an action that --from-antlr leaves out", true, true},
    {"antlr-nested", "an ANTLR rule that becomes nested()", true, true},
    {"antlr-recursion", "an ANTLR rule that is written out to some depth", true, true},
    {"antlr-difference", "whatever else may give other tokens than ANTLR", true, true},
});

const WarningKind* find_kind(std::string_view name) {
  const auto* found = std::find_if(kWarningKinds.begin(), kWarningKinds.end(),
                                   [&](const WarningKind& kind) { return kind.name == name; });
  return found == kWarningKinds.end() ? nullptr : found;
}

/// flex gives up on the reach of rules when a trailing context has to be searched for.
bool has_variable_trailing_context(const Scanner& scanner) {
  const std::vector<TrailingContext>& trailing = scanner.tables.trailing;
  return std::any_of(trailing.begin(), trailing.end(),
                     [](const TrailingContext& each) { return each.cut == Cut::Search; });
}

class WarningSearch {
 public:
  WarningSearch(const Spec& spec, const Scanner& scanner, const Limits& limits)
      : spec_(spec), scanner_(scanner), limits_(limits) {}

  Diagnostics unmatchable(bool like_flex) {
    if (like_flex && has_variable_trailing_context(scanner_)) return {};
    Diagnostics found;
    const std::vector<RuleId> after_nothing = rules_after_nothing(spec_);
    for (const RuleId rule : after_nothing) found.push_back(explain_after_nothing(spec_, rule));
    if (surely_matches_every_rule(spec_, scanner_)) return found;
    for (const RuleId rule : unmatchable_rules(spec_, whole())) {
      if (std::ranges::binary_search(after_nothing, rule)) continue;
      // For flex an empty match counts, and only a start state can list such a rule.
      const std::vector<RuleId>& listed = whole().accepted;
      if (like_flex && std::find(listed.begin(), listed.end(), rule) != listed.end()) continue;
      found.push_back(explain_unmatchable(spec_, modes_, whole(), rule, limits_));
    }
    return found;
  }

  Diagnostics unmatched(bool like_flex) const {
    if (like_flex && (spec_.uses_reject || has_variable_trailing_context(scanner_))) return {};
    return find_unmatched_input(spec_, scanner_.minimal);
  }

  Diagnostics empty_matches() {
    Diagnostics found;
    for (const RuleId rule : empty_rules(spec_)) {
      found.push_back(spec_.rule(rule).pattern.tail
                          ? explain_empty_token(spec_, modes_, whole(), rule, limits_)
                          : explain_empty_match(spec_, rule));
    }
    return found;
  }

  Diagnostics back_ups() { return find_back_ups(spec_, whole(), limits_); }

  Diagnostics hidden_openers() {
    const auto is_lifted_opener = [&](RuleId rule) {
      return spec_.rule(rule).action.words.has_delimiter() &&
             std::ranges::count(scanner_.minimal.accepted, rule) == 0;
    };
    const bool needs_whole = std::ranges::any_of(all_rules(spec_), is_lifted_opener);
    return find_hidden_openers(spec_, needs_whole ? whole() : scanner_.minimal);
  }

  Diagnostics unused_definitions() const {
    Diagnostics found;
    for (const Definition& definition : spec_.definitions) {
      if (definition.used) continue;
      found.push_back({Severity::Warning, definition.span,
                       fmt::format("no rule uses the definition {}", quoted_name(definition.name)),
                       "unused-definition"});
    }
    return found;
  }

 private:
  /// The automaton with the reserved words in it, which is built only if it is needed.
  const Dfa& whole() {
    if (scanner_.keywords.slots.empty()) return scanner_.minimal;
    if (!with_keywords_) with_keywords_ = minimal_automaton(spec_, all_rules(spec_), limits_);
    return *with_keywords_;
  }

  const Spec& spec_;
  const Scanner& scanner_;
  const Limits& limits_;
  Modes modes_{spec_};
  std::optional<Dfa> with_keywords_;
};

}  // namespace

std::span<const WarningKind> warning_kinds() { return kWarningKinds; }

std::optional<std::string> apply_warning_flag(WarningFlags& flags, std::string_view word) {
  constexpr std::string_view kNo = "no-";
  const bool is_on = !word.starts_with(kNo);
  const std::string_view name = is_on ? word : word.substr(kNo.size());
  if (word == "all") {
    flags.all = true;
  } else if (name == "error") {
    flags.as_errors = is_on;
  } else if (find_kind(name) != nullptr) {
    flags.named[std::string(name)] = is_on;
  } else {
    std::vector<std::string> words = {"all", "error"};
    for (const WarningKind& kind : kWarningKinds) {
      words.push_back(fmt::format("{}{}", is_on ? "" : kNo, kind.name));
    }
    return fmt::format("unknown warning {}{}", quoted_name(word), did_you_mean(word, words));
  }
  return std::nullopt;
}

bool is_warning_on(std::string_view name, const Spec& spec, const WarningFlags& flags) {
  if (const auto named = flags.named.find(name); named != flags.named.end()) return named->second;
  if (flags.all) return true;
  if (!spec.options.warnings) return false;
  if (name == "unmatched-input" && !spec.options.default_rule) return true;
  const WarningKind* kind = find_kind(name);
  return kind == nullptr || (spec.is_native() ? kind->in_native : kind->in_classic);
}

void find_warnings(const Spec& spec, const Scanner& scanner, const Limits& limits,
                   const WarningFlags& flags, Diagnostics& diagnostics) {
  const auto is_on = [&](std::string_view name) { return is_warning_on(name, spec, flags); };
  const auto like_flex = [&](std::string_view name) {
    return !spec.is_native() && !flags.all && !flags.named.contains(name);
  };
  const auto add = [&](const Diagnostics& found) {
    diagnostics.insert(diagnostics.end(), found.begin(), found.end());
  };
  WarningSearch search(spec, scanner, limits);
  if (is_on("unmatchable-rule")) add(search.unmatchable(like_flex("unmatchable-rule")));
  if (is_on("empty-match")) add(search.empty_matches());
  if (is_on("back-up")) add(search.back_ups());
  if (is_on("unmatched-input")) add(search.unmatched(like_flex("unmatched-input")));
  if (is_on("unused-definition")) add(search.unused_definitions());
  if (is_on("ignored-request")) add(find_requests_without_effect(spec));
  if (is_on("flex-name")) add(find_flex_names(spec));
  if (is_on("hidden-opener")) add(search.hidden_openers());
  if (is_on("unreachable-condition")) add(find_unreachable_conditions(spec));
}

void filter_warnings(const Spec& spec, const WarningFlags& flags, Diagnostics& diagnostics) {
  std::erase_if(diagnostics, [&](const Diagnostic& each) {
    return each.severity == Severity::Warning && !is_warning_on(each.warning_name, spec, flags);
  });
  if (flags.as_errors) {
    for (Diagnostic& each : diagnostics) each.severity = Severity::Error;
  }
  std::stable_sort(diagnostics.begin(), diagnostics.end(),
                   [](const Diagnostic& left, const Diagnostic& right) {
                     return left.span.begin < right.span.begin;
                   });
}

std::string back_up_report(const Spec& spec, const Scanner& scanner, const Limits& limits) {
  std::string report;
  for (const Diagnostic& warning : WarningSearch(spec, scanner, limits).back_ups()) {
    report += render_text(warning, spec.source);
  }
  return report.empty() ? "No backing up.\n" : report;
}

}  // namespace lexgen
