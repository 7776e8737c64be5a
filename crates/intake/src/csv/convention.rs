//! Settles each column's date order or decimal mark from all of its cells.

use super::column::{Column, Kind};
use super::rows::Cursor;
use super::{date, number};
use crate::{Error, Options};

/// What one cell says about the convention `C` of its column.
pub(super) enum Evidence<C> {
    Nothing,
    Proves(C),
    Ambiguous,
}

impl<C: Copy> Evidence<C> {
    /// Compares the readings of a cell under both conventions.
    pub(super) fn of<T: PartialEq>([one, other]: [C; 2], read: impl Fn(C) -> Option<T>) -> Self {
        match (read(one), read(other)) {
            (Some(first), Some(second)) if first != second => Self::Ambiguous,
            (Some(_), None) => Self::Proves(one),
            (None, Some(_)) => Self::Proves(other),
            _ => Self::Nothing,
        }
    }
}

/// What all the cells of a column say.
struct Tally<C> {
    proven: Vec<C>,
    first_ambiguous: Option<(u64, String)>,
}

impl<C: Copy + PartialEq> Tally<C> {
    fn new() -> Self {
        Self { proven: Vec::new(), first_ambiguous: None }
    }

    fn add(&mut self, evidence: Evidence<C>, line: u64, cell: &str) {
        match evidence {
            Evidence::Proves(convention) if !self.proven.contains(&convention) => {
                self.proven.push(convention);
            }
            Evidence::Ambiguous if self.first_ambiguous.is_none() => {
                self.first_ambiguous = Some((line, cell.to_owned()));
            }
            _ => {}
        }
    }

    /// The convention if one is needed, or the first cell that needs one in vain.
    fn verdict(self, flag: Option<C>) -> Result<Option<C>, (u64, String)> {
        match (flag, self.first_ambiguous, &self.proven[..]) {
            (Some(_), ..) | (_, None, _) => Ok(flag),
            (None, Some(_), &[convention]) => Ok(Some(convention)),
            (None, Some(cell), _) => Err(cell),
        }
    }
}

/// Reads every row from `cursor` on, so that a fault anywhere shows before a command is given out.
pub(super) fn settle(
    columns: &mut [Column],
    text: &str,
    mut cursor: Cursor,
    options: &Options,
) -> Result<(), Error> {
    let mut tallies: Vec<_> = columns.iter().map(|_| (Tally::new(), Tally::new())).collect();
    while let Some(row) = cursor.next_row(text)? {
        // Its cells have slipped into other columns, and it will be refused.
        if row.cells.len() > columns.len() {
            continue;
        }
        for ((column, cell), (dates, numbers)) in columns.iter().zip(&row.cells).zip(&mut tallies) {
            match column.kind {
                _ if cell.is_empty() => {}
                Kind::Time | Kind::Date => dates.add(date::evidence(cell), row.line, cell),
                Kind::Decimal | Kind::Percent | Kind::Integer | Kind::DayOfMonth => {
                    numbers.add(number::evidence(column.digits(cell)), row.line, cell);
                }
                _ => {}
            }
        }
    }
    for (column, (dates, numbers)) in columns.iter_mut().zip(tallies) {
        column.date_order = dates.verdict(options.date_order).map_err(|(line, value)| {
            Error::AmbiguousDate { line, column: column.name.clone(), value }
        })?;
        column.decimal = numbers.verdict(options.decimal).map_err(|(line, value)| {
            Error::AmbiguousNumber { line, column: column.name.clone(), value }
        })?;
    }
    Ok(())
}
