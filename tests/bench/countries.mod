// A world of like countries that trade with their neighbours: 40 nonlinear equations for each.
// The steady state has to be searched for, from rough guesses.

@#ifndef countries
@#define countries = 1
@#endif

parameters alpha beta delta habit kappa phi rho smoothing openness wage_cost;
alpha = 0.33; beta = 0.99; delta = 0.025; habit = 0.6; kappa = 0.08;
phi = 1.5; rho = 0.8; smoothing = 0.7; openness = 0.2; wage_cost = 60;

@#define levels = ["y", "c", "i", "k", "n", "w", "rk", "mc", "lam", "q", "pi", "piw", "r", "mrs", "x", "m", "g", "tax", "profit", "use", "keff", "rr", "long", "prod"]
@#define processes = ["a", "b", "mu", "gs", "v", "mark", "push", "trade"]
@#define changes = ["y", "c", "i", "w", "n"]
@#for j in 1:countries
@#for name in levels + processes
var @{name}@{j};
@#endfor
@#for name in changes
var d@{name}@{j};
@#endfor
var annual@{j} debt@{j} gap@{j};
@#for name in processes
varexo e_@{name}@{j};
@#endfor
@#endfor

model;
@#for j in 1:countries
@#define next = mod(j, countries) + 1
lam@{j} = exp(b@{j})/(c@{j} - habit*c@{j}(-1));
lam@{j} = beta*lam@{j}(+1)*r@{j}/pi@{j}(+1);
mrs@{j} = n@{j}^2/lam@{j};
piw@{j} = pi@{j}*w@{j}/w@{j}(-1);
wage_cost*(piw@{j} - 1) = beta*wage_cost*(piw@{j}(+1) - 1) + 6*(mrs@{j}*exp(push@{j})/w@{j} - 1);
keff@{j} = use@{j}*k@{j}(-1);
y@{j} = exp(a@{j})*keff@{j}^alpha*n@{j}^(1 - alpha);
w@{j} = (1 - alpha)*mc@{j}*y@{j}/n@{j};
rk@{j} = alpha*mc@{j}*y@{j}/keff@{j};
use@{j} = (rk@{j}/(1/beta - 1 + delta))^0.3;
k@{j} = (1 - delta)*k@{j}(-1) + exp(mu@{j})*i@{j};
q@{j} = beta*lam@{j}(+1)/lam@{j}*(rk@{j}(+1) + (1 - delta)*q@{j}(+1));
q@{j}*exp(mu@{j}) = 1 + 4*(i@{j}/i@{j}(-1) - 1) - 4*beta*(i@{j}(+1)/i@{j} - 1);
log(pi@{j}) = beta*log(pi@{j}(+1)) + kappa*log(1.2*mc@{j}) + mark@{j};
r@{j}*beta = (r@{j}(-1)*beta)^smoothing*(pi@{j}^phi)^(1 - smoothing)*exp(v@{j});
y@{j} = c@{j} + i@{j} + g@{j} + x@{j} - m@{j};
m@{j} = openness*(c@{j} + i@{j})*exp(trade@{j});
x@{j} = m@{next};
g@{j} = 0.2*STEADY_STATE(y@{j})*exp(gs@{j});
debt@{j} = r@{j}(-1)/pi@{j}*debt@{j}(-1) + g@{j} - tax@{j};
tax@{j} = 0.2*y@{j} + 0.1*debt@{j}(-1);
profit@{j} = y@{j}*(1 - mc@{j});
rr@{j} = r@{j}/pi@{j}(+1);
long@{j} = r@{j}^0.1*long@{j}(+1)^0.9;
prod@{j} = y@{j}/n@{j};
annual@{j} = pi@{j}*pi@{j}(-1)*pi@{j}(-2)*pi@{j}(-3);
gap@{j} = log(y@{j}/STEADY_STATE(y@{j}));
@#for name in changes
d@{name}@{j} = log(@{name}@{j}/@{name}@{j}(-1));
@#endfor
@#for name in processes
@{name}@{j} = rho*@{name}@{j}(-1) + e_@{name}@{j};
@#endfor
@#endfor
end;

initval;
@#for j in 1:countries
@#for name in levels
@{name}@{j} = 1;
@#endfor
y@{j} = 3; c@{j} = 2; k@{j} = 20; keff@{j} = 20; rk@{j} = 0.04; w@{j} = 2;
@#endfor
end;
steady;

shocks;
var e_a1; stderr 0.01;
end;

stoch_simul(order=1, nograph) y1 c1 i1 n1 pi1 r1;
