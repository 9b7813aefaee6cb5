/* "!" saves a checkpoint, and then gives what the test says. */
%lexer Before
%members{
  Checkpoint point;
  std::optional<Kind> verdict;
}
%%
a    -> A
"!"  -> Bang { point = save(); return verdict; }
"#"  -> Bang channel(notes) { point = save(); }
"?"  -> AfterA after(A)
"?"  -> AfterBang after(Bang)
"?"  -> AfterOther
