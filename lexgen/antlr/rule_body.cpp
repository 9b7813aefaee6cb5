// The parentheses that are open lie on a stack.
#include "lexgen/antlr/rule_body.hpp"

#include <algorithm>
#include <utility>

#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen::antlr {
namespace {

class BodyReader {
 public:
  BodyReader(Context& context, GrammarCursor& words, bool ignores_case, LexerRule& rule)
      : context_(context),
        terms_(context.terms),
        words_(words),
        ignores_case_(ignores_case),
        rule_(rule) {}

  void read() {
    const std::uint32_t begin = words_.next().offset();
    while (!words_.at(";") && !words_.at("->")) read_element();
    if (blocks_.size() > 1) {
      if (words_.at("->")) words_.fail("')' before the commands");
      throw SpecError(blocks_.back().opening, "this '(' is not closed");
    }
    if (words_.at("->")) read_commands();
    if (is_alias()) rule_.alias_of = context_.source.text({begin, first_element_end_});
    rule_.body = close_block();
  }

 private:
  struct Block {
    Span opening;
    std::vector<TermId> alternatives = {TermId::Empty};
  };

  void read_element() {
    const Span first = words_.next().ahead(1);
    if (words_.at("{")) return read_code();
    ++elements_;
    if (words_.take("|")) {
      blocks_.back().alternatives.push_back(TermId::Empty);
    } else if (words_.take("(")) {
      if (blocks_.size() > context_.limits.max_nesting) {
        throw SpecError(first, over_limit("the depth of the parentheses is",
                                          context_.limits.max_nesting, "--max-nesting"));
      }
      blocks_.push_back({first});
    } else if (words_.take(")")) {
      if (blocks_.size() == 1) throw SpecError(first, "this ')' closes nothing");
      append(close_block());
    } else {
      append(read_leaf());
    }
  }

  void append(TermId term) {
    if (skip_element_options(words_)) ++elements_;
    if (const char symbol = words_.next().peek(); is_one_of(symbol, "?*+")) {
      words_.next().advance();
      term = terms_.repeat(term, symbol, words_.take("?"));
      ++elements_;
    }
    TermId& alternative = blocks_.back().alternatives.back();
    alternative = terms_.sequence(alternative, term);
  }

  /// Single characters and sets in a row become one set.
  TermId close_block() {
    const std::vector<TermId> alternatives = std::move(blocks_.back().alternatives);
    blocks_.pop_back();
    const auto is_set = [&](TermId id) {
      return terms_[id].shape == Shape::Atom && terms_.atom_of(id).is_plain_set();
    };
    TermId whole = TermId::Nothing;
    for (auto next = alternatives.begin(); next != alternatives.end();) {
      const auto sets_end = std::find_if_not(next, alternatives.end(), is_set);
      if (sets_end - next < 2) {
        whole = terms_.choice(whole, *next++);
        continue;
      }
      Atom set = {.ignores_case = ignores_case_};
      for (; next != sets_end; ++next) set.add(terms_.atom_of(*next));
      whole = terms_.choice(whole, terms_.atom(std::move(set)));
    }
    return whole;
  }

  TermId read_leaf() {
    if (!words_.peek_name().empty()) {
      Name name = words_.read_name("a name");
      if (words_.at(":")) {
        throw SpecError(name.span, "the rule before this one does not end with ';'");
      }
      if (name.text == "EOF") return TermId::InputEnd;
      rule_.references.push_back(name);
      return terms_.reference(std::move(name.text));
    }
    Atom atom = {.is_negated = true};
    if (words_.take("~")) {
      atom = read_complement();
    } else if (!words_.take(".")) {
      atom = read_atom("a literal, a set, a rule's name or ';'");
    }
    atom.ignores_case = ignores_case_;
    return terms_.atom(std::move(atom));
  }

