//! How well the bank does in an answer, in words and as a table: its loss and a budget's multiplier,
//! each beside what the rule would give.

use midlun_api::protocol::Answer;
use midlun_api::{FLAT, Loss, ModelInfo, Outcome, Warning, number};
use midlun_i18n::{Phrase, Words};

/// Two losses that differ by less than this many per cent count as the same.
const SAME_PER_CENT: f64 = 0.5;

/// The parts of one or more losses, a column for each, with the totals in the last row.
#[derive(Debug, PartialEq)]
pub struct LossTable {
    pub headings: Vec<String>,
    /// Each row's label, and its number in each column.
    pub rows: Vec<(String, Vec<f64>)>,
}

impl LossTable {
    /// For each regime of a frontier, or else for the scenario and its rule. `None` if the answer has
    /// no loss.
    pub fn of(answer: &Answer, model_info: &ModelInfo, words: &Words) -> Option<Self> {
        let mut columns: Vec<(String, &Loss)> = Vec::new();
        if let Some(frontier) = &answer.frontier {
            columns.extend(
                frontier.marks().map(|(regime, loss)| (format!("regime-{}", regime.name()), loss)),
            );
        } else {
            columns.push(("loss.own".to_owned(), answer.outcome.loss.as_ref()?));
            columns.extend(
                answer.rule.iter().flat_map(|it| &it.loss).map(|it| ("regime-rule".to_owned(), it)),
            );
        }
        let mut rows = Vec::new();
        for (at, term) in columns[0].1.terms.iter().enumerate() {
            let label =
                Phrase::new("loss.term").text("label", model_info.loss_term_in(&term.name, words));
            let label = words.say(&label.number("weight", number::exact(term.weight)));
            rows.push((label, columns.iter().map(|(_, loss)| loss.terms[at].part()).collect()));
        }
        rows.push((
            words.get("loss.total"),
            columns.iter().map(|(_, loss)| loss.total()).collect(),
        ));
        Some(Self { headings: columns.iter().map(|(id, _)| words.get(id)).collect(), rows })
    }

    /// How many decimals show the smallest total to two digits.
    pub fn decimals(&self) -> usize {
        let totals = self.rows.last().into_iter().flat_map(|(_, totals)| totals);
        totals.map(|total| number::decimals_for(*total)).max().unwrap_or(2)
    }
}

/// The id of the message that says what the grey line is, if `answer` has one. Its `.about` is a whole sentence.
pub fn rule_line(answer: &Answer) -> Option<&'static str> {
    let has_floor = answer.outcome.scenario.policy.floor.is_some();
    answer.rule.as_ref().map(|_| if has_floor { "rule-line-no-floor" } else { "rule-line" })
}

/// Says how the scenario's loss compares with the rule's, if the bank departs from its rule.
pub fn loss_verdict(answer: &Answer) -> Option<Phrase> {
    // Such a loss only measures the length of the solve.
    if answer.outcome.warnings.contains(&Warning::StuckAtFloor) {
        return None;
    }
    let total = |outcome: &Outcome| Some(outcome.loss.as_ref()?.total());
    let (own, rule) =
        (total(&answer.outcome)?, total(answer.rule.as_ref()?).filter(|it| *it > FLAT * FLAT)?);
    let per_cent = 100.0 * (own / rule - 1.0);
    Some(match per_cent {
        _ if per_cent.abs() < SAME_PER_CENT => Phrase::new("loss-verdict.same"),
        ..0.0 => Phrase::new("loss-verdict.less").number("share", format!("{:.0}", -per_cent)),
        ..100.0 => Phrase::new("loss-verdict.more").number("share", format!("{per_cent:.0}")),
        _ => Phrase::new("loss-verdict.times").number("times", format!("{:.1}", own / rule)),
    })
}

/// Gives the cumulative multiplier of a shock to the budget, and the rule's if that is another.
pub fn multiplier_note(answer: &Answer, words: &Words) -> Option<Phrase> {
    let print = |value: f64| words.digits(&number::unsigned(value, 2));
    let own = answer.outcome.multiplier?;
    let note =
        Phrase::new("multiplier").number("quarters", own.quarters).text("value", print(own.value));
    Some(match answer.rule.as_ref().and_then(|rule| rule.multiplier) {
        Some(rule) => {
            Phrase::new("multiplier.rule").phrase("own", note).text("value", print(rule.value))
        }
        None => note,
    })
}
