// A growth model with a shock to preferences. Its steady state moves with the estimated parameters.
// data.csv was simulated from it.
var c k y a d c_obs y_obs;
varexo e_a e_d;
parameters alpha beta delta sigma rho_a rho_d;
alpha = 0.33; beta = 0.99; delta = 0.025; sigma = 1.5; rho_a = 0.9; rho_d = 0.6;

model;
exp(d) * c^(-sigma) = beta * exp(d(+1)) * c(+1)^(-sigma) * (alpha * y(+1) / k + 1 - delta);
y = exp(a) * k(-1)^alpha;
k = y - c + (1 - delta) * k(-1);
a = rho_a * a(-1) + e_a / 100;
d = rho_d * d(-1) + e_d / 100;
c_obs = 100 * log(c);
y_obs = 100 * log(y);
end;

steady_state_model;
k = (alpha / (1 / beta - 1 + delta))^(1 / (1 - alpha));
y = k^alpha;
c = y - delta * k;
a = 0; d = 0;
c_obs = 100 * log(c);
y_obs = 100 * log(y);
end;

varobs c_obs y_obs;
