// QMM 2.0, the Quarterly Macroeconomic Model of the Central Bank of Iceland, after Danielsson et
// al. (2009). An independent implementation, which the Bank has not endorsed.
//
// Every variable is divided by its balanced-growth trend, so the baseline is a steady state, with
// quarterly GDP at 1. A lagged stock or flow therefore carries a factor such as 1/real_trend.
// In an estimated equation the constant, seasonals, dummies, time trend and trend growth fold into
// one add-factor, a_X, which is left out where it is zero; e_X is the equation's residual.
// Tags give each equation's variable and its number in the paper.
//
// Set backward to 1 for the version of chapter 10, in which nobody looks ahead.

@#ifndef backward
@#define backward = 0
@#endif

// ================================================================================================
// The 107 endogenous variables
// ================================================================================================

// DEPARTURE: the paper's INF is INF4 here, because Dynare reads INF as infinity.

// Financial markets and wealth
var
  RS     (long_name='Short-term (policy) interest rate')
  RL     (long_name='Long-term interest rate')
  RLV    (long_name='Long-term indexed (real) interest rate')
  RCC    (long_name='Real cost of capital, per quarter')
  RID    (long_name='Real interest rate differential, per quarter')
  EER    (long_name='Price of foreign currency (up is a weaker krona)')
  EUS    (long_name='Price of the US dollar')
  EUR    (long_name='Price of the euro')
  REX    (long_name='Real exchange rate (up is a stronger krona)')
  REXX   (long_name='Real exchange rate for exporters')
  REXM   (long_name='Import prices relative to domestic prices')
  EQP    (long_name='Share prices')
  WEL    (long_name='Household wealth')
  HW     (long_name='Housing wealth')
  NFW    (long_name='Net financial wealth of households')
  GFW    (long_name='Financial assets of households')
  DH     (long_name='Household debt')
  REVA   (long_name='Revaluation of household assets')
  REVD   (long_name='Revaluation of household debt')
  M3     (long_name='Broad money');

// Demand and output
var
  C      (long_name='Private consumption')
  CN     (long_name='Private consumption, nominal')
  GN     (long_name='Government consumption, nominal')
  I      (long_name='Fixed investment')
  IN     (long_name='Fixed investment, nominal')
  IBREG  (long_name='Business investment, without aluminium and aircraft')
  IBUS   (long_name='Business investment')
  IBUSN  (long_name='Business investment, nominal')
  IH     (long_name='Housing investment')
  IHN    (long_name='Housing investment, nominal')
  IGN    (long_name='Government investment, nominal')
  IGNNET (long_name='Government investment net of depreciation, nominal')
  K      (long_name='Capital stock')
  KBUS   (long_name='Business capital stock')
  KH     (long_name='Housing stock')
  II     (long_name='Stockbuilding')
  IIN    (long_name='Stockbuilding, nominal')
  DD     (long_name='Domestic demand')
  DDN    (long_name='Domestic demand, nominal')
  EXREG  (long_name='Exports, without aluminium and marine products')
  EX     (long_name='Exports')
  EXN    (long_name='Exports, nominal')
  IMP    (long_name='Imports')
  IMPN   (long_name='Imports, nominal')
  SPEC   (long_name='World trade relative to world output')
  BALT   (long_name='Trade balance')
  BIPD   (long_name='Net interest and profits from abroad')
  BAL    (long_name='Current account balance')
  NFA    (long_name='Net foreign assets')
  ISA    (long_name='Icelandic holdings of foreign assets')
  FOH    (long_name='Foreign holdings of Icelandic assets')
  GDP    (long_name='Gross domestic product')
  GDPN   (long_name='Gross domestic product, nominal')
  GDPT   (long_name='Potential output')
  GAP    (long_name='Output gap')
  GAPAV  (long_name='Output gap, four-quarter average');

// Labour market
var
  W      (long_name='Wages')
  ULC    (long_name='Unit labour costs')
  ULCT   (long_name='Trend unit labour costs')
  UR     (long_name='Unemployment rate')
  UN     (long_name='Number unemployed')
  PA     (long_name='Participation rate')
  PAT    (long_name='Trend participation rate')
  EMP    (long_name='Employment')
  EMPT   (long_name='Trend employment')
  PROD   (long_name='Labour productivity')
  PRODT  (long_name='Trend labour productivity');

// Prices
var
  CPI    (long_name='Consumer prices')
  PM     (long_name='Import prices')
  PXREG  (long_name='Export prices, without aluminium and marine products')
  PX     (long_name='Export prices')
  PC     (long_name='Private consumption deflator')
  PG     (long_name='Government consumption deflator')
  PI     (long_name='Investment deflator')
  PIH    (long_name='Housing investment deflator')
  PIG    (long_name='Government investment deflator')
  PGDP   (long_name='GDP deflator')
  PH     (long_name='House prices')
  BC     (long_name='Building costs')
  INFQ   (long_name='Inflation over one quarter')
  INF4   (long_name='Inflation over four quarters')
  WINF   (long_name='World inflation')
  INFE   (long_name='Expected inflation');

// Public finances
var
  TAX    (long_name='Total tax receipts')
  TJ     (long_name='Household taxes')
  TJY    (long_name='Household income tax')
  TI     (long_name='Household financial income tax')
  TJO    (long_name='Other household taxes')
  TC     (long_name='Corporate taxes')
  TCI    (long_name='Corporate income tax')
  TCP    (long_name='Corporate property tax')
  TIC    (long_name='Other tax payments')
  TWC    (long_name='Payroll tax')
  TE     (long_name='Taxes on production and imports')
  TVAT   (long_name='Value-added tax')
  TIMP   (long_name='Tariffs and other taxes on imports')
  TSD    (long_name='Other taxes on spending')
  SUBS   (long_name='Subsidies')
  CJ     (long_name='Grants to households')
  DI     (long_name='Interest on government debt')
  PSNB   (long_name='Public sector net borrowing');

// Household income
var
  YJ     (long_name='Household income before tax')
  YE     (long_name='Wage income')
  YIC    (long_name='Other household income')
  YDIJ   (long_name='Net financial income of households')
  RHPI   (long_name='Real household income after tax')
  LY     (long_name='Real labour income after tax');

// ================================================================================================
// The exogenous variables
// ================================================================================================

