// The DSGE model of the Central Bank of Iceland, later named DYNIMO, after Seneca (2010).
// An independent implementation, which the Bank has not endorsed.
//
// Variables are log deviations from the steady state, with real ones divided by permanent
// technology. Rates and inflation are per quarter. Net exports and foreign assets are shares of
// steady-state output. Tags give each equation's number in the paper.
//
// The macro variable posterior_mean picks the means of Tables 2 and 3 in place of the mode. The
// model dynimo-mean sets it.

@#ifndef posterior_mean
@#define posterior_mean = 0
@#endif

// Prices
var
  pi       $\pi_P$    (long_name='Consumer price inflation, per quarter')
  pi_H     $\pi_H$    (long_name='Inflation in home goods, per quarter')
  pi_Hstar $\pi_H^*$  (long_name='Inflation in exports, in foreign currency, per quarter')
  pi_F     $\pi_F$    (long_name='Inflation in imports, per quarter')
  pi_E     $\pi_E$    (long_name='Fall in the króna, per quarter')
  piw      $\pi_W$    (long_name='Wage inflation, per quarter')
  p_H      $p_H$      (long_name='Relative price of home goods')
  p_Hstar  $p_H^*$    (long_name='Relative price of exports abroad')
  p_F      $p_F$      (long_name='Relative price of imports')
  s        $s$        (long_name='Real exchange rate (up is a weaker króna)')
  t        $t$        (long_name='Import prices relative to export prices')
  r        $r$        (long_name='Policy rate, per quarter')
  gamma_B  $\gamma_B$ (long_name='Cost of holding foreign assets');

// Quantities and costs
var
  y    $y$     (long_name='GDP, relative to trend')
  y_H  $y_H$   (long_name='Production of home goods')
  y_Hh $y_H^h$ (long_name='Home goods sold at home')
  a    $a$     (long_name='Domestic demand')
  c    $c$     (long_name='Consumption')
  i    $i$     (long_name='Investment')
  ex   $ex$    (long_name='Exports')
  im   $im$    (long_name='Imports')
  nx   $nx$    (long_name='Net exports')
  b    $b_H^*$ (long_name='Net foreign assets, at the end of the quarter')
  k    $k$     (long_name='Capital in use')
  k_S  $k_S$   (long_name='Capital stock, at the end of the quarter')
  u    $u$     (long_name='Use of capacity')
  q    $q$     (long_name='Value of installed capital')
  rk   $r^k$   (long_name='Rent on capital')
  n    $n$     (long_name='Hours worked')
  w    $w$     (long_name='Real wage')
  mrs  $mrs$   (long_name='Real wage that households would accept')
  mc   $mc$    (long_name='Real marginal cost');

// Shock processes, and the rest of the world
var
  mu_W     $\mu_W$   (long_name='Wage mark-up')
  mu_H     $\mu_H$   (long_name='Mark-up on home goods')
  mu_Hstar $\mu_H^*$ (long_name='Mark-up on exports')
  mu_F     $\mu_F$   (long_name='Mark-up on imports')
  z_C      $z_C$     (long_name='Wish to spend')
  z_I      $z_I$     (long_name='Efficiency of investment')
  z_B      $z_B$     (long_name='Appetite for the króna')
  zeta     $\zeta$   (long_name='Growth of permanent technology')
  z_D      $z_D$     (long_name='Technology gap with abroad')
  z_H      $z_H$     (long_name='Labour productivity')
  z_R      $z_R$     (long_name='Departure from the policy rule')
  g        $g$       (long_name='Government consumption')
  pistar   $\pi_P^*$ (long_name='Foreign inflation, per quarter')
  ystar    $y^*$     (long_name='Foreign output')
  rstar    $r^*$     (long_name='Foreign interest rate, per quarter')
  mcstar   $mc^*$    (long_name='Foreign marginal cost');

