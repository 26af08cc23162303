//! QMM's split against a linear solve that shares only the parser and the derivatives with it.
//!
//! Here the targets are rows of one large matrix, which a general sparse solver factors. The links
//! are listed again, and the direct part is solved for, where Midlun takes it as what is left.

use std::collections::BTreeMap;

use faer::Mat;
use faer::prelude::Solve;
use faer::sparse::{SparseColMat, Triplet};
use midlun_api::Permalink;
use midlun_engine::{Engine, Settings, catalogue};
use midlun_modfile::{Calibration, Formula, Input, ModFile, Variable};

const PERIODS: usize = 60;
const SHOWN: usize = 40;
const CHANNELS: [&str; 4] = [
    "C:RLV IBREG:RCC IH:RLV YDIJ:RS YDIJ:RLV TI:RL",
    "C:WEL C:PC IH:PH IH:PIH",
    "EER:REX EXREG:REX IMP:REXM CPI:REXM W:REX",
    "CPI:INF4(+8)",
];

/// In `period`, the exogenous `instrument` is free, and `target` is moved by `to`, in its own
/// units.
struct Hold {
    instrument: &'static str,
    target: &'static str,
    period: usize,
    to: f64,
}

struct Linear {
    file: ModFile,
    values: Calibration,
    /// Each derivative: its equation, its input, its value, and its channel if it is a link.
    slopes: Vec<(usize, Input, f64, Option<usize>)>,
}

impl Linear {
    fn new() -> Self {
        let text = include_str!("../../../../models/qmm/qmm.mod");
        let file = ModFile::parse(text, &BTreeMap::new()).unwrap();
        let values = file.calibrate(&BTreeMap::new()).unwrap();
        let (mut linear, mut slopes) = (Self { file, values, slopes: Vec::new() }, Vec::new());
        for (at, equation) in linear.file.equations.iter().enumerate() {
            let residual = Formula::residual(equation, &linear.file, &linear.values).unwrap();
            for (input, slope) in residual.gradient(|input| linear.baseline(input.variable)) {
                let is_link = |link: &str| {
                    let (name, typed) = link.split_once(':').unwrap();
                    equation.tag("name") == Some(name)
                        && linear.input(typed).variable == input.variable
                        && (!typed.contains('(') || linear.input(typed).shift == input.shift)
                };
                let channel = CHANNELS.iter().position(|links| links.split(' ').any(is_link));
                slopes.push((at, input, slope, channel));
            }
        }
        linear.slopes = slopes;
        linear
    }

    fn input(&self, name: &str) -> Input {
        Formula::parse(name, &self.file, &self.values).unwrap().inputs().next().unwrap()
    }

    fn baseline(&self, variable: Variable) -> f64 {
        match variable {
            Variable::Endogenous(at) => self.values.endogenous[at],
            Variable::Exogenous(at) => self.values.exogenous[at],
        }
    }

    /// Adds to `paths` the revision on news at `date`: to the whole, and then to each part.
    fn revise(&self, paths: &mut Mat<f64>, date: usize, holds: &[Hold]) {
        let (count, size) = (self.file.equations.len(), self.file.equations.len() * PERIODS);
        let stacked = |variable: Variable, period: usize| match variable {
            Variable::Endogenous(at) => Some(period * count + at),
            Variable::Exogenous(_) => None,
        };
        let expected =
            |variable, period| stacked(variable, period).map_or(0.0, |at| paths[(at, 0)]);
        let column = |variable: Variable, period: usize| {
            let frees =
                |it: &Hold| (self.input(it.instrument).variable, it.period) == (variable, period);
            let offset = period.checked_sub(date).filter(|offset| *offset < PERIODS)?;
            stacked(variable, offset).or_else(|| Some(size + holds.iter().position(frees)?))
        };
        let (mut entries, mut side) = (Vec::new(), Mat::zeros(size + holds.len(), 1));
        for period in date..date + PERIODS {
            for &(equation, input, slope, channel) in &self.slopes {
                let Some(when) = period.checked_add_signed(input.shift as isize) else { continue };
                let row = (period - date) * count + equation;
                let entry = |column| (Triplet::new(row, column, slope), channel);
                entries.extend(column(input.variable, when).map(entry));
                // The first solve stopped short of these periods, so they do not hold yet.
                if period >= PERIODS {
                    side[(row, 0)] -= slope * expected(input.variable, when);
                }
            }
        }
        let mut whole: Vec<_> = entries.iter().map(|(entry, _)| *entry).collect();
        for (row, hold) in (size..).zip(holds) {
            let target = self.input(hold.target).variable;
            whole.push(Triplet::new(row, column(target, hold.period).unwrap(), 1.0));
            side[(row, 0)] = hold.to - expected(target, hold.period);
        }
        let total = solved(&whole, &side);

        let (mut cut, mut fed) = (Vec::new(), Mat::zeros(size, 1 + CHANNELS.len()));
        fed.col_mut(0).copy_from(side.col(0).get(..size));
        for (entry, channel) in entries {
            match channel {
                None if entry.col < size => cut.push(entry),
                _ => {
                    fed[(entry.row, channel.map_or(0, |at| at + 1))] -=
                        entry.val * total[(entry.col, 0)]
                }
            }
        }
        let revision = faer::concat![[total.get(..size, ..), solved(&cut, &fed)]];
        let mut window = paths.subrows_mut(date * count, size);
        window += revision;
    }