// DEPARTURE: the paper lists a 45th, RI, which enters none of its equations.

// Policy and financial markets
varexo
  IT     (long_name='Inflation target')
  RRN    (long_name='Neutral real interest rate')
  TERM   (long_name='Term premium')
  PRISK  (long_name='Inflation risk premium')
  PRBUS  (long_name='Business risk premium')
  RISK   (long_name='Risk premium on the krona')
  REXEQ  (long_name='Equilibrium real exchange rate');

// Demand and supply
varexo
  G      (long_name='Government consumption')
  IG     (long_name='Government investment')
  IBALU  (long_name='Investment in aluminium')
  IBAIR  (long_name='Investment in aircraft')
  EXALU  (long_name='Exports of aluminium')
  EXMAR  (long_name='Exports of marine products')
  DELTA  (long_name='Depreciation rate of all capital')
  DELTAB (long_name='Depreciation rate of business capital')
  DELTAG (long_name='Depreciation rate of government capital')
  DELTAH (long_name='Depreciation rate of housing')
  NAIRU  (long_name='Natural rate of unemployment')
  POWA   (long_name='Population of working age')
  REM    (long_name='Labour cost relative to wages');

// The world
varexo
  WGDP   (long_name='World output')
  TRADE  (long_name='World trade')
  WCPI   (long_name='World consumer prices')
  WPX    (long_name='World export prices')
  WEQP   (long_name='World share prices')
  WRS    (long_name='World interest rate')
  POIL   (long_name='Oil price')
  DPOIL  (long_name='Lasting change in the oil price')
  PCOM   (long_name='Commodity prices')
  PXALU  (long_name='World price of aluminium')
  PXMAR  (long_name='World price of marine products')
  BIPDF  (long_name='Premium on the return on net foreign assets')
  BTRF   (long_name='Net transfers from abroad');

// Taxes and transfers
varexo
  RJY    (long_name='Household income tax rate')
  ALLOW  (long_name='Personal tax allowance')
  RJO    (long_name='Rate of other household taxes')
  RCI    (long_name='Corporate income tax rate')
  RCP    (long_name='Corporate property tax rate')
  RFIC   (long_name='Rate of other tax payments')
  RWC    (long_name='Payroll tax rate')
  RVAT   (long_name='Value-added tax rate')
  RIMP   (long_name='Tax rate on imports')
  RSD    (long_name='Rate of other taxes on spending')
  RTS    (long_name='Subsidy rate')
  RIC    (long_name='Other household income relative to wage income');

// Residuals
varexo
  e_RS    (long_name='Unexplained part of the policy rate')
  e_GDPT  (long_name='Unexplained part of potential output')
  e_RL    (long_name='Unexplained part of the long-term interest rate')
  e_REX   (long_name='Unexplained part of the real exchange rate')
  e_CPI   (long_name='Unexplained part of consumer prices')
  e_M3    (long_name='Unexplained part of broad money')
  e_C     (long_name='Unexplained part of private consumption')
  e_IBREG (long_name='Unexplained part of business investment')
  e_IH    (long_name='Unexplained part of housing investment')
  e_EXREG (long_name='Unexplained part of exports')
  e_IMP   (long_name='Unexplained part of imports')
  e_W     (long_name='Unexplained part of wages')
  e_UR    (long_name='Unexplained part of unemployment')
  e_PA    (long_name='Unexplained part of participation')
  e_PM    (long_name='Unexplained part of import prices')
  e_PXREG (long_name='Unexplained part of export prices')
  e_PC    (long_name='Unexplained part of the private consumption deflator')
  e_PG    (long_name='Unexplained part of the government consumption deflator')
  e_PI    (long_name='Unexplained part of the investment deflator')
  e_PIG   (long_name='Unexplained part of the government investment deflator')
  e_PH    (long_name='Unexplained part of house prices')
  e_BC    (long_name='Unexplained part of building costs')
  e_TI    (long_name='Unexplained part of financial income tax')
  e_CJ    (long_name='Unexplained part of grants to households')
  e_YDIJ  (long_name='Unexplained part of net financial income');

// ================================================================================================
// Coefficients, as printed. A digit at the end of a name is a lag.
// ================================================================================================

// (4.1) and (10.1)
parameters rs_smoothing rs_inflation rs_gap;
rs_smoothing = 0.6; rs_inflation = 1.5; rs_gap = 0.5;

@#if backward
// (10.2) to (10.5)
parameters rl_lag1 rl_short rl_short1 rl_adjust rex_lag1 cpi_lag1 cpi_imports cpi_costs cpi_gap
  infe_adaptive infe_adjust;
rl_lag1 = 0.252; rl_short = 0.653; rl_short1 = -0.253; rl_adjust = 0.143;
rex_lag1 = 0.948;
cpi_lag1 = 0.650; cpi_imports = 0.075; cpi_costs = 0.092; cpi_gap = 0.104;
infe_adaptive = 0.6; infe_adjust = 0.5;

@#else
// (4.6), (4.16) and (7.1)
parameters rl_short rex_lag1 rex_lead cpi_lag1 cpi_lead cpi_imports cpi_costs cpi_gap;
rl_short = 0.189;
rex_lag1 = 0.552; rex_lead = 0.435;
cpi_lag1 = 0.625; cpi_lead = 0.178; cpi_imports = 0.111; cpi_costs = 0.077; cpi_gap = 0.083;
@#endif

// (4.25) and (4.26)
parameters assets_indexed debt_indexed;
assets_indexed = 0.83; debt_indexed = 0.87;

// (4.28)
parameters m3_lag2 m3_output4 m3_wealth m3_prices m3_prices1 m3_adjust m3_long_output
  m3_long_rate;
m3_lag2 = 0.383; m3_output4 = 0.102; m3_wealth = 0.120; m3_prices = -0.667;
m3_prices1 = -0.576; m3_adjust = 0.109; m3_long_output = 0.421; m3_long_rate = 0.117;

// (5.2)
parameters c_lag4 c_unemployment c_wealth c_adjust c_long_income c_long_rate;
c_lag4 = 0.384; c_unemployment = -1.616; c_wealth = 0.246; c_adjust = 0.345;
c_long_income = 0.969; c_long_rate = 2.432;

