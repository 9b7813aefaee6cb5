// The two passes that fit runtime/classic to a spec either do what the text says, or throw.
#include <gtest/gtest.h>

#include <stdexcept>
#include <string>

#include "lexgen/emit/classic/feature_conditions.hpp"
#include "lexgen/emit/classic/scanner_parameter.hpp"

namespace lexgen {
namespace {

std::string decided(const std::string& code) {
  return decide_conditions(code, [](std::string_view feature) { return feature == "ON"; });
}

std::string choice(const std::string& condition) {
  return decided("#if " + condition + "\nyes\n#else\nno\n#endif\n");
}

TEST(FeatureConditions, AndBindsMoreTightlyThanOr) {
  EXPECT_EQ(choice("LEXGEN_ON && LEXGEN_OFF"), "no\n");
  EXPECT_EQ(choice("LEXGEN_ON && !LEXGEN_OFF"), "yes\n");
  EXPECT_EQ(choice("LEXGEN_ON || LEXGEN_ON && LEXGEN_OFF"), "yes\n");
  EXPECT_EQ(choice("LEXGEN_OFF && LEXGEN_ON || LEXGEN_OFF"), "no\n");
}

TEST(FeatureConditions, OtherDirectivesAreLeftToTheCompiler) {
  EXPECT_EQ(decided("#if LEXGEN_OFF\na\n#elif LEXGEN_ON\n#ifdef X\nb\n#else\nc\n#endif /* X */\n"
                    "#elif LEXGEN_ON\nd\n#endif"),
            "#ifdef X\nb\n#else\nc\n#endif /* X */\n");
}

TEST(FeatureConditions, WhatItCannotDecideIsRefused) {
  EXPECT_THROW(choice("(LEXGEN_ON)"), std::logic_error);
  EXPECT_THROW(choice("LEXGEN_ON || defined(X)"), std::logic_error);
  EXPECT_THROW(choice("LEXGEN_ON == LEXGEN_OFF"), std::logic_error);
  EXPECT_THROW(decided("#ifdef LEXGEN_ON\n#endif\n"), std::logic_error);
  EXPECT_THROW(decided("#if X\n#elif LEXGEN_ON\n#endif\n"), std::logic_error);
  EXPECT_THROW(decided("#if LEXGEN_ON\n"), std::logic_error);
}

TEST(ScannerParameter, GoesWhateverTheLayoutAndNotFromCommentsOrLongerNames) {
  EXPECT_EQ(
      without_scanner_parameter("int f(int a,\n  yyscan_t\n yyscanner ) {\n"
                                "\tstruct yyguts_t *yyg = (struct yyguts_t *) yyscanner;\n"
                                "  g((void *)yyg, yyg->x, h(yyg), k(my_yyg)); /* (yyg) */\n}"),
      "int f(int a) {\n  g(NULL, x, h(), k(my_yyg)); /* (yyg) */\n}");
  EXPECT_THROW(without_scanner_parameter("f(yyg, 1);"), std::logic_error);
}

}  // namespace
}  // namespace lexgen