    /// For `variable`, the path and then its parts, when each of `news` comes at its date.
    fn paths(&self, news: &[(usize, Vec<Hold>)], variable: &str) -> Vec<Vec<f64>> {
        let count = self.file.equations.len();
        let mut paths = Mat::zeros(2 * PERIODS * count, 2 + CHANNELS.len());
        news.iter().for_each(|(date, holds)| self.revise(&mut paths, *date, holds));
        let Variable::Endogenous(at) = self.input(variable).variable else { panic!("{variable}") };
        let path = |column| (0..SHOWN).map(|it| 100.0 * paths[(it * count + at, column)]).collect();
        (0..paths.ncols()).map(path).collect()
    }
}

fn solved(entries: &[Triplet<usize, usize, f64>], sides: &Mat<f64>) -> Mat<f64> {
    let matrix =
        SparseColMat::try_new_from_triplets(sides.nrows(), sides.nrows(), entries).unwrap();
    matrix.sp_lu().unwrap().solve(sides)
}

fn rate(period: usize, points: f64) -> Hold {
    Hold { instrument: "e_RS", target: "RS", period, to: points / 100.0 }
}

/// Baseline GDP is 1.
fn spending(period: usize) -> Hold {
    Hold { instrument: "G", target: "G", period, to: 0.01 }
}

#[test]
fn each_part_and_their_sum_equal_an_independent_solve_under_each_timing() {
    let cases = [
        ("shock=monetary&start=2&quarters=2", vec![(1, vec![rate(1, 1.0), rate(2, 1.0)])]),
        ("shock=monetary&start=2&timing=announced", vec![(0, vec![rate(0, 0.0), rate(1, 1.0)])]),
        (
            "shock=monetary&quarters=2&timing=surprise",
            vec![(0, vec![rate(0, 1.0)]), (1, vec![rate(1, 1.0)])],
        ),
        (
            "shock=fiscal&quarters=2&shock=monetary&size=-0.5&start=3",
            vec![(0, vec![spending(0), spending(1)]), (2, vec![rate(2, -0.5)])],
        ),
    ];
    let (linear, mut engine) = (Linear::new(), Engine::new(catalogue::load("qmm").unwrap()));
    for (query, news) in cases {
        let scenario =
            Permalink::parse(&format!("#/lab?model=qmm&{query}")).unwrap().unwrap().scenario;
        let settings = Settings { solve_horizon: Some(PERIODS), ..Settings::default() };
        let run = engine.run(&scenario, settings).unwrap();
        for (name, own) in [("output", "GDP"), ("inflation", "INF4")] {
            let split = engine.split(&run, &[name.to_owned()]).unwrap().remove(0).unwrap();
            let sum = |at: usize| split.parts.iter().map(|part| part.values[at]).sum();
            let mut ours: Vec<Vec<f64>> = vec![(0..SHOWN).map(sum).collect()];
            ours.extend(split.parts.iter().map(|part| part.values.clone()));
            let expected = linear.paths(&news, own);
            assert_eq!(ours.len(), expected.len());
            let gaps =
                ours.iter().flatten().zip(expected.iter().flatten()).map(|(a, b)| (a - b).abs());
            let gap = gaps.max_by(f64::total_cmp).unwrap();
            println!("{query}, {name}: {gap:.1e}");
            assert!(gap < 1e-9, "{query}, {name}: {gap:e}");
        }
    }
}
