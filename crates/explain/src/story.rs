//! The sentences, worked out from the numbers. docs/channels.md gives the rules.

use midlun_charts::Clock;
use midlun_scenario::{DIRECT, FLAT, Part, Series, Split, Unit};
use midlun_words::{Phrase, Words, sorted};

use crate::scene::Scene;

/// A second part is mentioned if it is this large next to the total.
const WORTH_A_MENTION: f64 = 0.2;
/// The leading part is "almost all", or "most", if it is this much of all that pushes its way.
const ALMOST_ALL: f64 = 0.9;
const MOST: f64 = 0.5;
/// A channel's gauge is called high or low by its average over this many quarters.
const MEMORY: usize = 8;
/// A smaller move would be printed as 0.00.
const PRINTABLE: f64 = 0.005;
/// A shock is plain to see while this much of its first move is left.
const PLAIN: f64 = 1.0 / 3.0;
/// A move has gone further than it began if it reaches this many times that.
const FURTHER: f64 = 1.1;
const RATE: &str = "policy_rate";

/// The paragraphs, with their marks: on the shock if it grows, on each variable that is told of,
/// and on the central bank.
pub fn tell(scene: &Scene, words: &Words) -> Vec<String> {
    let teller = Teller { scene, words };
    let splits: Vec<&Split> = told(scene).filter(|it| it.total.largest().1.abs() > FLAT).collect();
    if splits.is_empty() {
        return vec![words.get("story-nothing")];
    }
    let told = splits.into_iter().map(|split| teller.paragraph(split));
    let paragraphs = [Vec::from_iter(teller.onward())]
        .into_iter()
        .chain(told)
        .chain([Vec::from_iter(teller.bank())]);
    let say = |sentences: Vec<Phrase>| sentences.iter().map(|it| words.say(it)).collect::<Vec<_>>();
    paragraphs.filter(|it| !it.is_empty()).map(|it| say(it).join(" ")).collect()
}

/// What one part does to inflation and output in `quarter`. `None` before the shock.
pub fn effect(scene: &Scene, part: &str, quarter: usize) -> Option<Phrase> {
    let at = quarter.checked_sub(1)?;
    let mut sentence = Phrase::new("effect").phrase("time", Clock::Years.tell(quarter));
    for (name, split) in ["first", "second"].into_iter().zip(told(scene)) {
        let value = split.part(part).and_then(|part| part.values.get(at)).copied().unwrap_or(0.0);
        let way = if value.abs() < PRINTABLE { "none" } else { direction(value) };
        let effect = Phrase::new("effect-on")
            .phrase("noun", Phrase::new(format!("subject-{}.within", split.total.name)))
            .text("direction", way)
            .phrase("amount", amount(value, split.total.unit));
        sentence = sentence.phrase(name, effect);
    }
    Some(sentence)
}

/// The quarter that the diagram opens at: as near to the first sentence's as it can be while the
/// shock is still plain to see. Later the thing that was raised may be below zero, which puzzles.
pub(crate) fn opening_quarter(scene: &Scene) -> usize {
    let peak = told(scene).next().map_or(1, |split| split.total.largest().0);
    let start = scene.values(&scene.question.start().variable);
    let is_plain = |value: &&f64| **value * start[0] > PLAIN * start[0] * start[0];
    start.iter().take(peak).take_while(is_plain).count().max(1)
}

fn told(scene: &Scene) -> impl Iterator<Item = &Split> {
    scene.question.route().told.iter().filter_map(|name| scene.answer.split(name))
}

struct Teller<'a> {
    scene: &'a Scene,
    words: &'a Words,
}

