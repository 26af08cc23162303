// A small open-economy DSGE model of Iceland, after a master's thesis at the University of Iceland
// (2012). An independent implementation.
//
// Variables are log deviations from the steady state. Rates and inflation are per quarter.
// Tags give each equation's number in the thesis.

var
  c    $c$      (long_name='Consumption')
  y    $y$      (long_name='GDP')
  w    $w$      (long_name='Real wage')
  mrs  $mrs$    (long_name='Real wage that households would accept')
  mc   $mc$     (long_name='Real marginal cost')
  pi   $\pi$    (long_name='Consumer price inflation, per quarter')
  pi_h $\pi_h$  (long_name='Inflation in home goods, per quarter')
  pi_f $\pi_f$  (long_name='Inflation in imports, per quarter')
  piw  $\pi_w$  (long_name='Wage inflation, per quarter')
  s    $s$      (long_name='Import prices relative to home prices')
  psi  $\psi_f$ (long_name='World price of imports relative to their price at home')
  q    $q$      (long_name='Real exchange rate (up is a weaker króna)')
  d    $d$      (long_name='Fall in the króna, per quarter')
  a    $a$      (long_name='Net foreign assets')
  r    $r$      (long_name='Policy rate, per quarter');

// Shock processes, and the rest of the world
var
  eta_c    $\eta^c$      (long_name='Wish to spend')
  eta_h    $\eta^h$      (long_name='Mark-up on home goods')
  eta_f    $\eta^f$      (long_name='Mark-up on imports')
  eta_w    $\eta^w$      (long_name='Wage mark-up')
  z        $z$           (long_name='Labour productivity')
  eta_r    $\eta^r$      (long_name='Departure from the policy rule')
  eta_prem $\eta^{prem}$ (long_name='Risk premium')
  ystar    $y^*$         (long_name='Foreign output')
  rstar    $r^*$         (long_name='Foreign interest rate, per quarter')
  pistar   $\pi^*$       (long_name='Foreign inflation, per quarter');

// What is observed, and three levels
var
  dy  $\Delta y$ (long_name='Growth of GDP, per quarter')
  dc  $\Delta c$ (long_name='Growth of consumption, per quarter')
  dz  $\Delta z$ (long_name='Growth of productivity, per quarter')
  dq  $\Delta q$ (long_name='Real fall in the króna, per quarter')
  p_h $p_h$      (long_name='Prices of home goods')
  p   $p$        (long_name='Consumer prices')
  e   $e$        (long_name='Price of foreign currency');

varexo
  e_c      $\varepsilon^{c}$    (long_name='Wish to spend')
  e_h      $\varepsilon^{h}$    (long_name='Mark-up on home goods')
  e_f      $\varepsilon^{f}$    (long_name='Mark-up on imports')
  e_w      $\varepsilon^{w}$    (long_name='Wage mark-up')
  e_z      $\varepsilon^{z}$    (long_name='Labour productivity')
  e_r      $\varepsilon^{r}$    (long_name='Departure from the policy rule')
  e_prem   $\varepsilon^{prem}$ (long_name='Risk premium')
  e_ystar  $\varepsilon^{y*}$   (long_name='Foreign output')
  e_rstar  $\varepsilon^{r*}$   (long_name='Foreign interest rate')
  e_pistar $\varepsilon^{\pi*}$ (long_name='Foreign inflation');

// Table 5.2
parameters beta gamma eta nu delta_h delta_f delta_w xi_w chi rho_r;
beta = 0.987; gamma = 0.37; eta = 4.5; nu = 3; delta_h = 1; delta_f = 1; delta_w = 1;
xi_w = 6; chi = 0.01; rho_r = 0;

// Table A.1, posterior means
parameters zeta sigma theta_h theta_f theta_w phi rho a_dpi $a_{\Delta\pi}$ a_dy $a_{\Delta y}$
  a_dq $a_{\Delta q}$ a_pi a_y a_q;
zeta = 0.902; sigma = 0.917; theta_h = 0.722; theta_f = 0.822; theta_w = 0.794; phi = 0.482;
rho = 0.909; a_dpi = 0.232; a_dy = 0.149; a_dq = -0.008; a_pi = 1.539; a_y = 0.157; a_q = -0.042;

// Table A.2, posterior means
parameters rho_c rho_h rho_f rho_w rho_z rho_prem rho_ystar rho_rstar rho_pistar
  sigma_c sigma_h sigma_f sigma_w sigma_z sigma_r sigma_prem sigma_ystar sigma_rstar sigma_pistar;
rho_c = 0.758; rho_h = 0.711; rho_f = 0.732; rho_w = 0.538; rho_z = 0.858; rho_prem = 0.867;
rho_ystar = 0.935; rho_rstar = 0.934; rho_pistar = 0.756;
sigma_c = 0.0013; sigma_h = 0.0025; sigma_f = 0.0026; sigma_w = 0.0025; sigma_z = 0.0114;
sigma_r = 0.0022; sigma_prem = 0.0031; sigma_ystar = 0.0029; sigma_rstar = 0.0012;
sigma_pistar = 0.0012;

model(linear);

