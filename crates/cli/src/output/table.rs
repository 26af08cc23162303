//! Rows and columns, printed as aligned text, CSV or JSON.

use std::ops::Range;

use anyhow::Result;
use comfy_table::{CellAlignment, presets};
use midlun_api::series::Quarter;
use midlun_api::spreadsheet::Field;
use midlun_api::{number, spreadsheet};
use serde_json::{Map, Value};
use terminal_size::Width;

use crate::args::TableFormat;

pub(crate) struct Table {
    pub(crate) columns: Vec<String>,
    pub(crate) rows: Vec<Vec<Cell>>,
}

#[derive(Clone)]
pub(crate) enum Cell {
    Text(String),
    Count(usize),
    /// A number, and the decimals that aligned text shows it with.
    Number(f64, usize),
}

impl Cell {
    pub(crate) fn text(text: &str) -> Self {
        Self::Text(text.to_owned())
    }

    /// A number, or an empty cell.
    pub(crate) fn maybe(value: Option<f64>, decimals: usize) -> Self {
        value.map_or_else(|| Self::text(""), |value| Self::Number(value, decimals))
    }

    fn rounded(&self) -> String {
        match self {
            Self::Text(text) => text.replace(char::is_control, " "),
            Self::Count(count) => count.to_string(),
            Self::Number(value, decimals) => {
                number::unsigned(*value, *decimals).replace('\u{2212}', "-")
            }
        }
    }

    fn in_csv(&self) -> Field<'_> {
        match self {
            Self::Text(text) => Field::Text(text),
            Self::Count(count) => Field::Number(*count as f64),
            Self::Number(value, _) => Field::Number(*value),
        }
    }

    fn in_json(&self) -> Value {
        match self {
            Self::Text(text) if text.is_empty() => Value::Null,
            Self::Text(text) => text.as_str().into(),
            Self::Count(count) => (*count).into(),
            Self::Number(value, _) => (*value).into(),
        }
    }
}

impl Table {
    pub(crate) fn new(columns: &[&str]) -> Self {
        Self { columns: columns.iter().map(|&name| name.to_owned()).collect(), rows: Vec::new() }
    }

    /// A table with the one column `quarter`, and a row for each of `quarters`.
    pub(crate) fn dated(quarters: impl Iterator<Item = Quarter>) -> Self {
        let rows = quarters.map(|quarter| vec![Cell::Text(quarter.to_string())]).collect();
        Self { rows, ..Self::new(&["quarter"]) }
    }

    /// Adds a number to each row, which aligned text shows with these `decimals`.
    pub(crate) fn add_column(&mut self, name: &str, values: &[f64], decimals: usize) {
        self.add_with_gaps(name, &Vec::from_iter(values.iter().copied().map(Some)), decimals);
    }

    pub(crate) fn add_with_gaps(&mut self, name: &str, values: &[Option<f64>], decimals: usize) {
        self.columns.push(name.to_owned());
        for (row, &value) in self.rows.iter_mut().zip(values) {
            row.push(Cell::maybe(value, decimals));
        }
    }

    pub(crate) fn render(&self, format: Option<TableFormat>) -> Result<String> {
        match format.unwrap_or_default() {
            TableFormat::Table => Ok(self.aligned(0..self.columns.len())),
            TableFormat::Csv => {
                let header: Vec<Cell> = self.columns.iter().map(|name| Cell::text(name)).collect();
                let rows = [&header].into_iter().chain(&self.rows);
                Ok(spreadsheet::csv(rows.map(|row| row.iter().map(Cell::in_csv)), false))
            }
            TableFormat::Json => {
                let object = |row: &Vec<Cell>| -> Map<String, Value> {
                    self.columns.iter().cloned().zip(row.iter().map(Cell::in_json)).collect()
                };
                let rows: Vec<Map<String, Value>> = self.rows.iter().map(object).collect();
                Ok(serde_json::to_string_pretty(&rows)? + "\n")
            }
        }
    }

    /// Aligned text in panels no wider than the terminal, each of which repeats the first column.
    pub(crate) fn fitted_to_terminal(&self) -> String {
        let size = terminal_size::terminal_size_of(std::io::stdout());
        let width = size.map_or(usize::MAX, |(Width(width), _)| width.into());
        let (mut panels, mut used): (Vec<Range<usize>>, usize) = (Vec::new(), 0);
        for column in 1..self.columns.len() {
            used += self.width(column) + 2;
            match panels.last_mut() {
                Some(panel) if used <= width => panel.end += 1,
                _ => {
                    panels.push(column..column + 1);
                    used = self.width(0) + self.width(column) + 2;
                }
            }
        }
        let panels = panels.into_iter().map(|panel| self.aligned([0].into_iter().chain(panel)));
        panels.collect::<Vec<String>>().join("\n")
    }

    fn width(&self, column: usize) -> usize {
        let cells = self.rows.iter().map(|row| row[column].rounded().chars().count());
        cells.fold(self.columns[column].chars().count(), usize::max)
    }

    /// These columns as text, two spaces apart. A column with any number in it is aligned right.
    fn aligned(&self, columns: impl Iterator<Item = usize>) -> String {
        let columns: Vec<usize> = columns.collect();
        let mut table = comfy_table::Table::new();
        table.load_preset(presets::NOTHING);
        table.set_header(columns.iter().map(|&at| Cell::text(&self.columns[at]).rounded()));
        table.add_rows(self.rows.iter().map(|row| columns.iter().map(|&at| row[at].rounded())));
        for (column, &at) in table.column_iter_mut().zip(&columns) {
            column.set_padding((0, 2));
            if self.rows.iter().any(|row| !matches!(row[at], Cell::Text(_))) {
                column.set_cell_alignment(CellAlignment::Right);
            }
        }
        table.trim_fmt() + "\n"
    }
}
