//! A `&mut` display is a display. It is compiled twice, by `blocking.rs` and `asynch.rs`.

use super::flavour;
use super::traits::{CharacterDisplay, Dimming, GridPatterns, Grids};
use crate::{Error, Frame, FrameId, Glyph, Layout};

/// Implements a trait for `&mut T` by passing on the listed methods: first those that ask, and then
/// those that send.
macro_rules! pass_on {
    ($trait:ident {
        $(fn $ask:ident() -> $answer:ty;)*
        $(async fn $send:ident($($argument:ident: $type:ty),*);)*
    }) => {
        #[flavour(AFIT)]
        impl<T: $trait + ?Sized> $trait for &mut T {
            $(fn $ask(&self) -> $answer {
                T::$ask(self)
            })*

            $(async fn $send(&mut self, $($argument: $type),*) -> Result<(), Error<T::BusError>> {
                T::$send(self, $($argument),*).await
            })*
        }
    };
}

pass_on! {
    CharacterDisplay {
        fn layout() -> Layout;
        fn last_frame() -> Option<FrameId>;
        fn may_show_glyphs() -> bool;
        async fn init();
        async fn restore();
        async fn clear();
        async fn set_cursor(column: u8, row: u8);
        async fn write_text(text: &str);
        async fn write_codes(codes: &[u8]);
        async fn define_glyph(slot: u8, glyph: &Glyph);
        async fn set_display_on(on: bool);
        async fn draw(frame: Frame<'_>);
    }
}

pass_on! {
    Dimming {
        fn duties() -> &'static [u8];
        fn brightness() -> u8;
        async fn set_brightness(level: u8);
        async fn set_brightness_percent(percent: u8);
    }
}

pass_on! {
    Grids {
        fn grid_count() -> u8;
        async fn set_grid_count(count: u8);
    }
}

pass_on! {
    GridPatterns {
        fn segment_count() -> u8;
        async fn set_grid_pattern(grid: u8, pattern: u32);
    }
}
