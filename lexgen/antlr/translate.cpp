// A Grammar -> a Draft. The rules come first, since they decide which definitions are needed.

#include <algorithm>
#include <iterator>
#include <set>
#include <utility>

#include "lexgen/antlr/draft.hpp"
#include "lexgen/antlr/pattern_writer.hpp"
#include "lexgen/antlr/token_rules.hpp"
#include "lexgen/spec/cpp_names.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen::antlr {
namespace {

/// The name of ANTLR's own class.
std::string class_name(const Grammar& grammar) {
  std::string name = ascii_name(grammar.name.text) + (grammar.is_combined ? "Lexer" : "");
  while (why_not_in_a_lexer_name(name, {true, true}) || hides_a_lexer_member(name)) name += '_';
  return name;
}

void put_before(Remarks remarks, Line& line) {
  std::ranges::move(line.remarks.above, std::back_inserter(remarks.above));
  line.remarks = std::move(remarks);
}

class Translator {
 public:
  Translator(const Grammar& grammar, std::size_t depth, Context& context)
      : context_(context),
        terms_(context.terms),
        grammar_(grammar),
        depth_(depth),
        analysis_{grammar, collect_vocabulary(grammar), resolve_rules(grammar, depth, context)} {}

  Draft run() && {
    for (const ResolvedRule& each : rules_) {
      analysis_.outcomes.push_back(outcome_of(*each.rule, vocabulary_, context_));
    }
    if (std::ranges::all_of(rules_, [](const auto& each) { return each.rule->is_fragment; })) {
      context_.reporter.error(grammar_.name.span, "this grammar has no rule that makes a token");
    }
    if (context_.reporter.error_count() != 0) return {};

    for (const Mode& mode : find_modes()) {
      std::ranges::move(write_token_rules(mode, analysis_, context_), std::back_inserter(lines_));
    }
    find_used_terms();
    write_head();
    write_definitions();
    write_scopes();
    write_kinds();
    return std::move(draft_);
  }

 private:
  std::size_t mode_of(std::size_t section) const {
    return vocabulary_.modes.find(grammar_.sections[section].mode.text).value_or(0);
  }

  std::vector<Mode> find_modes() const {
    using Verb = ConditionChange::Verb;
    std::vector<Mode> modes(vocabulary_.modes.in_spec().size());
    modes[0].can_start_input = modes[0].can_follow_token = true;
    std::set<std::size_t> on_stack;
    Mode after_pop;
    for (std::size_t rule = 0; rule < rules_.size(); ++rule) {
      if (rules_[rule].rule->is_fragment) continue;
      const Outcome& outcome = analysis_.outcomes[rule];
      std::optional<std::size_t> mode = mode_of(rules_[rule].section);
      modes[*mode].rules.push_back(rule);
      if (divide_at_input_end(terms_, rules_[rule].term).unmarked == TermId::Nothing) continue;
      for (const auto [verb, target] : outcome.changes) {
        if (verb == Verb::Push && mode) on_stack.insert(*mode);
        mode = verb == Verb::Pop ? std::nullopt : std::optional<std::size_t>(number(target));
      }
      Mode& next = mode ? modes[*mode] : after_pop;
      (outcome.gives == Outcome::Gives::Piece ? next.can_follow_piece : next.can_follow_token) =
          true;
    }
    for (const std::size_t mode : on_stack) {
      modes[mode].can_follow_piece |= after_pop.can_follow_piece;
      modes[mode].can_follow_token |= after_pop.can_follow_token;
    }
    return modes;
  }

  void find_used_terms() {
    std::vector<TermId> all;
    std::vector<TermId> lazy;
    std::set<std::size_t> written;
    for (const SpecRule& line : lines_) {
      for (const TermId term : line.terms) {
        all.push_back(term);
        if (terms_[term].has_lazy_repeat) lazy.push_back(rules_[line.origin].term);
        written.insert(line.origin);
      }
    }
    used_ = terms_.parts(all);
    // Rules that read EOF are taken apart, so the spec may not name what they are made of.
    for (const std::size_t rule : written) all.push_back(rules_[rule].term);
    warn_of_recursion(terms_.parts(std::move(all)), terms_.parts(std::move(lazy)));
  }

  void warn_of_recursion(std::span<const TermId> reached, std::span<const TermId> reached_lazily) {
    for (const ResolvedRule& each : rules_) {
      const auto& [name, span] = each.rule->name;
      const bool counts =
          each.term == TermId::Nothing || std::ranges::binary_search(reached, each.term);
      if (each.is_written_out && counts) {
        draft_.depends_on_depth = true;
        context_.reporter.warning(
            "antlr-recursion", span,
            fmt::format("the rule {} contains itself, and is written out to a depth of {}",
                        quoted_name(name), depth_));
      } else if (each.is_loop && std::ranges::binary_search(reached_lazily, each.term)) {
        context_.reporter.warning("antlr-difference", span,
                                  "the rule " + quoted_name(name) +
                                      " becomes a repeat, which may change where a lazy one stops");
      }
    }
  }

  bool is_used(TermId term) const { return std::ranges::binary_search(used_, term); }

