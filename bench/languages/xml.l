/* XML, in which every tag changes the start condition twice. */
%lexer xml::Lexer
%x TAG

name  [A-Za-z_:\x80-\xff][-A-Za-z0-9_:.\x80-\xff]*

%%

[ \t\r\n]+          -> skip
[^<&]+              -> Text
"&"[#A-Za-z0-9]+";" -> Reference
"<!--"{until}"-->"  -> skip
"<?"{until}"?>"     -> Instruction
"<!"[A-Z][^>\[]*.   -> Declaration
"<"                 -> Open begin(TAG)
"</"                -> OpenEnd begin(TAG)

<TAG>[ \t\r\n]+     -> skip
<TAG>{name}         -> Name
<TAG>"="            -> Equals
<TAG>\"[^"<]*\"     -> Value
<TAG>'[^'<]*'       -> Value
<TAG>">"            -> Close begin(INITIAL)
<TAG>"/>"           -> CloseEmpty begin(INITIAL)
