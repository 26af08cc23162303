// MOSES, after Bårdsen, den Reijer, Jonasson and Nymoen (2011). An independent reconstruction: the only
// copy of the appendix at hand is badly damaged.
//
// Each coefficient's `origin` says whether it is printed (a), estimated (b) or assumed (c).
//   midlun fit moses --data sweden_quarterly.csv
// gives the estimated ones and the shocks' sizes again, by least squares on 1995Q1 to 2009Q4 with the
// rest held fixed. docs/moses.md credits the data. Constants that depend on the data's base years are
// estimated too, and so is a trend where a printed long-run relation drifts in these data.
//
// Lower case is a logarithm. Rates and growth over a year are in per cent. Tags give the paper's numbers.
// `one`, `years` and the dummies are zero in a response, which is then a deviation from any baseline.

// With 1, wages and prices follow the Phillips curves of section 3.1.4.
@#ifndef phillips
@#define phillips = 0
@#endif

var
  nex    $nex$      (long_name='Price of foreign currency')
  pm     $pm$       (long_name='Import prices')
  p      $p$        (long_name='Consumer prices')
  w      $w$        (long_name='Wages')
  pr     $pr$       (long_name='Labour productivity')
  u      $u$        (long_name='Unemployment')
  y      $y$        (long_name='GDP')
  crn    $crn$      (long_name='Household credit')
  ph     $ph$       (long_name='House prices')
  g      $g$        (long_name='Government consumption')
  RTY    $RTY$      (long_name='Ten-year rate')
  RL     $RL$       (long_name='Loan rate')
  RS     $RS$       (long_name='Policy rate')
  piFR   $\pi_{FR}$ (long_name='Inflation at a fixed interest rate')
  ppi    $ppi$      (long_name='Producer prices abroad')
  pcf    $pcf$      (long_name='Consumer prices abroad')
  yf     $yf$       (long_name='GDP abroad')
  RSF    $RSF$      (long_name='Interest rate abroad')
  RTYF   $RTYF$     (long_name='Ten-year rate abroad')
  spoil  $spoil$    (long_name='Oil price')
  pi     $\pi$      (long_name='Inflation')
  Ydot   $gY$       (long_name='Growth of GDP')
  piF    $\pi_F$    (long_name='Inflation abroad')
  YFdot  $gYF$      (long_name='Growth abroad')
  rex    $rex$      (long_name='Real price of foreign currency')
  cr     $cr$       (long_name='Real credit')
  rr     $rr$       (long_name='Real loan rate');

varexo
  e_nex    $\varepsilon_{nex}$    (long_name='Price of foreign currency')
  e_pm     $\varepsilon_{pm}$     (long_name='Import prices')
  e_p      $\varepsilon_{p}$      (long_name='Consumer prices')
  e_w      $\varepsilon_{w}$      (long_name='Wages')
  e_pr     $\varepsilon_{pr}$     (long_name='Labour productivity')
  e_u      $\varepsilon_{u}$      (long_name='Unemployment')
  e_y      $\varepsilon_{y}$      (long_name='GDP')
  e_crn    $\varepsilon_{crn}$    (long_name='Household credit')
  e_ph     $\varepsilon_{ph}$     (long_name='House prices')
  e_g      $\varepsilon_{g}$      (long_name='Government consumption')
  e_RTY    $\varepsilon_{RTY}$    (long_name='Ten-year rate')
  e_RS     $\varepsilon_{RS}$     (long_name='Policy rate')
  e_piFR   $\varepsilon_{piFR}$   (long_name='Inflation at a fixed interest rate')
  e_pcf    $\varepsilon_{pcf}$    (long_name='Consumer prices abroad')
  e_yf     $\varepsilon_{yf}$     (long_name='GDP abroad')
  e_RSF    $\varepsilon_{RSF}$    (long_name='Interest rate abroad')
  e_RTYF   $\varepsilon_{RTYF}$   (long_name='Ten-year rate abroad')
  e_spoil  $\varepsilon_{spoil}$  (long_name='Oil price')
  one $1$ (long_name='The constant')
  years $t$ (long_name='Years since 1993')
  I92Q4 $I_{92Q4}$ (long_name='A dummy for one quarter')
  I07Q4 $I_{07Q4}$ (long_name='A dummy for one quarter')
  I08Q2 $I_{08Q2}$ (long_name='A dummy for one quarter')
  I08Q3 $I_{08Q3}$ (long_name='A dummy for one quarter')
  I08Q4 $I_{08Q4}$ (long_name='A dummy for one quarter')
  I09Q1 $I_{09Q1}$ (long_name='A dummy for one quarter');