// (5.10). DEPARTURE: the text reads +0.134, but only -0.134 gives its Table 5.2.
parameters ibreg_lag3 ibreg_output2 ibreg_adjust;
ibreg_lag3 = -0.134; ibreg_output2 = 0.412; ibreg_adjust = 0.405;

// (5.14)
parameters ih_output4 ih_prices1 ih_rate ih_adjust ih_long_q;
ih_output4 = 0.225; ih_prices1 = 0.284; ih_rate = -1.445; ih_adjust = 0.065; ih_long_q = 0.372;

// (5.21), (5.22) and (5.28)
parameters inventory_ratio marine_scale aluminium_scale;
inventory_ratio = 0.21; marine_scale = 1.002; aluminium_scale = 1.011;

// (5.26)
parameters exreg_lag4 exreg_adjust exreg_long_rex;
exreg_lag4 = 0.361; exreg_adjust = 0.566; exreg_long_rex = 0.480;

// (5.30)
parameters imp_lag2 imp_demand imp_adjust imp_long_rex imp_long_trade;
imp_lag2 = 0.125; imp_demand = 1.465; imp_adjust = 0.790; imp_long_rex = 0.492;
imp_long_trade = 0.545;

// (5.37), (5.38) and (5.42)
parameters isa_equity labour_share;
isa_equity = 0.2; labour_share = 0.70;

// (6.2)
parameters w_unemployment w_unemployment4 w_wedge w_rex w_adjust;
w_unemployment = -0.995; w_unemployment4 = 0.367; w_wedge = -0.899; w_rex = 0.053;
w_adjust = 0.478;

// (6.5)
parameters ur_lag1 ur_lag2 ur_lag3 ur_lag4 ur_growth ur_adjust;
ur_lag1 = 0.515; ur_lag2 = -0.541; ur_lag3 = 0.322; ur_lag4 = 0.310; ur_growth = -0.023;
ur_adjust = 0.077;

// (6.7)
parameters pa_lag1 pa_lag4 pa_growth;
pa_lag1 = 0.257; pa_lag4 = 0.463; pa_growth = 0.030;

// (7.2)
parameters pm_lag1 pm_world pm_world1 pm_commodities pm_costs2;
pm_lag1 = -0.183; pm_world = 0.753; pm_world1 = 0.272; pm_commodities = 0.070; pm_costs2 = 0.071;

// (7.3)
parameters pxreg_domestic2 pxreg_world;
pxreg_domestic2 = 0.140; pxreg_world = 0.803;

// (7.5), (7.6), (7.7) and (7.9)
parameters pc_lag1 pc_currency pg_costs pi_building pig_lag1 pig_building;
pc_lag1 = 0.326; pc_currency = 0.050; pg_costs = 0.668; pi_building = 0.594;
pig_lag1 = -0.155; pig_building = 0.641;

// (7.12)
parameters ph_lag2 ph_income ph_rate ph_adjust ph_long_stock ph_long_rate;
ph_lag2 = 0.303; ph_income = 0.139; ph_rate = -1.400; ph_adjust = 0.191;
ph_long_stock = 0.642; ph_long_rate = 0.883;

// (7.13)
parameters bc_lag1 bc_prices bc_prices1 bc_prices2;
bc_lag1 = 0.381; bc_prices = 0.415; bc_prices1 = 0.298; bc_prices2 = -0.318;

// (8.4)
parameters ti_lag1 ti_lag2 ti_equity4 ti_rate4;
ti_lag1 = 1.304; ti_lag2 = -0.416; ti_equity4 = 0.002; ti_rate4 = -0.018;

// (8.16)
parameters cj_lag1 cj_gap;
cj_lag1 = 0.421; cj_gap = -0.036;

// (8.17)
parameters di_pension di_pension_rate di_domestic di_foreign;
di_pension = 0.48; di_pension_rate = 0.04; di_domestic = 0.21; di_foreign = 0.31;

// (9.4)
parameters ydij_lag1 ydij_lag2 ydij_short1 ydij_real ydij_inflation1;
ydij_lag1 = 1.424; ydij_lag2 = -0.460; ydij_short1 = 0.028; ydij_real = -0.086;
ydij_inflation1 = -0.065;

// ================================================================================================
// What the baseline assumes
// ================================================================================================

// From the paper: footnote 23, section 4.2.1, footnote 41 and chapter 14. Rates are annual.
parameters output_growth inflation_target neutral_rate natural_unemployment equilibrium_rex
  currency_premium business_premium inflation_premium term_premium regular_export_share
  assets_to_debt;
output_growth = 0.032; inflation_target = 0.025;
neutral_rate = 0.045; natural_unemployment = 0.03; equilibrium_rex = 0.9;
currency_premium = 0.015; business_premium = 0.02; inflation_premium = 0.005;
term_premium = 0.005; regular_export_share = 0.45; assets_to_debt = 0.6;

// Averages for 2000 to 2007 from the Bank's QMM database: flows as shares of GDP.
parameters consumption_share government_share export_share business_investment_share
  aluminium_investment_share aircraft_investment_share housing_investment_share
  government_investment_share wage_share household_tax_share allowance_share grant_share;
consumption_share = 0.558; government_share = 0.248; export_share = 0.325;
business_investment_share = 0.101; aluminium_investment_share = 0.05;
aircraft_investment_share = 0.01; housing_investment_share = 0.05;
government_investment_share = 0.044; wage_share = 0.525; household_tax_share = 0.143;
allowance_share = 0.078; grant_share = 0.055;

// The same source: stocks as shares of annual GDP.
parameters housing_wealth_ratio household_debt_ratio money_ratio net_foreign_asset_ratio
  foreign_asset_ratio;
housing_wealth_ratio = 1.60; household_debt_ratio = 0.97; money_ratio = 0.55;
net_foreign_asset_ratio = -0.76; foreign_asset_ratio = 1.51;

// The same source: other ratios and rates. Depreciation is per quarter.
parameters depreciation business_depreciation housing_depreciation government_depreciation
  participation labour_cost_ratio other_income_ratio foreign_asset_return aluminium_export_part;
depreciation = 0.0144; business_depreciation = 0.021; housing_depreciation = 0.0074;
government_depreciation = 0.0146; participation = 0.81; labour_cost_ratio = 1.2;
other_income_ratio = 0.183; foreign_asset_return = 0.052; aluminium_export_part = 0.19;

