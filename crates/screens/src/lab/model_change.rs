//! Takes a link from one model to another, and says what had to be left behind.

use midlun_api::{Diagnostic, ModelInfo, Permalink};
use midlun_i18n::Phrase;

use super::link::fit;

/// Keeps only what means the same in both models.
pub(super) fn change_model(link: &mut Permalink, old: &ModelInfo, new: &ModelInfo) {
    let scenario = &mut link.scenario;
    scenario.model.clone_from(&new.id);
    scenario.shocks.retain(|shock| old.shares_shock(new, &shock.name));
    scenario.off.retain(|name| old.shares_channel(new, name));
    scenario.policy = old.carry_policy(&scenario.policy, new).0;
    if !old.has_equations_of(new) {
        scenario.set.clear();
    }
    if let Some(variables) = &mut link.variables {
        variables.retain(|name| old.shares_variable(new, name));
    }
    fit(link, new);
}

/// The notice for whatever the link `before` has, and the link `after` the change has not.
pub(super) fn left_behind(
    [before, after]: [&Permalink; 2],
    [old, new]: [&ModelInfo; 2],
) -> Option<Diagnostic> {
    let (was, is) = (&before.scenario, &after.scenario);
    let (mut names, mut lack) = (Vec::new(), None);
    if was.policy.overrides_rule() && !is.policy.overrides_rule() {
        let lacks_only_peg = new.can_choose_policy();
        lack = Some(if lacks_only_peg {
            new.named_in(Phrase::new("no-peg"))
        } else {
            new.no_policy()
        });
    }
    let unweighted = old.carry_policy(&was.policy, new).1;
    let dropped = was.shocks.iter().filter(|it| is.shocks.iter().all(|kept| kept.name != it.name));
    for shock in dropped.filter_map(|it| old.shock(&it.name).ok()) {
        match new.missing_shocks.iter().find(|it| it.shock == shock.name) {
            Some(missing) if lack.is_none() => lack = Some(missing.phrase(new, &shock.label)),
            _ => names.push((shock.name.clone(), shock.label.clone())),
        }
    }
    let changes = was.set.keys().zip(was.changes()).filter(|(name, _)| !is.set.contains_key(*name));
    names.extend(changes.map(|(_, change)| (change.clone(), change)));
    let off =
        old.channels.iter().filter(|it| was.off.contains(&it.name) && !is.off.contains(&it.name));
    names.extend(off.map(|channel| (channel.name.clone(), channel.label.clone())));
    let is_charted =
        |link: &Permalink, name: &String| link.variables.iter().flatten().any(|it| it == name);
    let charts = old.variables.iter().filter(|it| {
        is_charted(before, &it.name) && !is_charted(after, &it.name)
            || unweighted.contains(&it.name)
    });
    names.extend(charts.map(|variable| (variable.name.clone(), variable.label.clone())));

    let left = |id: &str| old.named_in(Phrase::new(id)).names("names", &names);
    let notice = match lack {
        lack if names.is_empty() => lack?,
        Some(lack) => left("left-behind.after").phrase("cause", lack),
        None => left("left-behind"),
    };
    Some(notice.into())
}
