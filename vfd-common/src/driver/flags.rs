//! Sets of flags, declared the same way in every chip crate.

/// `bitflags!` with the usual derives, and `defmt::Format` under the calling crate's feature.
#[doc(hidden)]
#[macro_export]
macro_rules! __flags {
    ($(#[$meta:meta])* pub struct $name:ident: $bits:ty { $($flags:tt)* }) => {
        bitflags::bitflags! {
            $(#[$meta])*
            #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
            pub struct $name: $bits { $($flags)* }
        }

        #[cfg(feature = "defmt")]
        impl defmt::Format for $name {
            fn format(&self, f: defmt::Formatter<'_>) {
                defmt::write!(f, "{=str}({:#b})", stringify!($name), self.bits());
            }
        }
    };
}
