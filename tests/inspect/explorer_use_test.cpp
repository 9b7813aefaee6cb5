// The explorer page under the mouse and the keyboard, with long inputs and in small windows.
#include <gtest/gtest.h>

#include <algorithm>

#include "tests/inspect/explorer_page.hpp"

namespace lexgen::testing {
namespace {

constexpr std::string_view kStatements = R"lex(%lexer L
%x OTHER
%%
[a-z]+     -> Name
"++"       -> Next
""/";"     -> Empty not_after(Empty)
";"        -> Stop
\n         -> Line after(Name, Next)
[ \t\n]    -> skip
<OTHER>.+  -> Rest
)lex";

std::string chosen_token(const Page& page) {
  const Texts parts = page.texts("#token-place, #token-summary");
  return parts.size() == 2 ? parts[0] + ' ' + parts[1] : "";
}

TEST(ExtendedExplorerUse, TokensThatTakeNoRoomHaveAMarkToClick) {
  const Page page("x.l", kStatements);
  page.replace_input("a\n\n\t;\xE2\x80\x8B");
  EXPECT_EQ(page.texts("#tokens .token"),
            (Texts{"a", "↵", "↵", "→", "∅", ";", "\\xe2", "\\x80", "\\x8b"}));
  EXPECT_GE(page.evaluate("Math.min(...[...document.querySelectorAll('#tokens .token:has(.sign)')]"
                          ".map((each) => Math.min(each.offsetWidth, each.offsetHeight)))"),
            14);
  page.click_token(1);
  EXPECT_EQ(chosen_token(page), R"(at 1:2 Line "\n")");
  page.click_token(2);
  EXPECT_EQ(chosen_token(page), R"(at 2:1 skipped "\n")");
  page.click_token(4);
  EXPECT_EQ(chosen_token(page), R"(at 3:2 Empty "")");
}

TEST(ExtendedExplorerUse, TheCaretAndTheArrowKeysChooseAToken) {
  const Page page("x.l", kStatements);
  page.replace_input("ab cd++\nef gh\nij");
  page.press("Control+Home");
  EXPECT_EQ(chosen_token(page), R"(at 1:1 Name "ab")");
  page.press("ArrowRight ArrowRight");
  EXPECT_EQ(chosen_token(page), R"(at 1:1 Name "ab")");
  page.press("ArrowRight");
  EXPECT_EQ(chosen_token(page), R"(at 1:4 Name "cd")");
  page.press("End");
  EXPECT_EQ(chosen_token(page), R"(at 1:8 Line "\n")");

  page.press("Tab ArrowLeft ArrowLeft");
  EXPECT_EQ(chosen_token(page), R"(at 1:4 Name "cd")");
  page.press("ArrowDown");
  EXPECT_EQ(chosen_token(page), R"(at 2:4 Name "gh")");
  page.press("End");
  EXPECT_EQ(chosen_token(page), R"(at 3:1 Name "ij")");
  page.press("ArrowUp ArrowRight ArrowRight");
  EXPECT_EQ(page.text("#tokens .current"), "gh");
  EXPECT_EQ(page.evaluate("document.getElementById('input').selectionStart"), 11);

  page.press("Tab ArrowLeft");
  EXPECT_EQ(page.evaluate("document.querySelector('#tape:focus .current').dataset.step"), "1");
  EXPECT_EQ(chosen_token(page), R"(at 2:4 Name "gh")");
  page.press("Tab Tab ArrowDown");
  EXPECT_EQ(page.text("#rules .current .pattern"), R"(<INITIAL>"++")");
}

TEST(ExtendedExplorerUse, FollowsTypingAtTheEndOfALongInputAndDrawsOnlyWhatIsInView) {
  const Page page("x.l", kStatements);
  const auto drawn = [&] { return page.texts("#tokens .token").size(); };
  std::string lines;
  for (int i = 0; i < 600; ++i) lines += "one two three four five six++\n";
  page.open_file(lines);
  page.click("#input");
  page.press("Control+End");
  page.type("last");
  EXPECT_EQ(chosen_token(page), R"(at 601:1 Name "last")");
  EXPECT_EQ(page.texts("#tape .byte"), (Texts{"l", "a", "s", "t"}));
  EXPECT_EQ(page.text("#token-count"), "4,801 tokens");
  EXPECT_TRUE(page.is_in_view("#tokens .current"));
  EXPECT_LT(drawn(), 400U);

  page.evaluate("document.getElementById('tokens').scrollTop = 0");
  page.evaluate("new Promise(requestAnimationFrame)");
  EXPECT_EQ(page.text("#tokens .row:first-child .line"), "1");
  EXPECT_LT(drawn(), 400U);

  // One long line, and one long token.
  std::ranges::replace(lines, '\n', ' ');
  page.replace_input(lines + std::string(5000, 'z'));
  EXPECT_EQ(page.text("#token-place"), "at 1:18001");
  EXPECT_TRUE(page.is_in_view("#tokens .row:last-child .current"));
  EXPECT_LT(page.text("#tokens").size(), 2000U);

  page.open_file(std::string(200'001, '?'));
  EXPECT_EQ(page.text("#notes"),
            "The page stops after 200,000 tokens, skipped ones included. --scan goes on.");
}

TEST(ExtendedExplorerUse, KeepsATokenAndItsReasonsTogetherInANarrowWindow) {
  const Page python("samples/python.l");
  std::string lines;
  for (std::size_t i = 0; i < 40; ++i) {
    lines += "print('" + std::string(i, 'a') + "', [1, 2.5],\xE2\x80\x8B end=None)\n";
  }
  for (const int width : {400, 800}) {
    SCOPED_TRACE(width);
    python.resize(width, 800);
    python.replace_input(lines + "f(x");
    for (const char* part : {"#tokens .current", "#token-summary", "#token-rule", "#reasons"}) {
      EXPECT_TRUE(python.is_in_view(part)) << part;
    }
    EXPECT_EQ(python.evaluate("[document.documentElement, document.getElementById('tokens')]"
                              ".some((each) => each.scrollWidth > each.clientWidth)"),
              false);
  }
}

TEST(ExtendedExplorerUse, KeepsTheInputWhenThePageIsReloadedOrGeneratedAgain) {
  const Page page("x.l", kStatements);
  page.open_file("ab cd\r\n\xFF");
  page.click_token(2);
  page.reload();
  EXPECT_EQ(chosen_token(page), R"(at 1:4 Name "cd")");
  EXPECT_EQ(page.texts("#tokens .token"), (Texts{"ab", "", "cd", "\\r", "↵", "\\xff"}));

  page.replace_input("ab cd");
  page.press("Shift+Tab Shift+Tab ArrowDown");
  page.change_spec("%lexer L\n%x NEW OTHER\n%%\n<*>x -> X\n<OTHER>.+ -> All\n");
  EXPECT_EQ(chosen_token(page), R"(at 1:1 All "ab cd")");

  const Page other("x.l", "%lexer L\n%%\nx -> X\n");
  EXPECT_EQ(chosen_token(other), R"(at 1:1 X "x")");
}

}  // namespace
}  // namespace lexgen::testing
