// However a short text is cut into chunks or reads, a generated lexer gives the tokens, values,
// groups and places that the model finds in the whole.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <set>
#include <string>
#include <vector>

#include "lexgen/support/escape.hpp"
#include "tests/model/driver/run.hpp"
#include "tests/model/driver/user.hpp"
#include "tests/model/obvious/obvious_lexer.hpp"

namespace lexgen::model {
namespace {

/// Writes down all that can be seen of each token, on any channel.
class Recorder final : public Program {
 public:
  explicit Recorder(Lexer& lexer) : lexer_(lexer) {
    lexer.serve(*this);
    lexer.listen(true);
  }

  std::vector<Fact> tokens;
  std::vector<Fact> heard;

  Verdict act(bool /*is_piece*/) override { return {}; }
  void hear(const Token& token) override { note(token, lexer_.location(token), heard); }

  void take_tokens() {
    for (Token token = lexer_.next(); lexer_.parts(token).kind != kEnd; token = lexer_.next()) {
      note(token, lexer_.location(token), tokens);
    }
  }
  void take_batch(std::size_t size) {
    for (std::size_t i = 0; i < size; ++i) {
      note(lexer_.in_batch(i), lexer_.location_in_batch(i), tokens);
    }
  }

 private:
  void note(const Token& token, Place place, std::vector<Fact>& facts) const {
    const TokenParts parts = lexer_.parts(token);
    const Place end = lexer_.end_location(token);
    facts.push_back({"token", {parts.kind, parts.offset}, std::string(parts.text)});
    facts.push_back({"place", {place.line, place.column}});
    facts.push_back({"end", {end.line, end.column}});
    facts.push_back({"value",
                     {static_cast<std::uint64_t>(parts.integer)},
                     std::string(parts.string).append(lexer_.symbol_name(parts.symbol))});
    for (const auto& group : lexer_.groups(token)) {
      if (group) facts.push_back({"group", {}, std::string(*group)});
    }
  }

  Lexer& lexer_;
};

/// Runs on specs/words.l.
class EveryCut : public ::testing::Test {
 protected:
  static constexpr std::size_t kLongest = 11;

  /// Tries the examples, and short texts that are made of the parts at random. Returns the kinds
  /// that they had.
  std::set<std::string> check(std::vector<std::string> texts,
                              const std::vector<std::string>& parts) {
    Random random(parts.size());
    for (int count = 0; count < 12; ++count) {
      std::string& text = texts.emplace_back();
      while (text.size() < 8) text += random.pick(parts);
      text.resize(8);
    }
    std::set<std::string> kinds;
    for (const Build& build : builds()) {
      if (!build.spec.ends_with("words.l")) continue;
      for (const std::string& text : texts) check(build, text, kinds);
    }
    return kinds;
  }

 private:
  static void check(const Build& build, const std::string& text, std::set<std::string>& kinds) {
    ASSERT_LE(text.size(), kLongest);
    const Spec& spec = rules_of(build).spec();
    Library library(spec.options);
    ObviousLexer model(rules_of(build), library, {&text});
    Recorder wanted(model);
    wanted.take_tokens();
    for (const std::vector<Fact>* facts : {&wanted.tokens, &wanted.heard}) {
      for (const Fact& fact : *facts) {
        if (fact.what == "token") kinds.insert(spec.kinds[fact.numbers[0]]);
      }
    }

    const std::unique_ptr<GeneratedLexer> lexer = build.make({&text});
    for (std::uint64_t cuts = 0; cuts < std::uint64_t{1} << (text.size() - 1); ++cuts) {
      for (const Medium medium : {Medium::Chunks, Medium::Callback}) {
        for (const bool in_batches : {false, true}) {
          Recorder got(*lexer);
          scan(*lexer, {.text = &text, .medium = medium, .piece = kLongest, .cuts = cuts},
               in_batches, got);
          ASSERT_TRUE(got.tokens == wanted.tokens && got.heard == wanted.heard)
              << build.name << " on " << quoted_text(text) << " cut by " << cuts
              << (medium == Medium::Chunks ? ", fed" : ", read")
              << (in_batches ? ", in batches" : "");
        }
      }
    }
  }

