@#define a = [4, 5, 6]
@#for (i, j) in a * ["x", "þ"] when i > 4
@#if i == 5
y@{i}_@{j}
@#elseif outside
// @{absent}
@#else
@#echo j
@#endif
@#endfor
