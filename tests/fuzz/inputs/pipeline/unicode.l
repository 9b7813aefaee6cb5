%option unicode caseless
%%
\p{Greek}+/[^a]* REJECT;
[é-€]{2} ;
k ;
%%
λΛé€K