  static void scan(GeneratedLexer& lexer, const Source& source, bool in_batches, Recorder& got) {
    const auto take_all = [&] {
      if (!in_batches) return got.take_tokens();
      while (const std::size_t size = lexer.next_batch()) got.take_batch(size);
    };
    lexer.reset(source);
    if (source.medium == Medium::Chunks) {
      for (std::size_t fed = 0; fed < source.text->size(); fed += source.piece_at(fed)) {
        lexer.feed(std::string_view(*source.text).substr(fed, source.piece_at(fed)));
        take_all();
      }
      lexer.finish();
    }
    take_all();
  }
};

using ::testing::IsSupersetOf;

TEST_F(EveryCut, GivesTheSameUnderUntil) {
  EXPECT_THAT(check({"r##\"\"#\"##a", "r#\"\n\"", "/***/a/*/", "<<AAB AAAB", "~a\r\nb~\r"},
                    {"r#\"", "r\"", "\"", "#", "\"#", "/*", "*/", "*", "<<AB", "A", "B", "\n"}),
              IsSupersetOf({"Raw", "Name", "Error"}));
}

TEST_F(EveryCut, GivesTheSameUnderNested) {
  EXPECT_THAT(check({"(*(**)*)a", "(*(*)*)*)", "{-{--}-}1", "{-{-}-}", "(*\r\n(*"},
                    {"(*", "*)", "(", "*", ")", "{-", "-}", "-", "\n"}),
              IsSupersetOf({"Raw", "Note", "Error"}));
}

TEST_F(EveryCut, GivesTheSameUnderContinue) {
  EXPECT_THAT(check({"[a\\]$\nb]c", "[a@TAG]1", "[ab;[c#", "[a?b[c", "`a`1`b\n`"},
                    {"[", "[a", "]", "\\", "$", "@A]", ";", "#", "?", "`", "\n"}),
              IsSupersetOf({"String", "Tagged", "Act", "Name", "Error"}));
}

TEST_F(EveryCut, GivesTheSameUnderAfter) {
  EXPECT_THAT(check({"/a/1/a/\n\n", "b/**/\n/b/", ".else else", "1\r=\r?else", "b//c\n"},
                    {"b", "1", "/b/", "/", "\n", "\r", " ", ".", "else", "?"}),
              IsSupersetOf({"Regex", "Semicolon", "Else", "Return", "Blank"}));
}

TEST_F(EveryCut, GivesTheSameHereDocuments) {
  EXPECT_THAT(check({"<<-A|B\nA\n1", "<<+|a\n+A-A", "+A[|B|A)", "+A-B)>a;"},
                    {"<<-A", "|", "A", "\n", "+A", "-A", ")", ">", ";", "[", "B"}),
              IsSupersetOf({"Opener", "Closer", "Text", "Note", "Error"}));
}

TEST_F(EveryCut, GivesTheSameIndentation) {
  EXPECT_THAT(check({":\t!\r\n!\n: b", "é!!\n:\f1", "[a,`\n!"},
                    {":", ": ", "\t", "!", "\n", "\r", "é", "b"}),
              IsSupersetOf({"Indent", "Dedent", "Error"}));
}

TEST_F(EveryCut, GivesTheSameAtTheEndOfTheInput) {
  EXPECT_THAT(check({"a;a a ", "a  ", "a;a"}, {"a", "a;", " ", "a "}),
              IsSupersetOf({"Last", "Name"}));
}

TEST_F(EveryCut, GivesTheSameAtTheStartOfTheInput) {
  EXPECT_THAT(check({"#!a\n#!b", "\xEF\xBB\xBF#!\r\n1", "if if", "=a\n=", "bc bc "},
                    {"#!", "if", "=", "b ", "\n", "\xEF\xBB\xBF"}),
              IsSupersetOf({"Shebang", "If", "Text", "Act"}));
}

TEST_F(EveryCut, GivesTheSameForIllFormedBytes) {
  EXPECT_THAT(check({"//\xE9 \xE2\x82\n1", "\"\xF0\x9F\x99\"\xE9", "?\xE2\x82é=", "//é\xC3"},
                    {"//", "\"", "?", "=", "\xE2", "\x82", "\xC3", "\xFF", "\n"}),
              IsSupersetOf({"Note", "String", "Odd", "Error"}));
}

TEST_F(EveryCut, GivesTheSameStrings) {
  EXPECT_THAT(check({R"("\n\\\"a")", R"("a\q"1)", "'a''b'''"}, {"\"", "\\n", "\\\\", "\\\"", "'"}),
              IsSupersetOf({"String", "Name", "Error"}));
}

TEST_F(EveryCut, GivesTheSamePlaces) {
  using namespace std::string_literals;
  EXPECT_THAT(check({"=\r\n=\r=\n\r\n=", "é\t🙂\tλ", "\xEF\xBB\xBF=\xE2\x82\t=", "[\r\n\t]?\r\n",
                     "\xFF\xFE=\0\r\0\n\0b\0"s},
                    {"=", "\r", "\n", "\r\n", "\t", "é", "🙂", "\xE2\x82"}),
              IsSupersetOf({"Mark", "Return", "Name", "Error"}));
}

}  // namespace
}  // namespace lexgen::model
