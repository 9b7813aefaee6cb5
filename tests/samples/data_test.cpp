// The PostgreSQL, CSV and log samples.
#include <gtest/gtest.h>

#include <string>

#include "tests/helpers/workspace.hpp"
#include "tests/samples/sample.hpp"

namespace lexgen::testing {
namespace {

std::string sql(std::string_view text) { return Sample::named("postgresql").tokens(text); }
std::string csv(std::string_view text) { return Sample::named("csv").tokens(text); }
std::string entries(std::string_view text) { return Sample::named("log").tokens(text); }

TEST(Samples, GiveNoWarning) {
  for (const char* name : {"csv", "go", "log", "postgresql", "rust", "shell", "toml"}) {
    const std::string spec = source_dir() / "samples" / name;
    const RunResult result = Workspace().run("lexgen -Werror " + shell_word(spec + ".l"));
    EXPECT_EQ(result.status, 0) << result.err;
  }
}

TEST(PostgreSqlSample, FoldsNamesUnlessTheyAreQuoted) {
  EXPECT_EQ(sql(R"(SeLeCt current_date Ab aB "ab" "Ab" "a""b" a$1 "select" /* /* */ */ -- c)"),
            "KwSelect KwCurrentDate Name#1 Name#1 Name#1 Name#2 Name#3 Name#4 Name#5");
}

TEST(PostgreSqlSample, DecodesAndJoinsStrings) {
  EXPECT_EQ(sql("'a''\\' 'b' -- c\r\n 'd', E'\\'\\x41\\101\\u00e9\\n'\n'\\q', x'1F', N''"),
            "String=a'\\ String=bd Comma String='AAé\nq Comma HexString=1F Comma KwNchar String=");
  EXPECT_EQ(sql("$a$ $$ $A$ $a$ $$'$$"), "String= $$ $A$ {tag:$a$} String='{tag:$$}");
  for (const char* text : {"'a''", "e'\\'", "e'\\u12'", "\"\"", "$a$ $b$"}) {
    EXPECT_TRUE(sql(text).starts_with("Error!")) << text;
  }
}

TEST(PostgreSqlSample, ReadsNumbers) {
  EXPECT_EQ(sql("2147483647 2147483648 1.5e3 1..2 $12 1x"),
            "Integer=2147483647 Numeric Numeric Integer=1 DotDot Integer=2 Parameter=12 "
            "Error!a letter follows a number");
}

TEST(PostgreSqlSample, EndsAnOperatorBeforeASignOrAComment) {
  EXPECT_EQ(sql("<=- @- ->> */**/ +-/**/ @-/**/ @---\n@ @-"),
            "LessEqual Minus Operator#1 Operator#2 Star Plus Minus Operator#1 Operator#3 "
            "Operator#3 Operator#1");
}

TEST(CsvSample, GivesEveryFieldOfEveryRecord) {
  for (const std::string end : {"\n", "\r\n", "\r"}) {
    EXPECT_EQ(csv("a b,\"c,\"\"" + end + "\"" + end + end + ",,\"\"," + end + "d,"),
              "Field=a b Comma Field=c,\"" + end +
                  " RecordEnd Field= Comma Field= Comma Field= Comma Field= RecordEnd "
                  "Field=d Comma Field");
  }
  EXPECT_EQ(csv(""), "");
}

TEST(CsvSample, KeepsItsPlaceAfterAStrayQuote) {
  const std::string stray = "Error!a field with a quote must be in quotes";
  EXPECT_EQ(csv("a\"b,\"c\"d,\"e"), stray + " Comma " + stray + " Comma Error!quote is not closed");
}

TEST(LogSample, TakesAStampApart) {
  EXPECT_EQ(entries("2016-12-31t23:59:60.25-08:30\r2024-02-01 00:01:02Z"),
            "Stamp{year:2016}{month:12}{day:31}{hour:23}{minute:59}{second:60}{fraction:25}"
            "{zone_sign:-}{zone_hour:08}{zone_minute:30} LineEnd "
            "Stamp{year:2024}{month:02}{day:01}{hour:00}{minute:01}{second:02}");
  EXPECT_EQ(entries("2024-13-01T00:00:00Z info\n  at main\n"),
            "Error!malformed stamp Word Word LineEnd Continuation");
}

TEST(LogSample, ReadsTheLevelAndTheValues) {
  const std::string tokens =
      entries("2024-02-01T00:00:00Z WARN no error 1 a=-3 b=1.5 a=\"x \\\"y\" c= d=e=1 c=\n");
  EXPECT_EQ(tokens.substr(tokens.find(' ')),
            " LevelWarn Word Word Word Key#1 Integer=-3 Key#2 Real=1.5 Key#1 String=x \"y Key#3 "
            "String= Key#4 String=e=1 Key#3 String= LineEnd");
}

}  // namespace
}  // namespace lexgen::testing
