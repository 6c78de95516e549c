//! The macro that describes a panel.

/// Describes a [`Panel`](crate::Panel), and checks it at compile time.
///
/// A tube is divided into *grids*, each over one or two characters or a group of icons. The chip
/// lights one grid at a time, and its *segment* pins choose what glows under it. One segment on one
/// grid is an [output](crate::Output). It is written `(grid, segment)`, and both count from 1:
/// `(2, 9)` is G2, S9. [`Discovery`](crate::Discovery) lights each in turn, so that you can note
/// what it is.
///
/// | Key | Holds |
/// |---|---|
/// | `chip` | `Ht16511`, `Ht16512` or `Ht16515`. Name the last two in the type as well: `Panel<chip::Ht16512>` |
/// | `grids` | how many the tube has, or the [chip](crate::chip)'s lowest number if that is more |
/// | `positions` | a [`Position`](crate::Position) for each character, from left to right. Its [`Wiring`](crate::Wiring) lists the [stroke](crate::Segments) that each pin lights, with `Segments::empty()` for a pin that lights none |
/// | `icons` | for each name, the outputs that light together |
/// | `meters` | the steps of each level meter, the lowest first |
/// | `discs` | the sectors of each icon that seems to spin, clockwise from the top |
///
/// The keys come in that order, and all after `grids` may be left out.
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
///     discs: [
///         "timer" => [(7, 1), (7, 2), (7, 3), (7, 4)],
///     ],
/// };
/// assert_eq!(OVEN.positions().len(), 4);
/// ```
///
/// The second form, `panel! { base: OVEN, font: &FONT }`, copies a panel and gives all its positions
/// one [`SegmentFont`](crate::SegmentFont).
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
///
/// And so does a letter that could never be shown:
///
/// ```compile_fail,E0080
/// use ht16511::{Panel, SegmentFont, Segments, panel, panels};
///
/// const FONT: SegmentFont = SegmentFont::FOURTEEN.with('\n', Segments::A);
/// const WRONG: Panel = panel! { base: panels::SAMSUNG_SVR17, font: &FONT };
/// ```
#[macro_export]
macro_rules! panel {
    (
        chip: $chip:ident,
        grids: $grids:expr
        $(, positions: [$($position:expr),* $(,)?])?
        $(, icons: [$($icon:literal => $lit:tt),* $(,)?])?
        $(, meters: [$($meter:literal => $steps:tt),* $(,)?])?
        $(, discs: [$($disc:literal => $sectors:tt),* $(,)?])?
        $(,)?
    ) => {{
        const __PANEL: $crate::Panel<$crate::chip::$chip> =
            $crate::panel!(@checked $crate::Panel::without_alphabet(
                $grids,
                &[$($($position),*)?],
                &[$($($crate::Icon::new($icon, $crate::panel!(@outputs $lit))),*)?],
                &[
                    $($($crate::Meter::new($meter, $crate::panel!(@outputs $steps)),)*)?
                    $($($crate::Meter::disc($disc, $crate::panel!(@outputs $sectors)),)*)?
                ],
            ));
        const __LETTERED: $crate::Panel<$crate::chip::$chip> =
            $crate::panel!(@lettered __PANEL, ::core::option::Option::None);
        __LETTERED
    }};
    (base: $base:expr, font: $font:expr $(,)?) => {
        const { $crate::panel!(@lettered $base, ::core::option::Option::Some($font)) }
    };
    (@lettered $panel:expr, $font:expr) => {{
        const __LETTERS: usize = $crate::internal::count_letters($panel.positions(), $font);
        const __ALPHABET: &$crate::internal::Alphabet<__LETTERS> =
            &$crate::internal::Alphabet::new($panel.positions(), $font);
        const __CHARSET: &$crate::Charset =
            &$crate::internal::charset(|character| __ALPHABET.code(character));
        $crate::panel!(@checked $panel.with_alphabet(__ALPHABET, __CHARSET, |wiring, code| {
            __ALPHABET.draw(wiring, code)
        }))
    }};
    (@checked $result:expr) => {
        match $result {
            ::core::result::Result::Ok(panel) => panel,
            ::core::result::Result::Err(error) => ::core::panic!("{}", error.message().as_str()),
        }
    };
    (@outputs [$(($grid:expr, $segment:expr)),* $(,)?]) => {
        const { &[$($crate::Output::new($grid, $segment)),*] }
    };
}
