//! A paper's figures beside Midlun's, with each difference marked.

use midlun_api::{
    Agreement, CheckedCell, CheckedRow, CheckedTable, ModelDescription, ModelInfo, PaperComparison,
    Scenario, Shock, Statistic, Tally, number,
};
use midlun_i18n::{Phrase, Words};
use midlun_screens::shared::horizon_label;
use yew::prelude::*;

use crate::shared::text::prose;

pub(super) fn published(
    description: Option<&ModelDescription>,
    model_info: &ModelInfo,
    words: &Words,
) -> Html {
    let body = |description: &ModelDescription| {
        let Agreement { sizes, signs } =
            Agreement::of(&description.comparisons, &description.tables);
        let tally = |id: &str, Tally { agreeing, count }| {
            let phrase = Phrase::new(id).number("agree", agreeing).number("count", count);
            let phrase = phrase.number("differ", count - agreeing);
            html! { if count > 0 { <li>{ words.say(&phrase) }</li> } }
        };
        html! {
            <>
                if sizes.count + signs.count == 0 {
                    <p>{ words.get("models-published.none") }</p>
                } else {
                    <p>{ words.get("models-published.about") }</p>
                    <ul class="tally">{ tally("models-tally", sizes) }{ tally("models-agreement.signs", signs) }</ul>
                }
                { findings(&description.comparisons, model_info, words) }
                <div class="tables">{ for description.tables.iter().map(|it| table(it, model_info, words)) }</div>
                { description.verdict.as_ref().map(|verdict| prose(&words.sentence(verdict))) }
            </>
        }
    };
    html! {
        <section class="published">
            <h2>{ words.get("models-published") }</h2>
            { description.map_or_else(|| html! { <p role="status">{ words.get("models-published.waiting") }</p> }, body) }
        </section>
    }
}

fn findings(findings: &[PaperComparison], model_info: &ModelInfo, words: &Words) -> Html {
    let row = |finding: &PaperComparison| {
        let unit = model_info.variable(&finding.variable).map(|it| words.say(&it.unit.words()));
        let value =
            words.digits(&number::signed(finding.value, number::decimals_for(finding.value)));
        let ours = Phrase::new(if finding.is_spell {
            "models-findings.spell"
        } else if finding.is_ratio {
            "models-findings.ratio"
        } else {
            "models-findings.value"
        })
        .text("value", value)
        .number("quarter", finding.quarter);
        let section = Phrase::new("models-findings.section").text("section", &finding.section);
        let id = format!("difference-{}-{}-{}", model_info.id, finding.shock, finding.variable);
        html! {
            <>
                <tr>
                    <th scope="row">{ model_info.label_of(&finding.variable, words) }{ " " }<small>{ unit.unwrap_or_default() }</small></th>
                    <td>
                        { words.card(&finding.printed) }{ " " }<small>{ words.say(&section) }</small>
                        if !finding.is_size { { " " }<small>{ words.get("models-agreement.sign-only") }</small> }
                    </td>
                    <td class={classes!((!finding.agrees).then_some("differs"))}>{ words.say(&ours) }{ mark(finding.agrees, words) }</td>
                </tr>
                if let Some(difference) = &finding.difference {
                    <tr class="why"><td colspan="3">{ words.or(&id, difference) }</td></tr>
                }
            </>
        }
    };
    let group = |findings: &[PaperComparison]| {
        let shock = Shock { size: findings[0].shock_size, ..Shock::named(&findings[0].shock) };
        let scenario = model_info.resolve(&Scenario::new(&model_info.id, vec![shock]));
        html! {
            <tbody>
                <tr><th scope="rowgroup" colspan="3">{ scenario.ok().map(|it| model_info.describe_in(&it, words)) }</th></tr>
                { for findings.iter().map(row) }
            </tbody>
        }
    };
    html! {
        if !findings.is_empty() {
            <table class="figures findings">
                <caption>{ words.get("models-findings") }</caption>
                { head(["table-variable", "models-paper", "models-ours"].map(|id| words.get(id))) }
                { for findings.chunk_by(|a, b| (&a.shock, a.shock_size) == (&b.shock, b.shock_size)).map(group) }
            </table>
        }
    }
}

fn table(table: &CheckedTable, model_info: &ModelInfo, words: &Words) -> Html {
    let (kind, within, decimals) = match table.statistic {
        Statistic::Sd => ("sd", (100.0 * table.within * 1e6).round() / 1e6, 2),
        Statistic::Autocorrelation => ("autocorrelation", table.within, 2),
        Statistic::Shares => ("shares", table.within, 1),
        Statistic::Share => ("share", table.within, 0),
        Statistic::Means => ("means", table.within, 3),
    };
    let is_shares = table.statistic == Statistic::Shares;
    let print = |value: f64| words.digits(&number::unsigned(value, decimals));
    let cells = |cell: &CheckedCell| {
        let (class, ours) = (
            classes!((!cell.agrees).then_some("differs")),
            cell.value.map_or_else(|| "–".to_owned(), print),
        );
        if is_shares {
            html! {
                <td {class}>{ ours }{ " " }<small><span class="unseen">{ words.get("models-paper") }{ " " }</span>{ print(cell.printed) }</small>{ mark(cell.agrees, words) }</td>
            }
        } else {
            html! { <><td>{ print(cell.printed) }</td><td {class}>{ ours }{ mark(cell.agrees, words) }</td></> }
        }
    };
    let row = |row: &CheckedRow| {
        let name = match (table.statistic, row.horizon) {
            (Statistic::Means, _) => html! { <code>{ &row.variable }</code> },
            (_, None) => html! { { model_info.label_of(&row.variable, words) } },
            (_, horizon) => {
                html! { <>{ model_info.label_of(&row.variable, words) }{ " " }<small>{ words.say(&horizon_label(horizon)) }</small></> }
            }
        };
        html! { <tr><th scope="row">{ name }</th>{ for row.cells.iter().map(cells) }</tr> }
    };
    let columns: Vec<String> = if is_shares {
        model_info.groups.iter().map(|group| group.label_in(words)).collect()
    } else {
        ["models-paper", "models-ours"].map(|id| words.get(id)).into()
    };
    let title = words.say(&Phrase::new(format!("models-table.{kind}")).card("title", &table.title));
    html! {
        <div class={classes!("checked", is_shares.then_some("wide"))}>
            <div class="scrolls" role="region" tabindex="0" aria-label={title.clone()}>
                <table class="figures">
                    <caption>{ title }</caption>
                    { head([words.get(if table.statistic == Statistic::Means { "models-parameter" } else { "table-variable" })].into_iter().chain(columns)) }
                    <tbody>{ for table.rows.iter().map(row) }</tbody>
                </table>
            </div>
            <p class="about">
                { words.say(&Phrase::new(format!("models-within.{kind}")).number("within", within)) }{ " " }{ table.note.as_ref().map(|note| words.card(note)) }
            </p>
        </div>
    }
}

fn head(columns: impl IntoIterator<Item = String>) -> Html {
    html! { <thead><tr>{ for columns.into_iter().map(|it| html! { <th scope="col">{ it }</th> }) }</tr></thead> }
}

/// Flags a figure that differs from the paper's.
fn mark(agrees: bool, words: &Words) -> Html {
    html! { if !agrees { { " " }<small class="mark">{ words.get("models-differs") }</small> } }
}