// (47)
parameters nex_speed        $a_{47,1}$ (origin='printed'); nex_speed = 0.27;
parameters nex_rates        $a_{47,2}$ (origin='printed'); nex_rates = 0.07;
parameters nex_u            $a_{47,3}$ (origin='printed'); nex_u = 0.19;
parameters nex_yf           $a_{47,4}$ (origin='printed'); nex_yf = 0.68;
parameters nex_du           $a_{47,5}$ (origin='printed'); nex_du = 0.23;
parameters nex_dyf          $a_{47,6}$ (origin='printed'); nex_dyf = 2.4;
parameters nex_crisis       $a_{47,7}$ (origin='printed'); nex_crisis = 0.055;
parameters nex_trend        $b_{47,8}$ (origin='estimated'); nex_trend = 0.00541023;
parameters nex_constant     $b_{47,9}$ (origin='estimated'); nex_constant = -1.68671;

// (48)
parameters pm_speed         $a_{48,1}$ (origin='printed'); pm_speed = 0.11;
parameters pm_home          $a_{48,2}$ (origin='printed'); pm_home = 0.6;
parameters pm_dpm4          $a_{48,3}$ (origin='printed'); pm_dpm4 = 0.74;
parameters pm_dnex          $a_{48,4}$ (origin='printed'); pm_dnex = 0.41;
parameters pm_dnex4         $a_{48,5}$ (origin='printed'); pm_dnex4 = 0.28;
parameters pm_dppi          $a_{48,6}$ (origin='printed'); pm_dppi = 0.47;
parameters pm_dpcf          $a_{48,7}$ (origin='printed'); pm_dpcf = 2.8;
parameters pm_dy            $a_{48,8}$ (origin='printed'); pm_dy = 0.26;
parameters pm_constant      $b_{48,9}$ (origin='estimated'); pm_constant = -0.0834819;

// (49)
@#if phillips
parameters p_u              $b_{49,1}$ (origin='estimated'); p_u = -0.00654713;
parameters p_dcosts         $b_{49,2}$ (origin='estimated'); p_dcosts = 0.0663923;
parameters p_dpm            $b_{49,3}$ (origin='estimated'); p_dpm = 0.0760393;
parameters p_dy             $b_{49,4}$ (origin='estimated'); p_dy = 0.0849969;
parameters p_doil           $b_{49,5}$ (origin='estimated'); p_doil = 0.00654497;
parameters p_constant       $b_{49,6}$ (origin='estimated'); p_constant = -0.0154214;
@#else
parameters p_speed          $a_{49,1}$ (origin='printed'); p_speed = 0.07;
parameters p_costs          $a_{49,2}$ (origin='printed'); p_costs = 0.5;
parameters p_pm             $a_{49,3}$ (origin='printed'); p_pm = 0.5;
parameters p_dcosts         $a_{49,4}$ (origin='printed'); p_dcosts = 0.12;
parameters p_dpm            $b_{49,5}$ (origin='estimated'); p_dpm = 0.0936276;
parameters p_dy             $b_{49,6}$ (origin='estimated'); p_dy = 0.17154;
parameters p_doil           $b_{49,7}$ (origin='estimated'); p_doil = 0.00548179;
parameters p_constant       $b_{49,8}$ (origin='estimated'); p_constant = 0.35155;
@#endif

