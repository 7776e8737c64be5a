//! Turns the table in `builders.rs` into types, methods and their examples.

/// Declares builders, each as `Type = "type" (required fields) + groups { optional fields }`. A field
/// is `name: Type = sample`; the samples make the examples, and the tests check them.
macro_rules! builders {
    ($(
        $(#[doc = $doc:literal])+
        $name:ident = $kind:literal $required:tt $(+ $group:ident)* { $($optional:tt)* }
    )+) => {
        $(
            builder! { $(#[doc = $doc])+ $name = $kind $required }

            impl $name {
                setters! { $name $required with_own_samples: $($optional)* }
                $($group! { $name $required })*
            }
        )+

        /// Each command with only its required fields, and with all.
        #[cfg(test)]
        pub(super) fn samples() -> Sample<Vec<(Command, Command)>> {
            Ok(vec![$((
                $name::sample()?.build(),
                $name::sample()?.with_own_samples()?$(.$group()?)*.build(),
            )),+])
        }

        #[cfg(test)]
        type Sample<T> = Result<T, Box<dyn std::error::Error>>;
    };
}

macro_rules! builder {
    (
        $(#[doc = $doc:literal])+
        $name:ident = $kind:literal ($($field:ident: $type:ty = $sample:expr),* $(,)?)
    ) => {
        $(#[doc = $doc])+
        #[doc = example!($name ($($field: $type = $sample),*))]
        #[derive(Debug, Clone)]
        #[must_use = "a command does nothing until it is built and sent"]
        pub struct $name(Fields);

        impl $name {
            #[doc = concat!("Starts the command `", $kind, "` with its required fields.")]
            pub fn new(account: &AccountId $(, $field: $type)*) -> Self {
                let fields = Fields::default().with("type", $kind).with("account", account);
                Self(fields$(.with(stringify!($field), &$field))*)
            }

            /// Finishes the command, and gives it a new id.
            pub fn build(self) -> Command {
                Command::new(self.0)
            }

            #[cfg(test)]
            fn sample() -> Sample<Self> {
                Ok(Self::new(&"acme".parse()? $(, $sample)*))
            }
        }
    };
}

macro_rules! setters {
    (
        $name:ident $required:tt $with_samples:ident:
        $($(#[doc = $doc:literal])+ $field:ident: $type:ty = $sample:expr,)*
    ) => {
        $(
            $(#[doc = $doc])+
            #[doc = example!($name $required $field = $sample)]
            pub fn $field(self, $field: $type) -> Self {
                Self(self.0.with(stringify!($field), &$field))
            }
        )*

        #[cfg(test)]
        fn $with_samples(self) -> Sample<Self> {
            Ok(self$(.$field($sample))*)
        }
    };
}

macro_rules! example {
    (
        $name:ident ($($field:ident: $type:ty = $sample:expr),* $(,)?)
        $($setter:ident = $value:expr)?
    ) => {
        concat!(
            "\n```\n",
            "# use subledger_ledger::{Decimal, command::*};\n",
            "# let acme = \"acme\".parse()?;\n",
            "let command = ", stringify!($name), "::new(&acme", $(", ", stringify!($sample),)* ")",
            $("\n    .", stringify!($setter), "(", stringify!($value), ")\n    ",)?
            ".build();\n",
            "# subledger_doctest::assert_well_formed(&command);\n",
            "# Ok::<(), Box<dyn std::error::Error>>(())\n",
            "```",
        )
    };
}

pub(super) use {builder, builders, example, setters};
