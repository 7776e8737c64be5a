//! The limits on a file's size.

pub(crate) const MIB: usize = 1 << 20;
/// The longest command, in UTF-8.
pub(crate) const MAX_LINE_BYTES: usize = MIB;
/// The largest file of those that are held in memory: CSV, a JSON array, or an unpacked workbook.
pub(crate) const MAX_FILE_BYTES: usize = 256 * MIB;
