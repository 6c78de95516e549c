//! How a panel's glass is wired to the chip.

mod check;
mod parts;
mod position;
mod wiring;

pub use check::PanelError;
pub use parts::{Icon, Meter, Output};
pub use position::Position;
pub use wiring::Wiring;

use core::marker::PhantomData;

use crate::chip::{self, Chip};

/// The wiring of a segment panel to the chip `C`. Write one with [`panel!`](crate::panel!).
#[derive(Clone, Copy, Debug)]
pub struct Panel<C = chip::Ht16511> {
    grids: u8,
    positions: &'static [Position],
    icons: &'static [Icon],
    meters: &'static [Meter],
    chip: PhantomData<C>,
}

impl<C: Chip> Panel<C> {
    /// Checks a description at run time, as [`panel!`](crate::panel!) does at compile time.
    ///
    /// `grids` picks the display mode, and `positions` go from left to right, 32 at most.
    pub const fn new(
        grids: u8,
        positions: &'static [Position],
        icons: &'static [Icon],
        meters: &'static [Meter],
    ) -> Result<Self, PanelError> {
        match check::check(&C::FACTS, grids, positions, icons, meters) {
            Ok(()) => Ok(Self {
                grids,
                positions,
                icons,
                meters,
                chip: PhantomData,
            }),
            Err(error) => Err(error),
        }
    }

    /// How many grids are scanned.
    pub const fn grid_count(&self) -> u8 {
        self.grids
    }

    /// The character positions, from left to right.
    pub const fn positions(&self) -> &'static [Position] {
        self.positions
    }

    /// All the icons.
    pub const fn icons(&self) -> &'static [Icon] {
        self.icons
    }

    /// All the level meters.
    pub const fn meters(&self) -> &'static [Meter] {
        self.meters
    }

    /// Finds an icon by name, in any letter case.
    ///
    /// In a `const`, a wrong name does not compile and the firmware links no other icon:
    ///
    /// ```
    /// use ht16511::{Icon, panels::KENWOOD_DVF3070};
    ///
    /// const PLAY: Icon = KENWOOD_DVF3070.icon("play").unwrap();
    /// ```
    pub const fn icon(&self, name: &str) -> Option<Icon> {
        let mut icons = self.icons;
        while let [icon, rest @ ..] = icons {
            if is_same_name(icon.name(), name) {
                return Some(*icon);
            }
            icons = rest;
        }
        None
    }

    /// Finds a level meter by name, as [`icon`](Self::icon) does an icon.
    pub const fn meter(&self, name: &str) -> Option<Meter> {
        let mut meters = self.meters;
        while let [meter, rest @ ..] = meters {
            if is_same_name(meter.name(), name) {
                return Some(*meter);
            }
            meters = rest;
        }
        None
    }
}

const fn is_same_name(a: &str, b: &str) -> bool {
    let (mut a, mut b) = (a.as_bytes(), b.as_bytes());
    while let ([x, a_rest @ ..], [y, b_rest @ ..]) = (a, b) {
        if !x.eq_ignore_ascii_case(y) {
            return false;
        }
        (a, b) = (a_rest, b_rest);
    }
    a.is_empty() && b.is_empty()
}

/// Describes a [`Panel`], and checks it at compile time.
///
/// Outputs are `(grid, segment)`, numbered as the pins: `(2, 9)` is G2, S9. `positions`, `icons`
/// and `meters` may each be left out.
///
/// ```
/// use ht16511::{Panel, Position, Segments as S, Wiring, panel};
///
/// // What each segment pin lights, in the order of the pins.
/// const DIGIT: Wiring = Wiring::new(&[S::A, S::B, S::C, S::D, S::E, S::F, S::G]);
///
/// const OVEN: Panel = panel! {
///     chip: Ht16511,
///     grids: 8,
///     positions: [
///         Position::new(1, 1, &DIGIT),             // on G1, from S1
///         Position::new(2, 1, &DIGIT).colon(2, 8), // a colon follows it
///         Position::new(3, 1, &DIGIT).point(3, 8),
///         Position::new(3, 12, &DIGIT),            // shares G3, from S12
///     ],
///     icons: [
///         "bell" => [(1, 8)],
///         "fan" => [(4, 1), (5, 1)],
///     ],
///     meters: [
///         "heat" => [(6, 1), (6, 2), (6, 3)],
///     ],
/// };
/// assert_eq!(OVEN.positions().len(), 4);
/// ```
///
/// An output used twice, or outside the display mode, does not compile. This one stops with
/// "G1 S3 is used twice":
///
/// ```compile_fail,E0080
/// const WRONG: ht16511::Panel = ht16511::panel! {
///     chip: Ht16511,
///     grids: 8,
///     icons: ["play" => [(1, 3)], "pause" => [(1, 3)]],
/// };
/// ```
///
/// So does a mode that the chip lacks:
///
/// ```compile_fail,E0080
/// const WRONG: ht16511::Panel<ht16511::chip::Ht16512> = ht16511::panel! { chip: Ht16512, grids: 12 };
/// ```
#[macro_export]
macro_rules! panel {
    (
        chip: $chip:ident,
        grids: $grids:expr
        $(, positions: [$($position:expr),* $(,)?])?
        $(, icons: [$($icon:literal => $lit:tt),* $(,)?])?
        $(, meters: [$($meter:literal => $steps:tt),* $(,)?])?
        $(,)?
    ) => {{
        const __PANEL: $crate::Panel<$crate::chip::$chip> = match $crate::Panel::new(
            $grids,
            &[$($($position),*)?],
            &[$($($crate::Icon::new($icon, $crate::panel!(@outputs $lit))),*)?],
            &[$($($crate::Meter::new($meter, $crate::panel!(@outputs $steps))),*)?],
        ) {
            Ok(panel) => panel,
            Err(error) => ::core::panic!("{}", error.message().as_str()),
        };
        __PANEL
    }};
    (@outputs [$(($grid:expr, $segment:expr)),* $(,)?]) => {
        const { &[$($crate::Output::new($grid, $segment)),*] }
    };
}
