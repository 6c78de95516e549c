//! Reads text back from lit segments.

use super::letterforms::{ESS, RING, SEVEN_SEGMENTS, STARBURST};
use super::segments::{CENTRE, Digit, INNER};

/// A pattern further than this many outputs from every form is no character.
const MOST_DIFFERENCES: usize = 2;

/// One character a digit, each followed by its point and colon if they are lit.
pub(super) fn line(digits: &[Digit]) -> String {
    let mut line = String::new();
    for digit in digits {
        line.push(character(digit));
        line.extend((digit.point == Some(true)).then_some('.'));
        line.extend((digit.colon == Some(true)).then_some(':'));
    }
    line
}

fn character(digit: &Digit) -> char {
    let _ = (ESS, RING);
    let forms = if digit.strokes() & INNER == 0 {
        SEVEN_SEGMENTS
    } else {
        STARBURST
    };
    let candidates = forms
        .iter()
        .flat_map(|&(character, forms)| forms.iter().map(move |&form| (character, form)));
    let distance = |form| {
        let wrong = (digit.showing(form) ^ digit.lit) & !CENTRE;
        digit
            .outputs
            .iter()
            .filter(|&output| output & wrong != 0)
            .count()
    };
    candidates
        .min_by_key(|&(_, form)| distance(form))
        .filter(|&(_, form)| distance(form) <= MOST_DIFFERENCES)
        .map_or(char::REPLACEMENT_CHARACTER, |(character, _)| character)
}
