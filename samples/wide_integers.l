/* Definitions for go.l and rust.l: the digits of a number that needs more than 64 bits, with any
   underscores among them. `uint` would make an error of it. */
wide_binary   [0_]*1(_*[01]){64}[01_]*
wide_octal    [0_]*([2-7]|1_*[0-7])(_*[0-7]){21}[0-7_]*
wide_hex      [0_]*[1-9a-fA-F](_*[[:xdigit:]]){16}[[:xdigit:]_]*
wide_decimal  [0_]*([1-9](_*\d){20}|([1-9](_*\d){19}){&}({past_most}.*))[\d_]*

/* What sorts after 1844674 4073709 551615, from its first digit that is greater. */
past_most     [2-9]|1_*(9|8_*([5-9]|4_*([5-9]|4_*([7-9]|6_*([89]|7_*([5-9]|4_*{past_middle}))))))
past_middle   [5-9]|4_*([1-9]|0_*([89]|7_*([4-9]|3_*([89]|7_*([1-9]|0_*9_*{past_end})))))
past_end      [6-9]|5_*([6-9]|5_*([2-9]|1_*([7-9]|6_*([2-9]|1_*[6-9]))))
