//! Reads the sheets of an `.xlsx` workbook.

use calamine::{DataRef, Reader, Xlsx};
use midlun_api::Result;

use super::package::Package;
use super::{list_sheets, merged_cells, place, value};
use crate::sheet::{Sheet, SizeCounter, Value};

const UNCALCULATED_FORMULA: &str = "a formula with no saved result";

pub(super) fn read_sheets(bytes: &[u8]) -> Result<Vec<Sheet>> {
    let package = Package::new(bytes)?;
    let mut workbook = Xlsx::new(package.reader()).map_err(|it| package.failure(it))?;
    let mut sheets = list_sheets(workbook.sheets_metadata(), workbook.has_1904_epoch())?;
    // Each formula whose saved result is zero, as the index of its sheet and of its cell.
    let (mut zeros, mut has_results, mut size) = (Vec::new(), false, SizeCounter::default());
    for (index, sheet) in sheets.iter_mut().enumerate() {
        let name = sheet.name.clone().unwrap_or_default();
        // Cells are read one by one, since a single stray cell far out would make a dense range huge.
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(|it| package.failure(it))?;
        while let Some(cell) =
            cells.next_cell_with_formula_metadata().map_err(|it| package.failure(it))?
        {
            let mut read = value(&cell.value);
            match (&cell.formula, &read) {
                (None, _) => {}
                (Some(_), None) if cell.value == DataRef::Empty => {
                    sheet.has_uncalculated_formulas = true;
                    read = Value::from_text(UNCALCULATED_FORMULA);
                }
                (Some(_), Some(Value::Number(0.0))) => zeros.push((index, sheet.cells.len())),
                (Some(_), _) => has_results = true,
            }
            sheet.add(place(cell.pos), read, &mut size)?;
        }
        drop(cells);
        if package.has_merged_cells {
            let regions =
                workbook.merge_cells_by_sheet_name(&name).map_err(|it| package.failure(it))?;
            sheet.merged = merged_cells(regions);
        }
    }
    // A program that writes workbooks may leave its formulas for Excel to work out, with zeros in
    // their place. Without its request for that, the zeros are only suspect.
    for (sheet, cell) in zeros.into_iter().filter(|_| !has_results) {
        if package.wants_calculation {
            sheets[sheet].cells[cell].value = Value::Text(UNCALCULATED_FORMULA.into());
            sheets[sheet].has_uncalculated_formulas = true;
        } else {
            sheets[sheet].has_only_zero_formulas = true;
        }
    }
    Ok(sheets)
}
