// One grammar file. Of its parser rules only the literals count, so the rest of them is skimmed.

#include <algorithm>
#include <iterator>
#include <utility>

#include "lexgen/antlr/grammar.hpp"
#include "lexgen/antlr/grammar_cursor.hpp"
#include "lexgen/antlr/rule_body.hpp"
#include "lexgen/regex/unicode.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/utf8.hpp"

namespace lexgen::antlr {
namespace {

bool starts_with_capital(std::string_view name) {
  const char32_t first = first_character(name).value;
  return small_and_capital(first).first != first;
}

class GrammarReader {
 public:
  GrammarReader(Context& context, Span text, const Grammar* root)
      : context_(context), words_(context.source, text), is_imported_(root != nullptr) {
    grammar_.ignores_case = is_imported_ && root->ignores_case;
  }

  Grammar read() && {
    try {
      read_file();
    } catch (const NoUnicodeData& error) {
      throw SpecError({words_.offset(), words_.offset()}, error.what());
    }
    return std::move(grammar_);
  }

 private:
  void read_file() {
    grammar_.is_parser = words_.take_keyword("parser");
    grammar_.is_combined = !grammar_.is_parser && !words_.take_keyword("lexer");
    if (!words_.take_keyword("grammar")) words_.fail("'grammar' or 'lexer grammar'");
    grammar_.name = words_.read_name("the grammar's name");
    grammar_.sections.push_back({{std::string(kDefaultMode), grammar_.name.span}});
    words_.expect(";", "after the grammar's name");
    do {
      std::ranges::move(words_.take_comments(), std::back_inserter(grammar_.opening_comments));
      last_end_ = words_.offset();
    } while (read_declaration());
    while (!words_.next().at_end()) read_item();
    grammar_.closing_comments = words_.take_comments();
  }

  /// These three words are names anywhere but before a brace.
  bool take_block_opening(std::string_view keyword) {
    if (words_.peek_name() != keyword) return false;
    Cursor probe = words_.next();
    probe.advance(keyword.size());
    probe.take_while(is_space);
    if (!probe.at("{") && !probe.at("/")) return false;
    words_.take(keyword);
    words_.expect("{", "to open the block");
    return true;
  }

  bool read_declaration() {
    if (take_block_opening("options")) {
      const bool ignores_case = read_options(grammar_.ignores_case);
      if (!is_imported_) grammar_.ignores_case = ignores_case;
    } else if (take_block_opening("tokens")) {
      read_tokens();
    } else if (take_block_opening("channels")) {
      read_name_list(grammar_.channels);
    } else if (words_.take_keyword("import")) {
      do {
        const Name name = words_.read_name("the name of a grammar");
        grammar_.imports.push_back(words_.take("=") ? words_.read_name("a grammar") : name);
      } while (words_.take(","));
      words_.expect(";", "after the imports");
    } else if (words_.at("@")) {
      read_named_action();
    } else {
      return false;
    }
    return true;
  }

  void read_name_list(std::vector<Name>& names) {
    while (!words_.take("}")) {
      names.push_back(words_.read_name("a name or '}'"));
      if (!words_.at("}")) words_.expect(",", "between the names");
    }
  }

  /// A name such as `skip` would mean something else in the spec.
  void read_tokens() {
    std::vector<Name> names;
    read_name_list(names);
    for (Name& name : names) {
      if (!starts_with_capital(name.text)) {
        throw SpecError(name.span, "the name of a token must start with a capital");
      }
      grammar_.tokens.push_back(std::move(name));
    }
  }

  /// Returns whether case is ignored after them.
  bool read_options(bool ignores_case) {
    while (!words_.take("}")) {
      const Name name = words_.read_name("an option or '}'");
      words_.expect("=", "after the option's name");
      if (name.text == "caseInsensitive") {
        ignores_case = words_.take_keyword("true");
        if (!ignores_case && !words_.take_keyword("false")) words_.fail("true or false");
      } else if (words_.at("'")) {
        read_literal(words_.next());
      } else if (words_.at("{")) {
        words_.skip_code();
      } else {
        do words_.read_name_or_number("a value");
        while (words_.take("."));
      }
      warn_of_option(name, {name.span.begin, words_.offset()});
      words_.expect(";", "after the option");
    }
    return ignores_case;
  }

  void warn_of_option(const Name& name, Span whole) {
    if (is_imported_ || grammar_.is_parser || grammar_.is_combined) return;
    if (name.text == "superClass") {
      leave_out_code(whole, "the lexer's base class");
    } else if (name.text == "tokenVocab") {
      context_.reporter.warning("antlr-difference", whole,
                                "this vocabulary is not read, so kinds may have other numbers");
    }
  }