// Assumed: neither source gives them. Only the first two reach beyond the government's accounts.
parameters financial_tax_share other_household_tax_rate corporate_tax_rate property_tax_rate
  payroll_tax_rate vat_rate import_tax_rate spending_tax_rate subsidy_rate debt_interest_share;
financial_tax_share = 0.01; other_household_tax_rate = 0.01;
corporate_tax_rate = 0.015; property_tax_rate = 0.01; payroll_tax_rate = 0.055;
vat_rate = 0.18; import_tax_rate = 0.01; spending_tax_rate = 0.06; subsidy_rate = 0.02;
debt_interest_share = 0.02;

// ================================================================================================
// What follows from that
// ================================================================================================

// Gross quarterly growth of the trends. World prices rise at the inflation target too.
parameters real_trend price_trend nominal_trend;
real_trend = (1 + output_growth)^(1/4);
price_trend = (1 + inflation_target)^(1/4);
nominal_trend = real_trend*price_trend;

// The world interest rate at which (4.9) gives no differential.
parameters world_rate;
world_rate = 4*((1 + (neutral_rate + inflation_target)/4)/(1 + currency_premium/4) - 1);

// World share prices grow just fast enough for (5.37) to keep foreign assets level with GDP.
parameters equity_trend;
equity_trend = 1 + (price_trend - 1)/isa_equity;

// Imports close the national accounts, and transfers close the current account.
parameters base_investment base_stockbuilding base_imports base_current_account base_transfers;
base_investment = business_investment_share + aluminium_investment_share
  + aircraft_investment_share + housing_investment_share + government_investment_share;
base_stockbuilding = inventory_ratio*(1 - 1/real_trend)*(1 - regular_export_share)*export_share;
base_imports = consumption_share + government_share + base_investment + base_stockbuilding
  + export_share - 1;
base_current_account = 4*foreign_asset_ratio*(1 - 1/real_trend)
  - 4*(foreign_asset_ratio - net_foreign_asset_ratio)*(1 - 1/nominal_trend);
base_transfers = base_current_account - (export_share - base_imports)
  - foreign_asset_return*net_foreign_asset_ratio*(1 + 1/nominal_trend)/2;

// The capital stocks that the investment shares sustain, by (5.18) to (5.20).
parameters base_capital base_business_capital base_housing;
base_capital = base_investment/(1 - (1 - depreciation)/real_trend);
base_business_capital = (business_investment_share + aluminium_investment_share
  + aircraft_investment_share)/(1 - (1 - business_depreciation)/real_trend);
base_housing = housing_investment_share/(1 - (1 - housing_depreciation)/real_trend);

// Borrowing keeps debt interest level with GDP, by (8.17). Other tax payments close the budget.
parameters base_borrowing base_net_investment base_other_taxes;
base_borrowing = debt_interest_share*(1 - 1/nominal_trend)*4/(di_pension*di_pension_rate
  + di_domestic*(neutral_rate + inflation_target + term_premium) + di_foreign*world_rate);
base_net_investment = government_investment_share
  - government_depreciation*(base_capital - base_business_capital - base_housing)/real_trend;
base_other_taxes = government_share + base_net_investment + grant_share + debt_interest_share
  + subsidy_rate - base_borrowing - household_tax_share - corporate_tax_rate/nominal_trend^4
  - property_tax_rate - payroll_tax_rate*wage_share - import_tax_rate*base_imports
  - (vat_rate + spending_tax_rate)*consumption_share;

// Add-factors: steady_state_model sets them.
parameters a_M3 a_C a_IBREG a_IH a_EXREG a_IMP a_GDPT a_W a_PA a_PH a_TI a_CJ a_YDIJ;

// ================================================================================================
// The equations
// ================================================================================================

model;

// Household saving, less net investment in housing: the bracket of (4.23) and (4.24).
# financial_saving = PC*RHPI - CN - PH*(IH - DELTAH*KH(-1)/real_trend);
// The revaluation of foreign assets in (5.37) and (5.38).
# foreign_revaluation = EER/EER(-1)*(1 - isa_equity + isa_equity*equity_trend*WEQP/WEQP(-1));

// ---- Expectations: the five equations that chapter 10 replaces ----

@#if backward
[name='RS', number='10.1']
RS = rs_smoothing*RS(-1)
  + (1 - rs_smoothing)*(RRN + IT + rs_inflation*(INF4 - IT) + rs_gap*GAPAV) + e_RS;

[name='RL', number='10.2']
RL - RL(-1) = rl_lag1*(RL(-1) - RL(-2)) + rl_short*(RS - RS(-1)) + rl_short1*(RS(-1) - RS(-2))
  - rl_adjust*(RL(-1) - TERM(-1) - RS(-1)) + e_RL;

[name='REX', number='10.3']
log(REX/REXEQ) = rex_lag1*log(REX(-1)/REXEQ(-1)) + log(RID) + e_REX;

[name='CPI', number='10.4']
log(1 + INF4) = cpi_lag1*log(1 + INF4(-1)) + (1 - cpi_lag1)*log(1 + INFE)
  + cpi_imports*log(REXM(-1)/REXM(-5)) + cpi_costs*(log(ULCT(-4)/CPI(-4)) - log(ULCT(-8)/CPI(-8)))
  + cpi_gap*GAPAV(-1) + e_CPI;

[name='INFE', number='10.5']
INFE = infe_adaptive*(INFE(-1) + infe_adjust*(INF4(-1) - INFE(-1))) + (1 - infe_adaptive)*IT;
@#else
[name='RS', number='4.1']
RS = rs_smoothing*RS(-1)
  + (1 - rs_smoothing)*(RRN + IT + rs_inflation*(INF4(+4) - IT) + rs_gap*GAPAV) + e_RS;

[name='RL', number='4.6']
RL = rl_short*RS + TERM + e_RL + (1 - rl_short)/20*(
  RS + RS(+1) + RS(+2) + RS(+3) + RS(+4) + RS(+5) + RS(+6) + RS(+7) + RS(+8) + RS(+9)
  + RS(+10) + RS(+11) + RS(+12) + RS(+13) + RS(+14) + RS(+15) + RS(+16) + RS(+17)
  + RS(+18) + RS(+19));

