//! Keeps each link of a clicked channel with its equation while the user edits the model.

use midlun_api::protocol::{ChannelCard, EquationOutline};

/// An edited equation is recognised if it has at least this share of its names in common with its
/// earlier text.
const MIN_LIKENESS: f64 = 0.5;

/// Rewrites the card's links, which refer to the `old` equations, for the `new` ones.
pub(super) fn follow_card(
    card: &mut ChannelCard,
    old: &[EquationOutline],
    new: &[EquationOutline],
) {
    for link in card.channels.iter_mut().flat_map(|channel| &mut channel.links) {
        follow_link(link, old, new);
    }
}

/// A link whose equation has gone keeps that equation's name or text, but never its number. It is
/// then stale, and works again if the equation comes back.
pub(super) fn follow_link(link: &mut String, old: &[EquationOutline], new: &[EquationOutline]) {
    let Some((reference, variable)) = link.rsplit_once(" <- ") else { return };
    let equation = match reference.strip_prefix('#').map(str::parse::<usize>) {
        Some(Ok(number)) => old.get(number.wrapping_sub(1)),
        _ => old.iter().find(|equation| equation.reference == reference),
    };
    if let Some(equation) = equation {
        *link = format!(
            "{} <- {variable}",
            successor(equation, old, new).unwrap_or(equation).reference
        );
    }
}

/// What has become of `equation`: it is unchanged, or has kept its name, or is the most like it.
fn successor<'a>(
    equation: &EquationOutline,
    old: &[EquationOutline],
    new: &'a [EquationOutline],
) -> Option<&'a EquationOutline> {
    if let Some(unchanged) = new.iter().find(|it| it.text == equation.text) {
        return Some(unchanged);
    }
    let (gone, added) = (absent_from(old, new), absent_from(new, old));
    if let Some(namesake) = added.iter().find(|it| it.reference == equation.reference) {
        return Some(namesake);
    }
    let edited = most_like(equation, &added)?;
    if most_like(edited, &gone)? == equation { Some(edited) } else { None }
}

fn absent_from<'a>(
    own: &'a [EquationOutline],
    other: &[EquationOutline],
) -> Vec<&'a EquationOutline> {
    own.iter().filter(|equation| other.iter().all(|it| it.text != equation.text)).collect()
}

/// `None` if no candidate is like enough, or if two are equally like.
fn most_like<'a>(
    equation: &EquationOutline,
    candidates: &[&'a EquationOutline],
) -> Option<&'a EquationOutline> {
    let scores = Vec::from_iter(candidates.iter().map(|it| likeness(&equation.text, &it.text)));
    let best = scores.iter().copied().fold(MIN_LIKENESS, f64::max);
    let mut winners = candidates.iter().zip(scores).filter(|(_, score)| *score == best);
    match (winners.next(), winners.next()) {
        (Some((winner, _)), None) => Some(winner),
        _ => None,
    }
}

/// The share of the names in two texts that the other text has too.
fn likeness(first: &str, second: &str) -> f64 {
    let [first, second] = [first, second].map(|text| {
        let words = text.split(|c: char| !c.is_alphanumeric() && c != '_');
        Vec::from_iter(words.filter(|word| word.starts_with(|c: char| !c.is_ascii_digit())))
    });
    let shared = |own: &[&str], other: &[&str]| own.iter().filter(|it| other.contains(it)).count();
    (shared(&first, &second) + shared(&second, &first)) as f64
        / (first.len() + second.len()).max(1) as f64
}
