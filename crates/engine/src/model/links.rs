//! How a card refers to an equation, and to a link: one variable's appearance in one equation.

use std::collections::HashMap;

use midlun_api::{Diagnostic, Result, find};
use midlun_modfile::{ModFile, Variable};
use midlun_solve::Link;

use super::card_error::CardError;

/// Parses `EQUATION <- VARIABLE, VARIABLE(+1), …`. A name with no lead or lag means all of them.
pub(super) fn parse_links(text: &str, file: &ModFile) -> Result<Vec<Link>> {
    let malformed = || Diagnostic::from(CardError::MalformedLink);
    let (tag, variables) =
        text.rsplit_once("<-").or_else(|| text.split_once('←')).ok_or_else(malformed)?;
    let equation = find_equation(tag.trim(), file)?;
    let appearances = file.appearances(equation);
    let mut links = Vec::new();
    for typed in variables.split(',').map(str::trim) {
        let (name, shift) = match typed.strip_suffix(')').and_then(|it| it.split_once('(')) {
            Some((name, shift)) => {
                (name, Some(shift.trim().parse::<i32>().map_err(|_| malformed())?))
            }
            None => (typed, None),
        };
        let names = file.endogenous.iter().map(|declared| &*declared.name);
        let variable = Variable::Endogenous(find("endogenous variable", name, names)?);
        let inputs = appearances.iter().map(|(input, _)| *input);
        let meant = inputs
            .filter(|it| it.variable == variable && shift.is_none_or(|shift| shift == it.shift));
        let before = links.len();
        links.extend(meant.map(|input| Link { equation, input }));
        if links.len() == before {
            let (variable, equation) = (typed.to_owned(), tag.trim().to_owned());
            return Err(CardError::VariableNotInEquation { variable, equation }.into());
        }
    }
    Ok(links)
}

/// The equation whose `name` or `number` tag is `typed`, or else whose left side is just that name.
/// `#3` is the third equation, and `[x - y = z]` is the one that reads so.
pub(crate) fn find_equation(typed: &str, file: &ModFile) -> Result<usize> {
    let mut tags: Vec<(usize, &str)> = Vec::new();
    for (index, equation) in file.equations.iter().enumerate() {
        tags.extend(["name", "number"].iter().filter_map(|key| Some((index, equation.tag(key)?))));
    }
    let indices = 0..file.equations.len();
    if !tags.iter().any(|(_, tag)| tag.eq_ignore_ascii_case(typed.trim())) {
        if let Some(Ok(number)) = typed.strip_prefix('#').map(str::parse::<usize>) {
            let missing = || CardError::EquationNumber { count: indices.end }.into();
            return number
                .checked_sub(1)
                .filter(|index| indices.contains(index))
                .ok_or_else(missing);
        }
        if let Some(text) = typed.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
            let unspaced = |text: &str| String::from_iter(text.split_whitespace());
            let found =
                indices.clone().find(|index| unspaced(&file.print(*index)) == unspaced(text));
            return found.ok_or_else(|| CardError::EquationText.into());
        }
        tags.extend(indices.filter_map(|index| Some((index, file.left_side(index)?))));
    }
    let (index, tag) = tags[find("equation", typed, tags.iter().map(|(_, tag)| *tag))?];
    if tags.iter().any(|(other, same)| *other != index && *same == tag) {
        return Err(CardError::AmbiguousTag(tag.to_owned()).into());
    }
    Ok(index)
}

/// How a link should refer to each equation: by the name that is likeliest to survive an edit, or
/// else by its text. Its number would come to mean another equation when one is added above it.
pub(crate) fn equation_references(file: &ModFile) -> Vec<String> {
    let names = |index: usize| {
        [
            file.equations[index].tag("name"),
            file.equations[index].tag("number"),
            file.left_side(index),
        ]
    };
    let mut owners: HashMap<String, Vec<usize>> = HashMap::new();
    for index in 0..file.equations.len() {
        names(index)
            .into_iter()
            .flatten()
            .for_each(|name| owners.entry(name.to_ascii_lowercase()).or_default().push(index));
    }
    let reference = |index: usize| {
        let is_allowed = |c: char| c.is_alphanumeric() || " _.()-/,".contains(c);
        let fits = |name: &&str| {
            !name.is_empty()
                && name.trim() == *name
                && name.chars().all(is_allowed)
                && owners[&name.to_ascii_lowercase()].iter().all(|owner| *owner == index)
        };
        names(index)
            .into_iter()
            .flatten()
            .find(fits)
            .map_or_else(|| format!("[{}]", file.print(index)), str::to_owned)
    };
    (0..file.equations.len()).map(reference).collect()
}