  void write_head() {
    draft_.opening_comments = grammar_.opening_comments;
    draft_.closing_comments = grammar_.closing_comments;
    draft_.lexer_name = class_name(grammar_);
    draft_.options = grammar_.ignores_case ? "unicode caseless case-folding=ascii" : "unicode";
    const std::vector<std::string>& modes = vocabulary_.modes.in_spec();
    draft_.conditions.assign(modes.begin() + 1, modes.end());

    std::string numbers =
        fmt::format("From the ANTLR grammar {}. A kind's number is ANTLR's token type plus 1.",
                    grammar_.name.text);
    const std::vector<std::string>& channels = vocabulary_.channels.in_spec();
    for (std::size_t channel = 2; channel < channels.size(); ++channel) {
      numbers += fmt::format("\n{} is ANTLR's channel {}.", channels[channel], channel);
    }
    draft_.opening_comments.push_back(std::move(numbers));
  }

  Line definition_of(TermId term) const {
    return {terms_.name_of(term), pattern_of(terms_, terms_[term].left, grammar_.ignores_case)};
  }

  /// A fragment that nothing names would draw a warning, so it is a comment.
  Line comment_on_unused(const ResolvedRule& fragment) const {
    const std::string& name = fragment.rule->name.text;
    if (fragment.term == TermId::Nothing) return {.remarks = {{name + " matches nothing."}}};
    return {
        .remarks = {{fmt::format("Not used: {}  {}", name, definition_of(fragment.term).right)}}};
  }

  void write_definitions() {
    std::vector<Line>& lines = draft_.definitions;
    for (const ResolvedRule& each : rules_) {
      if (is_used(each.term)) {
        lines.push_back(definition_of(each.term));
      } else if (each.rule->is_fragment) {
        lines.push_back(comment_on_unused(each));
      }
      if (each.rule->is_fragment) put_before(each.rule->remarks, lines.back());
      for (const TermId level : each.inner_levels) {
        if (is_used(level)) lines.push_back(definition_of(level));
      }
    }
  }

  void write_scopes() {
    std::vector<std::size_t> last_section(vocabulary_.modes.in_spec().size());
    for (std::size_t section = 0; section < grammar_.sections.size(); ++section) {
      const std::size_t mode = mode_of(section);
      last_section[mode] = section;
      draft_.scopes.push_back(
          {mode == 0 ? "" : vocabulary_.modes.in_spec()[mode], grammar_.sections[section].remarks});
    }
    std::ranges::stable_sort(lines_, {}, [&](const SpecRule& rule) {
      const std::size_t own = rules_[rule.origin].section;
      return std::pair(rule.ends_mode ? last_section[mode_of(own)] : own, rule.ends_mode);
    });
    std::set<std::size_t> remarked;
    for (SpecRule& rule : lines_) {
      const ResolvedRule& origin = rules_[rule.origin];
      const TermId body = terms_[origin.term].left;
      if (is_used(origin.term) && rule.terms == std::vector{body} &&
          terms_[body].shape != Shape::Atom) {
        rule.line.left = '{' + terms_.name_of(origin.term) + '}';
      }
      if (remarked.insert(rule.origin).second) put_before(origin.rule->remarks, rule.line);
      const std::size_t section =
          rule.ends_mode ? last_section[mode_of(origin.section)] : origin.section;
      draft_.scopes[section].rules.push_back(rule.line);
    }
  }

  /// What `spelling` is to give, where the spec would not tell it by itself.
  std::string declared_spelling(std::size_t type) const {
    const std::string& name = vocabulary_.types.in_grammar()[type];
    const auto rule = analysis_.resolution.index_of.find(name);
    if (rule != analysis_.resolution.index_of.end()) {
      const TermId body = terms_.unwrapped(rules_[rule->second].term);
      if (terms_[body].shape == Shape::Atom && !terms_.atom_of(body).text.empty()) {
        const Atom& literal = terms_.atom_of(body);
        return is_written_whole(literal) ? "" : ' ' + quoted_literal(literal.text);
      }
    }
    return name == vocabulary_.types.in_spec()[type] ? "" : ' ' + quoted_text(name);
  }

  /// Kinds are numbered as they appear, so `%token` lists them up to where the rules have them in
  /// ANTLR's order.
  void write_kinds() {
    const std::size_t types = vocabulary_.types.in_spec().size();
    std::vector<std::size_t> first_line(types, lines_.size());
    for (std::size_t line = lines_.size(); line-- > 0;) {
      const Outcome& outcome = analysis_.outcomes[lines_[line].origin];
      if (outcome.gives != Outcome::Gives::Token || lines_[line].line.left.empty()) continue;
      first_line[outcome.type] = line;
    }
    std::size_t listed = types;
    for (std::size_t next_line = lines_.size(); listed > 0 && first_line[listed - 1] < next_line &&
                                                declared_spelling(listed - 1).empty();) {
      next_line = first_line[--listed];
    }
    for (std::size_t type = 0; type < listed; ++type) {
      draft_.kinds.push_back(vocabulary_.types.in_spec()[type] + declared_spelling(type));
    }
  }

  Context& context_;
  Terms& terms_;
  const Grammar& grammar_;
  std::size_t depth_;
  Analysis analysis_;
  const Vocabulary& vocabulary_ = analysis_.vocabulary;
  const std::vector<ResolvedRule>& rules_ = analysis_.resolution.rules;
  std::vector<SpecRule> lines_;
  std::vector<TermId> used_;  ///< All that the rules spell out or name, ascending.
  Draft draft_;
};

}  // namespace

Draft translate(const Grammar& grammar, std::size_t depth, Context& context) {
  return Translator(grammar, depth, context).run();
}

}  // namespace lexgen::antlr