  Atom read_atom(std::string_view expected) {
    if (words_.at("[")) {
      return read_set(words_.next(), context_.reporter, [&](std::size_t n) { terms_.spend(n); });
    }
    if (!words_.at("'")) words_.fail(expected);
    const std::uint32_t begin = words_.offset();
    Atom first = read_literal(words_.next());
    const std::uint32_t end = words_.offset();
    if (!words_.take("..")) {
      if (elements_ == 1) first_element_end_ = end;
      return first;
    }
    if (!words_.at("'")) words_.fail("a literal after '..'");
    const Atom last = read_literal(words_.next());
    const Span span = {begin, words_.offset()};
    if (first.text.size() != 1 || last.text.size() != 1) {
      throw SpecError(span, "each end of a range must be one character");
    }
    if (last.text < first.text) throw SpecError(span, "this range runs backwards");
    return {.ranges = {{first.text[0], last.text[0]}}};
  }

  Atom read_complement() {
    ++elements_;
    const bool is_list = words_.take("(");
    Atom set;
    do {
      const std::uint32_t begin = words_.next().offset();
      const Atom member = read_atom("a character, a range or a set under '~'");
      if (!member.is_plain_set()) {
        throw SpecError({begin, words_.offset()}, "a literal under '~' must be one character");
      }
      set.add(member);
    } while (is_list && words_.take("|"));
    if (is_list) words_.expect(")", "after the list under '~'");
    set.is_negated = true;
    return set;
  }

  void read_code() {
    Span span = words_.skip_code();
    const bool is_predicate = words_.take("?");
    if (is_predicate) {
      span.end = words_.offset();
      skip_element_options(words_);
    }
    ++codes_;
    const std::string_view what = is_predicate ? "predicate" : "action";
    words_.add_comment(fmt::format("Left out of {}, the {} {}", rule_.name.text, what,
                                   context_.source.text(span)));
    context_.terms.spend(rule_.name.text.size());
    context_.reporter.warning(
        "antlr-code", span,
        fmt::format("this {} of the rule {} is left out{}", what, quoted_name(rule_.name.text),
                    is_predicate ? ", as if it always held" : ""));
  }

  void read_commands() {
    const Span arrow = words_.next().ahead(2);
    words_.take("->");
    do {
      Command command = {words_.read_name("a command, such as skip"), {}};
      command.verb.text[0] = to_lower(command.verb.text[0]);  // ANTLR takes `Skip` too.
      if (words_.take("(")) {
        command.argument = words_.read_name_or_number("a name or a number");
        words_.expect(")", "after the argument");
      }
      rule_.commands.push_back(std::move(command));
    } while (words_.take(","));
    if (blocks_.back().alternatives.size() > 1 || words_.at("|")) {
      throw SpecError(arrow,
                      "a rule with commands must have one alternative; put parentheses around "
                      "those that it has");
    }
  }

  /// ANTLR knows a rule by its literal only in these few forms.
  bool is_alias() const {
    const std::vector<Command>& commands = rule_.commands;
    const auto has_argument = [](const Command& command) { return command.argument.has_value(); };
    return elements_ == 1 && first_element_end_ != 0 && !rule_.is_fragment &&
           codes_ <= (commands.empty() ? 1 : 0) && commands.size() <= 2 &&
           std::ranges::count_if(commands, has_argument) <= 1;
  }

  Context& context_;
  Terms& terms_;
  GrammarCursor& words_;
  bool ignores_case_;
  LexerRule& rule_;
  std::vector<Block> blocks_ = std::vector<Block>(1);
  std::size_t elements_ = 0;  ///< With the operators, and without code.
  std::size_t codes_ = 0;
  std::uint32_t first_element_end_ = 0;  ///< Set only if that is a literal.
};

}  // namespace

void read_rule_body(Context& context, GrammarCursor& words, bool ignores_case, LexerRule& rule) {
  BodyReader(context, words, ignores_case, rule).read();
}

bool skip_element_options(GrammarCursor& words) {
  if (!words.take("<")) return false;
  while (!words.take(">")) {
    if (words.at(";") || words.next().at_end()) words.fail("'>'");
    if (words.at("'")) {
      read_literal(words.next());
    } else if (words.at("{")) {
      words.skip_code();
    } else {
      words.next().advance();
    }
  }
  return true;
}

}  // namespace lexgen::antlr
