//! Settles each column's date order or decimal mark from all of its cells.

use super::body::Body;
use super::cell::CellKind;
use super::column::{Column, command_type};
use super::evidence::Evidence;
use super::{date, number};
use crate::{Error, Options};

/// What all the cells of a column say.
struct ColumnEvidence<C> {
    proven: Vec<C>,
    first_ambiguous: Option<(u64, String)>,
}

impl<C: Copy + PartialEq> ColumnEvidence<C> {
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

    /// The convention if one is needed, or else the first cell that stays ambiguous.
    fn conclude(self, flag: Option<C>) -> Result<Option<C>, (u64, String)> {
        match (flag, self.first_ambiguous, &self.proven[..]) {
            (Some(_), ..) | (_, None, _) => Ok(flag),
            (None, Some(_), &[convention]) => Ok(Some(convention)),
            (None, Some(cell), _) => Err(cell),
        }
    }
}

/// Reads every row, so that a fault anywhere shows before a command is given out.
pub(super) fn settle(columns: &mut [Column], body: &Body, options: &Options) -> Result<(), Error> {
    let mut evidence: Vec<_> =
        columns.iter().map(|_| (ColumnEvidence::new(), ColumnEvidence::new())).collect();
    let mut place = body.start();
    while let Some(row) = body.next_row(&mut place, columns)? {
        // It will be refused, and what is left of it could mislead.
        if row.fault.is_some() {
            continue;
        }
        let command = command_type(columns, &row);
        for ((column, cell), (dates, numbers)) in columns.iter().zip(&row.cells).zip(&mut evidence)
        {
            let Some(field) = column.field().filter(|_| !cell.is_empty()) else { continue };
            let kind = field.kind(&command);
            match kind {
                CellKind::Time | CellKind::Date => dates.add(date::evidence(cell), row.line, cell),
                _ if kind.is_numeric() => {
                    numbers.add(number::evidence(kind.digits(cell)), row.line, cell);
                }
                _ => {}
            }
        }
    }
    for (column, (dates, numbers)) in columns.iter_mut().zip(evidence) {
        column.conventions.date_order =
            dates.conclude(options.date_order).map_err(|(line, value)| Error::AmbiguousDate {
                line,
                column: column.name.clone(),
                value,
            })?;
        column.conventions.decimal =
            numbers.conclude(options.decimal).map_err(|(line, value)| Error::AmbiguousNumber {
                line,
                column: column.name.clone(),
                value,
            })?;
    }
    Ok(())
}
