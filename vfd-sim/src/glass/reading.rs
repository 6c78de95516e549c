//! Reads text back from lit segments.

use ht16511::{Mark, SegmentFont};

use super::letterforms::{ESS, LEFT, RING, SEVEN_SEGMENTS, STARBURST, UPRIGHT};
use super::segments::{DOTS, Digit, G1, G2, INNER, LL, LR, LV, Light, Strokes, UL, UR};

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

/// The letters that a font adds, each with its shape.
pub(super) type Letters = Vec<(char, Strokes)>;

/// The character of each digit. `letters` has an entry for each digit, or none.
pub(super) fn characters(digits: &[Digit], letters: &[Letters], font: Font) -> Vec<char> {
    let twin = |digit: &Digit| {
        let doubtful = font == Font::Unknown && digit.is_starburst();
        TWINS
            .iter()
            .find(|twin| doubtful && twin.0 == digit.lit & !DOTS)
    };
    let read = |index: usize| {
        let found = character(&digits[index]);
        let added = |letters: &Letters| added_letter(&digits[index], letters, found);
        letters.get(index).and_then(added).unwrap_or(found)
    };
    let certain = |index: usize| twin(&digits[index]).is_none().then(|| read(index));
    let certain: Vec<Option<char>> = (0..digits.len()).map(certain).collect();
    let decide = |(index, digit)| match twin(digit) {
        Some(&(_, first, second)) => Some(choose(first, second, certain.split_at(index))),
        None => certain[index],
    };
    digits.iter().enumerate().filter_map(decide).collect()
}

/// Which of the `.`, `,` and `:` that fill a cell are put in brackets, to tell them from marks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Brackets {
    None,
    /// Those that stand right after the dark mark that they could have lit.
    AfterDarkMark,
    All,
}

/// The `characters` of the digits, each followed by its lit marks.
pub(super) fn line(digits: &[Digit], characters: &[char], brackets: Brackets) -> String {
    let mut line = String::new();
    for (index, (digit, &character)) in digits.iter().zip(characters).enumerate() {
        let marks: &[Mark] = match character {
            '.' => &[Mark::Point],
            ',' => &[Mark::Comma, Mark::Point],
            ':' => &[Mark::Colon],
            _ => &[],
        };
        let before = digits[..index].last();
        let unused = marks.iter().find_map(|&mark| before?.light(mark));
        let is_bracketed = match brackets {
            Brackets::None => false,
            Brackets::AfterDarkMark => unused == Some(Light::Dark),
            Brackets::All => !marks.is_empty(),
        };
        if is_bracketed {
            line.extend(['[', character, ']']);
        } else {
            line.push(character);
        }
        line.extend(digit.marks.iter().filter_map(|mark| match mark {
            (_, Light::Dark) => None,
            (_, Light::Part { .. }) => Some('·'),
            (Mark::Colon, _) => Some(':'),
            (Mark::Comma, _) => Some(','),
            _ => Some('.'),
        }));
    }
    line
}

/// The added letter that is lit, unless that is just how a built-in font draws `found`.
fn added_letter(digit: &Digit, letters: &Letters, found: char) -> Option<char> {
    let is_shown = |shape: Strokes| (digit.showing(shape) ^ digit.lit) & !DOTS == 0;
    let &(letter, _) = letters.iter().find(|&&(_, shape)| is_shown(shape))?;
    let built_in: &[SegmentFont] = if digit.is_starburst() {
        &[SegmentFont::FOURTEEN, SegmentFont::SIXTEEN]
    } else {
        &[SegmentFont::SEVEN]
    };
    let is_built_in = built_in
        .iter()
        .any(|font| is_shown(font.shape(found).bits()));
    (!is_built_in).then_some(letter)
}

/// The character whose form is nearest to what is lit.
fn character(digit: &Digit) -> char {
    let lit = digit.lit & !DOTS;
    if lit == 0 {
        return if digit.lit == 0 { ' ' } else { '·' };
    }
    let table = if digit.is_starburst() || lit & INNER != 0 {
        STARBURST
    } else {
        SEVEN_SEGMENTS
    };
    if let Some(&(character, _)) = table.iter().find(|(_, forms)| forms.contains(&lit)) {
        return character;
    }
    let distance = |form: Strokes| {
        let wrong = (digit.showing(form) ^ lit) & !DOTS;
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