// (50)
@#if phillips
parameters w_u              $b_{50,1}$ (origin='estimated'); w_u = -0.0142516;
parameters w_dw             $b_{50,2}$ (origin='estimated'); w_dw = -0.120698;
parameters w_dp             $b_{50,3}$ (origin='estimated'); w_dp = 0.210888;
parameters w_constant       $b_{50,4}$ (origin='estimated'); w_constant = -0.0265323;
@#else
parameters w_speed          $a_{50,1}$ (origin='printed'); w_speed = 0.14;
parameters w_pr             $a_{50,2}$ (origin='printed'); w_pr = 0.6;
parameters w_u              $a_{50,3}$ (origin='printed'); w_u = 0.2;
parameters w_dw             $a_{50,4}$ (origin='printed'); w_dw = 0.57;
parameters w_dp             $b_{50,5}$ (origin='estimated'); w_dp = 0.305778;
parameters w_trend          $b_{50,6}$ (origin='estimated'); w_trend = 0.00126733;
parameters w_constant       $b_{50,7}$ (origin='estimated'); w_constant = -0.87295;
@#endif

// (51)
parameters pr_speed         $a_{51,1}$ (origin='printed'); pr_speed = 0.047;
parameters pr_wage          $a_{51,2}$ (origin='printed'); pr_wage = 0.86;
parameters pr_u             $a_{51,3}$ (origin='printed'); pr_u = 0.06;
parameters pr_dwage         $a_{51,4}$ (origin='printed'); pr_dwage = 0.1;
parameters pr_92q4          $a_{51,5}$ (origin='printed'); pr_92q4 = 0.012;
parameters pr_constant      $b_{51,6}$ (origin='estimated'); pr_constant = 0.224119;

// (52)
parameters u_speed          $a_{52,1}$ (origin='printed'); u_speed = 0.029;
parameters u_du             $b_{52,2}$ (origin='estimated'); u_du = 0.223576;
parameters u_dy             $b_{52,3}$ (origin='estimated'); u_dy = -0.925656;
parameters u_dy1            $b_{52,4}$ (origin='estimated'); u_dy1 = -2.1958;
parameters u_constant       $b_{52,5}$ (origin='estimated'); u_constant = -0.0572713;

// (53)
parameters y_speed          $a_{53,1}$ (origin='printed'); y_speed = 0.18;
parameters y_g              $c_{53,2}$ (origin='assumed'); y_g = 0.25;
parameters y_dy             $a_{53,3}$ (origin='printed'); y_dy = 0.38;
parameters y_rate           $a_{53,4}$ (origin='printed'); y_rate = 0.0014;
parameters y_dyf            $b_{53,5}$ (origin='estimated'); y_dyf = 1.26014;
parameters y_rex            $b_{53,6}$ (origin='estimated'); y_rex = 0.00170349;
parameters y_credit         $b_{53,7}$ (origin='estimated'); y_credit = 0.215392;
parameters y_crisis         $b_{53,8}$ (origin='estimated'); y_crisis = -0.0223799;
parameters y_trend          $b_{53,9}$ (origin='estimated'); y_trend = -0.00133089;
parameters y_constant       $b_{53,10}$ (origin='estimated'); y_constant = 1.64526;

// (54)
parameters crn_speed        $b_{54,1}$ (origin='estimated'); crn_speed = -0.0243057;
parameters crn_rate         $b_{54,2}$ (origin='estimated'); crn_rate = -0.00391832;
parameters crn_constant     $b_{54,3}$ (origin='estimated'); crn_constant = -0.222398;

// (55)
parameters ph_speed         $b_{55,1}$ (origin='estimated'); ph_speed = -0.101958;
parameters ph_dcredit       $b_{55,2}$ (origin='estimated'); ph_dcredit = 0.974735;
parameters ph_dy            $b_{55,3}$ (origin='estimated'); ph_dy = 0.685492;
parameters ph_constant      $b_{55,4}$ (origin='estimated'); ph_constant = -0.327971;

// (57)
parameters g_speed          $a_{57,1}$ (origin='printed'); g_speed = 0.35;
parameters g_y              $a_{57,2}$ (origin='printed'); g_y = 0.25;
parameters g_dg             $a_{57,3}$ (origin='printed'); g_dg = 0.17;
parameters g_dy             $a_{57,4}$ (origin='printed'); g_dy = 0.21;
parameters g_constant       $b_{57,5}$ (origin='estimated'); g_constant = 2.94196;

