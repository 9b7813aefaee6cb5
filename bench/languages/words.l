/* Words and numbers in any script: most bytes are in the middle of a character. */
%lexer words::Lexer
%option unicode

%%

[ \t\r\n]+             -> skip
\p{L}(\p{L}|\p{M})*    -> Word
\p{N}+                 -> Number
\p{P}                  -> Punctuation
.                      -> Other
