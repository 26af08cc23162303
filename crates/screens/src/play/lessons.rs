//! A few sentences on how a player's rates differ from the best with hindsight.

use midlun_api::game::GameSetup;
use midlun_api::number;
use midlun_charts::TimeScale;
use midlun_i18n::Phrase;

/// The best rate must move at least so many points for its timing to be worth a sentence.
const LEAST_MOVE: f64 = 1.0;
/// A player who is so many quarters behind the best rate is late, and one who is so many ahead is early.
const LATE: usize = 2;
/// A player who goes so many points further than the best rate ever does has done too much.
const TOO_FAR: f64 = 1.5;
/// A player who is in time, but stops so many points short of the best rate's furthest, has not gone far enough.
const TOO_SHORT: f64 = 3.0;
/// A player who changes direction this often, and twice more than the best rate, has played stop and go.
const MANY_TURNS: usize = 3;

#[derive(Clone, Debug, PartialEq)]
pub struct Lesson {
    /// A few words, and then the sentences that bear them out.
    pub heading: Phrase,
    pub text: Phrase,
    /// The id of the guide that explains the point.
    pub guide: &'static str,
}

impl Lesson {
    /// The lesson whose heading is the message `id`, and whose text is that message's `.text`.
    pub(super) fn new(id: &str, guide: &'static str, fill: impl Fn(Phrase) -> Phrase) -> Self {
        Self { heading: Phrase::new(id), text: fill(Phrase::new(format!("{id}.text"))), guide }
    }
}

/// `own` and `best` are the rates of each quarter, after the `inherited` one.
pub(super) fn lessons(own: &[f64], best: &[f64], inherited: f64, setup: &GameSetup) -> Vec<Lesson> {
    let lessons = [
        timing(own, best, inherited, setup),
        excess(own, best, inherited, setup),
        steadiness(own, best, inherited),
    ];
    lessons.into_iter().flatten().collect()
}

/// Compares the quarters in which the two get halfway through the best rate's largest move.
fn timing(own: &[f64], best: &[f64], inherited: f64, setup: &GameSetup) -> Option<Lesson> {
    let largest =
        best.iter().map(|rate| rate - inherited).max_by(|a, b| a.abs().total_cmp(&b.abs()))?;
    let (sign, halfway) = (largest.signum(), setup.nearest_step(inherited + largest / 2.0));
    let reaches = |rates: &[f64]| rates.iter().position(|rate| sign * (rate - halfway) >= 0.0);
    let due = reaches(best).filter(|due| largest.abs() >= LEAST_MOVE && *due < own.len())?;
    let (id, guide, apart) = match reaches(own) {
        None => ("play-too-little", "doing-nothing", 0),
        Some(at) if at >= due + LATE => ("play-too-late", "why-it-takes-so-long", at - due),
        Some(at) if at + LATE <= due => ("play-too-soon", "inflation-and-jobs", due - at),
        Some(_) if sign * (inherited + largest - furthest(own, inherited, sign)) >= TOO_SHORT => {
            ("play-not-far-enough", "doing-nothing", 0)
        }
        Some(_) => ("play-in-time", "why-it-takes-so-long", 0),
    };
    Some(Lesson::new(id, guide, |text| {
        text.text("direction", number::direction(sign))
            .number("rate", number::unsigned(halfway, 2))
            .number("furthest", number::unsigned(furthest(own, inherited, sign), 2))
            .phrase("quarter", TimeScale::Dates(setup.from).label(due + 1))
            .number("needed", number::unsigned(setup.nearest_step(inherited + largest), 2))
            .number("months", 3 * apart)
    }))
}

fn excess(own: &[f64], best: &[f64], inherited: f64, setup: &GameSetup) -> Option<Lesson> {
    let beyond =
        |sign: f64| sign * (furthest(own, inherited, sign) - furthest(best, inherited, sign));
    let sign = if beyond(1.0) > beyond(-1.0) { 1.0 } else { -1.0 };
    let enough = setup.nearest_step(furthest(best, inherited, sign));
    let id = if enough == inherited { "play-wrong-way" } else { "play-too-much" };
    (beyond(sign) >= TOO_FAR).then(|| {
        Lesson::new(id, "inflation-and-jobs", |text| {
            text.text("direction", number::direction(sign))
                .number("rate", number::unsigned(furthest(own, inherited, sign), 2))
                .number("enough", number::unsigned(enough, 2))
        })
    })
}

fn steadiness(own: &[f64], best: &[f64], inherited: f64) -> Option<Lesson> {
    let count = turns(own, inherited);
    (count >= MANY_TURNS.max(turns(best, inherited) + 2)).then(|| {
        Lesson::new("play-stop-and-go", "why-it-takes-so-long", |text| text.number("count", count))
    })
}

/// The highest rate if `sign` is positive, and otherwise the lowest. The inherited one counts too.
fn furthest(rates: &[f64], inherited: f64, sign: f64) -> f64 {
    sign * rates.iter().fold(sign * inherited, |most, rate| most.max(sign * rate))
}

/// How often a rise is followed by a cut, or a cut by a rise.
fn turns(rates: &[f64], inherited: f64) -> usize {
    let moves =
        rates.iter().zip([&inherited].into_iter().chain(rates)).map(|(rate, before)| rate - before);
    let rises = Vec::from_iter(moves.filter(|it| *it != 0.0).map(|it| it > 0.0));
    rises.windows(2).filter(|pair| pair[0] != pair[1]).count()
}
