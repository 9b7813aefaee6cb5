#include "tests/steps/counted/tasks.hpp"

#include <sstream>
#include <string_view>

#include "hostile.hpp"

namespace lexgen::testing {
namespace {

using Token = Hostile::Token;

constexpr const char* kUrl = "link:\"ftp://host/file\";";

/// Calls `between` after each token.
template <class Between>
std::size_t count_tokens(Hostile& lexer, Between between) {
  for (std::size_t count = 0;; ++count) {
    try {
      const Token token = lexer.next();
      if (token.kind == Hostile::Kind::End) return count;
      between(lexer, token);
    } catch (int) {
      continue;
    }
  }
}

void nothing(Hostile& /*lexer*/, const Token& /*token*/) {}
void locate(Hostile& lexer, const Token& token) { lexer.location(token); }
void show_line(Hostile& lexer, const Token& token) { lexer.line_text(token); }
void go_back(Hostile& lexer, const Token& /*token*/) {
  const Hostile::Checkpoint point = lexer.save();
  lexer.next();
  lexer.restore(point);
}
void peek_and_go_back(Hostile& lexer, const Token& token) {
  lexer.peek();
  go_back(lexer, token);
  lexer.peek(2);
  go_back(lexer, token);
}
void change_condition(Hostile& lexer, const Token& token) {
  lexer.begin(token.offset % 2 == 0 ? Hostile::Condition::OTHER : Hostile::Condition::INITIAL);
}
void change_settings(Hostile& lexer, const Token& token) {
  lexer.set_max_token_length(1'000'000'000 + token.offset);
}
void include_nothing(Hostile& lexer, const Token& /*token*/) { lexer.push_input(""); }

template <void (*kBetween)(Hostile&, const Token&) = nothing>
std::size_t singly(const std::string& input) {
  Hostile lexer{input};
  return count_tokens(lexer, kBetween);
}

template <unsigned kThreads>
std::size_t in_batches(const std::string& input) {
  std::size_t count = 0;
  Hostile lexer{input};
  lexer.for_each_batch(kThreads, [&](const Hostile::Batch& batch) { count += batch.size; });
  return count;
}

std::size_t in_small_chunks(const std::string& input) {
  Hostile lexer;
  std::size_t count = 0;
  for (std::size_t at = 0; at < input.size(); at += 7) {
    lexer.feed(std::string_view(input).substr(at, 7));
    count += count_tokens(lexer, locate);
  }
  lexer.finish();
  return count + count_tokens(lexer, locate);
}

std::size_t with_time_outs(const std::string& input) {
  Hostile lexer{[rest = std::string_view(input), calls = 0](char* to, std::size_t size) mutable {
    if (++calls % 2 == 0) throw 1;
    const std::size_t count = rest.copy(to, size < 100 ? size : 100);
    rest.remove_prefix(count);
    return count;
  }};
  return count_tokens(lexer, locate);
}

template <std::size_t (*kRun)(const std::string&)>
std::size_t closed_again(const std::string& openers) {
  std::string text = openers;
  while (text.size() < 2 * openers.size()) text += "-}";
  return kRun(text);
}

/// The delimiter grows with the input, and all but its last letter match at each place.
template <std::size_t (*kRun)(const std::string&)>
std::size_t nearly_closed(const std::string& letters) {
  return kRun('#' + letters.substr(0, letters.size() / 4) + "B " + letters + 'B');
}

/// One line opens all the here-documents, and each has a line of text.
template <std::size_t (*kRun)(const std::string&)>
std::size_t with_documents(const std::string& openers) {
  std::string text = openers.substr(0, openers.rfind('=', openers.size() / 3)) + '|';
  while (text.size() < openers.size()) text += "one\nEND\n";
  return kRun(text);
}

/// The tag grows with the input, and all but its last letter match on each line.
template <std::size_t (*kRun)(const std::string&)>
std::size_t nearly_the_same(const std::string& letters) {
  const std::string most = letters.substr(0, letters.size() / 4);
  std::string text = '=' + most + "B|";
  for (int line = 0; line < 3; ++line) text += most + "C\n";
  return kRun(text);
}

/// The tag grows with the input, and so does the number of lines, which are short.
template <std::size_t (*kRun)(const std::string&)>
std::size_t under_a_long_tag(const std::string& lines) {
  return kRun('=' + std::string(lines.size(), 'A') + '|' + lines);
}

/// One match closes all the blocks.
template <std::size_t (*kRun)(const std::string&)>
std::size_t dedented(const std::string& blocks) {
  return kRun(blocks + "\n^");
}

enum class Afterwards : std::uint8_t { Open, Included, Reset };

/// Takes all tokens, and then asks for the places of some, from both ends in turn.
template <Afterwards kInput>
std::size_t locate_later(const std::string& input) {
  Hostile lexer{kInput == Afterwards::Included ? std::string_view() : input};
  if (kInput == Afterwards::Included) lexer.push_input(input);
  const std::vector<Token> tokens(lexer.begin(), lexer.end());
  if (kInput == Afterwards::Reset) lexer.reset("another");
  std::size_t sum = 0;
  for (std::size_t i = 0; i < tokens.size(); i += 41) {
    sum += lexer.location(tokens[i % 2 == 0 ? i : tokens.size() - i]).line;
  }
  return sum;
}

std::size_t nest_includes(const std::string& input) {
  Hostile lexer{""};
  for (std::size_t at = 0; at < input.size(); at += 20) {
    lexer.push_input(std::string_view(input).substr(at, 20));
  }
  return count_tokens(lexer, locate);
}

/// Each stream gives its name after its first token, and includes the next.
std::size_t nest_named_streams(const std::string& input) {
  Hostile lexer{""};
  for (std::size_t at = 0; at < input.size(); at += 100) {
    lexer.push_input(std::istringstream(input.substr(at, 100)));
    lexer.next();
    lexer.set_next_line(at, std::to_string(at));
  }
  return count_tokens(lexer, locate);
}

std::size_t renumber_a_stream(const std::string& input) {
  Hostile lexer{std::istringstream(input)};
  return count_tokens(lexer, [](Hostile& same, const Token& token) {
    same.set_next_line(1, std::to_string(token.offset));
  });
}

}  // namespace

Task task_for_threads() { return {"WrongGuessOnThreads", "", kUrl, in_batches<2>, 250'000}; }

const std::vector<Task>& tasks() {
  constexpr const char* kLine = "twenty letters long\n";
  // In some tasks a byte is cheaper if the input is too short for the lanes, or fits into a block.
  constexpr std::size_t kOverABlock = 65'000;
  static const std::vector<Task> all = {
      {"WrongGuessAfterCode", "", kUrl, singly, kOverABlock},
      {"WrongGuessAfterCodeInBatches", "", kUrl, in_batches<1>, kOverABlock},

      {"WrongGuessAfterPop", "\"", "text {(name)}//more text ", singly, kOverABlock},
      {"Includes", "", "some names @ ", singly<locate>},
      {"IncludesInBatches", "", "some names @ ", in_batches<1>, kOverABlock},
      {"NestedIncludes", "", kLine, nest_includes},
      {"NestedStreamsThatNameThemselves", "", kLine, nest_named_streams},
      {"ANameForEachLineOfAStream", "", kLine, renumber_a_stream, kOverABlock},
      {"CallerGoesBackInDeepConditions", "", "(name ", singly<go_back>},
      {"LessAndQueue", "", "some <<< names + ", singly},
      {"Exceptions", "", "a few long words come before each one ! ", singly, kOverABlock},
      {"CallerChangesTheCondition", "", "some names ", singly<change_condition>, kOverABlock},
      {"CallerGoesBack", "", "some names ", singly<go_back>},
      {"OpenComments", "", "/* never closed ", singly, kOverABlock},
      {"OpenCommentsAndIncludes", "", "/* never closed @", singly},
      {"OpenCommentsAndTheCallersIncludes", "", "/* never closed ", singly<include_nothing>},
      {"OpenCommentsAndCheckpoints", "", "/* never closed ?", singly<go_back>},
      {"OpenCommentsAndSettings", "", "/* never closed ", singly<change_settings>},
      {"OpenCommentsInChunks", "", "/* never closed ", in_small_chunks, kOverABlock},
      {"LongTokenInChunks", "", "long", in_small_chunks},
      {"LongTokenWithTimeOuts", "", "long", with_time_outs},
      {"OpenersThatNeverClose", "", "{- name ", singly},
      {"OpenersThatNeverCloseInChunks", "", "#END name ", in_small_chunks},
      {"DeepNesting", "", "{-", closed_again<singly>},
      {"DeepNestingInChunks", "", "{-", closed_again<in_small_chunks>},
      {"LongDelimiter", "", "A", nearly_closed<singly>, kOverABlock},
      {"LongDelimiterInChunks", "", "A", nearly_closed<in_small_chunks>},
      {"LongDelimiterWithTimeOuts", "", "A", nearly_closed<with_time_outs>},
      {"Pieces", "[", "one piece, ", singly},
      {"PiecesInChunks", "[", "one piece, ", in_small_chunks},
      {"ManyHereDocuments", "", "=END ", with_documents<singly>},
      {"ManyHereDocumentsAndCheckpoints", "", "=END some names ", with_documents<singly<go_back>>},
      {"LongHereDocument", "=END|", kLine, in_batches<1>, kOverABlock},
      {"LongTags", "", "A", nearly_the_same<singly>, kOverABlock},
      {"LongTagsInChunks", "", "A", nearly_the_same<in_small_chunks>},
      {"LongTagAndCheckpoints", "", kLine, under_a_long_tag<singly<go_back>>},
      {"ManyKeptTextsAndCheckpoints", "", "&TAG some names ~TAG ", singly<go_back>},
      {"KeptTextUnderDeepConditions", "&TAG ", "(some names ~TAG ", singly},
      {"DeepIndentation", "", "some names ^ ", singly},
      {"DeepIndentationInChunks", "", "some names ^ ", in_small_chunks},
      {"DeepIndentationAndCheckpoints", "", "several longer names ^ ", singly<go_back>},
      {"ManyDedents", "", "some names ^ ", dedented<singly>},
      {"ManyDedentsAndCheckpoints", "", "several longer names ^ ", dedented<singly<go_back>>},
      {"ManyDedentsAndPeeks", "", "several longer names ^ ", dedented<singly<peek_and_go_back>>},
      {"PlacesInAnyOrder", "", kLine, locate_later<Afterwards::Open>, kOverABlock},
      {"PlacesInOneLine", "", "un été éternel ", locate_later<Afterwards::Open>, kOverABlock},
      {"TheTextOfOneLongLine", "", "some names ", singly<show_line>},
      {"PlacesOfAnEndedInclude", "", kLine, locate_later<Afterwards::Included>},
      {"PlacesOfManyEndedIncludes", "", "before an include %\n", locate_later<Afterwards::Open>},
      {"PlacesAfterReset", "", kLine, locate_later<Afterwards::Reset>},
  };
  return all;
}

}  // namespace lexgen::testing