// What is observed, and three levels that the paper leaves implicit
var
  invest $inv$        (long_name='Investment, with maintenance')
  dc     $\Delta C$   (long_name='Growth of consumption, per quarter')
  dex    $\Delta EX$  (long_name='Growth of exports, per quarter')
  dy     $\Delta Y$   (long_name='Growth of GDP, per quarter')
  di     $\Delta INV$ (long_name='Growth of investment, per quarter')
  dim    $\Delta IM$  (long_name='Growth of imports, per quarter')
  dg     $\Delta G$   (long_name='Growth of government consumption, per quarter')
  ds     $\Delta s$   (long_name='Real fall in the króna, per quarter')
  dn     $\Delta n$   (long_name='Growth of hours, per quarter')
  z      $z$          (long_name='Level of permanent technology')
  p      $p$          (long_name='Consumer prices')
  e      $e$          (long_name='Price of foreign currency');

varexo
  e_mu_W     $\varepsilon_{\mu,W}$   (long_name='Wage mark-up')
  e_mu_H     $\varepsilon_{\mu,H}$   (long_name='Mark-up on home goods')
  e_mu_Hstar $\varepsilon_{\mu,H}^*$ (long_name='Mark-up on exports')
  e_mu_F     $\varepsilon_{\mu,F}$   (long_name='Mark-up on imports')
  e_C        $\varepsilon_C$         (long_name='Wish to spend')
  e_I        $\varepsilon_I$         (long_name='Efficiency of investment')
  e_B        $\varepsilon_B$         (long_name='Appetite for the króna')
  e_Z        $\varepsilon$           (long_name='Growth of permanent technology')
  e_D        $\varepsilon_D$         (long_name='Technology gap with abroad')
  e_H        $\varepsilon_H$         (long_name='Labour productivity')
  e_R        $\varepsilon_R$         (long_name='Departure from the policy rule')
  e_G        $\varepsilon_G$         (long_name='Government consumption')
  e_pistar   $\varepsilon_P^*$       (long_name='Foreign inflation')
  e_ystar    $\varepsilon_Y^*$       (long_name='Foreign output')
  e_rstar    $\varepsilon_R^*$       (long_name='Foreign interest rate');

// Table 1, and section 3.2 for sigma_G
parameters alpha beta delta epsilon_F epsilon_H epsilon_W gamma_G psi_H psi_F eta_mc $\eta_{mc,y}^*$
  gamma_F gamma_H gamma_Hstar gamma_W eta varphi lambda_U rho_R rho_G sigma_G;
alpha = 0.34; beta = 0.9915; delta = 0.02; epsilon_F = 7; epsilon_H = 7; epsilon_W = 6;
gamma_G = 0.24; psi_H = 0.33; psi_F = 0.33; eta_mc = 2.7;
gamma_F = 1; gamma_H = 1; gamma_Hstar = 1; gamma_W = 1;
eta = 4.5; varphi = 3; lambda_U = 99999; rho_R = 0; rho_G = 0.8; sigma_G = 0.0051;

// Tables 2 and 3
parameters h lambda_I phi_B phi_Mstar phi_dP $\phi_{\Delta P}$ phi_dY $\phi_{\Delta Y}$
  phi_dS $\phi_{\Delta S}$ phi_P phi_Y phi_S theta_F theta_H theta_Hstar theta_W xi_R
  rho_Z $\rho$ rho_B rho_C rho_D rho_H rho_I rho_mu_F rho_mu_H rho_mu_Hstar rho_mu_W
  sigma_Z $\sigma$ sigma_B sigma_C sigma_D sigma_H sigma_I sigma_mu_F sigma_mu_H sigma_mu_Hstar
  sigma_mu_W sigma_R;
