//! Shapes for characters that are neither a plain 7-segment digit nor a whole starburst.

use super::shapes::{FOURTEEN, SECOND_FORMS, SEVEN};
use crate::{Position, Segments as S, Wiring};

/// Gives the strokes that a wiring shows for a code.
pub(crate) type Draw = fn(&Wiring, u8) -> S;

/// A function, so that a panel of ordinary characters links nothing else of this file.
pub(crate) const fn drawing_for(mut positions: &[Position]) -> Draw {
    while let [position, rest @ ..] = positions {
        if !is_ordinary(position.wiring) {
            return fitted;
        }
        positions = rest;
    }
    |wiring, code| wiring.shapes.get(code)
}

const fn is_ordinary(wiring: &Wiring) -> bool {
    let has_dots = wiring.has_any(S::EDGE_DOTS);
    !has_dots && !is_half_digit(wiring) && !is_part_starburst(wiring)
}

/// The leading digit of a clock or meter, which has only the strokes of a 1, or of a 1 and a 2.
const fn is_half_digit(wiring: &Wiring) -> bool {
    wiring.has_all(S::B.union(S::C)) && !wiring.has_any(S::F.union(S::STARBURST))
}

/// Whether it has more than seven segments, but cannot light each inner stroke on its own.
const fn is_part_starburst(wiring: &Wiring) -> bool {
    let is_whole = wiring.can_show(S::UL)
        && wiring.can_show(S::UV)
        && wiring.can_show(S::UR)
        && wiring.can_show(S::LL)
        && wiring.can_show(S::LV)
        && wiring.can_show(S::LR)
        && wiring.can_show(S::G1);
    !is_whole && (wiring.has_any(S::STARBURST) || wiring.can_show(S::A1))
}

fn fitted(wiring: &Wiring, code: u8) -> S {
    let shape = wiring.shapes.get(code);
    if is_half_digit(wiring) && !wiring.can_show(shape) {
        // A part of the shape would read as a 1.
        return S::empty();
    }
    // A shape that the user drew stays as it is.
    let fits = if is_part_starburst(wiring) && shape == FOURTEEN.get(code) {
        first_that_fits(wiring, code, shape)
    } else {
        None
    };
    fits.unwrap_or(shape).with_edge_dots()
}

fn first_that_fits(wiring: &Wiring, code: u8, usual: S) -> Option<S> {
    let letter = char::from(code.to_ascii_uppercase());
    let second_forms = SECOND_FORMS.iter().filter(|(known, _)| *known == letter);
    let second_forms = second_forms.map(|(_, bits)| S::from_bits_retain(*bits).with_centre());
    let whole_middle_bar =
        (usual.intersects(S::G) && usual.intersects(S::STARBURST)).then_some(usual.union(S::G));

    // A digit with an extra stroke stands among plain digits. It looks like them, except in the
    // letters and signs that the extra stroke improves.
    let is_starburst = wiring.has_all(S::DIAGONALS);
    let is_better =
        |shape: &S| is_starburst || (shape.intersects(S::STARBURST) && !code.is_ascii_digit());
    let forms = [usual]
        .into_iter()
        .chain(whole_middle_bar)
        .chain(second_forms);
    forms
        .filter(is_better)
        .chain([SEVEN.get(code)])
        .find(|&shape| wiring.can_show(shape))
}