impl Teller<'_> {
    fn paragraph(&self, split: &Split) -> Vec<Phrase> {
        let (total, (quarter, peak)) = (&split.total, split.total.largest());
        let cancelled = |quarter: usize| push(split, quarter, 1.0).min(push(split, quarter, -1.0));
        let fiercest =
            (1..=total.values.len()).max_by(|a, b| cancelled(*a).total_cmp(&cancelled(*b)));

        // Where more cancels than is ever left, the struggle is the story and the peak an accident.
        if let Some(quarter) = fiercest.filter(|at| cancelled(*at) >= peak.abs()) {
            let mut struggle = Phrase::new("story-struggle")
                .phrase("subject", subject(total))
                .phrase("time", Clock::Years.tell(quarter));
            for (sign, cause, size) in [(1.0, "lifter", "lift"), (-1.0, "dragger", "drag")] {
                if let Some(part) = ranked(split, quarter, sign).next() {
                    struggle = struggle
                        .phrase(cause, self.cause(part, quarter, None))
                        .phrase(size, amount(part.values[quarter - 1], total.unit));
                }
            }
            return vec![struggle, peak_of("story-balance", total)];
        }

        let mut sentences = vec![peak_of("story-peak", total)];
        let size = |part: &Part| part.values[quarter - 1].abs();
        let mut along = ranked(split, quarter, peak.signum());
        let Some(leader) = along.next() else { return sentences };
        let share = match size(leader) / push(split, quarter, peak.signum()) {
            ALMOST_ALL.. => "all",
            MOST.. => "most",
            _ => "largest",
        };
        let cause = self.cause(leader, quarter, Some(&total.name));
        sentences.push(Phrase::new("story-leader").text("share", share).phrase("cause", cause));

        let helper = along.next().map(|part| ("story-helper", part));
        let opponent =
            ranked(split, quarter, -peak.signum()).next().map(|part| ("story-opponent", part));
        let second =
            helper.into_iter().chain(opponent).max_by(|a, b| size(a.1).total_cmp(&size(b.1)));
        if let Some((id, part)) =
            second.filter(|(_, part)| size(part) >= WORTH_A_MENTION * peak.abs())
        {
            sentences.push(Phrase::new(id).phrase("cause", self.cause(part, quarter, None)));
        }
        sentences
    }

    /// A size that holds only at first can grow far beyond what the reader asked for.
    fn onward(&self) -> Option<Phrase> {
        let question = &self.scene.question;
        let series = self.scene.answer.series(&question.start().variable)?;
        let id = format!("story-onward-{}", series.name);
        let grows =
            question.shock().on_impact && series.largest().1.abs() > FURTHER * question.amount();
        (grows && self.words.has(&id)).then(|| peak_of(&id, series))
    }

    /// How the central bank reacts, or what it does once its own move is over.
    fn bank(&self) -> Option<Phrase> {
        let rate = self.scene.answer.series(RATE).filter(|it| it.largest().1.abs() > FLAT)?;
        if self.scene.question.start().variable != RATE {
            return Some(peak_of("story-reaction", rate));
        }
        Some(match (1..).zip(&rate.values).find(|(_, value)| **value * rate.values[0] < 0.0) {
            None => Phrase::new("story-return"),
            Some((quarter, value)) => Phrase::new("story-reversal")
                .phrase("time", Clock::Years.tell(quarter))
                .text("direction", direction(*value)),
        })
    }

    /// What a part is due to, as a noun. With a `variable`, a clause may add how it acts on that.
    fn cause(&self, part: &Part, quarter: usize, variable: Option<&str>) -> Phrase {
        let question = &self.scene.question;
        let mut has_turned = false;
        let (id, way) = match question.menu().channel_of(&part.name) {
            None => (format!("cause-{DIRECT}-{}", question.shock().name), question.direction()),
            Some(channel) => {
                // A gauge that points against its effect would be a false witness.
                let witness = |gauge: &Option<String>| {
                    let gauge = self.scene.values(gauge.as_ref()?);
                    let lately: f64 = gauge.iter().take(quarter).rev().take(MEMORY).sum();
                    let expected = if channel.restrains { -lately } else { lately };
                    let has_turned = gauge.get(quarter - 1).is_some_and(|now| now * lately < 0.0);
                    (expected * part.values[quarter - 1] > 0.0)
                        .then_some((direction(lately), has_turned))
                };
                let own = format!("cause-{}", channel.name);
                let first = witness(&channel.gauge).map(|found| (own.clone(), found));
                let second = || {
                    Some((
                        format!("{own}-{}", channel.second_gauge.as_ref()?),
                        witness(&channel.second_gauge)?,
                    ))
                };
                let (id, (way, turned)) = first.or_else(second).unwrap_or((own, ("mixed", false)));
                has_turned = turned;
                (id, way)
            }
        };
        let find = |id: String| self.words.find(&Phrase::new(id).text("way", way));
        // A channel has less to answer for where another beside it takes some of its effects.
        let how = variable.filter(|_| way != "mixed").and_then(|name| {
            let mut others =
                self.scene.answer.split(name).into_iter().flat_map(|split| &split.parts);
            let beside =
                others.find_map(|other| find(format!("{id}.{name}-beside-{}", other.name)));
            beside.or_else(|| find(format!("{id}.{name}")))
        });
        let noun = find(id)
            .unwrap_or_else(|| question.menu().part_in(&part.name, self.words).to_lowercase());
        let noun = Phrase::new(if has_turned { "cause.earlier" } else { "cause" })
            .text("noun", format!("[{noun}](channel:{})", part.name));
        Phrase::new(if how.is_some() { "cause.explained" } else { "cause" })
            .phrase("noun", noun)
            .text("how", how.unwrap_or_default())
    }
}

/// The sentence `id`, about the largest move in `series`.
fn peak_of(id: &str, series: &Series) -> Phrase {
    let (quarter, peak) = series.largest();
    Phrase::new(id)
        .phrase("subject", subject(series))
        .text("variable", &series.name)
        .text("direction", direction(peak))
        .text("end", if quarter == series.values.len() { "open" } else { "closed" })
        .phrase("time", Clock::Years.tell(quarter))
        .phrase("amount", amount(peak, series.unit))
}

fn subject(series: &Series) -> Phrase {
    Phrase::new(format!("subject-{}", series.name))
}

/// The parts with this sign in `quarter`, largest first.
fn ranked(split: &Split, quarter: usize, sign: f64) -> impl Iterator<Item = &Part> {
    let size = |part: &Part| sign * part.values[quarter - 1];
    sorted(split.parts.iter().filter(|part| size(part) > 0.0), |a, b| size(a) < size(b)).into_iter()
}

/// How hard the parts with this sign push in `quarter`, together.
fn push(split: &Split, quarter: usize, sign: f64) -> f64 {
    split.parts.iter().map(|part| (sign * part.values[quarter - 1]).max(0.0)).sum()
}

fn direction(value: f64) -> &'static str {
    if value < 0.0 { "down" } else { "up" }
}

fn amount(value: f64, unit: Unit) -> Phrase {
    let digits = format!("{:.2}", value.abs().max(0.01));
    let amount = Phrase::new("story-amount").text("unit", unit.key()).number("amount", digits);
    if value.abs() < PRINTABLE {
        Phrase::new("story-less").phrase("amount", amount)
    } else {
        amount
    }
}
