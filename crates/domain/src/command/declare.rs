//! How a command declares its fields.

/// A command, or a group of fields that several commands share. The doc comments also describe
/// the fields in the API reference.
macro_rules! fields {
    ($(
        $(#[doc = $doc:literal])*
        $name:ident { $($(#[doc = $about:literal])* $field:ident: $type:ty),* $(,)? }
    )+) => {$(
        $(#[doc = $doc])*
        #[derive(Debug, Clone, PartialEq)]
        pub struct $name { $($(#[doc = $about])* pub $field: $type),* }

        #[allow(unused_variables, reason = "some commands have no fields")]
        impl $crate::command::Field for $name {
            const DOC: &'static str = concat!($($doc),*);

            fn take(from: &mut $crate::command::Fields, _: &str) -> Result<Self, $crate::Refusal> {
                Ok(Self { $($field: $crate::command::Field::take(from, stringify!($field))?),* })
            }

            fn put<M: serde::ser::SerializeMap>(&self, map: &mut M, _: &str) -> Result<(), M::Error> {
                $($crate::command::Field::put(&self.$field, map, stringify!($field))?;)*
                Ok(())
            }

            fn describe(_: &'static str, _: &'static str) -> Vec<$crate::FieldShape> {
                let fields: Vec<Vec<$crate::FieldShape>> = vec![$(
                    <$type as $crate::command::Field>::describe(stringify!($field), concat!($($about),*))
                ),*];
                fields.concat()
            }
        }
    )+};
}
