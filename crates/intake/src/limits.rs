//! The limits on a file's size.

pub(crate) const MIB: usize = 1 << 20;
/// The longest command, in UTF-8.
pub(crate) const MAX_LINE_BYTES: usize = MIB;
/// The largest CSV file, which is held in memory.
pub(crate) const MAX_CSV_BYTES: usize = 256 * MIB;