// (58)
parameters rty_speed        $a_{58,1}$ (origin='printed'); rty_speed = 0.15;
parameters rty_rs           $a_{58,2}$ (origin='printed'); rty_rs = 0.3;
parameters rty_foreign      $a_{58,3}$ (origin='printed'); rty_foreign = 0.85;
parameters rty_dforeign     $a_{58,4}$ (origin='printed'); rty_dforeign = 1.15;

// (59)
parameters rl_speed         $a_{59,1}$ (origin='printed'); rl_speed = 0.09;
parameters rl_rty           $a_{59,2}$ (origin='printed'); rl_rty = 0.7;
parameters rl_rs            $a_{59,3}$ (origin='printed'); rl_rs = 0.7;
parameters rl_drs           $a_{59,4}$ (origin='printed'); rl_drs = 0.66;
parameters rl_drty          $a_{59,5}$ (origin='printed'); rl_drty = 0.15;
parameters rl_07q4          $a_{59,6}$ (origin='printed'); rl_07q4 = 0.51;

// (60)
parameters rs_speed         $a_{60,1}$ (origin='printed'); rs_speed = 0.18;
parameters rs_inflation     $a_{60,2}$ (origin='printed'); rs_inflation = 1.4;
parameters rs_target        $a_{60,3}$ (origin='printed'); rs_target = 2;
parameters rs_growth        $a_{60,4}$ (origin='printed'); rs_growth = 0.2;
parameters rs_dforeign      $a_{60,5}$ (origin='printed'); rs_dforeign = 0.74;
parameters rs_constant      $a_{60,6}$ (origin='printed'); rs_constant = 0.03;

// (61)
parameters pifr_lag         $a_{61,1}$ (origin='printed'); pifr_lag = 0.96;
parameters pifr_dspread     $a_{61,2}$ (origin='printed'); pifr_dspread = 0.48;
parameters pifr_09q1        $a_{61,3}$ (origin='printed'); pifr_09q1 = 1.4;

// (62)
parameters ppi_speed        $a_{62,1}$ (origin='printed'); ppi_speed = 0.05;
parameters ppi_oil          $a_{62,2}$ (origin='printed'); ppi_oil = 0.2;
parameters ppi_dppi         $a_{62,3}$ (origin='printed'); ppi_dppi = 0.22;
parameters ppi_doil         $a_{62,4}$ (origin='printed'); ppi_doil = 0.04;
parameters ppi_08q2         $a_{62,5}$ (origin='printed'); ppi_08q2 = 0.018;
parameters ppi_08q4         $a_{62,6}$ (origin='printed'); ppi_08q4 = 0.033;
parameters ppi_09q1         $a_{62,7}$ (origin='printed'); ppi_09q1 = 0.014;
parameters ppi_constant     $a_{62,8}$ (origin='printed'); ppi_constant = 0.031;

// (63)
parameters pcf_speed        $a_{63,1}$ (origin='printed'); pcf_speed = 0.007;
parameters pcf_dpcf1        $a_{63,2}$ (origin='printed'); pcf_dpcf1 = 0.13;
parameters pcf_dpcf3        $a_{63,3}$ (origin='printed'); pcf_dpcf3 = 0.2;
parameters pcf_dpcf4        $a_{63,4}$ (origin='printed'); pcf_dpcf4 = 0.31;
parameters pcf_dppi         $a_{63,5}$ (origin='printed'); pcf_dppi = 0.22;
parameters pcf_dppi4        $a_{63,6}$ (origin='printed'); pcf_dppi4 = 0.092;
parameters pcf_growth       $a_{63,7}$ (origin='printed'); pcf_growth = 0.04;
parameters pcf_constant     $b_{63,8}$ (origin='estimated'); pcf_constant = 0.0023581;

// (64)
parameters yf_speed         $a_{64,1}$ (origin='printed'); yf_speed = 0.013;
parameters yf_rate          $a_{64,2}$ (origin='printed'); yf_rate = 0.073;
parameters yf_dyf           $a_{64,3}$ (origin='printed'); yf_dyf = 0.33;
parameters yf_08q3          $a_{64,4}$ (origin='printed'); yf_08q3 = 0.0085;
parameters yf_08q4          $a_{64,5}$ (origin='printed'); yf_08q4 = 0.019;
parameters yf_09q1          $a_{64,6}$ (origin='printed'); yf_09q1 = 0.021;
parameters yf_constant      $b_{64,7}$ (origin='estimated'); yf_constant = 0.0667676;

