// Most rules become one line. Three kinds of match need one more:
//
// - One that reads EOF becomes `r/{end}`.
// - An empty one, which ANTLR takes where nothing else matches, becomes `""/(?s:.)`. That is last
//   in its mode, and so loses to every real match.
// - One that completes a token at the end of the input becomes `<<EOF>>`. Apart from that, and from
//   an empty input, ANTLR too tries no rule once all is read.
#include "lexgen/antlr/token_rules.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "lexgen/antlr/nesting.hpp"
#include "lexgen/antlr/pattern_writer.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen::antlr {
namespace {

class TokenRuleWriter {
 public:
  TokenRuleWriter(const Mode& mode, const Analysis& analysis, Context& context)
      : mode_(mode), analysis_(analysis), context_(context), terms_(context.terms) {}

  std::vector<SpecRule> write() && {
    for (const std::size_t rule : mode_.rules) {
      current_ = rule;
      terms_.work_on(name().span);
      const std::size_t before = lines_.size();
      if (!write_nested()) write_regular();
      if (lines_.size() == before) {
        lines_.push_back({rule, {.remarks = {{name().text + " matches nothing."}}}});
      }
    }
    write_last_resorts();
    return std::move(lines_);
  }

 private:
  const Name& name() const { return analysis_.resolution.rules[current_].rule->name; }
  const Outcome& outcome() const { return analysis_.outcomes[current_]; }

  /// Sizes are spent first, since a term may be far larger written than stored.
  std::string pattern(TermId term) {
    terms_.spend(terms_[term].size);
    return pattern_of(terms_, term, analysis_.grammar.ignores_case);
  }

  SpecRule& add(std::string left, std::vector<TermId> terms, std::string_view delimiter = {}) {
    Line line = {std::move(left), "-> " + words_for(outcome(), analysis_.vocabulary, delimiter)};
    line.is_written_out =
        !terms.empty() && terms_[analysis_.resolution.rules[current_].term].has_inner_level;
    return lines_.emplace_back(SpecRule{current_, std::move(line), std::move(terms)});
  }

  /// It takes the place of the comment that the rule matches nothing.
  void add_last_resort(std::string left) {
    std::erase_if(lines_, [&](const SpecRule& rule) {
      return rule.origin == current_ && rule.line.left.empty();
    });
    add(std::move(left), {}).ends_mode = true;
  }

  void warn(std::string_view warning, std::string_view what) {
    context_.reporter.warning(warning, name().span,
                              fmt::format("the rule {} {}", quoted_name(name().text), what));
  }

  bool write_nested() {
    if (outcome().gives == Outcome::Gives::Piece) return false;
    const auto delimiters = nesting_of(current_, mode_.rules, analysis_.resolution, terms_);
    if (!delimiters) return false;
    const std::string open = quoted_literal(terms_.atom_of(delimiters->open).text);
    const std::string close = quoted_literal(terms_.atom_of(delimiters->close).text);
    add(pattern(delimiters->open), {}, fmt::format("nested({}, {})", open, close));
    warn("antlr-nested", fmt::format("becomes nested(): a {} without its own {} is an error, "
                                     "where ANTLR settles for a shorter match",
                                     open, close));
    return true;
  }

  void write_regular() {
    const TermId whole = analysis_.resolution.rules[current_].term;
    const TermId body = terms_[whole].left;
    const Division parts = divide_at_input_end(terms_, body);
    if (parts.unmarked != TermId::Nothing && parts.unmarked != TermId::Empty) {
      add(pattern(parts.unmarked), {parts.unmarked});
    }
    if (parts.leading != TermId::Nothing && parts.leading != TermId::Empty) write_to_end(parts);
    if (mode_.can_start_input && outcome().gives == Outcome::Gives::Token &&
        starts_with_mark(body)) {
      warn("antlr-difference", "gives no token for a byte-order mark that starts the input");
    }
    if (!first_empty_ && terms_[body].matches_empty) first_empty_ = current_;
    if (!first_at_end_ && terms_[parts.leading].matches_empty) first_at_end_ = current_;
  }

