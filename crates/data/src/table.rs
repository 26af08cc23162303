//! A CSV file with a column of quarters, which is called `quarter` or comes first, and a series in each of the others.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use csv::{ReaderBuilder, StringRecord, Trim};
use midlun_modfile::{find_name, nearest_name};

use crate::quarter::Quarter;
use crate::step::Step;
use crate::{Error, quotable};

/// The most quarters that a series may be asked for.
const LONGEST: i32 = 1000;

/// A cell is read only when it is asked for, so a fault in one that is not needed does no harm.
pub struct Table {
    names: StringRecord,
    /// Each with its line in the file.
    rows: BTreeMap<Quarter, (usize, StringRecord)>,
    has_decimal_comma: bool,
}

impl Table {
    /// Cells are parted by commas, semicolons or tabs. With the last two, a comma is a decimal mark.
    pub fn from_csv(text: &str) -> Result<Self, Error> {
        if text.starts_with("PK\u{3}") || text.contains('\0') {
            return Err(Error("it is not a text file; save the sheet as CSV".to_owned()));
        }
        let header = text.trim_start().lines().next().unwrap_or_default();
        let uses = |mark: &u8| header.bytes().filter(|byte| byte == mark).count();
        let delimiter = [b'\t', b';', b','].into_iter().max_by_key(uses).unwrap_or(b',');
        let mut builder = ReaderBuilder::new();
        builder.delimiter(delimiter).trim(Trim::All).flexible(true);
        let mut reader = builder.from_reader(text.as_bytes());
        let unreadable = |error: csv::Error| Error(error.to_string());
        let names = reader.headers().map_err(unreadable)?.clone();
        let dates = names.iter().position(|name| name.eq_ignore_ascii_case("quarter")).unwrap_or(0);
        let (mut rows, mut line, mut counted) = (BTreeMap::new(), 1, 0);
        for record in reader.records() {
            let record = record.map_err(unreadable)?;
            // The reader places a record before any blank lines that lead up to it.
            let after = record.position().map_or(counted, |place| place.byte() as usize);
            let start = text.len() - text[after..].trim_start_matches(['\r', '\n']).len();
            (line, counted) = (line + text[counted..start].matches('\n').count(), start);
            if record.iter().all(str::is_empty) {
                continue;
            }
            let at_line = |problem: String| Error(format!("line {line}: {problem}"));
            let quarter: Quarter = record
                .get(dates)
                .unwrap_or_default()
                .parse()
                .map_err(|Error(problem)| at_line(problem))?;
            if record.iter().skip(names.len()).any(|cell| !cell.is_empty()) {
                return Err(at_line("it has more cells than the first line has names".to_owned()));
            }
            if let Some((earlier, _)) = rows.insert(quarter, (line, record)) {
                return Err(at_line(format!("{quarter} is on line {earlier} already")));
            }
        }
        if rows.is_empty() {
            return Err(Error(
                "it has no quarters: it needs a line of names, then a line for each quarter"
                    .to_owned(),
            ));
        }
        Ok(Self { names, rows, has_decimal_comma: delimiter != b',' })
    }

    /// The column called `name` after these `steps`, in each quarter of `span`. A step sees only
    /// that span, and the quarters before it that differences need.
    pub fn series(
        &self,
        name: &str,
        steps: &[Step],
        span: RangeInclusive<Quarter>,
    ) -> Result<Vec<f64>, Error> {
        let column = self.column(name)?;
        let lost = steps.iter().filter(|step| **step == Step::Difference).count() as i32;
        let (first, last) = (span.start().0 - lost, span.end().0);
        if span.is_empty() || last - first >= LONGEST {
            return Err(Error(format!("a span runs forwards, for at most {LONGEST} quarters")));
        }
        let cells = (first..=last).map(|at| self.cell(column, Quarter(at)));
        let mut values = cells.collect::<Result<Vec<f64>, Error>>()?;
        for step in steps {
            values = step.apply(&values);
            if let Some(back) = values.iter().rev().rposition(|value| !value.is_finite()) {
                let (quarter, cause) =
                    (Quarter(last - back as i32), "is too large, or has no logarithm");
                return Err(Error(format!("`{name}` {cause}, in {quarter}")));
            }
        }
        Ok(values)
    }

    fn column(&self, name: &str) -> Result<usize, Error> {
        let names: Vec<&str> = self.names.iter().collect();
        if names.iter().filter(|known| known.eq_ignore_ascii_case(name)).count() > 1 {
            return Err(Error(format!("more than one column is called `{name}`")));
        }
        find_name(name, &names).ok_or_else(|| {
            let nearest =
                nearest_name(name, names.iter().copied()).map(quotable).unwrap_or_default();
            Error(format!("there is no column called `{name}`; the nearest is `{nearest}`"))
        })
    }

    fn cell(&self, column: usize, quarter: Quarter) -> Result<f64, Error> {
        let (line, row) = self
            .rows
            .get(&quarter)
            .ok_or_else(|| Error(format!("there is no line for {quarter}")))?;
        let text = row.get(column).unwrap_or_default();
        let digits = text.replace('\u{2212}', "-");
        let digits = if self.has_decimal_comma { digits.replace(',', ".") } else { digits };
        digits.parse().ok().filter(|value: &f64| value.is_finite()).ok_or_else(|| {
            let (name, found) = (quotable(&self.names[column]), quotable(text));
            let found = if text.is_empty() { "empty".to_owned() } else { format!("`{found}`") };
            Error(format!("line {line}: `{name}` needs a number for {quarter}, but is {found}"))
        })
    }
}