// (65)
parameters rsf_speed        $a_{65,1}$ (origin='printed'); rsf_speed = 0.1;
parameters rsf_target       $a_{65,2}$ (origin='printed'); rsf_target = 2;
parameters rsf_growth       $a_{65,3}$ (origin='printed'); rsf_growth = 1.3;
parameters rsf_normal       $a_{65,4}$ (origin='printed'); rsf_normal = 3;
parameters rsf_dpi          $a_{65,5}$ (origin='printed'); rsf_dpi = 0.21;
parameters rsf_dgrowth      $a_{65,6}$ (origin='printed'); rsf_dgrowth = 0.29;
parameters rsf_constant     $a_{65,7}$ (origin='printed'); rsf_constant = 0.46;

// (66)
parameters rtyf_speed       $b_{66,1}$ (origin='estimated'); rtyf_speed = -0.121233;
parameters rtyf_rsf         $b_{66,2}$ (origin='estimated'); rtyf_rsf = 0.0318516;
parameters rtyf_drsf        $b_{66,3}$ (origin='estimated'); rtyf_drsf = 0.193709;
parameters rtyf_constant    $b_{66,4}$ (origin='estimated'); rtyf_constant = 0.404524;

// The rate of unemployment that u moves around, in per cent: its mean from 1995 to 2009.
parameters u_mean $c_{U}$ (origin='assumed'); u_mean = 7.4;

model(linear);

// The regressor of nex_crisis is lost. It is taken to be a dummy for the krona's fall in 2008Q4.
[name='nex', number='47', title='The exchange rate']
nex - nex(-1) =
  -nex_speed*(rex(-1) + nex_rates*(RS(-1) - RSF(-2)) + nex_u*u(-2) + nex_yf*yf(-2))
  - nex_du*(u(-1) - u(-2)) - nex_dyf*(yf - yf(-2)) + nex_crisis*I08Q4
  + nex_trend*years + nex_constant*one + e_nex;

// The copy's "pi", "pp" and "pf" are read as ppi, ppi and pcf.
[name='pm', number='48', title='Import prices']
pm - pm(-1) =
  -pm_speed*(pm(-1) - nex(-1) - ppi(-1) - pm_home*(p(-1) - nex(-1) - pcf(-1)))
  + pm_dpm4*(pm(-4) - pm(-5)) + pm_dnex*(nex - nex(-1)) - pm_dnex4*(nex(-4) - nex(-5))
  - pm_dppi*(ppi(-2) - ppi(-3)) + pm_dpcf*(pcf - pcf(-1) - pcf(-4) + pcf(-5))
  + pm_dy*(y - y(-1)) + pm_constant*one + e_pm;

@#if phillips
// (26): no correction towards costs, and unemployment acts directly.
[name='p', number='49', title='Consumer prices']
p - p(-1) =
  p_u*u(-1) + p_dcosts*(w - pr - w(-1) + pr(-1)) + p_dpm*(pm - pm(-1)) + p_dy*(y - y(-1))
  + p_doil*(spoil - spoil(-1)) + p_constant*one + e_p;
@#else
// The lost terms are those of (1) and (22), and energy, for which oil stands in.
[name='p', number='49', title='Consumer prices']
p - p(-1) =
  -p_speed*(p(-2) - p_costs*(w(-1) - pr(-1)) - p_pm*pm(-1))
  + p_dcosts*(w - pr - w(-1) + pr(-1)) + p_dpm*(pm - pm(-1)) + p_dy*(y - y(-1))
  + p_doil*(spoil - spoil(-1)) + p_constant*one + e_p;
@#endif

@#if phillips
// (25): no correction towards a bargained real wage, and unemployment acts directly.
[name='w', number='50', title='Wages']
w - w(-1) =
  w_u*u(-1) + w_dw*(w(-1) - w(-3)) + w_dp*(p - p(-1)) + w_constant*one + e_w;