  bool starts_with_mark(TermId body) const {
    const TermId first = terms_.unwrapped(terms_.operands(body, Shape::Sequence).front());
    return terms_[first].shape == Shape::Atom && terms_.atom_of(first).members() == CharSet(0xFEFF);
  }

  /// A lazy rule that has matched without the end of the input never comes to it.
  void write_to_end(const Division& parts) {
    if (!parts.is_lazy && !terms_[parts.leading].has_lazy_repeat) {
      add(pattern(parts.leading) + "/{end}", {parts.leading});
      return;
    }
    const TermId greedy = terms_.rewritten(parts.leading, [&](TermId, TermId id) {
      return terms_[id].is_lazy ? terms_.repeat(terms_[id].left, terms_[id].symbol) : id;
    });
    if (parts.unmarked == TermId::Nothing) {
      add(pattern(greedy) + "/{end}", {greedy});
      return;
    }
    add(fmt::format("({}){{-}}(({})(?s:.)*)/{{end}}", pattern(greedy), pattern(parts.unmarked)),
        {greedy, parts.unmarked});
    if (!stops_at_first_match(parts)) {
      warn("antlr-difference",
           "has both a lazy repeat and EOF; if the input's last token, or its start, matches it "
           "without EOF, that token may differ from ANTLR's");
    }
  }

  /// So does a text with a lazy repeat of one character, and then either EOF or more text.
  bool stops_at_first_match(const Division& ways) const {
    std::vector<TermId> parts = terms_.operands(ways.leading, Shape::Sequence);
    const std::vector<TermId> others = terms_.operands(ways.unmarked, Shape::Sequence);
    const auto [unshared, rest] = std::ranges::mismatch(parts, others);
    const auto matches_empty = [&](TermId id) { return terms_[id].matches_empty; };
    if (unshared != parts.end() || std::all_of(rest, others.end(), matches_empty)) return false;
    const Term& last = terms_[parts.back()];
    const auto is_atom = [&](TermId id) {
      return terms_[terms_.unwrapped(id)].shape == Shape::Atom;
    };
    parts.back() = last.left;
    return last.is_lazy && std::ranges::all_of(parts, is_atom) &&
           terms_.atom_of(terms_.unwrapped(last.left)).length() == 1;
  }

  void write_last_resorts() {
    if (first_empty_) {
      current_ = *first_empty_;
      if (outcome().changes.empty()) {
        warn("antlr-difference",
             "matches the empty text; where no other rule matches, ANTLR never gets any further, "
             "and the spec gives an error");
      } else {
        add_last_resort("\"\"/(?s:.)");
      }
    }
    if (!first_at_end_ && !first_empty_) return;
    current_ = first_at_end_ ? *first_at_end_ : *first_empty_;
    if (mode_.can_follow_piece && outcome().gives != Outcome::Gives::Piece) {
      add_last_resort(mode_.can_start_input ? "<INITIAL><<EOF>>" : "<<EOF>>");
      if (mode_.can_follow_token && outcome().gives == Outcome::Gives::Token) {
        warn("antlr-difference",
             "gives its token at each end of the input in its mode; ANTLR's only after 'more'");
      }
    } else if (mode_.can_start_input && outcome().gives == Outcome::Gives::Token) {
      warn("antlr-difference", "gives ANTLR a token for an empty input, and the spec none");
    }
  }

  const Mode& mode_;
  const Analysis& analysis_;
  Context& context_;
  Terms& terms_;
  std::vector<SpecRule> lines_;
  std::size_t current_ = 0;
  std::optional<std::size_t> first_empty_;   ///< The first rule that matches the empty text.
  std::optional<std::size_t> first_at_end_;  ///< The first that matches a bare EOF.
};

}  // namespace

std::vector<SpecRule> write_token_rules(const Mode& mode, const Analysis& analysis,
                                        Context& context) {
  return TokenRuleWriter(mode, analysis, context).write();
}

}  // namespace lexgen::antlr