[name='REX', number='4.16']
log(REX/REXEQ) = rex_lag1*log(REX(-1)/REXEQ) + rex_lead*log(REX(+1)/REXEQ) + log(RID) + e_REX;

// The paper's four-quarter change in cpi is log(1 + INF4), by (7.15). Written so, the lead falls on
// inflation, which returns to target, and not on the price level, which need not.
[name='CPI', number='7.1']
log(1 + INF4) = cpi_lag1*log(1 + INF4(-1)) + cpi_lead*log(1 + INF4(+8))
  + (1 - cpi_lag1 - cpi_lead)*log(1 + IT)
  + cpi_imports*log(REXM(-1)/REXM(-5)) + cpi_costs*(log(ULCT(-4)/CPI(-4)) - log(ULCT(-8)/CPI(-8)))
  + cpi_gap*GAPAV(-1) + e_CPI;

[name='INFE', number='7.18']
INFE = 1/20*(
  INF4 + INF4(+1) + INF4(+2) + INF4(+3) + INF4(+4) + INF4(+5) + INF4(+6) + INF4(+7)
  + INF4(+8) + INF4(+9) + INF4(+10) + INF4(+11) + INF4(+12) + INF4(+13) + INF4(+14)
  + INF4(+15) + INF4(+16) + INF4(+17) + INF4(+18) + INF4(+19));
@#endif

// ---- 4. Financial markets ----

[name='RLV', number='4.7']
RLV = RL - INFE - PRISK;

[name='RCC', number='4.8']
RCC = (RLV + PRBUS)/4 + DELTA;

[name='RID', number='4.9']
RID = ((1 + RS/4)/(1 + INF4/4))/((1 + WRS/4)/(1 + WINF/4)*(1 + RISK/4));

[name='EER', number='4.10']
EER = CPI/(REX*WCPI);

[name='EUS', number='4.11']
log(EUS/EUS(-1)) = log(EER/EER(-1));

[name='EUR', number='4.12']
log(EUR/EUR(-1)) = log(EER/EER(-1));

[name='REXX', number='4.17']
REXX = PX/(EER*WPX);

[name='REXM', number='4.18']
REXM = PM/PGDP;

[name='EQP', number='4.19']
log(EQP/EQP(-1)) = log(PGDP/PGDP(-1));

[name='WEL', number='4.20']
WEL = HW + NFW;

[name='HW', number='4.21']
HW = PH*KH;

[name='NFW', number='4.22']
NFW = GFW - DH;

[name='GFW', number='4.23']
GFW = REVA*GFW(-1)/nominal_trend + assets_to_debt/(assets_to_debt - 1)*financial_saving;

[name='DH', number='4.24']
DH = REVD*DH(-1)/nominal_trend + 1/(assets_to_debt - 1)*financial_saving;

[name='REVA', number='4.25']
REVA = price_trend*(assets_indexed*CPI/CPI(-1) + (1 - assets_indexed)*EQP/EQP(-1));

[name='REVD', number='4.26']
REVD = price_trend*(debt_indexed*CPI/CPI(-1) + (1 - debt_indexed)*EER/EER(-1)*WCPI/WCPI(-1));

[name='M3', number='4.28']
log(M3/PGDP) - log(M3(-1)/PGDP(-1)) = a_M3
  + m3_lag2*(log(M3(-2)/PGDP(-2)) - log(M3(-3)/PGDP(-3))) + m3_output4*log(GDP(-4)/GDP(-5))
  + m3_wealth*(log(WEL/PGDP) - log(WEL(-1)/PGDP(-1)))
  + m3_prices*(log(PGDP/PGDP(-1)) - log(PGDP(-1)/PGDP(-2)))
  + m3_prices1*(log(PGDP(-1)/PGDP(-2)) - log(PGDP(-2)/PGDP(-3)))
  - m3_adjust*(log(M3(-1)/PGDP(-1)) - m3_long_output*log(GDP(-1))
    - (1 - m3_long_output)*log(WEL(-1)/PGDP(-1)) + m3_long_rate*RS(-1)) + e_M3;

// ---- 5. Demand and output ----

[name='C', number='5.2']
log(C/C(-1)) = a_C + c_lag4*log(C(-4)/C(-5)) + c_unemployment*(UR - UR(-1))
  + c_wealth*(log(WEL/PC) - log(WEL(-1)/PC(-1)))
  - c_adjust*(log(C(-1)) - c_long_income*log(RHPI(-1)) - (1 - c_long_income)*log(WEL(-1)/PC(-1))
    + c_long_rate*RLV(-1)) + e_C;

[name='CN', number='5.3']
CN = PC*C;

[name='GN', number='5.4']
GN = PG*G;

[name='I', number='5.5']
I = IBUS + IH + IG;

[name='IN', number='5.6']
IN = PI*I;

[name='IBREG', number='5.10']
log(IBREG/IBREG(-1)) = a_IBREG + ibreg_lag3*log(IBREG(-3)/IBREG(-4))
  + ibreg_output2*log(GDP(-2)/GDP(-3))
  - ibreg_adjust*(log(IBREG(-1)/GDP(-1)) + log(RCC(-1))) + e_IBREG;

[name='IBUS', number='5.11']
IBUS = IBREG + IBALU + IBAIR;

[name='IBUSN', number='5.12']
IBUSN = IN - IHN - IGN;

[name='IH', number='5.14']
log(IH/IH(-1)) = a_IH + ih_output4*log(GDP(-4)/GDP(-5)) + ih_prices1*log(PH(-1)/PH(-2))
  + ih_rate*(RLV - RLV(-1))
  - ih_adjust*(log(IH(-1)/GDP(-1)) - ih_long_q*log(PH(-1)/PIH(-1))) + e_IH;

[name='IHN', number='5.15']
IHN = PIH*IH;

[name='IGN', number='5.16']
IGN = PIG*IG;

[name='IGNNET', number='5.17']
IGNNET = IGN - PIG*DELTAG*(K(-1) - KBUS(-1) - KH(-1))/real_trend;

[name='K', number='5.18']
K = (1 - DELTA)*K(-1)/real_trend + I;

[name='KBUS', number='5.19']
KBUS = (1 - DELTAB)*KBUS(-1)/real_trend + IBUS;

[name='KH', number='5.20']
KH = (1 - DELTAH)*KH(-1)/real_trend + IH;