  void read_named_action() {
    const std::uint32_t begin = words_.offset();
    words_.take("@");
    std::string name = words_.read_name("the name of an action").text;
    bool is_for_lexer = !grammar_.is_combined && !grammar_.is_parser;
    if (words_.take("::")) {
      is_for_lexer = name == "lexer";
      name = words_.read_name("the name of an action").text;
    }
    if (!words_.at("{")) words_.fail("code in braces");
    const Span whole = {begin, words_.skip_code().end};
    if (is_for_lexer && name != "header") leave_out_code(whole, "this code of the lexer's class");
  }

  void leave_out_code(Span span, std::string_view subject) {
    words_.add_comment(fmt::format("Left out: {}", context_.source.text(span)));
    context_.reporter.warning("antlr-code", span,
                              fmt::format("{} is left out, and may change the tokens", subject));
  }

  void read_item() {
    const std::uint32_t begin = words_.offset();
    const auto has_between = [&](Span span, std::string_view text) {
      return context_.source.text(span).find(text) != std::string_view::npos;
    };
    const bool follows_gap = has_between({last_end_, begin}, "\n\n");
    Remarks remarks = {words_.take_comments()};
    const bool has_heading = !remarks.above.empty();
    Remarks* owner = read_mode_or_rule();
    // Some styles put an empty line after each rule of several lines, where it means nothing.
    const bool was_short = std::exchange(is_short_, !has_between({begin, words_.offset()}, "\n"));
    remarks.starts_paragraph = follows_gap && (has_heading || (was_short && is_short_));
    std::ranges::move(words_.take_comments(), std::back_inserter(remarks.above));
    remarks.beside = words_.take_comment_beside();
    last_end_ = words_.offset();
    if (owner != nullptr) {
      *owner = std::move(remarks);
    } else {
      skip_exception_handlers();
    }
  }

  /// Returns where its remarks go, which for a parser rule is nowhere.
  Remarks* read_mode_or_rule() {
    if (words_.take_keyword("mode")) {
      const Name name = words_.read_name("the name of a mode");
      if (grammar_.is_combined) throw SpecError(name.span, "only a lexer grammar can have modes");
      words_.expect(";", "after the mode's name");
      return &grammar_.sections.emplace_back(Section{name}).remarks;
    }
    const bool is_fragment = words_.take_keyword("fragment");
    const Name name = words_.read_name("a rule");
    context_.terms.work_on(name.span);
    if (starts_with_capital(name.text)) return &read_lexer_rule(name, is_fragment).remarks;
    if (is_fragment || !(grammar_.is_combined || grammar_.is_parser)) {
      throw SpecError(name.span, "the name of a lexer rule must start with a capital");
    }
    skim_parser_rule(name);
    return nullptr;
  }

  LexerRule& read_lexer_rule(const Name& name, bool is_fragment) {
    LexerRule rule = {name, is_fragment};
    const bool has_options = take_block_opening("options");
    const bool ignores_case =
        has_options ? read_options(grammar_.ignores_case) : grammar_.ignores_case;
    words_.expect(":", "after the rule's name");
    read_rule_body(context_, words_, ignores_case, rule);
    words_.expect(";", "at the end of the rule");
    if (has_options) rule.alias_of.clear();
    return grammar_.sections.back().rules.emplace_back(std::move(rule));
  }

  void skim_parser_rule(const Name& name) {
    ParserRule& rule = grammar_.parser_rules.emplace_back(ParserRule{name.text});
    std::size_t depth = 0;
    bool is_in_body = false;
    while (!is_in_body || depth != 0 || !words_.take(";")) {
      Cursor& cursor = words_.next();
      const char symbol = cursor.peek();
      const std::uint32_t begin = cursor.offset();
      if (cursor.at_end() || symbol == ';' || (symbol == ')' && depth == 0)) {
        words_.fail(!is_in_body ? "':' after the rule's name" : depth == 0 ? "';'" : "')'");
      } else if (symbol == ':' && depth == 0 && std::exchange(is_in_body, true)) {
        throw SpecError(name.span, "this rule does not end with ';'");
      } else if (symbol == '\'') {
        Atom literal = read_literal(cursor);
        context_.terms.spend(literal.length());
        rule.literals.emplace_back(Name{std::string(cursor.text_since(begin)), cursor.since(begin)},
                                   std::move(literal));
      } else if (symbol == '{' || symbol == '[') {
        words_.skip_code();
      } else if (!skip_element_options(words_)) {
        if (symbol == '(') ++depth;
        if (symbol == ')') --depth;
        cursor.advance();
      }
    }
  }

  void skip_exception_handlers() {
    while (words_.take_keyword("catch") || words_.take_keyword("finally")) {
      if (words_.at("[")) words_.skip_code();
      if (!words_.at("{")) words_.fail("code in braces");
      words_.skip_code();
    }
  }

  Context& context_;
  GrammarCursor words_;
  bool is_imported_;
  Grammar grammar_;
  std::uint32_t last_end_ = 0;  ///< Of the item before.
  bool is_short_ = false;       ///< Whether that had one line.
};

}  // namespace

Grammar read_grammar(Context& context, Span text, const Grammar* root) {
  return GrammarReader(context, text, root).read();
}

}  // namespace lexgen::antlr
