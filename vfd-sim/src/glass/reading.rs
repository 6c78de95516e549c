//! Reads text back from lit segments.

use super::letterforms::{ESS, LEFT, RING, SEVEN_SEGMENTS, STARBURST, UPRIGHT};
use super::segments::{CENTRE, Digit, G1, G2, LL, LR, LV, Strokes, UL, UR};

/// Whose font the firmware draws with. Fonts disagree on a few shapes: a plain ring is only `O`
/// in the `ht16511` crate's, which slashes its zero, and is `0` as well in many others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Font {
    /// For drivers run on the bench. Each shape has one meaning, so text reads back exactly.
    Ours,
    /// For a replayed recording. The characters around a doubtful shape decide what it is.
    Unknown,
}

/// A pattern further than this many outputs from every form is no character.
const MOST_DIFFERENCES: usize = 2;

/// The shapes that fonts disagree on, each with its two meanings.
const TWINS: [(Strokes, char, char); 7] = [
    (RING, 'O', '0'),
    (ESS, 'S', '5'),
    (UPRIGHT, 'I', ':'),
    (LV, 'i', '.'),
    (LEFT, 'l', '|'),
    (G1 | UR | LR, '<', '{'),
    (G2 | UL | LL, '>', '}'),
];

/// One character a digit, each followed by its point and colon if they are lit.
pub(super) fn line(digits: &[Digit], font: Font) -> String {
    let twin = |digit: &Digit| {
        let doubtful = font == Font::Unknown && digit.is_starburst();
        TWINS
            .iter()
            .find(|twin| doubtful && twin.0 == digit.lit & !CENTRE)
    };
    let certain = |digit: &Digit| twin(digit).is_none().then(|| character(digit));
    let certain: Vec<Option<char>> = digits.iter().map(certain).collect();
    let mut line = String::new();
    for (index, digit) in digits.iter().enumerate() {
        line.extend(match twin(digit) {
            Some(&(_, first, second)) => Some(choose(first, second, certain.split_at(index))),
            None => certain[index],
        });
        line.extend((digit.point == Some(true)).then_some('.'));
        line.extend((digit.colon == Some(true)).then_some(':'));
    }
    line
}

/// The character whose form is nearest to what is lit.
fn character(digit: &Digit) -> char {
    let lit = digit.lit & !CENTRE;
    if lit == 0 {
        return if digit.lit == 0 { ' ' } else { '·' };
    }
    let table = if digit.is_starburst() {
        STARBURST
    } else {
        SEVEN_SEGMENTS
    };
    if let Some(&(character, _)) = table.iter().find(|(_, forms)| forms.contains(&lit)) {
        return character;
    }
    let distance = |form: Strokes| {
        let wrong = (digit.showing(form) ^ lit) & !CENTRE;
        digit
            .outputs
            .iter()
            .filter(|&output| output & wrong != 0)
            .count()
    };
    let candidates = table
        .iter()
        .flat_map(|&(character, forms)| forms.iter().map(move |&form| (character, distance(form))));
    candidates
        .min_by_key(|&(_, distance)| distance)
        .filter(|&(_, distance)| distance <= MOST_DIFFERENCES)
        .map_or(char::REPLACEMENT_CHARACTER, |(character, _)| character)
}

/// Tells twins apart by the characters that are certain. `right` starts with the twin itself.
fn choose(first: char, second: char, (left, right): (&[Option<char>], &[Option<char>])) -> char {
    let mut line = left.iter().chain(right).flatten();
    // A font that has another shape for one twin uses this shape for the other.
    if let Some(&found) = line
        .clone()
        .find(|&&found| found == first || found == second)
    {
        return if found == first { second } else { first };
    }
    let before = left.iter().rev().find_map(|&found| found).unwrap_or(' ');
    let after = right.iter().find_map(|&found| found).unwrap_or(' ');
    let ends_line = right.iter().skip(1).all(|&found| found == Some(' '));
    let is_first = match first {
        'O' => {
            (before.is_alphabetic() || after.is_alphabetic())
                && !before.is_numeric()
                && !after.is_numeric()
        }
        'S' => before.is_alphabetic() || (after.is_alphabetic() && !before.is_numeric()),
        'I' => after.is_alphabetic() || (before.is_alphabetic() && ends_line),
        'i' | 'l' => line.any(char::is_ascii_lowercase),
        _ => true,
    };
    if is_first { first } else { second }
}