// The slopes of the three Phillips curves
# kappa_w = (1 - theta_w)*(1 - theta_w*beta)/(theta_w*(1 + nu*xi_w));
# kappa_h = (1 - theta_h)*(1 - theta_h*beta)/(theta_h*(1 + beta*delta_h));
# kappa_f = (1 - theta_f)*(1 - theta_f*beta)/(theta_f*(1 + beta*delta_f));

[name='c', number='4.15', title='Household spending']
c = 1/(1 + zeta)*c(+1) + zeta/(1 + zeta)*c(-1) - (1 - zeta)/(sigma*(1 + zeta))*(r - pi(+1)) + eta_c;

[name='piw', number='4.16', title='Wage setting']
piw - delta_w*piw(-1) = kappa_w*(mrs - w) + beta*(piw(+1) - delta_w*piw) + eta_w;

[name='w', number='4.17', title='The real wage']
piw = w - w(-1) + pi;

[name='mrs', number='4.18', title='Labour supply']
mrs = sigma*(c - zeta*c(-1))/(1 - zeta) + nu*(y - z);

[name='pi_h', number='4.19', title='Price setting at home']
pi_h = kappa_h*mc + beta/(1 + beta*delta_h)*pi_h(+1) + delta_h/(1 + beta*delta_h)*pi_h(-1) + eta_h;

[name='mc', number='4.20', title='Marginal cost']
mc = w - z + gamma*s;

[name='p_h', number='4.21', title='The price of home goods']
pi_h = p_h - p_h(-1);

[name='pi_f', number='4.22', title='Price setting for imports']
pi_f = kappa_f*psi + beta/(1 + beta*delta_f)*pi_f(+1) + delta_f/(1 + beta*delta_f)*pi_f(-1) + eta_f;

[name='pi', number='4.23', title='Consumer price inflation']
pi = (1 - gamma)*pi_h + gamma*pi_f;

[name='y', number='4.24', title='Demand for home goods']
y = (1 - gamma)*c + eta*gamma*(2 - gamma)*s + eta*gamma*psi + gamma*ystar;

// (4.25), (4.26) and (4.28) define s, psi and q in levels. (4.27), (4.30) and (4.33) follow from them.
[name='s', number='4.27', title='The terms of trade']
s - s(-1) = pi_f - pi_h;

[name='p', number='4.29', title='Consumer prices']
p = p_h + gamma*s;

[name='psi', number='4.30', title='The real exchange rate']
q = psi + (1 - gamma)*s;

[name='d', number='4.31', title='Interest parity']
r - rstar = (1 - phi)*d(+1) - phi*d - chi*a + eta_prem;

[name='a', number='4.32', title='Net foreign assets']
a - a(-1)/beta = y - c - gamma*(s + psi);

[name='q', number='4.33', title='The change in the real exchange rate']
q - q(-1) = d + pistar - pi;

// The thesis numbers its two lines (4.34) and (4.35).
[name='r', number='4.34', title='The policy rule']
r = rho*r(-1) + (1 - rho)*(a_pi*pi(-1) + a_y*y(-1) + a_q*q(-1))
  + a_dpi*(pi - pi(-1)) + a_dy*(y - y(-1)) + a_dq*(q - q(-1)) + eta_r;

[name='eta_c', title='Wish to spend']
eta_c = rho_c*eta_c(-1) + e_c;

[name='eta_h', title='Mark-up on home goods']
eta_h = rho_h*eta_h(-1) + e_h;

[name='eta_f', title='Mark-up on imports']
eta_f = rho_f*eta_f(-1) + e_f;

[name='eta_w', title='Wage mark-up']
eta_w = rho_w*eta_w(-1) + e_w;

[name='z', title='Labour productivity']
z = rho_z*z(-1) + e_z;

[name='eta_r', title='Departure from the policy rule']
eta_r = rho_r*eta_r(-1) + e_r;

[name='eta_prem', title='Risk premium']
eta_prem = rho_prem*eta_prem(-1) + e_prem;

[name='ystar', number='4.36', title='Foreign output']
ystar = rho_ystar*ystar(-1) + e_ystar;

[name='rstar', number='4.38', title='Foreign interest rate']
rstar = rho_rstar*rstar(-1) + e_rstar;

[name='pistar', number='4.37', title='Foreign inflation']
pistar = rho_pistar*pistar(-1) + e_pistar;

[name='dy', title='Growth of GDP']
dy = y - y(-1);

[name='dc', title='Growth of consumption']
dc = c - c(-1);

[name='dz', title='Growth of productivity']
dz = z - z(-1);

[name='dq', title='Real fall in the króna']
dq = q - q(-1);

[name='e', title='The price of foreign currency']
d = e - e(-1);

end;

shocks;
var e_c; stderr sigma_c;
var e_h; stderr sigma_h;
var e_f; stderr sigma_f;
var e_w; stderr sigma_w;
var e_z; stderr sigma_z;
var e_r; stderr sigma_r;
var e_prem; stderr sigma_prem;
var e_ystar; stderr sigma_ystar;
var e_rstar; stderr sigma_rstar;
var e_pistar; stderr sigma_pistar;
end;

stoch_simul(order=1, irf=40, nograph);