@#if posterior_mean
h = 0.9212; lambda_I = 0.0721; phi_B = 0.0204; phi_Mstar = 2.4657;
phi_dP = 0.3690; phi_dY = 0.0676; phi_dS = -0.0020;
phi_P = 1.5334; phi_Y = 0.0576; phi_S = 0.0102; xi_R = 0.7711;
theta_F = 0.6103; theta_H = 0.9091; theta_Hstar = 0.1853; theta_W = 0.7718;
rho_Z = 0.7812; rho_B = 0.8817; rho_C = 0.8302; rho_D = 0.8335; rho_H = 0.9029;
rho_I = 0.8201; rho_mu_F = 0.6513; rho_mu_H = 0.5559; rho_mu_Hstar = 0.7194; rho_mu_W = 0.7867;
sigma_Z = 0.0025; sigma_B = 0.0082; sigma_C = 0.0983; sigma_D = 0.0156; sigma_H = 0.0194;
sigma_I = 0.1253; sigma_mu_F = 0.1122; sigma_mu_H = 0.2754; sigma_mu_Hstar = 0.0418;
sigma_mu_W = 0.5213; sigma_R = 0.0034;
@#else
// DEPARTURE: the text reports the means, but its Tables 4 and 5 come from the mode.
h = 0.9154; lambda_I = 0.0657; phi_B = 0.0144; phi_Mstar = 2.3465;
phi_dP = 0.3776; phi_dY = 0.0543; phi_dS = -0.0050;
phi_P = 1.5780; phi_Y = 0.0452; phi_S = -0.0014; xi_R = 0.7548;
theta_F = 0.5892; theta_H = 0.8925; theta_Hstar = 0.1636; theta_W = 0.7421;
rho_Z = 0.8003; rho_B = 0.9100; rho_C = 0.8378; rho_D = 0.8587; rho_H = 0.9214;
rho_I = 0.8343; rho_mu_F = 0.6958; rho_mu_H = 0.6091; rho_mu_Hstar = 0.7470; rho_mu_W = 0.7954;
sigma_Z = 0.0024; sigma_B = 0.0065; sigma_C = 0.0817; sigma_D = 0.0152; sigma_H = 0.0186;
sigma_I = 0.1167; sigma_mu_F = 0.0769; sigma_mu_H = 0.1467; sigma_mu_Hstar = 0.0374;
sigma_mu_W = 0.3617; sigma_R = 0.0032;
@#endif

// (115). DEPARTURE: the paper does not print these. They are what `midlun fit dynimo` estimates,
// as the card describes. xi2_y_pi is the effect on output of inflation two quarters before.
parameters
  xi1_pi_pi $\xi_{1,\pi,\pi}$ xi1_pi_y $\xi_{1,\pi,y}$ xi1_pi_r $\xi_{1,\pi,r}$
  xi2_pi_pi $\xi_{2,\pi,\pi}$ xi2_pi_y $\xi_{2,\pi,y}$ xi2_pi_r $\xi_{2,\pi,r}$
  xi3_pi_pi $\xi_{3,\pi,\pi}$ xi3_pi_y $\xi_{3,\pi,y}$ xi3_pi_r $\xi_{3,\pi,r}$
  xi4_pi_pi $\xi_{4,\pi,\pi}$ xi4_pi_y $\xi_{4,\pi,y}$ xi4_pi_r $\xi_{4,\pi,r}$
  xi1_y_pi $\xi_{1,y,\pi}$ xi1_y_y $\xi_{1,y,y}$ xi1_y_r $\xi_{1,y,r}$
  xi2_y_pi $\xi_{2,y,\pi}$ xi2_y_y $\xi_{2,y,y}$ xi2_y_r $\xi_{2,y,r}$
  xi3_y_pi $\xi_{3,y,\pi}$ xi3_y_y $\xi_{3,y,y}$ xi3_y_r $\xi_{3,y,r}$
  xi4_y_pi $\xi_{4,y,\pi}$ xi4_y_y $\xi_{4,y,y}$ xi4_y_r $\xi_{4,y,r}$
  xi0_r_pi $\xi_{0,r,\pi}$ xi0_r_y $\xi_{0,r,y}$
  xi1_r_pi $\xi_{1,r,\pi}$ xi1_r_y $\xi_{1,r,y}$ xi1_r_r $\xi_{1,r,r}$
  xi2_r_pi $\xi_{2,r,\pi}$ xi2_r_y $\xi_{2,r,y}$ xi2_r_r $\xi_{2,r,r}$
  xi3_r_pi $\xi_{3,r,\pi}$ xi3_r_y $\xi_{3,r,y}$ xi3_r_r $\xi_{3,r,r}$
  xi4_r_pi $\xi_{4,r,\pi}$ xi4_r_y $\xi_{4,r,y}$ xi4_r_r $\xi_{4,r,r}$
  sigma_pistar $\sigma_P^*$ sigma_ystar $\sigma_Y^*$ sigma_rstar $\sigma_R^*$;