@#else
// The term in prices is that of (21). A legible -0.044 has lost its regressor, and is left out.
[name='w', number='50', title='Wages']
w - w(-1) =
  -w_speed*(w(-3) - p(-1) - w_pr*pr(-3) + w_u*u(-2))
  - w_dw*(w(-1) - w(-3)) + w_dp*(p - p(-1)) + w_trend*years + w_constant*one + e_w;
@#endif

// The copy's first term in the bracket is read as pr, by the text.
[name='pr', number='51', title='Productivity']
pr - pr(-1) =
  -pr_speed*(pr(-5) - pr_wage*(w(-3) - p(-1)) - pr_u*u(-2))
  + pr_dwage*(w - p - w(-3) + p(-3)) - pr_92q4*I92Q4 + pr_constant*one + e_pr;

// Labour-market programmes and the replacement ratio have no series, and are taken to be constant.
// The regressor of u_speed is lost, and is taken to be u(-1). The rest is Okun's law,
// as in the text. A legible -1.14 has lost its regressor: see u_dy.
[name='u', number='52', title='Unemployment']
u - u(-1) =
  -u_speed*u(-1) + u_du*(u(-1) - u(-2)) + u_dy*(y - y(-1)) + u_dy1*(y(-1) - y(-2))
  + u_constant*one + e_u;

// The lost terms are the text's: income abroad, the real exchange rate and the growth of real credit.
// G/Y is fixed at the quarter that section 6 gives. A legible 3.4 has lost its regressor, and is left out.
[name='y', number='53', title='Output']
y - y(-1) =
  -y_speed*(y(-1) - yf(-1)) + y_g*(g - g(-1)) - y_dy*(y(-1) - y(-2))
  - y_rate*rr(-4) + y_dyf*(yf - yf(-1)) + y_rex*rex(-1) + y_credit*(cr - cr(-1))
  + y_crisis*I08Q4 + y_trend*years + y_constant*one + e_y;

// All lost. By the text, the demand for credit follows GDP and the loan rate.
[name='crn', number='54', title='Household credit']
crn - crn(-1) =
  p - p(-1) + crn_speed*(cr(-1) - y(-1)) + crn_rate*RL(-1) + crn_constant*one + e_crn;

// All lost. House prices are taken to follow credit and GDP, and act on nothing.
// Appendix B has no variable left for (56).
[name='ph', number='55', title='House prices']
ph - ph(-1) =
  p - p(-1) + ph_speed*(ph(-1) - crn(-1)) + ph_dcredit*(cr(-1) - cr(-2))
  + ph_dy*(y - y(-1)) + ph_constant*one + e_ph;

[name='g', number='57', title='Government consumption']
g - g(-1) =
  -g_speed*(g(-4) - g_y*y(-5)) - g_dg*(g(-1) - g(-3)) - g_dy*(y(-4) - y(-5))
  + g_constant*one + e_g;

[name='RTY', number='58', title='The ten-year rate']
RTY - RTY(-1) =
  -rty_speed*(RTY(-1) - rty_rs*RS(-1) - rty_foreign*RTYF(-1)) + rty_dforeign*(RTYF - RTYF(-1)) + e_RTY;

// It has no series, and so no shock: on data it is what this equation makes it.
[name='RL', number='59', title='The loan rate']
RL - RL(-1) =
  -rl_speed*(RL(-1) - rl_rty*RTY(-1) - rl_rs*RS(-1)) + rl_drs*(RS - RS(-1))
  + rl_drty*(RTY - RTY(-1)) - rl_07q4*I07Q4;

// Section 3.2.1 prints this rule with 0.9 on RSF, 1.3 on inflation and a constant of -0.04.
[name='RS', number='60', title='The policy rule']
RS - RS(-1) =
  -rs_speed*(RS(-1) - RSF(-1) - rs_inflation*(piFR - rs_target*one) - rs_growth*Ydot)
  + rs_dforeign*(RSF - RSF(-1)) - rs_constant*one + e_RS;

