//! Lists the metrics that `cargo xtask bench` reports, each with its target.

use self::Target::{AtLeast, AtMost, Informational, RoundsToAtLeast};

#[derive(Clone, Copy)]
pub(super) enum Target {
    Informational,
    AtMost(f64),
    AtLeast(f64),
    /// The value must reach this figure once it is rounded to a whole number.
    RoundsToAtLeast(f64),
}

/// A metric's key among the results, its label, its unit and its target.
pub(super) type Metric = (&'static str, &'static str, &'static str, Target);

pub(super) const ENGINE: &[Metric] = &[
    ("qmm-shock", "QMM: a new shock on a loaded model", "ms", Informational),
    ("qmm-shock-dynare", "  Dynare, at its fastest setting", "ms", Informational),
    ("qmm-shock-dynare-ratio", "  Dynare against Midlun", "×", AtLeast(100.0)),
    ("qmm-shock-browser", "  in Chromium", "ms", Informational),
    ("qmm-shock-browser-ratio", "  Chromium against native", "×", AtMost(2.0)),
    ("qmm-text", "QMM: from text to the first path", "ms", Informational),
    ("qmm-text-dynare", "  Dynare, at its fastest setting", "ms", Informational),
    ("qmm-text-dynare-ratio", "  Dynare against Midlun", "×", AtLeast(10.0)),
    ("qmm-text-browser", "  in Chromium", "ms", Informational),
    ("qmm-text-browser-ratio", "  Chromium against native", "×", AtMost(2.0)),
    ("dynimo-solution", "DYNIMO: the first-order solution", "ms", Informational),
    ("dynimo-solution-dynare", "  Dynare, at its fastest setting", "ms", Informational),
    ("dynimo-solution-dynare-ratio", "  Dynare against Midlun", "×", AtLeast(10.0)),
    ("dynimo-solution-browser", "  in Chromium", "ms", Informational),
    ("dynimo-solution-browser-ratio", "  Chromium against native", "×", AtMost(2.0)),
    ("soe-likelihood", "SOE: one likelihood", "ms", Informational),
    ("soe-likelihood-dynare", "  Dynare, at its fastest setting", "ms", Informational),
    ("soe-likelihood-dynare-ratio", "  Dynare against Midlun", "×", AtLeast(20.0)),
    ("soe-likelihood-browser", "  in Chromium", "ms", Informational),
    ("soe-likelihood-browser-ratio", "  Chromium against native", "×", AtMost(2.0)),
    ("horizon-time", "Ten times the horizon: time", "×", AtMost(12.0)),
    ("horizon-memory", "  memory", "×", AtMost(12.0)),
    ("sample-time", "Ten times the sample: time", "×", AtMost(12.0)),
    ("sample-memory", "  memory", "×", AtMost(12.0)),
    ("draws-time", "Ten times the draws: time", "×", AtMost(12.0)),
    ("draws-memory", "  memory", "×", AtMost(12.0)),
    ("soe-posterior", "Estimation: one evaluation of SOE's posterior", "ms", AtMost(0.7)),
    ("dynimo-posterior", "  of DYNIMO's, native", "ms", Informational),
];

pub(super) const COMMANDS: &[Metric] = &[
    ("large", "midlun run, on a model of 400 equations", "ms", AtMost(2000.0)),
    ("variance", "midlun variance, on 400 equations and 100 shocks", "ms", AtMost(2000.0)),
    ("foresight", "midlun simulate, on 400 equations over 200 periods", "ms", AtMost(2000.0)),
    ("foresight-memory", "  peak memory", "MB", Informational),
    ("long-lead", "midlun run, with a lead of 400 quarters", "ms", AtMost(2000.0)),
    ("command", "midlun run qmm --shock monetary, median", "ms", AtMost(150.0)),
    ("command-memory", "  peak memory", "MB", AtMost(100.0)),
    ("estimate", "midlun estimate soe --simulate", "s", Informational),
    ("estimate-memory", "  peak memory", "MB", AtMost(300.0)),
    ("var", "midlun estimate bsvar --simulate: 100,000 draws", "s", AtMost(20.0)),
    ("workbook", "midlun data, on the Bank's workbook, median", "ms", AtMost(1000.0)),
];

pub(super) const PAGE: &[Metric] = &[
    ("explain-slider", "Explain: size slider to painted page, median", "ms", AtMost(16.0)),
    ("explain-worst", "  95th percentile", "ms", Informational),
    ("explain-whole", "  median with the wait for a 60 Hz refresh", "ms", Informational),
    ("explain-length", "Explain: length slider, median", "ms", AtMost(16.0)),
    ("household", "Explain: a household's field to painted page, median", "ms", AtMost(16.0)),
    ("play-rate", "Explain: playing five years", "fps", RoundsToAtLeast(60.0)),
    ("play-late", "  frames that came late", "", Informational),
    ("explain-first", "Explain: opening to the first chart, median", "ms", AtMost(1000.0)),
    ("slider", "Lab: size slider to painted charts, median", "ms", AtMost(16.0)),
    ("slider-worst", "  95th percentile", "ms", Informational),
    ("slider-whole", "  median with the wait for a 60 Hz refresh", "ms", Informational),
    ("length", "Lab: length slider, a step of a drag, median", "ms", AtMost(16.0)),
    ("length-jump", "  a jump or a turn to a new length, median", "ms", AtMost(16.0)),
    ("start", "Lab: start slider, median", "ms", AtMost(16.0)),
    ("exact", "Lab: typed size to exact charts, median", "ms", Informational),
    ("first-chart", "Lab: opening to the first chart, median", "ms", AtMost(1000.0)),
    ("dynimo-parameter", "Lab: DYNIMO parameter to painted charts, median", "ms", AtMost(16.0)),
    ("soe-parameter", "Lab: SOE parameter, median", "ms", AtMost(16.0)),
    ("moses-parameter", "Lab: MOSES parameter, median", "ms", AtMost(16.0)),
    ("curves-slider", "Lab: size slider, on MOSES's curves, median", "ms", AtMost(16.0)),
    ("diagram-slider", "Lab: size slider, on IS-PC-MR, median", "ms", AtMost(16.0)),
    ("diagram-time", "  time slider, median", "ms", AtMost(16.0)),
    ("diagram-parameter", "  a parameter, median", "ms", AtMost(16.0)),
    ("var-slider", "Lab: size slider, on the VAR with its bands, median", "ms", AtMost(16.0)),
    ("var-length", "  length slider, median", "ms", AtMost(16.0)),
    ("compare-slider", "Lab: size slider, comparing five models, median", "ms", AtMost(16.0)),
    ("qmm-parameter", "Lab: QMM parameter, median", "ms", AtMost(16.0)),
    ("qmm-frame", "  longest wait between two frames meanwhile", "ms", AtMost(100.0)),
    ("dynimo-map", "Lab: DYNIMO's determinacy map, median", "ms", AtMost(2000.0)),
    ("soe-map", "Lab: SOE's determinacy map, median", "ms", AtMost(2000.0)),
    ("path-point", "Policy: a point of the path to painted charts, median", "ms", AtMost(16.0)),
    ("attention", "Policy: attention, median", "ms", AtMost(16.0)),
    ("floor", "Policy: the floor in DYNIMO, median", "ms", AtMost(16.0)),
    ("commitment-weight", "Policy: a weight, under commitment, median", "ms", AtMost(16.0)),
    ("discretion-weight", "  under discretion", "ms", AtMost(16.0)),
    ("qmm-best", "Policy: the first best policy in QMM, median", "ms", AtMost(100.0)),
    ("qmm-best-exact", "  to its exact answer", "ms", Informational),
    ("dynimo-best", "Policy: the same in DYNIMO", "ms", AtMost(100.0)),
    ("dynimo-best-exact", "  to its answer with warnings", "ms", Informational),
    ("qmm-frontier", "Policy: the first frontier in QMM, median", "ms", AtMost(300.0)),
    ("dynimo-frontier", "  in DYNIMO", "ms", AtMost(300.0)),
    ("what-if-drag", "What if: a drag to painted charts and sentences, median", "ms", AtMost(16.0)),
    ("what-if-worst", "  95th percentile", "ms", Informational),
    ("what-if-all", "  median with all eight charts in view", "ms", AtMost(16.0)),
    ("what-if-first", "What if: opening to the exact answer, median", "ms", AtMost(1000.0)),
    ("play-try", "Play: trying a rate to the painted fans, median", "ms", AtMost(16.0)),
    ("play-turn", "Play: a decision to the next quarter, median", "ms", AtMost(100.0)),
    ("play-turn-worst", "  the slowest", "ms", AtMost(100.0)),
    ("play-debrief", "Play: the last decision to the painted debrief, median", "ms", AtMost(500.0)),
    ("play-class", "Play: 200 pasted links to their painted ranking", "ms", AtMost(5000.0)),
    ("keystroke", "Lab: 40 equations, keystroke to charts, median", "ms", AtMost(100.0)),
    ("large-keystroke", "  400 equations", "ms", AtMost(2000.0)),
    ("stolen", "Processor time lost to a virtual machine's host", "%", Informational),
    ("page-memory", "Memory of the Lab and its worker, on opening", "MB", AtMost(100.0)),
    ("page-garbage", "  straight after 300 moves", "MB", Informational),
    ("page-rested", "  30 seconds later", "MB", AtMost(100.0)),
    ("front-bytes", "Download before the first chart, after Brotli", "KB", AtMost(600.0)),
    ("icelandic-bytes", "  in Icelandic", "KB", AtMost(600.0)),
    ("linked-bytes", "  from a link to a guide, with the solver", "KB", Informational),
    ("front-slow", "First chart at 10 Mbit/s, processor 4 times slower", "ms", AtMost(3000.0)),
    ("icelandic-slow", "  in Icelandic", "ms", AtMost(3000.0)),
    ("linked-slow", "  from a link to a guide", "ms", AtMost(3000.0)),
    ("single-file", "midlun.html", "MB", AtMost(8.0)),
    ("browser-posterior", "Data: one evaluation of SOE's posterior", "ms", Informational),
    ("browser-ratio", "  against native", "×", AtMost(2.5)),
    ("browser-var", "Data: the VAR's 100,000 draws", "s", Informational),
    ("var-ratio", "  against native", "×", AtMost(2.5)),
    ("data-workbook", "Data: choosing that workbook to its charts", "ms", AtMost(1000.0)),
    ("data-memory", "  most memory of the page and its workers, estimating", "MB", AtMost(300.0)),
];

impl Target {
    /// Returns the target's figure, and whether `value` meets it.
    pub(super) fn check(self, value: f64) -> Option<(f64, bool)> {
        match self {
            Informational => None,
            AtMost(target) => Some((target, value <= target)),
            AtLeast(target) => Some((target, value >= target)),
            RoundsToAtLeast(target) => Some((target, value.round() >= target)),
        }
    }
}
