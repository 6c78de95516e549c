//! The options that every display driver's `Config` has.

use crate::{Charset, Overflow, Supply, Timer};

/// The values behind [`common_options!`](crate::internal::common_options).
#[derive(Clone, Copy, Debug)]
pub struct Options {
    /// The ROM's characters.
    pub charset: &'static Charset,
    /// What happens at the end of a row.
    pub overflow: Overflow,
    /// The logic supply.
    pub supply: Supply,
    /// What is added to every wait.
    pub margin_ns: u32,
}

impl Options {
    /// The defaults, which are safe at the lowest supply.
    pub const fn new(charset: &'static Charset) -> Self {
        Self {
            charset,
            overflow: Overflow::Wrap,
            supply: Supply::V3_3,
            margin_ns: 0,
        }
    }

    /// A timer with this supply and margin.
    pub const fn timer<D>(&self, delay: D) -> Timer<D> {
        Timer::new(delay, self.supply, self.margin_ns)
    }
}

/// The builder methods for a `Config` that has an `options` field.
#[doc(hidden)]
#[macro_export]
macro_rules! __common_options {
    () => {
        /// Chooses the character set.
        #[must_use]
        pub const fn charset(mut self, charset: &'static $crate::Charset) -> Self {
            self.options.charset = charset;
            self
        }

        /// Chooses what happens to text at the end of a row. It wraps by default.
        #[must_use]
        pub const fn overflow(mut self, overflow: $crate::Overflow) -> Self {
            self.options.overflow = overflow;
            self
        }

        /// Says what the chip's logic runs on. The default timing is safe at any supply.
        #[must_use]
        pub const fn supply(mut self, supply: $crate::Supply) -> Self {
            self.options.supply = supply;
            self
        }

        /// Makes every wait longer, for long wires, slow level shifters or open-drain lines.
        ///
        /// A delay that counts timer ticks can end up to one tick early. Wrap such a delay in
        /// [`SpinDelay`](vfd_common::SpinDelay), or give the length of a tick here. Embassy's shared
        /// `SpiDevice`s need that margin either way.
        #[must_use]
        pub const fn margin_ns(mut self, ns: u32) -> Self {
            self.options.margin_ns = ns;
            self
        }
    };
}

#[cfg(feature = "defmt")]
impl defmt::Format for Options {
    fn format(&self, f: defmt::Formatter<'_>) {
        let Self {
            overflow,
            supply,
            margin_ns,
            ..
        } = self;
        defmt::write!(
            f,
            "{{ overflow: {}, supply: {}, margin_ns: {}, .. }}",
            overflow,
            supply,
            margin_ns
        );
    }
}
