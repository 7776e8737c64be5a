//! Public copies of the domain's keywords, which lets the domain change without breaking callers.

/// An enum with the variants of one of the domain's. It does not compile while it lacks one.
macro_rules! keywords {
    ($(
        $(#[doc = $doc:literal])*
        $name:ident = $domain:ident in $module:literal, like $sample:ident = $word:literal {
            $($(#[doc = $about:literal])+ $variant:ident,)+
        }
    )+) => {$(
        $(#[doc = $doc])*
        #[doc = concat!(
            "\n```\nuse ", $module, "::", stringify!($name), ";\n\n",
            "assert_eq!(", stringify!($name), "::", stringify!($sample), ".as_str(), ",
            stringify!($word), ");\n```"
        )]
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name { $($(#[doc = $about])+ $variant,)+ }

        impl $name {
            /// Its word in JSON.
            pub fn as_str(self) -> &'static str {
                match self { $(Self::$variant => subledger_domain::$domain::$variant.as_str(),)+ }
            }

            #[allow(dead_code, reason = "for a keyword that is only sent, this is only the check")]
            pub(crate) fn new(keyword: subledger_domain::$domain) -> Self {
                match keyword { $(subledger_domain::$domain::$variant => Self::$variant,)+ }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.pad(self.as_str())
            }
        }
    )+};
}

pub(crate) use keywords;