xi1_pi_pi = -0.055436; xi1_pi_y = 0.103180; xi1_pi_r = -0.048225;
xi2_pi_pi = 0.084356; xi2_pi_y = -0.048468; xi2_pi_r = 0.821102;
xi3_pi_pi = 0.042330; xi3_pi_y = -0.150497; xi3_pi_r = -0.679491;
xi4_pi_pi = 0.177070; xi4_pi_y = 0.083917; xi4_pi_r = 0.009190;
sigma_pistar = 0.00196984;
xi1_y_pi = 0.084458; xi1_y_y = 1.118745; xi1_y_r = 0.210772;
xi2_y_pi = 0.002408; xi2_y_y = -0.039442; xi2_y_r = -0.676688;
xi3_y_pi = -0.127589; xi3_y_y = -0.120433; xi3_y_r = -0.292134;
xi4_y_pi = 0.139436; xi4_y_y = -0.075083; xi4_y_r = 0.617528;
sigma_ystar = 0.00260166;
xi0_r_pi = -0.000269; xi0_r_y = 0.081079;
xi1_r_pi = 0.052431; xi1_r_y = -0.042434; xi1_r_r = 1.076588;
xi2_r_pi = -0.036635; xi2_r_y = 0.097197; xi2_r_r = 0.021252;
xi3_r_pi = 0.081619; xi3_r_y = -0.094543; xi3_r_r = -0.201967;
xi4_r_pi = 0.022514; xi4_r_y = -0.016145; xi4_r_r = 0.045025;
sigma_rstar = 0.00066201;

model(linear);

// The steady state of appendix B.
# r_K = 1/beta - 1 + delta;
# K_Y = psi_H*(epsilon_H - 1)/(epsilon_H*r_K);
# I_Y = delta*K_Y;
# C_Y = 1 - I_Y - gamma_G;

// The slopes of the four Phillips curves
# kappa_W = (1 - beta*theta_W)*(1 - theta_W)/(theta_W*(1 + varphi*epsilon_W));
# kappa_H = (1 - beta*theta_H)*(1 - theta_H)/theta_H;
# kappa_Hstar = (1 - beta*theta_Hstar)*(1 - theta_Hstar)/theta_Hstar;
# kappa_F = (1 - beta*theta_F)*(1 - theta_F)/theta_F*((1 - psi_F)/(1 - psi_F + psi_F*epsilon_F));

[name='pi', number='71', title='Consumer prices']
0 = (1 - alpha)*p_H + alpha*p_F;

[name='pi_E', number='72', title='The real exchange rate']
s - s(-1) = pi_E + pistar - pi;

[name='t', number='73', title='The terms of trade']
t = p_F - s - p_Hstar;

[name='y_H', number='74', title='Demand for home goods']
y_H = (1 - alpha)*y_Hh + alpha*ex;

[name='y_Hh', number='75', title='Home demand for home goods']
y_Hh = -eta*p_H + a;

// It replaces (76). DEPARTURE: the text gives the lagged term the opposite sign.
[name='ex', number='117', title='Exports']
ex = -eta/(1 + phi_Mstar*eta)*p_Hstar + ystar
  + phi_Mstar*eta/(1 + phi_Mstar*eta)*(ex(-1) - ystar(-1)) - z_D;

[name='nx', number='77', title='Net exports']
nx = alpha*(ex - im - t);

[name='im', number='78', title='Imports']
im = -eta*p_F + a;

[name='y', number='79', title='GDP']
y = a + nx;

[name='a', number='80', title='Domestic demand']
a = C_Y*c + I_Y*i + gamma_G*g + K_Y*r_K*u;

// The stocks k_S and b are dated when they are decided: the paper writes t+1 for them.
[name='k', number='81', title='Capital in use']
k = u + k_S(-1) - zeta;

[name='k_S', number='82', title='The capital stock']
k_S = (1 - delta)*(k_S(-1) - zeta) + delta*(i + z_I);

[name='b', number='83', title='Net foreign assets']
b = b(-1)/beta + nx;

[name='c', number='84', title='Household spending']
c = h/(1 + h)*c(-1) + 1/(1 + h)*c(+1) - (1 - h)/(1 + h)*(r - pi(+1))
  - (1 - h)/(1 + h)*(z_C(+1) - z_C) + 1/(1 + h)*zeta(+1) - h/(1 + h)*zeta;