// The date of pifr_09q1 is read from a garbled "19(1)". A legible 0.67 has lost its dummy's date, and is left out.
[name='piFR', number='61', title='Inflation at a fixed interest rate']
piFR - pi = pifr_lag*(piFR(-1) - pi(-1)) + pifr_dspread*(RL - RS - RL(-1) + RS(-1))
  + pifr_09q1*I09Q1 + e_piFR;

// These have no series either.
[name='ppi', number='62', title='Producer prices abroad']
ppi - ppi(-1) =
  -ppi_speed*(ppi(-1) - ppi_oil*spoil(-1)) + ppi_dppi*(ppi(-1) - ppi(-2))
  + ppi_doil*(spoil - spoil(-1)) + ppi_08q2*I08Q2 - ppi_08q4*I08Q4 - ppi_09q1*I09Q1
  - ppi_constant*one;

[name='pcf', number='63', title='Consumer prices abroad']
pcf - pcf(-1) =
  -pcf_speed*(pcf(-1) - ppi(-1)) + pcf_dpcf1*(pcf(-1) - pcf(-2)) + pcf_dpcf3*(pcf(-3) - pcf(-4))
  + pcf_dpcf4*(pcf(-4) - pcf(-5)) + pcf_dppi*(ppi - ppi(-1)) - pcf_dppi4*(ppi(-4) - ppi(-5))
  + pcf_growth*YFdot(-4)/100 + pcf_constant*one + e_pcf;

// The copy has a minus before yf_rate, by which a higher real rate would raise GDP. The text says that it lowers it.
[name='yf', number='64', title='GDP abroad']
yf - yf(-1) =
  -yf_speed*(yf(-3) + yf_rate*(RSF(-2) - piF(-2))) + yf_dyf*(yf(-1) - yf(-2))
  - yf_08q3*I08Q3 - yf_08q4*I08Q4 - yf_09q1*I09Q1 + yf_constant*one + e_yf;

[name='RSF', number='65', title='The policy rate abroad']
RSF - RSF(-1) =
  -rsf_speed*(RSF(-1) - (piF(-1) - rsf_target*one) - rsf_growth*(YFdot(-1) - rsf_normal*one))
  + rsf_dpi*(piF - piF(-1)) + rsf_dgrowth*(YFdot - YFdot(-1)) + rsf_constant*one + e_RSF;

// All lost. It is taken to follow the policy rate abroad.
[name='RTYF', number='66', title='The ten-year rate abroad']
RTYF - RTYF(-1) =
  rtyf_speed*RTYF(-1) + rtyf_rsf*RSF(-1) + rtyf_drsf*(RSF - RSF(-1)) + rtyf_constant*one + e_RTYF;

// The paper takes oil as given, and holds it at its latest price when it tests its forecasts.
[name='spoil']
spoil = spoil(-1) + e_spoil;

// The paper's growth rates are ratios. Differences of logarithms keep the model linear.
[name='pi']
pi = 100*(p - p(-4));

[name='Ydot']
Ydot = 100*(y - y(-4));

[name='piF']
piF = 100*(pcf - pcf(-4));

[name='YFdot']
YFdot = 100*(yf - yf(-4));

[name='rex']
rex = nex + pcf - p;

[name='cr']
cr = crn - p;

[name='rr']
rr = RL - pi;

end;

shocks;
var e_nex; stderr 0.027284;
var e_pm; stderr 0.00963012;
var e_pr; stderr 0.00869996;
var e_u; stderr 0.036881;
var e_y; stderr 0.00633395;
var e_crn; stderr 0.00426859;
var e_ph; stderr 0.0124241;
var e_g; stderr 0.00613172;
var e_RTY; stderr 0.202287;
var e_RS; stderr 0.30962;
var e_piFR; stderr 0.275902;
var e_pcf; stderr 0.00197496;
var e_yf; stderr 0.00343262;
var e_RSF; stderr 0.261757;
var e_RTYF; stderr 0.253333;
var e_spoil; stderr 0.163266;
@#if phillips
var e_p; stderr 0.00372543;
var e_w; stderr 0.0120492;
@#else
var e_p; stderr 0.00349477;
var e_w; stderr 0.0127801;
@#endif
end;

stoch_simul(order=1, irf=40, nograph);