[name='II', number='5.21']
II = inventory_ratio*(EXMAR - EXMAR(-1)/real_trend + EXALU - EXALU(-1)/real_trend);

[name='IIN', number='5.22']
IIN = inventory_ratio*(EER*marine_scale*PXMAR*(EXMAR - EXMAR(-1)/real_trend)
  + EUS*aluminium_scale*PXALU*(EXALU - EXALU(-1)/real_trend));

[name='DD', number='5.23']
DD = C + G + I + II;

[name='DDN', number='5.24']
DDN = CN + GN + IN + IIN;

[name='EXREG', number='5.26']
log(EXREG/EXREG(-1)) = a_EXREG + exreg_lag4*log(EXREG(-4)/EXREG(-5))
  - exreg_adjust*(log(EXREG(-1)/TRADE(-1)) + exreg_long_rex*log(REX(-1))) + e_EXREG;

[name='EX', number='5.27']
EX = EXREG + EXALU + EXMAR;

[name='EXN', number='5.28']
EXN = PXREG*EXREG + EUS*aluminium_scale*PXALU*EXALU + EER*marine_scale*PXMAR*EXMAR;

// The paper's summary of this equation's long run has 0.554 on spec; the equation has 0.545.
[name='IMP', number='5.30']
log(IMP/IMP(-1)) = a_IMP + imp_lag2*log(IMP(-2)/IMP(-3)) + imp_demand*log(DD/DD(-1))
  - imp_adjust*(log(IMP(-1)/DD(-1)) + imp_long_rex*log(REXM(-1)) - imp_long_trade*log(SPEC(-1)))
  + e_IMP;

[name='IMPN', number='5.31']
IMPN = PM*IMP;

[name='SPEC', number='5.32']
SPEC = TRADE/WGDP;

[name='BALT', number='5.33']
BALT = EXN - IMPN;

[name='BIPD', number='5.34']
BIPD = (WRS + BIPDF)/4*(NFA + NFA(-1)/nominal_trend)/2;

[name='BAL', number='5.35']
BAL = BALT + BIPD + BTRF;

[name='NFA', number='5.36']
NFA = ISA - FOH;

[name='ISA', number='5.37']
ISA = ISA(-1)/nominal_trend*foreign_revaluation*real_trend;

[name='FOH', number='5.38']
FOH = FOH(-1)/nominal_trend*EER/EER(-1) - BAL
  + ISA(-1)/nominal_trend*(real_trend - 1)*foreign_revaluation;

[name='GDP', number='5.39']
GDP = DD + EX - IMP;

[name='GDPN', number='5.40']
GDPN = DDN + EXN - IMPN;

[name='GDPT', number='5.42']
log(GDPT) = a_GDPT + labour_share*log(EMPT) + (1 - labour_share)*log(K) + e_GDPT;

[name='GAP', number='5.43']
GAP = GDP/GDPT - 1;

[name='GAPAV', number='5.44']
GAPAV = (GAP + GAP(-1) + GAP(-2) + GAP(-3))/4;

// ---- 6. Labour market ----

[name='W', number='6.2']
log(ULCT/PGDP) - log(ULCT(-1)/PGDP(-1)) = a_W
  + w_unemployment*(UR - NAIRU) + w_unemployment4*(UR(-4) - NAIRU(-4))
  + w_wedge*(log(PGDP/CPI) - log(PGDP(-1)/CPI(-1))) + w_rex*log(REX(-1)/REXEQ(-1))
  - w_adjust*log(ULCT(-1)/PGDP(-1)) + e_W;

[name='ULC', number='6.3']
ULC = W*REM/PROD;

[name='ULCT', number='6.4']
ULCT = W*REM/PRODT;

// Detrended, the four-quarter change in gdp is already net of steady-state growth.
[name='UR', number='6.5']
UR - UR(-1) = ur_lag1*(UR(-1) - UR(-2)) + ur_lag2*(UR(-2) - UR(-3)) + ur_lag3*(UR(-3) - UR(-4))
  + ur_lag4*(UR(-4) - UR(-5)) + ur_growth*log(GDP(-1)/GDP(-5))
  - ur_adjust*(UR(-1) - NAIRU(-1)) + e_UR;

[name='UN', number='6.6']
UN = PA*POWA - EMP;

[name='PA', number='6.7']
PA = a_PA + pa_lag1*PA(-1) + pa_lag4*PA(-4) + pa_growth*log(GDP(-1)/GDP(-5)) + e_PA;

[name='PAT', number='6.8']
PAT = (PA + PA(-1) + PA(-2) + PA(-3))/4;

[name='EMP', number='6.9']
EMP = PA*POWA*(1 - UR);

[name='EMPT', number='6.10']
EMPT = PAT*POWA*(1 - NAIRU);

[name='PROD', number='6.11']
PROD = GDP/EMP;

[name='PRODT', number='6.12']
PRODT = GDPT/EMPT;

// ---- 7. Prices ----

// DEPARTURE: DPOIL is not in the paper. Only changes in the oil price matter, so DPOIL = 1.2 for one
// quarter is the same as POIL 20% higher for good, which a path that ends at its baseline cannot be.
[name='PM', number='7.2']
log(PM/PM(-1)) = pm_lag1*log(PM(-1)/PM(-2)) + pm_world*log(WPX*EER/(WPX(-1)*EER(-1)))
  + pm_world1*log(WPX(-1)*EER(-1)/(WPX(-2)*EER(-2)))
  + pm_commodities*log(PCOM*EUS/(PCOM(-1)*EUS(-1))) + pm_costs2*log(ULCT(-2)/ULCT(-3))
  + (1 - pm_lag1 - pm_world - pm_world1 - pm_commodities - pm_costs2)
    *log(DPOIL(-1)*POIL(-1)*EUS(-1)/(POIL(-2)*EUS(-2))) + e_PM;

[name='PXREG', number='7.3']
log(PXREG/PXREG(-1)) = pxreg_domestic2*log(CPI(-2)/CPI(-3))
  + pxreg_world*log(WCPI*EER/(WCPI(-1)*EER(-1)))
  + (1 - pxreg_domestic2 - pxreg_world)*log(WCPI(-2)*EER(-2)/(WCPI(-3)*EER(-3))) + e_PXREG;