[name='s', number='85', title='Interest parity']
s = s(+1) - (r - pi(+1)) + (rstar - pistar(+1)) - gamma_B;

[name='gamma_B', number='86', title='The risk premium']
gamma_B = phi_B*b + z_B;

[name='i', number='87', title='Investment']
i = 1/(1 + beta)*(beta*(i(+1) + zeta(+1)) + i(-1) - zeta + lambda_I*(q + z_I));

[name='q', number='88', title='The value of capital']
q = -(r - pi(+1)) + (1 - beta*(1 - delta))*rk(+1) + beta*(1 - delta)*q(+1);

[name='u', number='89', title='Use of capacity']
rk = lambda_U*u;

// The paper numbers its two lines (90) and (91).
[name='piw', number='90', title='Wage setting']
piw = beta*piw(+1) + kappa_W*(mrs - w + mu_W) + gamma_W*(pi(-1) - beta*pi) + (1 - beta*rho_Z)*zeta;

[name='w', number='92', title='The real wage']
piw - pi = w - w(-1) + zeta;

[name='mrs', number='93', title='Labour supply']
mrs = varphi*n + 1/(1 - h)*(c - h*c(-1)) - z_C + h/(1 - h)*zeta;

[name='n', number='94', title='Production']
y_H = psi_H*k + (1 - psi_H)*(z_H + n);

[name='rk', number='95', title='The mix of labour and capital']
rk = w + n - k;

[name='mc', number='96', title='Marginal cost']
mc = (1 - psi_H)*w + psi_H*rk - (1 - psi_H)*z_H;

// DEPARTURE: in (97), (99) and (101) each price is indexed to its own past inflation, as in (63),
// (66) and (67). The text indexes them to consumer prices.
[name='pi_H', number='97', title='Price setting at home']
pi_H = beta*pi_H(+1) + gamma_H*(pi_H(-1) - beta*pi_H) + kappa_H*(mu_H + mc - p_H);

[name='p_H', number='98', title='The price of home goods']
pi_H - pi = p_H - p_H(-1);

[name='pi_Hstar', number='99', title='Price setting for exports']
pi_Hstar = beta*pi_Hstar(+1) + gamma_Hstar*(pi_Hstar(-1) - beta*pi_Hstar)
  + kappa_Hstar*(mu_Hstar + mc - s - p_Hstar);

[name='p_Hstar', number='100', title='The price of exports']
pi_Hstar - pistar = p_Hstar - p_Hstar(-1);

[name='pi_F', number='101', title='Price setting for imports']
pi_F = beta*pi_F(+1) + gamma_F*(pi_F(-1) - beta*pi_F) + kappa_F*(mu_F + mcstar + s - p_F);

[name='p_F', number='102', title='The price of imports']
pi_F - pi = p_F - p_F(-1);

[name='r', number='103', title='The policy rule']
r = z_R + xi_R*r(-1) + (1 - xi_R)*(phi_P*pi(-1) + phi_Y*y(-1) + phi_S*s(-1))
  + phi_dP*(pi - pi(-1)) + phi_dY*(y - y(-1)) + phi_dS*(s - s(-1));

[name='mu_W', number='104', title='Wage mark-up']
mu_W = rho_mu_W*mu_W(-1) + e_mu_W;

[name='mu_H', number='105', title='Mark-up on home goods']
mu_H = rho_mu_H*mu_H(-1) + e_mu_H;

[name='mu_Hstar', number='106', title='Mark-up on exports']
mu_Hstar = rho_mu_Hstar*mu_Hstar(-1) + e_mu_Hstar;

[name='mu_F', number='107', title='Mark-up on imports']
mu_F = rho_mu_F*mu_F(-1) + e_mu_F;

[name='z_C', number='108', title='Wish to spend']
z_C = rho_C*z_C(-1) + e_C;

[name='z_I', number='109', title='Efficiency of investment']
z_I = rho_I*z_I(-1) + e_I;

[name='z_B', number='110', title='Appetite for the króna']
z_B = rho_B*z_B(-1) + e_B;

[name='zeta', number='111', title='Growth of permanent technology']
zeta = rho_Z*zeta(-1) + e_Z;

