@#define a = 1:2:9
@#define s = "abc" + \\
 (string) 1.5
@#define f(x, y) = x < 1 || f(x - 1, y)
@{f(3, s)} @{a[2:3] | [1] & a - [3]} @{s[1, 2]} @{a^2}
@{[mod(i, 2) / 3 for i in a when !(i in (1, 3))]} @{[i in a when i > sum(a) / length(a)]}