[name='PX', number='7.4']
PX = EXN/EX;

[name='PC', number='7.5']
log(PC/PC(-1)) = pc_lag1*log(PC(-1)/PC(-2)) + (1 - pc_lag1)*log(CPI/CPI(-1))
  + pc_currency*(log(EER/EER(-1)) - log(EER(-1)/EER(-2))) + e_PC;

[name='PG', number='7.6']
log(PG/PG(-1)) = pg_costs*log(ULCT/ULCT(-1)) + (1 - pg_costs)*log(CPI/CPI(-1)) + e_PG;

[name='PI', number='7.7']
log(PI/PI(-1)) = pi_building*log(BC/BC(-1)) + (1 - pi_building)*log(PM/PM(-1)) + e_PI;

[name='PIH', number='7.8']
log(PIH/PIH(-1)) = log(BC/BC(-1));

[name='PIG', number='7.9']
log(PIG/PIG(-1)) = pig_lag1*log(PIG(-1)/PIG(-2)) + pig_building*log(BC/BC(-1))
  + (1 - pig_lag1 - pig_building)*log(PI/PI(-1)) + e_PIG;

[name='PGDP', number='7.10']
PGDP = GDPN/GDP;

[name='PH', number='7.12']
log(PH/CPI) - log(PH(-1)/CPI(-1)) = a_PH + ph_lag2*(log(PH(-2)/CPI(-2)) - log(PH(-3)/CPI(-3)))
  + ph_income*log(LY/LY(-1)) + ph_rate*(RLV - RLV(-1))
  - ph_adjust*(log(PH(-2)/CPI(-2)) + ph_long_stock*log(KH(-2)/LY(-2)) + ph_long_rate*RLV(-2))
  + e_PH;

[name='BC', number='7.13']
log(BC/BC(-1)) = bc_lag1*log(BC(-1)/BC(-2)) + bc_prices*log(CPI/CPI(-1))
  + bc_prices1*log(CPI(-1)/CPI(-2)) + bc_prices2*log(CPI(-2)/CPI(-3))
  + (1 - bc_lag1 - bc_prices - bc_prices1 - bc_prices2)*log(ULCT/ULCT(-1)) + e_BC;

[name='INFQ', number='7.14']
INFQ = price_trend*CPI/CPI(-1) - 1;

[name='INF4', number='7.15']
INF4 = price_trend^4*CPI/CPI(-4) - 1;

[name='WINF', number='7.16']
WINF = price_trend^4*WCPI/WCPI(-4) - 1;

// ---- 8. Fiscal policy ----

[name='TAX', number='8.1']
TAX = TJ + TC + TE;

[name='TJ', number='8.2']
TJ = TJY + TI + TJO;

[name='TJY', number='8.3']
TJY = RJY*(YE + CJ) - ALLOW*POWA;

[name='TI', number='8.4']
TI/GDPN = a_TI + ti_lag1*TI(-1)/GDPN(-1) + ti_lag2*TI(-2)/GDPN(-2)
  + ti_equity4*log(EQP(-4)/PGDP(-4)) + ti_rate4*(RL(-4) - RL(-8)) + e_TI;

[name='TJO', number='8.5']
TJO = RJO*GDPN;

[name='TC', number='8.6']
TC = TCI + TCP + TIC + TWC;

[name='TCI', number='8.7']
TCI = RCI*GDPN(-4)/nominal_trend^4;

[name='TCP', number='8.8']
TCP = RCP*GDPN;

[name='TIC', number='8.9']
TIC = RFIC*GDPN;

[name='TWC', number='8.10']
TWC = RWC*YE;

[name='TE', number='8.11']
TE = TVAT + TIMP + TSD;

[name='TVAT', number='8.12']
TVAT = RVAT*CN;

[name='TIMP', number='8.13']
TIMP = RIMP*IMPN;

[name='TSD', number='8.14']
TSD = RSD*CN;

[name='SUBS', number='8.15']
SUBS = RTS*GDPN;

[name='CJ', number='8.16']
CJ/GDPN = a_CJ + cj_lag1*CJ(-1)/GDPN(-1) + cj_gap*GAPAV + e_CJ;

[name='DI', number='8.17']
DI - DI(-1)/nominal_trend = (di_pension*di_pension_rate/4 + di_domestic*RL/4
  + di_foreign*(EER/EER(-1)*(1 + WRS/4) - 1))*PSNB;

[name='PSNB', number='8.18']
PSNB = GN + IGNNET + CJ + DI + SUBS - TAX;

// ---- 9. Household income ----

[name='YJ', number='9.1']
YJ = YE + CJ + YIC + YDIJ;

[name='YE', number='9.2']
log(YE/YE(-1)) = log(W/W(-1)) + log(EMP/EMP(-1));

[name='YIC', number='9.3']
YIC = RIC*YE;

[name='YDIJ', number='9.4']
YDIJ/GDPN = a_YDIJ + ydij_lag1*YDIJ(-1)/GDPN(-1) + ydij_lag2*YDIJ(-2)/GDPN(-2)
  + ydij_short1*RS(-1) + ydij_real*RLV + ydij_inflation1*log(CPI(-1)/CPI(-2)) + e_YDIJ;

[name='RHPI', number='9.5']
RHPI = (YJ - TJ)/PC;

[name='LY', number='9.6']
LY = ((YJ - YDIJ) - (TJ - TI))/PC;

end;

// ================================================================================================
// The baseline
// ================================================================================================

// Price indices are scaled so that every deflator is 1.
initval;
IT = inflation_target; RRN = neutral_rate; TERM = term_premium; PRISK = inflation_premium;
PRBUS = business_premium; RISK = currency_premium; REXEQ = equilibrium_rex;

G = government_share; IG = government_investment_share;
IBALU = aluminium_investment_share; IBAIR = aircraft_investment_share;
EXALU = aluminium_export_part*(1 - regular_export_share)*export_share;
EXMAR = (1 - aluminium_export_part)*(1 - regular_export_share)*export_share;
DELTA = depreciation; DELTAB = business_depreciation;
DELTAG = government_depreciation; DELTAH = housing_depreciation;
NAIRU = natural_unemployment; POWA = 1; REM = labour_cost_ratio;

