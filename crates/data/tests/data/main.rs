//! Reading files, and making series of them.

mod downloads;
mod files;
mod mat_files;
mod real;
mod series;
mod workbooks;

use midlun_api::series::Quarter;
use midlun_data::Table;

type Series = Vec<(String, Vec<(Quarter, f64)>)>;

fn series_in(table: &Table) -> Series {
    let dated = |column: &midlun_data::Column| {
        (
            column.name.clone(),
            column.filled().map(|at| (at, column.value(at).unwrap().unwrap())).collect(),
        )
    };
    table.columns().iter().map(dated).collect()
}

fn notes(table: &Table) -> String {
    table.notes().iter().map(|note| format!("{note}\n")).collect()
}

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    Table::read(bytes.as_ref(), None).err().expect("it was read").to_string()
}
