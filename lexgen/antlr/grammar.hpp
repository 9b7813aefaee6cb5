// What an ANTLR grammar says about its lexer.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lexgen/antlr/terms.hpp"
#include "lexgen/spec/parser.hpp"

namespace lexgen::antlr {

inline constexpr std::string_view kDefaultMode = "DEFAULT_MODE";

struct Name {
  std::string text;
  Span span;
};

/// What a reader of the grammar sees around a rule or a mode. A comment has no delimiters.
struct Remarks {
  std::vector<std::string> above = {};
  std::string beside = {};
  bool starts_paragraph = false;
};

/// One of the words after `->`.
struct Command {
  Name verb;
  std::optional<Name> argument;
};

struct LexerRule {
  Name name;
  bool is_fragment = false;
  TermId body = TermId::Nothing;
  std::vector<Name> references = {};
  std::vector<Command> commands = {};
  std::string alias_of = {};  ///< The literal, as written, by which a parser rule can name it.
  Remarks remarks = {};
};

/// The rules from one `mode` line to the next. A mode may have several sections.
struct Section {
  Name mode;
  Remarks remarks = {};
  std::vector<LexerRule> rules = {};
};

struct ParserRule {
  std::string name;
  std::vector<std::pair<Name, Atom>> literals = {};  ///< Each as written, and what it means.
};

struct Grammar {
  Name name;
  bool is_combined = false;
  bool is_parser = false;
  bool ignores_case = false;
  std::vector<Name> imports = {};
  std::vector<Name> tokens = {};
  std::vector<Name> channels = {};
  std::vector<Section> sections = {};  ///< The first is of the default mode.
  std::vector<ParserRule> parser_rules = {};
  std::vector<std::string> opening_comments = {};
  std::vector<std::string> closing_comments = {};
};

/// What the steps of an import share.
struct Context {
  Source& source;
  const Limits& limits;
  Reporter& reporter;
  Terms terms = Terms(limits);
};

/// Reads the file that lies at `text`. An imported one takes its options from its `root`.
/// Throws SpecError, as does the next.
Grammar read_grammar(Context& context, Span text, const Grammar* root = nullptr);

/// Reads the source, and adds to it the files that it imports. The result has their rules too, and
/// starts with one for each literal that only parser rules name.
Grammar read_with_imports(Context& context, const SpecFiles* files);

}  // namespace lexgen::antlr