WGDP = 1; TRADE = 1; WCPI = 1/equilibrium_rex; WPX = 1; WEQP = 1; WRS = world_rate;
POIL = 1; DPOIL = 1; PCOM = 1; PXALU = 1/aluminium_scale; PXMAR = 1/marine_scale;
BIPDF = foreign_asset_return - world_rate; BTRF = base_transfers;

RJY = (household_tax_share - financial_tax_share - other_household_tax_rate + allowance_share)
  /(wage_share + grant_share);
ALLOW = allowance_share; RJO = other_household_tax_rate; RCI = corporate_tax_rate;
RCP = property_tax_rate; RFIC = base_other_taxes; RWC = payroll_tax_rate; RVAT = vat_rate;
RIMP = import_tax_rate; RSD = spending_tax_rate; RTS = subsidy_rate; RIC = other_income_ratio;
end;

steady_state_model;
CPI = 1; PM = 1; PXREG = 1; PX = 1; PC = 1; PG = 1; PI = 1; PIH = 1; PIG = 1; PGDP = 1; BC = 1;
EER = 1; EUS = 1; EUR = 1; EQP = 1; REX = REXEQ; REXX = 1; REXM = 1; RID = 1; SPEC = 1;
INF4 = IT; INFE = IT; WINF = IT; INFQ = price_trend - 1; REVA = price_trend; REVD = price_trend;
RS = RRN + IT; RL = RS + TERM; RLV = RL - INFE - PRISK; RCC = (RLV + PRBUS)/4 + DELTA;

GDP = 1; GDPN = 1; GDPT = 1; GAP = 0; GAPAV = 0;
C = consumption_share; CN = C; GN = G; II = base_stockbuilding; IIN = II;
IBREG = business_investment_share; IBUS = IBREG + IBALU + IBAIR; IBUSN = IBUS;
IH = housing_investment_share; IHN = IH; IGN = IG; IGNNET = base_net_investment;
I = base_investment; IN = I; K = base_capital; KBUS = base_business_capital; KH = base_housing;
DD = C + G + I + II; DDN = DD;
EXREG = regular_export_share*export_share; EX = export_share; EXN = EX;
IMP = base_imports; IMPN = IMP; BALT = EXN - IMPN;
BAL = base_current_account; BIPD = BAL - BALT - BTRF;
NFA = 4*net_foreign_asset_ratio; ISA = 4*foreign_asset_ratio; FOH = ISA - NFA;

UR = NAIRU; PA = participation; PAT = PA; EMP = PA*POWA*(1 - UR); EMPT = EMP; UN = PA*POWA - EMP;
PROD = GDP/EMP; PRODT = PROD; YE = wage_share; W = YE/EMP; ULC = W*REM/PROD; ULCT = ULC;

// House prices reconcile housing wealth with the housing stock that investment sustains.
HW = 4*housing_wealth_ratio; PH = HW/KH; DH = 4*household_debt_ratio; GFW = assets_to_debt*DH;
NFW = GFW - DH; WEL = HW + NFW; M3 = 4*money_ratio;

CJ = grant_share; TI = financial_tax_share; TJO = RJO; TJY = RJY*(YE + CJ) - ALLOW*POWA;
TJ = TJY + TI + TJO; TCI = RCI/nominal_trend^4; TCP = RCP; TIC = RFIC; TWC = RWC*YE;
TC = TCI + TCP + TIC + TWC; TVAT = RVAT*CN; TIMP = RIMP*IMPN; TSD = RSD*CN;
TE = TVAT + TIMP + TSD; TAX = TJ + TC + TE; SUBS = RTS;
DI = debt_interest_share; PSNB = base_borrowing;

// Households save what keeps their wealth level with GDP. Financial income closes their accounts.
RHPI = CN + WEL*(1 - 1/real_trend); YJ = RHPI + TJ; YIC = RIC*YE; YDIJ = YJ - YE - CJ - YIC;
LY = (YJ - YDIJ) - (TJ - TI);

a_M3 = m3_adjust*(log(M3) - (1 - m3_long_output)*log(WEL) + m3_long_rate*RS);
a_C = c_adjust*(log(C) - c_long_income*log(RHPI) - (1 - c_long_income)*log(WEL) + c_long_rate*RLV);
a_IBREG = ibreg_adjust*(log(IBREG) + log(RCC));
a_IH = ih_adjust*(log(IH) - ih_long_q*log(PH));
a_EXREG = exreg_adjust*(log(EXREG) + exreg_long_rex*log(REX));
a_IMP = imp_adjust*log(IMP/DD);
a_GDPT = -labour_share*log(EMPT) - (1 - labour_share)*log(K);
a_W = w_adjust*log(ULCT);
a_PA = (1 - pa_lag1 - pa_lag4)*PA;
a_PH = ph_adjust*(log(PH) + ph_long_stock*log(KH/LY) + ph_long_rate*RLV);
a_TI = (1 - ti_lag1 - ti_lag2)*TI;
a_CJ = (1 - cj_lag1)*CJ;
a_YDIJ = (1 - ydij_lag1 - ydij_lag2)*YDIJ - ydij_short1*RS - ydij_real*RLV;
end;

steady;

// The standard errors that the paper reports for its estimated equations.
shocks;
@#if backward
var e_RL; stderr 0.0042;
var e_REX; stderr 0.0387;
@#else
var e_RL; stderr 0.0058; // That of (4.5), the estimated form of (4.6).
var e_REX; stderr 0.0267;
@#endif
var e_CPI; stderr 0.0069;
var e_M3; stderr 0.0135;
var e_C; stderr 0.0168;
var e_IBREG; stderr 0.0717;
var e_IH; stderr 0.0314;
var e_EXREG; stderr 0.1166;
var e_IMP; stderr 0.0484;
var e_W; stderr 0.01;
var e_UR; stderr 0.0029;
var e_PA; stderr 0.0065;
var e_PM; stderr 0.0125;
var e_PXREG; stderr 0.009;
var e_PC; stderr 0.0043;
var e_PG; stderr 0.011;
var e_PI; stderr 0.0094;
var e_PIG; stderr 0.005;
var e_PH; stderr 0.0196;
var e_BC; stderr 0.0064;
var e_TI; stderr 0.0004;
var e_CJ; stderr 0.0018;
var e_YDIJ; stderr 0.001;
end;
