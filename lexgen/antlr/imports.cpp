// The grammars that make up one lexer. ANTLR takes imports depth first, and of several rules with
// one name it keeps the first.

#include <algorithm>
#include <iterator>
#include <limits>
#include <map>
#include <set>
#include <stdexcept>
#include <utility>

#include "lexgen/antlr/grammar.hpp"
#include "lexgen/support/decode.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen::antlr {
namespace {

class Assembly {
 public:
  Assembly(Context& context, const SpecFiles* files) : context_(context), files_(files) {}

  Grammar run() && {
    root_ = read_grammar(context_, {0, source_size()});
    if (root_.is_parser) {
      throw SpecError(root_.name.span,
                      "a parser grammar has no tokens; import the lexer grammar that it uses");
    }
    claim_names(root_);
    for (std::size_t i = 0; i < root_.sections.size(); ++i) {
      last_section_[root_.sections[i].mode.text] = i;
    }
    last_section_[std::string(kDefaultMode)] = 0;
    std::set<std::string> known = {root_.name.text};
    for (std::vector<Name> waiting(root_.imports.rbegin(), root_.imports.rend());
         !waiting.empty();) {
      const Name name = std::move(waiting.back());
      waiting.pop_back();
      if (!known.insert(name.text).second) continue;
      Grammar part = read_grammar(context_, append_file(name), &root_);
      waiting.insert(waiting.end(), part.imports.rbegin(), part.imports.rend());
      claim_names(part);
      merge(std::move(part));
    }
    if (root_.is_combined) add_literal_rules();
    return std::move(root_);
  }

 private:
  std::uint32_t source_size() const {
    return static_cast<std::uint32_t>(context_.source.text().size());
  }

  Span append_file(const Name& name) {
    const std::uint32_t begin = source_size();
    const std::size_t most = std::min<std::size_t>(context_.limits.max_spec_bytes,
                                                   std::numeric_limits<std::int32_t>::max() / 2);
    const std::size_t room = most - std::min<std::size_t>(begin, most);
    std::string path;
    std::string bytes;
    try {
      if (files_ == nullptr) throw std::runtime_error("no grammar can be imported here");
      path = files_->find(name.text + ".g4", context_.source.path(name.span.begin));
      bytes = files_->read(path, room + 1);
    } catch (const std::runtime_error& error) {
      throw SpecError(name.span, error.what());
    }
    if (bytes.size() > room) {
      throw SpecError(name.span,
                      over_limit("the size of the grammars in bytes is", most, "--max-spec-bytes"));
    }
    if (bytes.empty()) throw SpecError(name.span, quoted_name(path) + " is empty");
    context_.source.insert_file(begin, decode_source(path, bytes));
    return {begin, source_size()};
  }

  /// Drops the rules that an earlier file has overridden.
  void claim_names(Grammar& part) {
    std::map<std::string, Span> own;
    for (Section& section : part.sections) {
      for (const LexerRule& rule : section.rules) {
        const auto [first, is_new] = own.emplace(rule.name.text, rule.name.span);
        if (is_new) continue;
        context_.reporter.error(rule.name.span,
                                "there is already a rule " + quoted_name(rule.name.text),
                                {{"it is here", first->second}});
      }
      std::erase_if(section.rules,
                    [&](const LexerRule& rule) { return !names_.insert(rule.name.text).second; });
    }
    std::erase_if(part.parser_rules,
                  [&](const ParserRule& rule) { return !names_.insert(rule.name).second; });
  }

  void merge(Grammar part) {
    const auto move_to = [](auto& from, auto& to) {
      std::ranges::move(from, std::back_inserter(to));
    };
    move_to(part.tokens, root_.tokens);
    move_to(part.channels, root_.channels);
    move_to(part.parser_rules, root_.parser_rules);
    move_to(part.opening_comments, root_.opening_comments);
    move_to(part.closing_comments, root_.closing_comments);
    for (Section& section : part.sections) {
      if (section.rules.empty()) continue;
      const auto [entry, is_new] = last_section_.emplace(section.mode.text, root_.sections.size());
      if (is_new) {
        root_.sections.push_back(std::move(section));
      } else {
        section.rules.front().remarks.starts_paragraph = true;
        move_to(section.rules, root_.sections[entry->second].rules);
      }
    }
  }

  void add_literal_rules() {
    std::vector<LexerRule>& rules = root_.sections.front().rules;
    std::set<std::string> known;
    for (const LexerRule& rule : rules) known.insert(rule.alias_of);
    std::vector<LexerRule> added;
    for (ParserRule& rule : root_.parser_rules) {
      for (auto& [written, literal] : rule.literals) {
        if (!known.insert(written.text).second) continue;
        const std::string name = fmt::format("T__{}", added.size());
        if (names_.contains(name)) {
          throw SpecError(written.span, "this literal needs the name " + name + ", which is taken");
        }
        literal.ignores_case = root_.ignores_case;
        context_.terms.work_on(written.span);
        added.push_back({.name = {name, written.span},
                         .body = context_.terms.atom(std::move(literal)),
                         .alias_of = written.text});
      }
    }
    if (added.empty()) return;
    added.front().remarks.above = {"The literals of the parser rules."};
    if (!rules.empty()) rules.front().remarks.starts_paragraph = true;
    std::ranges::move(rules, std::back_inserter(added));
    rules = std::move(added);
  }

  Context& context_;
  const SpecFiles* files_;
  Grammar root_;
  std::set<std::string> names_;
  std::map<std::string, std::size_t> last_section_;  ///< By mode: where imported rules go.
};

}  // namespace

Grammar read_with_imports(Context& context, const SpecFiles* files) {
  return Assembly(context, files).run();
}

}  // namespace lexgen::antlr
