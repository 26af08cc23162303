// The small model of section 2.1 in Bårdsen, den Reijer, Jonasson and Nymoen (2011): a closed economy
// with one interest rate. An independent implementation.
//
// Variables are deviations from a growing baseline, so the paper's constants drop out. R is a fraction
// at an annual rate, and the rest are logarithms. The paper gives no values and no shocks. Each value
// here is assumed: the speeds and the rule are those of the same equations in the full model.

var
  p  $p$  (long_name='Consumer prices')
  y  $y$  (long_name='GDP')
  R  $R$  (long_name='Policy rate')
  w  $w$  (long_name='Wages')
  pr $pr$ (long_name='Labour productivity');

varexo
  e_p  $\varepsilon_{p}$  (long_name='Consumer prices')
  e_y  $\varepsilon_{y}$  (long_name='Demand')
  e_R  $\varepsilon_{R}$  (long_name='Departure from the policy rule')
  e_w  $\varepsilon_{w}$  (long_name='Wages')
  e_pr $\varepsilon_{pr}$ (long_name='Labour productivity');

parameters a12    $a_{12}$     (origin='assumed'); a12 = 0.2;
parameters c11    $c_{11}$     (origin='assumed'); c11 = 0.07;
parameters c22    $c_{22}$     (origin='assumed'); c22 = 0.18;
parameters beta23 $\beta_{23}$ (origin='assumed'); beta23 = 1;
parameters c33    $c_{33}$     (origin='assumed'); c33 = 0.18;
parameters a31    $a_{31}$     (origin='assumed'); a31 = 1.4;
parameters a32    $a_{32}$     (origin='assumed'); a32 = 0.2;
parameters c44    $c_{44}$     (origin='assumed'); c44 = 0.14;

model(linear);

[name='p', number='1', title='Prices follow demand and costs']
p - p(-1) = a12*(y - y(-1)) - c11*(p(-1) - (w(-1) - pr(-1))) + e_p;

// A quarter's changes are multiplied by 4, here and below, to match a rate per year.
[name='y', number='2', title='Demand follows the real interest rate']
y - y(-1) = -c22*(y(-1) + beta23*(R(-1) - 4*(p(-1) - p(-2)))) + e_y;

[name='R', number='3', title='The policy rule']
R - R(-1) = -c33*(R(-1) - a31*4*(p - p(-1)) - a32*4*(y - y(-1))) + e_R;

[name='w', number='4', title='The wage share returns to normal']
w - p - pr - (w(-1) - p(-1) - pr(-1)) = -c44*(w(-1) - p(-1) - pr(-1)) + e_w;

[name='pr', number='5', title='Productivity wanders']
pr - pr(-1) = e_pr;

end;

shocks;
var e_p; stderr 0.003;
var e_y; stderr 0.006;
var e_R; stderr 0.003;
var e_w; stderr 0.01;
var e_pr; stderr 0.008;
end;

stoch_simul(order=1, irf=40, nograph);
