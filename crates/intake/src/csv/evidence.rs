//! What a cell says about how its column writes dates or numbers.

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
