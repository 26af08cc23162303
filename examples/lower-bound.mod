// A slump that drives the interest rate to zero,
// after Eggertsson and Woodford (2003).
// Rates are in per cent a quarter.

var x  (long_name='Output gap')
    pi (long_name='Inflation')
    i  (long_name='Interest rate');
varexo r (long_name='Natural rate');
parameters kappa phi;

kappa = 0.05;
phi = 1.5;

model;
  x = x(+1) - (i - pi(+1) - r);
  pi = 0.99*pi(+1) + kappa*x;
  i = max(0, 1 + phi*pi);
end;

initval; r = 1; end;
steady;

shocks; var r; periods 1:8; values -1; end;

perfect_foresight_setup(periods=40);
perfect_foresight_solver;
