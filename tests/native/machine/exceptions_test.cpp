// An exception reaches the caller after all earlier tokens, and no token is lost or doubled.
#include <gtest/gtest.h>

#include <string>

#include "tests/native/ways.hpp"

namespace lexgen::testing {
namespace {

TEST(Exceptions, OfAnActionComeInThePlaceOfItsToken) {
  const std::string text = "! " + many_words() + "a ! ! b " + many_words() + '!';
  for (const Way way : kWays) {
    Hooks lexer{text};
    lexer.on_bang = [count = 0](Hooks&) mutable { throw ++count; };
    EXPECT_EQ(texts_of(lexer, way), "<1> 12000* a <2> <3> b 12000* <4>");
  }
}

TEST(Exceptions, LeaveStandingWhatTheActionHadDone) {
  for (const Way way : kWays) {
    Hooks lexer{"a !queued b"};
    lexer.on_bang = [](Hooks& self) {
      self.add_word();
      self.push(Hooks::Condition::UPPER);
      self.push_input("inner");
      throw 1;
    };
    EXPECT_EQ(texts_of(lexer, way), "a <1> queued inner b");
    EXPECT_EQ(lexer.condition(), Hooks::Condition::UPPER);
  }
}

/// The checkpoint holds what a batch has held back, and then the second action restores it.
TEST(Exceptions, ThatAnActionRestoresComeAfterAllThatIsBefore) {
  for (const bool throws_too : {false, true}) {
    for (const Way way : kWays) {
      for (const std::size_t places : {0U, 1U}) {
        Hooks lexer{"a !first b !second c"};
        Hooks::Checkpoint point;
        lexer.on_bang = [&, count = 0](Hooks& self) mutable {
          if (++count == 2) self.restore(point);
          if (count == 1 || (count == 2 && throws_too)) throw int{count};
        };
        ASSERT_EQ(lexer.next_batch().size, 1U);
        point = lexer.save();
        EXPECT_THROW(lexer.next(), int);
        std::string wanted = throws_too ? "b <2> <1> b !second c" : "b !second <1> b !second c";
        if (throws_too && places == 1) {
          EXPECT_THROW(lexer.peek(places), int);
          wanted = "b <1> b !second c";
        } else {
          lexer.peek(places);
        }
        EXPECT_EQ(texts_of(lexer, way), wanted);
      }
    }
  }
}

TEST(Exceptions, OfAListenerComeInInputOrder) {
  const std::string text = "a #one " + many_words() + "#three b";
  for (const Way way : kWays) {
    Hooks lexer{text};
    lexer.listen(Hooks::Channel::notes,
                 [](const Hooks::Token& note) { throw static_cast<int>(note.text.size()); });
    EXPECT_EQ(texts_of(lexer, way), "a <4> 12000* <6> b");
  }
}

TEST(Exceptions, OfAReadCallbackLoseNoByteEvenInsideAToken) {
  for (const Way way : kWays) {
    Hooks lexer{[read = in_pieces("ab cdefg h", 4), calls = 0](char* to, std::size_t size) mutable {
      if (++calls % 2 == 0) throw int{calls};
      return read(to, size);
    }};
    EXPECT_EQ(texts_of(lexer, way), "ab <2> <4> cdefg <6> h");
  }
}

TEST(Exceptions, OfAConsumerLeaveTheRestToBeTaken) {
  Hooks lexer{many_words()};
  std::size_t count = 0;
  const auto take_one = [&](const Hooks::Batch& batch) {
    count += batch.size;
    throw 1;
  };
  EXPECT_THROW(lexer.for_each_batch(3, take_one), int);
  EXPECT_THROW(lexer.for_each_batch(2, take_one), int);
  EXPECT_EQ(texts_of(lexer, Way::Threads), std::to_string(12'000 - count) + '*');
}

}  // namespace
}  // namespace lexgen::testing