[name='z_D', title='Technology gap with abroad']
z_D = rho_D*z_D(-1) + e_D;

[name='z_H', number='112', title='Labour productivity']
z_H = rho_H*z_H(-1) + e_H;

[name='z_R', number='113', title='Departure from the policy rule']
z_R = rho_R*z_R(-1) + e_R;

[name='g', number='114', title='Government consumption']
g = rho_G*g(-1) + e_G;

[name='pistar', number='115', title='Foreign inflation']
pistar = xi1_pi_pi*pistar(-1) + xi1_pi_y*ystar(-1) + xi1_pi_r*rstar(-1)
  + xi2_pi_pi*pistar(-2) + xi2_pi_y*ystar(-2) + xi2_pi_r*rstar(-2)
  + xi3_pi_pi*pistar(-3) + xi3_pi_y*ystar(-3) + xi3_pi_r*rstar(-3)
  + xi4_pi_pi*pistar(-4) + xi4_pi_y*ystar(-4) + xi4_pi_r*rstar(-4) + e_pistar;

[name='ystar', number='115', title='Foreign output']
ystar = xi1_y_pi*pistar(-1) + xi1_y_y*ystar(-1) + xi1_y_r*rstar(-1)
  + xi2_y_pi*pistar(-2) + xi2_y_y*ystar(-2) + xi2_y_r*rstar(-2)
  + xi3_y_pi*pistar(-3) + xi3_y_y*ystar(-3) + xi3_y_r*rstar(-3)
  + xi4_y_pi*pistar(-4) + xi4_y_y*ystar(-4) + xi4_y_r*rstar(-4) + e_ystar;

[name='rstar', number='115', title='The foreign interest rate']
rstar = xi0_r_pi*pistar + xi0_r_y*ystar
  + xi1_r_pi*pistar(-1) + xi1_r_y*ystar(-1) + xi1_r_r*rstar(-1)
  + xi2_r_pi*pistar(-2) + xi2_r_y*ystar(-2) + xi2_r_r*rstar(-2)
  + xi3_r_pi*pistar(-3) + xi3_r_y*ystar(-3) + xi3_r_r*rstar(-3)
  + xi4_r_pi*pistar(-4) + xi4_r_y*ystar(-4) + xi4_r_r*rstar(-4) + e_rstar;

[name='mcstar', number='116', title='Foreign marginal cost']
mcstar = eta_mc*ystar;

[name='dc', number='119', title='Growth of consumption']
dc = c - c(-1) + zeta;

[name='dex', number='119', title='Growth of exports']
dex = ex - ex(-1) + zeta;

[name='dy', number='119', title='Growth of GDP']
dy = y - y(-1) + zeta;

[name='dim', number='119', title='Growth of imports']
dim = im - im(-1) + zeta;

[name='dg', number='119', title='Growth of government consumption']
dg = g - g(-1) + zeta;

[name='di', number='120', title='Growth of investment']
di = invest - invest(-1) + zeta;

[name='invest', number='121', title='Investment, with maintenance']
invest = i + r_K/delta*u;

[name='dn', number='122', title='Growth of hours']
dn = n - n(-1);

[name='ds', number='122', title='Change in the real exchange rate']
ds = s - s(-1);

// These only add up growth rates, so each has a unit root, and nothing depends on them.
[name='z', title='The level of technology']
z = z(-1) + zeta;

[name='p', title='The price level']
p = p(-1) + pi;

[name='e', title='The price of foreign currency']
e = e(-1) + pi_E;

end;

shocks;
var e_mu_W; stderr sigma_mu_W;
var e_mu_H; stderr sigma_mu_H;
var e_mu_Hstar; stderr sigma_mu_Hstar;
var e_mu_F; stderr sigma_mu_F;
var e_C; stderr sigma_C;
var e_I; stderr sigma_I;
var e_B; stderr sigma_B;
var e_Z; stderr sigma_Z;
var e_D; stderr sigma_D;
var e_H; stderr sigma_H;
var e_R; stderr sigma_R;
var e_G; stderr sigma_G;
var e_pistar; stderr sigma_pistar;
var e_ystar; stderr sigma_ystar;
var e_rstar; stderr sigma_rstar;
end;

stoch_simul(order=1, irf=40, nograph);
