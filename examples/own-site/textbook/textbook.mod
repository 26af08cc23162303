// A closed economy in three equations, with rates in fractions a year. Its coefficients are assumed, not estimated.

var gap (long_name='Output gap') pi (long_name='Inflation') i (long_name='Policy rate');
varexo e_i;
parameters response (long_name='Response to inflation');
response = 1.5;

model(linear);
  [name='gap', title='Demand'] gap = 0.7*gap(-1) - 0.3*(i(-1) - pi(-1));
  [name='pi', title='Prices'] pi = 0.8*pi(-1) + 0.2*gap(-1);
  [name='i', title='The policy rule'] i = 0.6*i(-1) + 0.4*(response*pi + 0.5*gap) + e_i;
end;

shocks;
  var e_i; stderr 0.005;
end;
