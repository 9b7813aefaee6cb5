%lexer L
%option unicode ill-formed=replace
%%
{start}"#"(?<line>.*)   -> First
"#"[^\n]+/.?\n          -> Note
\x{FFFD}é               -> Odd
[a-z\n]                 -> Other
